package dev.scalaapi.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import dev.scalaapi.tests.server.RawHttp.Answer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Bodies as others than our clients write them, and the limits on files. A ~ stands for a line break. */
@ParameterizedClass
@EnumSource(Engine.class)
class BodiesTest {
    private static final String FORM = "multipart/form-data; boundary=b";
    private static final String CALLS = "com.acme.demo.BodyCalls";
    private static final GeneratedProject BUILT = UserProject.withSpec(
                    "bodies.yaml", WireProject.resource("bodies.yaml"))
            .elements("server = true, edition = 3")
            .scala("Bodies", WireProject.resource("Bodies.scala"))
            .build();

    private static Engine.Started server;
    private static RawHttp http;

    @Parameter
    Engine engine;

    @BeforeParameterizedClassInvocation
    static void start(Engine engine) throws Throwable {
        ApiServer.Builder builder = (ApiServer.Builder) BUILT.call(WireProject.ALL_TAGS, "server");
        server = engine.start(builder.host("127.0.0.1").port(0).requestLog(RequestLog.none()));
        http = new RawHttp(server.port());
    }

    @AfterParameterizedClassInvocation
    static void stop() {
        server.close();
    }

    /** The status and the body. */
    private static String send(String line, String type, String text) throws IOException {
        String body = text.replace("~", "\r\n");
        Answer answer =
                http.exchange(RawHttp.head(line, "Content-Type: " + type, "Content-Length: " + body.length()) + body);
        return answer.status() + " " + answer.body();
    }

    private static String part(String name, String fileName, String type, String content) {
        return "--b~Content-Disposition: form-data; name=\"" + name + "\""
                + (fileName.equals("-") ? "" : "; filename=\"" + fileName + "\"")
                + (type.equals("-") ? "" : "~Content-Type: " + type) + "~~" + content + "~";
    }

