package dev.scalaapi.runtime.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.internal.client.jdk.JdkTransport;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Whatever a caller's code waits for, other calls go on. */
class CallbacksTest extends WireTest {
    private static final Operation LINES = operation("GET", "/lines")
            .responses(
                    Response.success("200").body(Format.JSON_LINES, "*/*", TestCodecs.stream(TestCodecs.INT, false)));
    private static final int POOL_SIZE = ForkJoinPool.getCommonPoolParallelism();

    private final CompletableFuture<Boolean> released = new CompletableFuture<>();

    @AfterEach
    void release() {
        released.complete(true);
    }

    @Test
    void readingStreamsInCallbacksStallsNeitherCallsNorTheCommonPool() throws Exception {
        CountDownLatch attached = new CountDownLatch(1);
        server.answers((request, socket) -> {
            attached.await();
            WireServer.write(socket, "HTTP/1.1 200 X\r\nContent-Length: 99\r\n\r\n1\n");
        });
        CountDownLatch reading = new CountDownLatch(2 * POOL_SIZE);
        Consumer<Object> read = lines -> ((ItemStream<?>) lines).foreach(line -> reading.countDown());
        for (int i = 0; i < POOL_SIZE; i++) {
            var unused = List.of(
                    start(config, LINES).thenAccept(read),
                    start(config, LINES).thenAcceptAsync(read, ForkJoinPool.commonPool()));
        }
        attached.countDown();
        assertThat(reading.await(20, TimeUnit.SECONDS)).isTrue();

        server.answers(WireServer.json(200, "7"));
        assertThat(start(config, GET_NUMBER).get(20, TimeUnit.SECONDS)).isEqualTo(7);
        assertThat(CompletableFuture.supplyAsync(() -> 1, ForkJoinPool.commonPool())
                        .get(20, TimeUnit.SECONDS))
                .isEqualTo(1);
    }

    @Test
    void callsTokensAndFaultsNeedNoCommonPool() throws Exception {
        Semaphore blocked = new Semaphore(0);
        CountDownLatch end = new CountDownLatch(1);
        // More than it has threads, since it may have spare ones.
        for (int i = 0; i < 3 * POOL_SIZE; i++) {
            var unused = ForkJoinPool.commonPool().submit(() -> {
                blocked.release();
                return end.await(50, TimeUnit.SECONDS);
            });
        }
        blocked.acquire(POOL_SIZE);
        try {
            server.answers(WireServer.json(200, "{\"access_token\":\"t\"}"), WireServer.json(200, "7"));
            ClientConfig secured =
                    config.withCredentials(Credentials.tokens(OAuth2.clientCredentials(server.url(), "id", "s")));
            assertThat(start(secured, GET_NUMBER).get(20, TimeUnit.SECONDS)).isEqualTo(7);

            server.answers(WireServer.reset());
            assertThatThrownBy(() -> start(config, GET_NUMBER).get(20, TimeUnit.SECONDS))
                    .hasCauseInstanceOf(TransportException.class);

            CountDownLatch crowd = new CountDownLatch(100);
            server.answers((request, socket) -> {
                crowd.countDown();
                crowd.await();
                WireServer.json(200, "7").send(request, socket);
            });
            for (var call :
                    Stream.generate(() -> start(config, GET_NUMBER)).limit(100).toList()) {
                assertThat(call.get(20, TimeUnit.SECONDS)).isEqualTo(7);
            }
        } finally {
            end.countDown();
        }
    }

    @Test
    void callsBeyondThoseThatGetAThreadTimeOutAndCancelAlike() throws Exception {
        server.answers(WireServer.stall(""));
        var crowd = Stream.generate(() -> start(config, GET_NUMBER)).limit(70).toList();
        for (int i = 0; i < crowd.size(); i++) {
            server.awaitRequest();
        }
        assertThatThrownBy(start(config.withTimeout(Duration.ofSeconds(1)), GET_NUMBER)::join)
                .hasMessageEndingWith("no response came within 1 s");
        server.awaitHangUp();
        for (var call : crowd) {
            call.cancel(true);
            server.awaitHangUp();
        }
    }

    @Test
    void callsThatSharedATokenRequestDoNotWaitForEachOthersCallbacks() throws Exception {
        CompletableFuture<String> token = new CompletableFuture<>();
        ClientConfig secured = config.withCredentials(Credentials.tokens(scopes -> token));
        CountDownLatch failed = new CountDownLatch(3);
        for (int i = 0; i < 3; i++) {
            var unused = start(secured, GET_NUMBER).exceptionally(fault -> {
                failed.countDown();
                return released.join();
            });
        }
        new Thread(() -> token.completeExceptionally(new IOException("refused"))).start();

        assertThat(failed.await(20, TimeUnit.SECONDS)).isTrue();
    }

    @Test
    void callsThatShareTheThreadOfAnotherTransportDoNotWaitForEachOthersCallbacks() throws Exception {
        CompletableFuture<ClientResponse> response = new CompletableFuture<>();
        ClientConfig own = config.withTransport((request, limits) -> response);
        CountDownLatch answered = new CountDownLatch(3);
        for (int i = 0; i < 3; i++) {
            var unused = start(own, GET_NUMBER).thenRun(() -> {
                answered.countDown();
                released.join();
            });
        }
        new Thread(() -> response.complete(ClientResponse.of(200, Headers.empty(), Binary.utf8("7")))).start();

        assertThat(answered.await(20, TimeUnit.SECONDS)).isTrue();
    }

    /** Each further hand-over between threads would slow every call. */
    @Test
    void theThreadThatWaitedForAResponseAlsoReadsIt() throws Exception {
        server.answers((request, socket) -> {
            released.join();
            WireServer.json(200, "7").send(request, socket);
        });
        CompletableFuture<Boolean> readByTransport = new CompletableFuture<>();
        ClientConfig watched = config.withResponseHook((request, response) -> readByTransport.complete(
                StackWalker.getInstance().walk(frames -> frames.anyMatch(CallbacksTest::isOfTransport))));

        CompletableFuture<Object> call = start(watched, GET_NUMBER);
        released.complete(true);

        assertThat(call.get(20, TimeUnit.SECONDS)).isEqualTo(7);
        assertThat(readByTransport).isCompletedWithValue(true);
    }

    private static boolean isOfTransport(StackWalker.StackFrame frame) {
        return frame.getClassName().equals(JdkTransport.class.getName());
    }

    private static CompletableFuture<Object> start(ClientConfig with, Operation operation) {
        return Mode.caller(Mode.API, with).callAsync(operation, () -> new Object[0], outcome -> outcome.value());
    }
}
