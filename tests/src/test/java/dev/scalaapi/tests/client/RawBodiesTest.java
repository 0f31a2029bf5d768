package dev.scalaapi.tests.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.client.ApiException;
import dev.scalaapi.runtime.client.ApiResponse;
import dev.scalaapi.runtime.client.ClientConfig;
import dev.scalaapi.runtime.client.ClientResponse;
import dev.scalaapi.runtime.client.InvalidResponseException;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.UserProject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import scala.concurrent.Await;
import scala.concurrent.Future;
import scala.concurrent.duration.Duration;

/** The bytes of a response reach the caller unchanged, or not at all. */
class RawBodiesTest {
    private static final byte[] LARGE = new byte[3_000_000];
    private static GeneratedProject project;

    private HttpServer server;
    private ClientConfig config;
    private volatile int status = 200;
    private volatile String type = "application/zip";
    private volatile byte[] body = LARGE;

    enum Way {
        SCALA,
        JAVA,
        JAVA_ASYNC
    }

    @BeforeAll
    static void build() {
        new Random(1).nextBytes(LARGE);
        project = UserProject.withSpec("files.yaml", Models.resource("client/files.yaml"))
                .build();
    }

    @BeforeEach
    void startServer() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                exchange.getResponseHeaders().add("Content-Type", type);
                exchange.sendResponseHeaders(status, body.length);
                exchange.getResponseBody().write(body);
            }
        });
        server.start();
        config = ClientConfig.defaults()
                .withBaseUrl("http://127.0.0.1:" + server.getAddress().getPort())
                .withDeviationListener(deviation -> {});
    }

    @AfterEach
    void stopServer() {
        server.stop(0);
    }

    /** Each character of {@code sent} is one byte. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            file   | application/json             | caf\u00e9
            file   | application/json             | "caf\u00e9"
            file   | application/json             | "\u00c0\u00af"
            file   | application/json             | "\u00ed\u00a0\u0080"
            file   | application/octet-stream     | PK\u00ff\u00fe
            file   | text/plain                   | caf\u00e9
            text   | text/plain                   | caf\u00e9
            text   | text/plain; charset=us-ascii | caf\u00e9
            either | text/plain                   | caf\u00e9
            either | image/png                    | caf\u00e9
            note   | application/json             | {"text":"caf\u00e9"}
            """)
    void bytesThatAreNoTextNeverBecomeAString(String operation, String label, String sent) {
        type = label;
        body = sent.getBytes(ISO_8859_1);

        for (boolean lenient : List.of(false, true)) {
            config = config.withLenient(lenient);
            assertThatThrownBy(() -> call(Way.JAVA, operation))
                    .hasMessageContaining("withRawResponses(true)")
                    .hasMessageNotContaining("enient")
                    .isInstanceOfSatisfying(
                            InvalidResponseException.class,
                            failure -> assertThat(failure.body().toArray()).isEqualTo(body));
        }
    }

    @Test
    void textInItsCharsetIsRead() throws Throwable {
        type = "text/plain; charset=iso-8859-1";
        body = "caf\u00e9".getBytes(ISO_8859_1);
        assertThat(call(Way.JAVA, "text")).isEqualTo("caf\u00e9");

        type = "text/plain";
        body = "a true \ufffd".getBytes(UTF_8);
        assertThat(call(Way.JAVA, "text")).isEqualTo("a true \ufffd");
    }

    @ParameterizedTest
    @EnumSource
    void aBodyThatIsNotDeclaredCanBeHad(Way way) throws Throwable {
        Binary archive = rawBody(way, "archive");

        assertThat(archive.bytes()).isEqualTo(LARGE);
        assertThat(archive.contentType()).contains("application/zip");
    }

    @ParameterizedTest
    @EnumSource
    void aDecodedBodyAndADownloadCanBeHadRaw(Way way) throws Throwable {
        assertThat(rawBody(way, "download").bytes()).isEqualTo(LARGE);

        type = "application/json";
        body = "{ \"new\": 1.0 }".getBytes(UTF_8);
        assertThat(rawBody(way, "note").bytes()).isEqualTo(body);
    }

    @Test
    void aBodyOverTheLimitIsNeverGivenInPart() throws Throwable {
        config = config.withMaxResponseBytes(1000);
        ApiResponse<?> response = (ApiResponse<?>) call(Way.JAVA, "archiveWithResponse");

        assertThatThrownBy(response::rawBody).hasMessageContaining("withRawResponses(true)");
    }

    @ParameterizedTest
    @EnumSource
    void aRawClientStreamsEverySuccessPastTheLimit(Way way) throws Throwable {
        config = config.withMaxResponseBytes(1000).withRawResponses(true);

        for (String operation : List.of("archive", "file", "note", "lines")) {
            assertThat(rawBody(way, operation).bytes()).isEqualTo(LARGE);
        }
        assertThatThrownBy(() -> call(way, "file")).hasMessageContaining("rawBody()");
        status = 404;
        assertThatThrownBy(() -> rawBody(way, "file")).isInstanceOf(ApiException.class);
    }

    @ParameterizedTest
    @EnumSource
    void hooksThatReadADownloadLeaveItWhole(Way way) throws Throwable {
        List<byte[]> seen = new CopyOnWriteArrayList<>();
        for (int count : List.of(10, 2_000_000, 1_500_000)) {
            config = config.withResponseHook((request, response) -> seen.add(start(response.body(), count)));
        }

        assertThat(((Binary) call(way, "download")).bytes()).isEqualTo(LARGE);
        assertThat(seen)
                .containsExactly(
                        Arrays.copyOf(LARGE, 10), Arrays.copyOf(LARGE, 2_000_000), Arrays.copyOf(LARGE, 1_500_000));
    }

    @Test
    void aHookThatReadsAStreamLeavesItsItems() throws Throwable {
        type = "application/jsonl";
        body = "1\n2\n".getBytes(UTF_8);
        List<Object> seen = new ArrayList<>();
        config = config.withResponseHook(
                (request, response) -> seen.add(response.body().text()));

        ((ItemStream<?>) call(Way.JAVA, "lines")).forEachRemaining(item -> seen.add(item.toString()));

        assertThat(seen).containsExactly("1\n2\n", "1", "2");
    }

    @Test
    void aFaultThatAHookSwallowsStillReachesTheCaller() throws Throwable {
        InputStream breaksOnce = new InputStream() {
            private boolean broke;

            @Override
            public int read() throws IOException {
                if (broke) {
                    return -1;
                }
                broke = true;
                throw new IOException("cut short");
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                return read();
            }
        };
        Binary broken = Binary.of(new SequenceInputStream(new ByteArrayInputStream(new byte[3]), breaksOnce));
        config = config.withTransport((request, limits) ->
                        CompletableFuture.completedFuture(ClientResponse.of(200, Headers.empty(), broken)))
                .withResponseHook((request, response) ->
                        assertThatThrownBy(response.body()::bytes).hasMessageContaining("cut short"));

        assertThatThrownBy(((Binary) call(Way.JAVA, "download"))::bytes).hasMessageContaining("cut short");
    }

    private static byte[] start(Binary content, int count) {
        try (InputStream in = content.open()) {
            return in.readNBytes(count);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Binary rawBody(Way way, String operation) throws Throwable {
        return ((ApiResponse<?>) call(way, operation + "WithResponse"))
                .rawBody()
                .orElseThrow();
    }

    private Object call(Way way, String method) throws Throwable {
        Class<?> api = project.classLoader()
                .loadClass(UserProject.PACKAGE + (way == Way.SCALA ? "" : ".javadsl") + ".api.DefaultApi");
        Object client = api.getMethod(way == Way.SCALA ? "apply" : "create", ClientConfig.class)
                .invoke(null, config);
        try {
            Object result = api.getMethod(way == Way.JAVA_ASYNC ? method + "Async" : method)
                    .invoke(client);
            return switch (way) {
                case SCALA -> Await.result((Future<?>) result, Duration.Inf());
                case JAVA -> result;
                case JAVA_ASYNC -> ((CompletableFuture<?>) result).get();
            };
        } catch (InvocationTargetException | ExecutionException e) {
            throw e.getCause();
        }
    }
}
