package dev.scalaapi.runtime.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.Scheme;
import dev.scalaapi.runtime.support.Security;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class CredentialsTest extends WireTest {
    private static final ApiInfo API = Mode.API.securedBy(
            Scheme.of("header", Scheme.Kind.API_KEY_HEADER, "X-Key"),
            Scheme.of("query", Scheme.Kind.API_KEY_QUERY, "key"),
            Scheme.of("cookie", Scheme.Kind.API_KEY_COOKIE, "sid"),
            Scheme.of("basic", Scheme.Kind.BASIC),
            Scheme.of("bearer", Scheme.Kind.BEARER),
            Scheme.of("old", Scheme.Kind.API_KEY_HEADER, "Authorization"));

    private final ClientConfig keys = config.withCredentials("header", Credentials.apiKey("secret-h"))
            .withCredentials("query", Credentials.apiKey("secret/q"))
            .withCredentials("cookie", Credentials.apiKey("secret-c="))
            .withCredentials("basic", Credentials.basic("ann", "secret-é"));

    @Test
    void sendsAllOfTheFirstAlternativeThatIsComplete() {
        var request = call(
                keys,
                Security.anonymous(),
                Security.of("basic").and("bearer"),
                Security.of("header").and("query").and("cookie"),
                Security.of("basic"));

        assertThat(request.target()).isEqualTo("/?key=secret%2Fq");
        assertThat(request.header("X-Key")).isEqualTo("secret-h");
        assertThat(request.header("Cookie")).isEqualTo("sid=secret-c=");
        assertThat(request.header("Authorization")).isNull();
    }

    @Test
    void sendsBasicAndBearerAndNothingToAnOpenOperation() {
        ClientConfig tokens =
                keys.withCredentials("bearer", Credentials.bearer("b")).withCredentials("old", Credentials.bearer("o"));

        assertThat(call(tokens, Security.of("basic")).header("Authorization")).isEqualTo("Basic YW5uOnNlY3JldC3DqQ==");
        assertThat(call(tokens, Security.of("bearer")).header("Authorization")).isEqualTo("Bearer b");
        assertThat(call(tokens, Security.of("old")).header("Authorization")).isEqualTo("Bearer o");
        assertThat(call(tokens).toString()).doesNotContain("authorization", "x-key", "cookie", "secret");
    }

    @Test
    void sendsUnnamedCredentialsWithEveryCall() {
        var request = call(config.withCredentials(Credentials.bearer("stale"))
                .withCredentials(Credentials.bearer("t"))
                .withCredentials(Credentials.query("k", "v")));

        assertThat(request.header("Authorization")).isEqualTo("Bearer t");
        assertThat(request.target()).isEqualTo("/?k=v");
    }

    @Test
    void refusesCredentialsThatDoNotFitTheSpec() {
        assertThatThrownBy(() -> Mode.caller(API, config.withCredentials("Basic", Credentials.bearer("t"))))
                .hasMessage(
                        "the spec has no security scheme called Basic; it has header, query, cookie, basic, bearer, old");
        assertThatThrownBy(() -> Mode.caller(API, config.withCredentials("basic", Credentials.bearer("t"))))
                .hasMessage("the security scheme basic takes Credentials.basic, not Credentials.bearer");
        assertThatThrownBy(() -> Mode.caller(API, config.withCredentials(Credentials.apiKey("k"))))
                .hasMessageStartingWith("an API key needs the name of its security scheme");
    }

    @Test
    void aRefusalNamesTheSchemesThatAreNotSet() {
        server.answers(WireServer.reply(401, ""));

        assertThatThrownBy(() -> call(config, Security.of("header").and("query"), Security.of("basic")))
                .hasMessageEndingWith("401 (no credentials are set for header and query, or basic)");
    }

    @Test
    void showsNoSecretEvenIfTheServerEchoesIt() {
        StringWriter shown = new StringWriter();
        ClientConfig logged = keys.withHeader("X-Other", "secret-o")
                .withResponseHook((request, response) -> shown.append(request + " " + request.headers() + response));
        Security all = Security.of("header").and("query").and("cookie").and("basic");
        server.answers(
                (request, socket) -> WireServer.reply(
                                403,
                                request.target() + request.header("X-Key") + request.header("Cookie")
                                        + request.header("Authorization") + " secret-é")
                        .send(request, socket),
                (request, socket) -> WireServer.write(socket, request.target() + "\r\n\r\n"));

        catchThrowable(() -> call(logged, all)).printStackTrace(new PrintWriter(shown));
        catchThrowable(() -> call(logged, all)).printStackTrace(new PrintWriter(shown));
        shown.append(logged + " " + Credentials.apiKey("secret")
                + OAuth2.refreshToken(server.url(), "id", "secret", "secret"));

        assertThat(shown.toString()).contains("403: /?key=***").doesNotContain("secret", "YW5u");
    }

    private WireServer.Request call(ClientConfig with, Security... alternatives) {
        Mode.BLOCKING.call(
                API, with, operation("GET", "/").security(alternatives).responses());
        return server.last();
    }
}
