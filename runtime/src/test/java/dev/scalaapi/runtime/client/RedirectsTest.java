package dev.scalaapi.runtime.client;

import static dev.scalaapi.runtime.client.WireServer.json;
import static dev.scalaapi.runtime.client.WireServer.reply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RedirectsTest extends WireTest {
    private static final Operation POST = operation(
                    "POST", "/", Argument.body(TestCodecs.BINARY).required())
            .requiresBody(Format.BINARY, "text/csv")
            .responses();

    @ParameterizedTest
    @EnumSource
    void aPortThatCannotExistIsNotFollowedAndCannotBeConfigured(Mode mode) {
        String url = "http://127.0.0.1:99999/";
        server.answers(reply(307, "", "Location: " + url));

        assertThatThrownBy(() -> mode.call(config, GET_NUMBER))
                .isInstanceOf(ApiException.class)
                .hasMessageContaining("not followed: its location is not an HTTP URL with a valid host and port");
        assertThatThrownBy(() -> Mode.caller(Mode.API, config.withBaseUrl(url)))
                .hasMessageContainingAll("the base URL", "port");
        assertThatThrownBy(() -> OAuth2.clientCredentials(url, "i", "s"))
                .hasMessageContainingAll("the token URL", "port");
    }

    @ParameterizedTest
    @EnumSource
    void credentialsStayWithTheirOrigin(Mode mode) throws IOException {
        ClientConfig secured = config.withCredentials(Credentials.bearer("secret1"))
                .withCredentials(Credentials.query("key", "secret2"))
                .withCredentials(Credentials.cookie("sid", "secret3"))
                .withHeader("X-Own", "secret4")
                .withRequestHook(request -> request.withHeader("X-Signature", "secret5"));
        try (WireServer other = new WireServer()) {
            server.answers(
                    reply(301, "", "Location: moved here"),
                    reply(302, "", "Location: " + other.url() + "/away?key=secret2&page=2"),
                    json(200, "1"));
            other.answers(reply(307, "", "Location: " + server.url() + "/back"));

            assertThat(mode.call(secured, GET_NUMBER)).isEqualTo(1);

            assertThat(server.requests.get(1).target()).isEqualTo("/moved%20here?key=secret2");
            assertThat(server.requests.get(1).headers())
                    .isEqualTo(server.requests.get(0).headers());
            assertThat(other.last().target()).isEqualTo("/away?page=2");
            for (WireServer.Request request : List.of(other.last(), server.last())) {
                assertThat(request.target() + request.headers().toMap()).doesNotContain("secret");
            }
        }
    }

    @Test
    void aBodyIsRepeatedOnlyWhereTheStatusSaysSo() {
        server.answers(reply(308, "", "Location: /a"), reply(303, "", "Location: /b"), reply(204, ""));
        Mode.BLOCKING.call(config, POST, Binary.utf8("x"));
        assertThat(server.requests)
                .map(each -> each.method() + each.target() + each.text())
                .containsExactly("POST/x", "POST/ax", "GET/b");

        server.answers(reply(301, "", "Location: /a"), reply(307, "", "Location: /a"));
        assertThatThrownBy(() -> Mode.BLOCKING.call(config, POST, Binary.utf8("x")))
                .hasMessageContaining("not followed: it does not say whether POST is to be repeated");
        assertThatThrownBy(() -> Mode.BLOCKING.call(config, POST, Binary.of(InputStream.nullInputStream())))
                .hasMessageContaining("not followed: the body is a stream");
    }

    @Test
    void aLoopEndsAndADeclaredRedirectIsTheResult() {
        server.answers(reply(302, "", "Location: /again"));

        assertThatThrownBy(() -> Mode.BLOCKING.call(config, GET_NUMBER)).hasMessageContaining("the limit is 5");
        assertThat(server.requests).hasSize(6);
        Mode.BLOCKING.call(config, operation("GET", "/").responses(Response.success("302")));
        assertThat(server.requests).hasSize(7);
    }

    @ParameterizedTest
    @CsvSource({"http://localhost/, from HTTPS to HTTP", "file:///tmp/x, not an HTTP URL"})
    void someLocationsAreNeverFollowed(String location, String reason) {
        ClientConfig faked = config.withBaseUrl("https://localhost")
                .withTransport((request, limits) -> CompletableFuture.completedFuture(
                        ClientResponse.of(302, Headers.of("Location", location), Binary.utf8(""))));

        assertThatThrownBy(() -> Mode.BLOCKING.call(faked, GET_NUMBER)).hasMessageContaining(reason);
    }

    @Test
    void anHttpClientThatFollowsRedirectsItselfIsRefused() {
        HttpClient following = HttpClient.newBuilder()
                .followRedirects(HttpClient.Redirect.NORMAL)
                .build();

        assertThatThrownBy(() -> Transport.of(following)).hasMessageContaining("must not follow redirects");
    }
}
