package dev.scalaapi.tests.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.scalaapi.runtime.server.ApiServer;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CorsTest {
    private static final String APP = "https://app.example.com";

    @ParameterizedTest
    @EnumSource
    void listedOriginsGetTheMethodsAndHeadersOfTheSpec(Engine engine) throws Throwable {
        try (Engine.Started server = engine.start(WireProject.server()
                .allowOrigins("https://App.example.com:443/")
                .allowHeaders("traceparent"))) {
            RawHttp http = new RawHttp(server.port());

            assertThat(preflight(http, APP, "POST /v1/orders").head().lines())
                    .contains(
                            "Access-Control-Allow-Origin: " + APP,
                            "Access-Control-Allow-Credentials: true",
                            "Access-Control-Allow-Methods: POST",
                            "Access-Control-Allow-Headers: Accept, Content-Type, traceparent, X-Note");
            assertThat(preflight(http, APP, "GET /v1/me").head()).contains(" 204 ", "Authorization");
            assertThat(http.send("GET /v1/me", "Origin: " + APP).head())
                    .contains(" 401 ", "Allow-Origin: " + APP, "Expose-Headers: www-authenticate, x-operation");
            for (String other :
                    new String[] {APP + ".example.org", "http://app.example.com", "http://localhost", "null"}) {
                assertThat(preflight(http, other, "GET /v1/me").head())
                        .contains(" 403 ")
                        .doesNotContain("Access-Control");
                assertThat(http.send("GET /v1/anyone", "Origin: " + other).head())
                        .contains("Vary: Origin")
                        .doesNotContain("Access-Control");
            }
        }
    }

    @Test
    void isOffByDefaultAndAWildcardGetsNoCookies() throws Throwable {
        try (ApiServer closed = WireProject.server().start();
                ApiServer open = WireProject.server().allowOrigins("*").start()) {
            assertThat(preflight(new RawHttp(closed.port()), "http://localhost:5173", "GET /v1/me")
                            .head())
                    .contains(" 405 ")
                    .doesNotContain("Access-Control");
            assertThat(preflight(new RawHttp(open.port()), APP, "GET /v1/me").head())
                    .contains("Access-Control-Allow-Origin: *")
                    .doesNotContain("Credentials");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ApiServer.builder().allowOrigins(APP + "/page"));
    }

    @Test
    @Tag("processes")
    void theMockAllowsLoopbackAndOthersByAFlag() throws Exception {
        try (MainProcess mock =
                new MainProcess(PetsProject.BUILT.process(WireProject.ALL_TAGS, "--mock", "--cors", APP))) {
            RawHttp http = new RawHttp(mock.port());

            for (String origin :
                    new String[] {APP, "http://localhost:5173", "http://127.0.0.1:3000", "http://[::1]:80"}) {
                assertThat(preflight(http, origin, "POST /pets").head()).contains(" 204 ", "Prefer, X-Key");
            }
            assertThat(preflight(http, "http://localhost.example.com", "POST /pets")
                            .status())
                    .isEqualTo(403);
            // This JVM has no WebJar.
            mock.await("Spec at http://127.0.0.1:\\d+/_openapi.json.*org.webjars:swagger-ui");
            assertThat(http.send("GET /_docs/").body()).contains("org.webjars:swagger-ui");
        }
    }

    private static RawHttp.Answer preflight(RawHttp http, String origin, String line) throws IOException {
        String[] words = line.split(" ", 2);
        return http.send("OPTIONS " + words[1], "Origin: " + origin, "Access-Control-Request-Method: " + words[0]);
    }
}