    private static void assertAnswer(String answer, int status, String text) {
        assertThat(answer).startsWith(status + " ").contains(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            files  | file     | a.pdf | application/pdf          | 1234567890  | 200 | [1234567890]
            files  | file     | a.pdf | application/pdf          | 12345678901 | 400 | form file: must have at most 10 bytes
            files  | file     | -     | -                        | 12345678901 | 400 | at most 10 bytes
            files  | file     | a.pdf | application/pdf          | 1           | 400 | at least 2 bytes, has 1
            files  | file     | a.pdf | Application/PDF; v=2     | 12          | 200 | [12]
            files  | file     | a.pdf | -                        | 12          | 200 | [12]
            files  | file     | a.pdf | text/plain               | 12          | 400 | form file: the Content-Type must be application/pdf
            files  | file     | -     | text/plain               | 12          | 400 | must be application/pdf
            files  | file     | a.exe | application/octet-stream | 12          | 400 | must be application/pdf
            files  | file     | ''    | application/octet-stream | ''          | 200 | ''
            files  | sheet    | a.CSV | application/octet-stream | 12          | 200 | [12]
            files  | sheet    | a.jpg | application/octet-stream | 12          | 200 | [12]
            files  | sheet    | a     | image/webp               | 12          | 200 | [12]
            files  | sheet    | a     | text/csv                 | 12          | 200 | [12]
            files  | sheet    | a.csv | text/html                | ''          | 400 | must be image/* or text/csv
            files  | clip     | a     | audio/ogg                | 123456789   | 400 | must be video/*
            files  | photos   | a     | image/png                | 1234        | 200 | [1234]
            files  | photos   | a     | application/octet-stream | 1234        | 200 | [1234]
            files  | photos[] | a     | image/gif                | 1234        | 400 | photos[0]: the Content-Type must be image/png
            files  | photos   | a     | image/png                | 12345       | 400 | photos[0]: must have at most 4 bytes
            folder | cover    | a     | application/pdf          | 1234        | 200 | [1234]
            folder | cover    | a     | text/plain               | 1234        | 400 | $.cover: the Content-Type must be
            folder | cover    | a     | application/pdf          | 1           | 400 | $.cover: must have at least 2 bytes
            folder | other    | a     | text/plain               | 1234        | 400 | $.other: must have at most 3 bytes
            """)
    void holdsAPartToItsLengthAndType(
            String path, String name, String fileName, String type, String content, int status, String text)
            throws IOException {
        assertAnswer(send("POST /v1/" + path, FORM, part(name, fileName, type, content) + "--b--"), status, text);
    }

    @Test
    void checksEachFileOfAListAndTheirNumber() throws IOException {
        String small = part("photos", "a", "image/png", "1");

        assertAnswer(
                send("POST /v1/files", FORM, small + part("photos", "b", "image/png", "12345") + "--b--"),
                400,
                "photos[1]");
        assertAnswer(send("POST /v1/files", FORM, small.repeat(3) + "--b--"), 400, "at most 2 items");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PUT /v1/files  | image/png       | 1234    | 200 | [1234]
            PUT /v1/files  | image/png       | 12345   | 400 | body $: must have at most 4 bytes
            PUT /v1/files  | image/png       | 1       | 400 | at least 2 bytes
            PUT /v1/files  | application/zip | 123456  | 200 | [123456]
            PUT /v1/files  | application/zip | 1234567 | 400 | at most 6 bytes
            POST /v1/table | text/csv        | a,b     | 200 | [a,b]
            POST /v1/table | text/csv        | a,bc    | 400 | at most 3 characters
            """)
    void holdsAWholeBodyToTheLengthOfItsType(String line, String type, String body, int status, String text)
            throws IOException {
        assertAnswer(send(line, type, body), status, text);
    }

    @Test
    void refusesAFileBeforeAllOfItHasCome() throws IOException {
        String start = part("file", "a.pdf", "application/pdf", "x".repeat(100)).replace("~", "\r\n");
        for (String request : Stream.of(
                        RawHttp.head("POST /v1/files", "Content-Type: " + FORM, "Content-Length: 100000000") + start,
                        RawHttp.head("PUT /v1/files", "Content-Type: image/png", "Content-Length: 100000000"),
                        RawHttp.head("PUT /v1/files", "Content-Type: image/png", "Transfer-Encoding: chunked")
                                + "5\r\n12345\r\n")
                .toList()) {
            try (Socket socket = http.open(request)) {
                assertThat(socket.getInputStream().readNBytes(12)).asString().isEqualTo("HTTP/1.1 400");
            }
        }
    }

    @Test
    void ourClientLabelsFilesAsTheServerAsks() throws Throwable {
        assertThat(BUILT.warnings()).isEmpty();
        assertThat(BUILT.call(CALLS, "uploadWithoutLabels", server.baseUrl()))
                .isEqualTo("[123456789] [png] [123456789] [123456789]");
    }

    @Test
    void validateFindsTheLengthOfAFile() throws Throwable {
        assertThat(BUILT.call(CALLS, "faultsOf", "12345678901")).asString().contains("at most 10 bytes, has 11");
        assertThat(BUILT.call(CALLS, "faultsOf", "12")).asString().doesNotContain("bytes");
    }

    @Test
    void aPartWithoutABodyLeavesTheNextAlone() throws IOException {
        String body = "--b~Content-Disposition: form-data; name=note~~" + part("title", "-", "-", "T") + "--b--";

        assertThat(send("POST /v1/files", FORM, body)).isEqualTo("200 [] [T]");
    }

    @Test
    void base64InBothTheSchemaAndTheHeaderIsDecodedOnce() throws IOException {
        String body = part("code", "-", "text/plain~Content-Transfer-Encoding: base64", "aGVs~bG8=") + "--b--";

        assertThat(send("POST /v1/files", FORM, body)).isEqualTo("200 [hello]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            related | ''              | ~mm~--b~~ff                                     | 200 | [mm] [ff]
            related | ; start="<2@x>" | Content-ID: <1@x>~~ff~--b~Content-ID: <2@x>~~mm | 200 | [mm] [ff]
            related | ; start=2       | ~ff~--b~Content-ID: <2>~~mm                     | 200 | [mm] [ff]
            related | ''              | Content-ID: <file>~~ff~--b~~mm                  | 200 | [mm] [ff]
            related | ; start="<3>"   | ~mm~--b~~ff                                     | 400 | no part has the Content-ID
            related | '' | ~mm~--b~Content-Transfer-Encoding: base64~~MTIzNDU2Nzg5MA==  | 200 | [mm] [1234567890]
            related | '' | Content-Transfer-Encoding: quoted-printable~~a=3D=~b~--b~~ff | 200 | [a=b] [ff]
            related | '' | ~mm~--b~Content-Transfer-Encoding: base64~~%PDF              | 400 | is not base64
            pages   | ; start="<r>" | Content-Type: image/png~~i~--b~Content-ID: <r>~Content-Type: text/html~~r | 200 | [r] [i]
            pages   | ''              | Content-Type: image/png~~i                      | 400 | $[0]: the Content-Type must be text/html
            pages   | ''              | ~r~--b~~1234                                    | 400 | $[1]: must have at most 3 bytes
            """)
    void readsRelatedParts(String path, String start, String parts, int status, String text) throws IOException {
        assertAnswer(
                send("POST /v1/" + path, "multipart/related; boundary=b" + start, "--b~" + parts + "~--b--"),
                status,
                text);
    }

    @Test
    void aClientReadsRelatedPartsAlike() throws Throwable {
        byte[] body = "--b~Content-Transfer-Encoding: base64~~ZmY=~--b~Content-ID: <r>~~--b--"
                .replace("~", "\r\n")
                .getBytes(StandardCharsets.UTF_8);
        HttpServer other = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        other.createContext("/", exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "multipart/related; boundary=b; start=\"<r>\"");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        other.start();
        try {
            assertThat(BUILT.call(
                            CALLS,
                            "getRelated",
                            "http://127.0.0.1:" + other.getAddress().getPort()))
                    .isEqualTo(" ff");
        } finally {
            other.stop(0);
        }
    }

    @Test
    void aMergePatchReachesIntoAUnion() throws IOException {
        String type = "application/merge-patch+json";

        assertAnswer(send("PATCH /v1/owner", type, "{\"payment\":{\"expiry\":\"12/30\"}}"), 200, "Some(Some(12/30))");
        assertAnswer(send("PATCH /v1/owner", type, "{\"payment\":{\"nick\":null}}"), 200, "Some(None)");
    }

    @Test
    void aRecordMaySpanLines() throws IOException {
        String type = "application/json-seq";

        assertThat(send("POST /v1/log", type, "\u001e{~ \"city\": \"a\"~}~\u001e{\"city\":\"b\"}~"))
                .isEqualTo("200 [a] [b]");
        assertAnswer(send("POST /v1/log", type, "\u001e{\"city\":~\u001e\"b\"}~"), 400, "$[0]");
    }

    @Test
    void xmlHasTheNodesOfComponents() throws IOException {
        String shop =
                "<Shop><Address><city>a</city></Address><featured><Book><title>b</title></Book></featured></Shop>";

        assertAnswer(send("POST /v1/shop", "application/xml", shop), 200, shop);
        assertAnswer(send("POST /v1/shop", "application/xml", shop.replace("Address", "home")), 200, shop);
        assertAnswer(
                send(
                        "POST /v1/shop",
                        "application/xml",
                        "<Shop><stock><title>c</title></stock><Aux><city>d</city></Aux></Shop>"),
                200,
                "<Shop><Book><title>c</title></Book><Aux><city>d</city></Aux></Shop>");
        assertAnswer(
                send("POST /v1/shop", "application/xml", "<Shop><featured><title>b</title></featured></Shop>"),
                400,
                "expected the element \\\"Book\\\"");
    }
}
