package dev.scalaapi.tests.server;

import static dev.scalaapi.tests.server.RawHttp.JSON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.server.RawHttp.Answer;
import java.io.IOException;
import java.net.Socket;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Engine.class)
class BadRequestTest {
    private static final String ORDER = "{\"id\":\"o1\",\"sizes\":[]}";
    private static final String FORM = "Content-Type: application/x-www-form-urlencoded";
    private static final String MULTIPART = "Content-Type: multipart/form-data; boundary=b";

    @Parameter
    Engine engine;

    private static Engine.Started server;
    private static RawHttp http;

    @BeforeParameterizedClassInvocation
    static void start(Engine engine) throws Throwable {
        server = engine.start(WireProject.server()
                .maxBodyBytes(100_000)
                .maxUploadBytes(1_000_000)
                .maxParts(3));
        http = new RawHttp(server.port());
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        server.close();
    }

    @Test
    void listsEveryFaultWithItsPlace() throws IOException {
        String body = "{\"id\":\"x\",\"sizes\":[{\"min\":-1},{\"min\":\"a\"},{}],\"extra\":1}";

        Answer answer = http.post("/v1/orders?copies=0", body, JSON, "X-Note: far too long");

        assertThat(places(answer))
                .containsExactly(
                        "body $.id",
                        "body $.sizes[0].min",
                        "body $.sizes[1].min",
                        "body $.sizes[2].min",
                        "body $.extra",
                        "query copies $",
                        "header X-Note $");
    }

