package dev.scalaapi.tests.server;

import static dev.scalaapi.tests.server.RawHttp.JSON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Bodies within the default limits, against a server with a heap of 256 MB that ends at the first lack of it. */
@Tag("processes")
class MemoryTest {
    private static final int LARGE = 9_900_000;
    private static final String SIZE = "{\"min\":1,\"unit\":\"cm\"}";
    private static final String ORDER = "{\"sizes\":" + list(SIZE, LARGE) + "}";
    private static final String TEXT_ORDER = "{\"id\":\"" + "x".repeat(LARGE) + "\"}";
    private static final String LINES = "Content-Type: application/jsonl";
    private static final String RECORDS = "Content-Type: application/json-seq";
    private static final String EVENTS = "Content-Type: text/event-stream";
    private static final String XML = "Content-Type: application/xml";
    private static final String FORM = "Content-Type: application/x-www-form-urlencoded";
    private static final String PARTS = "Content-Type: multipart/form-data; boundary=b";

    private static final GeneratedProject PROJECT = UserProject.withSpec(
                    "heavy.yaml", WireProject.resource("heavy.yaml"))
            .elements("server = true, client = false, edition = 3")
            .java("com.acme.demo.DefaultServiceImpl", WireProject.resource("Heavy.java.txt"))
            .java("com.acme.demo.ServerSetupImpl", WireProject.resource("HeavySetup.java.txt"))
            .build();

    private static final Map<Engine, MainProcess> SERVERS = new EnumMap<>(Engine.class);

    private final List<Socket> open = new ArrayList<>();

    @SuppressWarnings("NullAway.Init")
    private MainProcess main;

    @SuppressWarnings("NullAway.Init")
    private RawHttp http;

    /** Bodies are weighed alike on every engine, so the cases that only weigh run on one. */
    private void use(Engine engine) throws IOException, InterruptedException {
        MainProcess started = SERVERS.get(engine);
        main = started != null
                ? started
                : new MainProcess(
                        engine.process(PROJECT),
                        "-Xmx256m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-Djava.io.tmpdir=" + Folders.fresh());
        SERVERS.put(engine, main);
        http = new RawHttp(main.port());
    }

    @AfterAll
    static void stop() {
        SERVERS.values().forEach(MainProcess::close);
    }

    /** Only a server that has all of its budget back has room for this. */
    @AfterEach
    void nothingIsLeftHeld() throws IOException {
        for (Socket socket : open) {
            socket.close();
        }
        assertThat(main.output()).doesNotContain("OutOfMemoryError");
        assertThat(http.post("/order", "{\"wide\":" + list("{\"p1\":\"a\"}", 2_700_000) + "]", JSON)
                        .status())
                .isEqualTo(400);
    }

    @ParameterizedTest
    @EnumSource
    void stalledItemsLeaveRoomForOthers(Engine engine) throws IOException, InterruptedException {
        use(engine);
        String text = "x".repeat(9_000_000);
        for (int i = 0; i < 40; i++) {
            stall("/lines", LINES, "\"" + text);
        }

        assertThat(http.post("/lines", "1\n\"" + text + "\"\n2", LINES).status())
                .isEqualTo(204);
    }

    @Test
    void aBodyOfTooManyValuesGets413() throws IOException, InterruptedException {
        use(Engine.JETTY);
        String zeros = list("0", 6_000_000);
        String keys = IntStream.range(0, 950_000)
                .mapToObj(i -> "\"" + Integer.toHexString(i) + "\":0")
                .collect(Collectors.joining(",", "{", "}"));
        String numbers =
                IntStream.range(0, 1_300_000).mapToObj(String::valueOf).collect(Collectors.joining(",", "[", "]"));
        List<List<String>> requests = List.of(
                List.of("/tree", JSON, zeros),
                List.of("/tree", JSON, list("{}", 6_000_000)),
                List.of("/tree", JSON, list("[]", LARGE)),
                List.of("/echoTree", JSON, keys),
                List.of("/wide", JSON, list("{}", 2_000_000)),
                List.of("/order", JSON, "{\"\\u0077ide\":" + list("{}", 2_000_000) + "}"),
                List.of("/unique", JSON, numbers),
                List.of("/choices", JSON, "[{\"undeclared\":" + zeros + "}]"),
                List.of("/pets", JSON, "[{\"lives\":" + zeros + ",\"kind\":\"Dog\"}]"),
                List.of("/xml", XML, "<Order>" + "<wide/>".repeat(800_000) + "</Order>"),
                List.of("/echoXml", JSON, ORDER),
                List.of("/form", FORM, "extra=%7B%22a%22:%5B" + zeros.substring(1) + "}"),
                List.of("/parts", PARTS, part("name=extra", "{\"a\":" + zeros + "}")),
                List.of("/parts", PARTS, part("name=extra; filename=a\r\n" + JSON, "{\"a\":" + zeros + "}")),
                List.of("/lines", LINES, "1\n" + zeros + "\n"),
                List.of("/records", RECORDS, "\u001e" + list("0\n", LARGE)),
                List.of("/events", EVENTS, ": [\"\ndata: {\"wide\":\ndata: " + list("{}", 2_000_000) + "}\n\n"),
                List.of("/hooks", JSON, "{\"extra\":{\"a\":" + zeros + "}}"));
        for (List<String> request : requests) {
            assertThat(http.post(request.get(0), request.get(2), request.get(1)).status())
                    .as("%s %.40s", request.get(0), request.get(2))
                    .isEqualTo(413);
        }
    }

