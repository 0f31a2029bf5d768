package dev.scalaapi.tests.server;

import static dev.scalaapi.tests.server.RawHttp.JSON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Mixed load on a server with a small heap. The system property scalaapi.loadSeconds makes it longer. */
@Tag("processes")
class LoadTest {
    private static final int SECONDS = Integer.getInteger("scalaapi.loadSeconds", 4);
    private static final String SMALL = order(3);
    private static final String LARGE = order(150_000);
    private static final String OVERSIZED = " ".repeat(11 << 20);

    private record Kind(String name, int threads, Step step) {}

    private interface Step {
        /** Gives the number of requests that it made, each with the answer that it should have. */
        int run(RawHttp http) throws Exception;
    }

    private static final String NO_HTTP = "no HTTP";
    private static final List<Kind> KINDS = List.of(
            new Kind("good", 4, http -> echoed(http.post("/v1/orders", SMALL, JSON), SMALL)),
            new Kind("good, 3 MB of JSON", 2, http -> echoed(http.post("/v1/orders", LARGE, JSON), LARGE)),
            new Kind(
                    "good, 11 MB upload",
                    1,
                    http -> echoed(http.post("/v1/image", OVERSIZED, "Content-Type: image/png"), OVERSIZED)),
            new Kind("malformed", 1, LoadTest::malformed),
            new Kind(NO_HTTP, 1, LoadTest::noHttp),
            new Kind("oversized", 1, LoadTest::oversized),
            new Kind("stalled", 1, LoadTest::stalled));

    @ParameterizedTest
    @EnumSource
    void noGoodRequestIsLost(Engine engine) throws Exception {
        Path uploads = Folders.fresh();
        ExecutorService threads = Executors.newCachedThreadPool();
        try (MainProcess main = new MainProcess(
                engine.process(), "-Xmx256m", "-XX:MaxDirectMemorySize=64m", "-Djava.io.tmpdir=" + uploads)) {
            RawHttp http = new RawHttp(main.port());
            long deadline = System.nanoTime() + Duration.ofSeconds(SECONDS).toNanos();
            List<Map.Entry<String, Future<Integer>>> workers = new ArrayList<>();
            for (Kind kind : KINDS) {
                if (kind.name().equals(NO_HTTP) && engine.waitsAfterMalformedHttp()) {
                    continue;
                }
                for (int i = 0; i < kind.threads(); i++) {
                    workers.add(Map.entry(kind.name(), threads.submit(until(deadline, kind.step(), http))));
                }
            }
            Map<String, Integer> counts = new LinkedHashMap<>();
            for (Map.Entry<String, Future<Integer>> worker : workers) {
                counts.merge(worker.getKey(), worker.getValue().get(), Integer::sum);
            }
            System.out.println(engine + ", requests in " + SECONDS + " s: " + counts);

            main.sigterm();
            assertThat(main.outputAtExit().lines().filter(line -> line.matches(".*(Error\\b|Exception|SEVERE).*")))
                    .isEmpty();
            assertThat(uploads).isEmptyDirectory();
        } finally {
            threads.shutdownNow();
        }
    }

    private static Callable<Integer> until(long deadline, Step step, RawHttp http) {
        return () -> {
            int count = 0;
            do {
                count += step.run(http);
                // Bounds the load, and so the ports that closed connections hold.
                Thread.sleep(10);
            } while (System.nanoTime() - deadline < 0);
            return count;
        };
    }

    private static int echoed(RawHttp.Answer answer, String sent) {
        assertThat(answer.body().equals(sent)).as(answer.head()).isTrue();
        return 1;
    }

    private static int malformed(RawHttp http) throws IOException {
        for (String body : List.of("{\"id\":", "[".repeat(100_000), LARGE.replace(":1,", ":-1,"), "\u0000\u00ff")) {
            assertThat(http.post("/v1/orders", body, JSON).status()).isEqualTo(400);
        }
        return 4;
    }

    private static int noHttp(RawHttp http) throws IOException {
        assertThat(http.exchange("GET /\u0001 HTTP/1.1\r\n\r\n").status()).isEqualTo(400);
        return 1;
    }

    private static int oversized(RawHttp http) throws IOException {
        String chunked = RawHttp.head("POST /v1/orders", JSON, "Transfer-Encoding: chunked")
                + Integer.toHexString(OVERSIZED.length()) + "\r\n" + OVERSIZED + "\r\n0\r\n\r\n";
        assertThat(http.post("/v1/orders", OVERSIZED, JSON).status()).isEqualTo(413);
        assertThat(http.exchange(chunked).status()).isEqualTo(413);
        return 2;
    }

    /** Together they send more than the heap holds. */
    private static int stalled(RawHttp http) throws IOException {
        String begun = RawHttp.head("POST /v1/orders", JSON, "Content-Length: 9000000") + " ".repeat(1 << 20);
        List<Socket> sockets = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            sockets.add(http.open(begun));
        }
        List<String> answers = new ArrayList<>();
        for (Socket socket : sockets) {
            try (socket) {
                answers.add(new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII));
            }
        }
        // On a busy machine, an engine may close a connection as idle before it has read the request.
        assertThat(answers)
                .isSubsetOf("HTTP/1.1 408", "")
                .filteredOn(String::isEmpty)
                .hasSizeLessThan(30);
        return sockets.size();
    }

    private static String order(int sizes) {
        return "{\"id\":\"o1\",\"sizes\":["
                + String.join(",", Collections.nCopies(sizes, "{\"min\":1,\"unit\":\"cm\"}")) + "]}";
    }
}