    @Test
    void listsEveryFaultOfAForm() throws IOException {
        Answer answer = http.post("/v1/form", "order[id]=x&order[sizes][0][min]=a&order[more]=1", FORM);

        assertThat(places(answer))
                .containsExactly("form name $", "form order $.id", "form order $.sizes[0].min", "form order $.more");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET /v1/slow                                | 400 | query millis: the required parameter is missing
            GET /v1/slow?millis=soon                    | 400 | query millis: expected an integer
            GET /v1/slow?millis=1&millis=2              | 400 | expected a single value
            GET /v1/styles/query?joined=min             | 400 | names and values in turn
            GET /v1/styles/a/min=1/x/.a/;matrix=a/;min=1 | 400 | label style
            POST /v1/orders                             | 400 | the body is missing
            GET /v1/me                                  | 401 | Credentials are missing
            GET /v1/me?key=k                            | 401 | Credentials are missing
            GET /v1/anyone?key=wrong                    | 401 | not valid
            PUT /v1/orders/1                            | 405 | takes DELETE
            """)
    void refuses(String line, int status, String detail) throws IOException {
        assertThat(problem(http.send(line), status)).contains(detail);
    }

    @Test
    void refusesABrokenEscape() throws IOException {
        Answer answer = http.send("GET /v1/slow?millis=%zz");

        assertThat(answer.status()).isEqualTo(400);
        if (!engine.parsesQuery()) {
            assertThat(problem(answer, 400)).contains("two hexadecimal digits");
        }
    }

    @Test
    void refusesMalformedBodies() throws IOException {
        assertThat(problem(http.post("/v1/orders", "{\"id\":", JSON), 400)).contains("malformed JSON");
        assertThat(problem(http.post("/v1/orders", "[".repeat(50_000), JSON), 400))
                .contains("levels deep");
        assertThat(problem(http.post("/v1/form/free", "a" + "[a]".repeat(9000) + "=1", FORM), 400))
                .contains("levels deep");
        assertThat(problem(http.post("/v1/album", part("title"), MULTIPART), 400))
                .contains("closing boundary");
    }

    /** The application's server refuses these before we see them, in words of its own. */
    @Test
    void refusesMalformedHttp() throws IOException {
        List<Answer> answers = List.of(
                malformed("NOT HTTP AT ALL\u0001\r\n\r\n"),
                http.send("DELETE /v1/orders/%FF"),
                malformed(RawHttp.head("GET /v1/anyone", "X-Long: " + "x".repeat(70_000))));

        // Pekko stops at the method, which it does not know.
        assertThat(answers)
                .map(Answer::status)
                .containsExactly(engine == Engine.PEKKO ? 501 : 400, 400, engine == Engine.TOMCAT ? 400 : 431);
        if (engine == Engine.JETTY) {
            answers.forEach(answer -> problem(answer, answer.status()));
        }
    }

    @ParameterizedTest
    @CsvSource({"/v1/nothing, No operation", "/slow?millis=1, The API is under /v1"})
    void anUnknownPathIsRefusedOrLeftToTheContainer(String path, String detail) throws IOException {
        Answer answer = http.send("GET " + path);

        if (engine == Engine.JETTY) {
            assertThat(problem(answer, 404)).contains(detail);
        } else {
            assertThat(answer.body()).isEqualTo(TomcatServer.OWN_PAGE);
        }
    }

    @Test
    void challengesAndForbids() throws IOException {
        assertThat(http.send("GET /v1/me", "Authorization: Bearer wrong").head())
                .contains(" 401 ", "WWW-Authenticate: Bearer realm=\"Wire\", error=\"invalid_token\"")
                .contains("WWW-Authenticate: Basic")
                .containsOnlyOnce("error=");
        assertThat(http.send("GET /v1/me").head()).contains("Bearer realm").doesNotContain("error=");
        assertThat(http.send("GET /v1/me?key=wrong").head()).contains(" 401 ").doesNotContain("error=");
        problem(http.send("GET /v1/me?key=k", "Authorization: Basic !!!"), 401);
        Answer forbidden = http.send("GET /v1/me", "Authorization: Bearer visitor");
        problem(forbidden, 403);
        assertThat(forbidden.head())
                .contains("WWW-Authenticate: Bearer realm=\"Wire\", error=\"insufficient_scope\", scope=\"read\"");
        assertThat(http.send("GET /v1/me", "Authorization: bearer reader").body())
                .isEqualTo("\"reader\"");
    }

    @Test
    void saysWhichMethodsAreAllowed() throws IOException {
        assertThat(http.send("POST /v1/slow").head()).contains("Allow: GET, HEAD");
        assertThat(http.send("HEAD /v1/anyone"))
                .matches(answer -> answer.status() == 200 && answer.body().isEmpty());
    }

    @Test
    void negotiates() throws IOException {
        problem(http.send("GET /v1/anyone", "Accept: text/html"), 406);
        problem(http.send("GET /v1/anyone", "Accept: */*, application/json;q=0"), 406);
        assertThat(http.send("GET /v1/anyone", "Accept: text/html, application/*;q=0.1")
                        .status())
                .isEqualTo(200);
    }

    @Test
    void refusesOtherContentTypes() throws IOException {
        problem(http.post("/v1/orders", ORDER, "Content-Type: text/plain"), 415);
        problem(http.post("/v1/orders", ORDER), 415);
        problem(http.post("/v1/orders", ORDER, JSON, "Content-Encoding: gzip"), 415);
        problem(http.post("/v1/image", "x", "Content-Type: audio/ogg"), 415);
        assertThat(http.post("/v1/orders", ORDER, JSON + "; charset=UTF-8").status())
                .isEqualTo(201);
    }

    @Test
    void refusesWhatIsTooLarge() throws IOException {
        String expect = engine.continuesAtOnce() ? "Accept: */*" : "Expect: 100-continue";
        problem(http.send("POST /v1/orders", JSON, "Content-Length: 100001", expect), 413);
        problem(http.post("/v1/image", "x".repeat(20_000_000), "Content-Type: image/png"), 413);
        String chunked = RawHttp.head("POST /v1/orders", JSON, "Transfer-Encoding: chunked");
        problem(http.exchange(chunked + "30000\r\n" + " ".repeat(0x30000) + "\r\n0\r\n\r\n"), 413);
        assertThat(problem(http.post("/v1/album", part("scans").repeat(4) + "--b--", MULTIPART), 413))
                .contains("3 parts");
        assertThat(problem(http.post("/v1/form", "a&".repeat(20_000), FORM), 413))
                .contains("fields");
    }

    @Test
    void givesUpOnAStalledBody() throws IOException {
        problem(http.exchange(RawHttp.head("POST /v1/orders", JSON, "Content-Length: 50") + "{"), 408);
    }

    @Test
    void aCrashLeaksNothing() throws IOException {
        Answer answer = http.post("/v1/orders", ORDER.replace("o1", "crash"), JSON);

        assertThat(problem(answer, 500) + answer.head()).doesNotContain("swordfish", "Exception", "X-Copies", "Jetty");
    }

    @Test
    void takesWhatOtherClientsSend() throws Throwable {
        Answer answer = http.send(
                "GET /v1/styles/query?piped%5B%5D=1%7C2&deep[id]=ab&deep[sizes][][min]=1&deep[sizes][][min]=2&joined=min%2C4");

        assertThat(answer.status()).as(answer.body()).isBetween(200, 299);
        assertThat(WireProject.BUILT.call("com.acme.demo.Probe", "lastSeen"))
                .isEqualTo("List(1, 2) Size(4,None) Order(ab,List(Size(1,None), Size(2,None)))");
    }

    private Answer malformed(String request) throws IOException {
        try (Socket socket = http.open(request)) {
            if (engine.waitsAfterMalformedHttp()) {
                socket.shutdownOutput();
            }
            return RawHttp.answerOn(socket);
        }
    }

    private static String part(String name) {
        return "--b\r\nContent-Disposition: form-data; name=" + name + "\r\n\r\nx\r\n";
    }

    private static String problem(Answer answer, int status) {
        assertThat(answer.status()).as(answer.body()).isEqualTo(status);
        assertThat(answer.head()).contains("Content-Type: application/problem+json");
        assertThat(answer.body()).contains("\"status\":" + status);
        return answer.body();
    }

    private static List<String> places(Answer answer) {
        return Pattern.compile("\"in\":\"(\\w+)\"(?:,\"name\":\"([^\"]+)\")?,\"path\":\"([^\"]+)\"")
                .matcher(problem(answer, 400))
                .results()
                .map(found ->
                        found.group(1) + (found.group(2) == null ? "" : " " + found.group(2)) + " " + found.group(3))
                .toList();
    }
}