    @Test
    void anOrdinaryBodyOfTheLargestSizeIsTaken() throws IOException, InterruptedException {
        use(Engine.JETTY);
        String records = list("{\"id\":123456,\"name\":\"abcdefgh\",\"ok\":true}", LARGE);
        assertThat(http.post("/order", ORDER, JSON).body().equals(ORDER)).isTrue();
        assertThat(http.post("/tree", records, JSON).status()).isEqualTo(204);
        assertThat(http.post("/pets", list("{\"lives\":9,\"kind\":\"Cat\"}", LARGE), JSON)
                        .status())
                .isEqualTo(204);
        // What the schema does not declare is passed over.
        assertThat(http.post("/order", "{\"other\":" + list("0", LARGE) + "}", JSON)
                        .body())
                .isEqualTo("{}");
        assertThat(http.post("/events", "data: " + TEXT_ORDER + "\n\n", EVENTS).status())
                .isEqualTo(204);
        assertThat(http.post("/form", "note=" + list("0", LARGE), FORM).status())
                .isEqualTo(204);
        assertThat(http.post("/parts", part("name=note", list("{}", LARGE)), PARTS)
                        .status())
                .isEqualTo(204);
        assertThat(http.post("/hooks", TEXT_ORDER, JSON).status()).isEqualTo(200);
    }

    @ParameterizedTest
    @EnumSource
    void bodiesWaitForASlowHandlerWhileSmallOnesAreAnswered(Engine engine) throws IOException, InterruptedException {
        use(engine);
        for (int i = 0; i < 12; i++) {
            send("/slow", i < 2 ? ORDER : "{\"id\":\"" + "x".repeat(LARGE - 30) + "\u00e2\u0082\u00ac\"}");
        }
        String middling = "{\"wide\":" + list("{}", 15_000) + "}";
        for (int i = 0; i < 120; i++) {
            send("/slow", middling);
        }
        main.await("holding an order");

        String small = "{\"sizes\":" + list(SIZE, 4000) + "}";
        assertThat(http.post("/order", small, JSON).body()).isEqualTo(small);
        assertThat(http.post("/release", "").status()).isEqualTo(204);
        List<Integer> statuses = new ArrayList<>();
        for (Socket socket : open) {
            statuses.add(RawHttp.answerOn(socket).status());
        }
        // On a busy machine, the last may not get their turn in time.
        assertThat(statuses).contains(204).isSubsetOf(204, 503);
    }

    @Test
    void repliesThatAreNotReadLeaveRoomForOthers() throws IOException, InterruptedException {
        use(Engine.JETTY);
        for (int i = 0; i < 26; i++) {
            // The reply has begun.
            assertThat(send("/order", TEXT_ORDER).getInputStream().readNBytes(12))
                    .asString(StandardCharsets.US_ASCII)
                    .endsWith("200");
        }

        byte[] rest = open.get(25).getInputStream().readAllBytes();
        String reply = new String(rest, StandardCharsets.US_ASCII);
        assertThat(reply.substring(0, 400)).contains("application/json", "Content-Length: " + TEXT_ORDER.length());
        assertThat(reply.endsWith("\r\n\r\n" + TEXT_ORDER)).isTrue();
    }

    private Socket send(String path, String body) throws IOException {
        open.add(http.open(RawHttp.head("POST " + path, JSON, "Content-Length: " + body.length()) + body));
        return open.get(open.size() - 1);
    }

    private void stall(String path, String type, String begun) throws IOException {
        open.add(http.open(RawHttp.head("POST " + path, type, "Content-Length: " + (begun.length() + 9)) + begun));
    }

    private static String list(String item, int bytes) {
        return "[" + (item + ",").repeat(bytes / (item.length() + 1) - 1) + item + "]";
    }

    private static String part(String head, String content) {
        return "--b\r\nContent-Disposition: form-data; " + head + "\r\n\r\n" + content + "\r\n--b--";
    }
}
