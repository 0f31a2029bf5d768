package dev.scalaapi.runtime.client;

import static dev.scalaapi.runtime.client.WireServer.json;
import static dev.scalaapi.runtime.client.WireServer.reply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.internal.client.response.CallResult;
import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.BaseUrl;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import dev.scalaapi.runtime.support.Scheme;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LoggingTest extends WireTest {
    private static final Operation ANY = operation("GET", "/").responses();

    private final List<String> lines = new CopyOnWriteArrayList<>();
    private final ClientConfig logging = config.withLogging(Logging.BODIES, lines::add);

    @ParameterizedTest
    @EnumSource
    void eachAttemptHasTwoLines(Mode mode) {
        server.answers(WireServer.hangUp("HTTP/1.1 200 X\r\nContent-Length: 9\r\n\r\n1"), json(200, "3"));

        mode.call(config.withLogging(Logging.CALLS, lines::add).withRetries(RetryPolicy.attempts(2)), GET_NUMBER);

        assertThat(lines)
                .map(line -> line.replaceAll("#\\d+", "#n")
                        .replaceAll("\\d+ ms", "t")
                        .replaceAll("broke.*", "broke"))
                .containsExactly(
                        "--> #n.1 getNumber GET " + server.url() + "/number",
                        "<-- #n.1 getNumber failed in t: the connection to " + server.url() + " broke",
                        "--> #n.2 getNumber GET " + server.url() + "/number",
                        "<-- #n.2 getNumber 200 in t");
    }

    @Test
    void credentialsAreHiddenWhereverTheyStand() {
        ApiInfo api = Mode.API
                .securedBy(Scheme.of("s", Scheme.Kind.API_KEY_QUERY, "k"))
                .hiding("word");
        Operation call = operation(
                        "POST",
                        "/{token}",
                        Argument.path("token", TestCodecs.STRING),
                        Argument.query("k", TestCodecs.STRING).required(),
                        Argument.query("pageToken", TestCodecs.STRING).required(),
                        Argument.body(TestCodecs.ANY).required())
                .requiresBody(Format.JSON, "application/json")
                .responses();
        server.answers(reply(
                200,
                "{\"echo\": \"HUSH\\u0020a/b HUSH3 HUSH4 HUSH5 HUSH6 HUSH9\", \"access_token\": \"HUSH10\", \"max_tokens\": 1234}",
                "Set-Cookie: s=HUSH11; Path=/",
                "Location: /next?again=HUSH+a%2fb&sig=HUSH12#access_token=HUSH13",
                "Link: </next?key=HUSH14>"));
        ClientConfig with = logging.withCredentials(Credentials.query("q", "HUSH a/b"))
                .withCredentials(Credentials.cookie("c", "HUSH2"))
                .withCredentials(Credentials.basic("ann", "HUSH3"))
                .withHeader("X-Vault-Token", "HUSH4")
                .withHeader("X-Tenant", "acme")
                .withRequestHook(request -> request.withHeader("X-Odd", "HUSH0123456789abcdefghij"));

        Mode.BLOCKING.call(api, with, call, "HUSH5", "HUSH6", "page2", tree("""
                {"name": "ann", "deep": [{"word": "HUSH9"}], "clientSecret": {"a": "HUSH7"}, "pin": 987654,
                 "env": [{"name": "DB_PASSWORD", "value": "HUSH8"}], "dsn": "pg://u:HUSH15@db/x"}"""));

        assertThat(String.join("\n", lines))
                .doesNotContain(
                        "HUSH", "987654", server.last().header("Authorization").substring(6))
                .contains("pageToken=page2", "X-Tenant: acme", "\"name\":\"ann\"", "\"max_tokens\":1234", "/next?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            application/x-www-form-urlencoded | a=1&user%5Bpassword%5D=HUSH&code=HUSH2 | a=1&
            application/xml                   | <a><b>1</b><Password>HUSH</Password></a> | <b>1</b>
            application/xml                   | <a><token kind="x">HUSH</token></a>      | <a>
            application/json                  | {"a": 1, "refresh_token": "HUSH          | "a": 1
            application/json                  | {"a": "{\\"secret\\": \\"HUSH\\"}"}      | secret
            application/yaml                  | api_key: HUSH                            | api_key
            text/plain                        | refused Bearer HUSH12345                 | refused
            multipart/form-data               | HUSH                                     | (4 bytes)
            """)
    void aBodyOfAnyTypeShowsNoSecret(String type, String body, String shown) {
        server.answers(reply(200, body, "Content-Type: " + type));

        Mode.BLOCKING.call(logging, ANY);

        assertThat(lines.get(1)).contains(shown).doesNotContain("HUSH");
    }

    @Test
    void aSecretInTheServersUrlIsHidden() {
        ApiInfo api = Mode.API.servedAt(BaseUrl.of(server.url() + "/{region}/bot{token}")
                .variable("region", "eu")
                .variable("token", "none"));
        ClientConfig with = ClientConfig.defaults()
                .withServerVariable("region", "west")
                .withServerVariable("token", "HUSH")
                .withLogging(Logging.CALLS, lines::add);

        Mode.BLOCKING.call(api, with, ANY);

        assertThat(lines.get(0)).endsWith("/west/bot***/");
    }

    @Test
    void aBodyIsBoundedAndForgesNoLine() {
        server.answers(reply(200, "a\r\n<-- b\u2028\u001b[2J" + "x".repeat(500_000), "Content-Type: text/plain"));

        Mode.BLOCKING.call(logging, ANY);

        assertThat(lines.get(1)).hasSizeLessThan(2300).matches("[ -~]+");
    }

    @ParameterizedTest
    @EnumSource
    void streamsAreLeftUnread(Mode mode) {
        Operation copy = operation("PUT", "/", Argument.body(TestCodecs.BINARY).required())
                .requiresBody(Format.BINARY, "text/plain")
                .responses(Response.success("200").body(Format.BINARY, "text/plain", TestCodecs.BINARY));
        server.answers(reply(200, "down"));

        Binary got =
                (Binary) mode.call(logging, copy, Binary.of(Binary.utf8("up").open()));

        assertThat(got.text() + server.last().text()).isEqualTo("downup");
        assertThat(lines).hasSize(2).allMatch(line -> line.endsWith("(a stream)"));
    }

    @Test
    void aTokenRequestShowsOnlyItsStatus() {
        server.answers(
                json(200, "{\"access_token\":\"HUSH\",\"other\":\"HUSH2\"}"), json(401, "[\"HUSH\"]"), json(403, ""));
        OAuth2 tokens = OAuth2.clientCredentials(server.url() + "/token?t=HUSH3", "id", "HUSH4");

        assertThatThrownBy(() -> Mode.BLOCKING.call(logging.withCredentials(Credentials.tokens(tokens)), ANY))
                .isInstanceOf(ClientException.class);

        assertThat(lines.get(0)).endsWith("token request POST " + server.url() + "/token");
        assertThat(lines).hasSize(6).noneMatch(line -> line.contains("HUSH"));
    }

    @Test
    void aCancelledCallSaysSo() throws InterruptedException {
        server.answers(WireServer.stall(""));
        var call = Mode.caller(Mode.API, logging, ANY).callAsync(ANY, () -> new Object[0], CallResult::status);
        server.awaitRequest();

        call.cancel(true);

        assertThat(lines.get(1)).contains("cancelled");
    }

    @Test
    void aLogThatFailsOrIsOffChangesNothing() {
        server.answers(json(200, "3"));
        ClientConfig failing = config.withLogging(Logging.CALLS, line -> {
            throw new IllegalStateException();
        });

        assertThat(Mode.BLOCKING.call(failing, GET_NUMBER)).isEqualTo(3);
        assertThat(Mode.BLOCKING.call(logging.withLogging(Logging.OFF), GET_NUMBER))
                .isEqualTo(3);
        assertThat(lines).isEmpty();
    }
}
