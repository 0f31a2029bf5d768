package dev.scalaapi.tests.server;

import static dev.scalaapi.tests.server.RawHttp.JSON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.server.Reply;
import dev.scalaapi.tests.harness.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** A server that is started from code. */
@ParameterizedClass
@EnumSource(Engine.class)
class RunningServerTest {
    @Parameter
    Engine engine;

    @Test
    void theApplicationControlsReadiness() throws Throwable {
        AtomicBoolean ready = new AtomicBoolean();
        try (Engine.Started server = engine.start(WireProject.server().readyWhen(ready::get))) {
            RawHttp http = new RawHttp(server.port());
            assertThat(http.send("GET /_ready").status()).isEqualTo(503);
            ready.set(true);
            assertThat(http.send("GET /_ready").status()).isEqualTo(200);
        }
    }

    @Test
    void handlersThatBlockDoNotStallEachOther() throws Throwable {
        try (Engine.Started server = engine.start(WireProject.server().idleTimeout(Duration.ofSeconds(30)))) {
            // None of these returns before all have begun.
            List<Socket> crowd = new ArrayList<>();
            for (int i = 0; i < 250; i++) {
                crowd.add(new RawHttp(server.port()).open(RawHttp.head("DELETE /v1/orders/crowd")));
            }
            for (Socket socket : crowd) {
                try (socket) {
                    assertThat(RawHttp.answerOn(socket).status()).isEqualTo(204);
                }
            }
        }
    }

    @Test
    void middlewareSeesRefusalsAndCanRecoverOrAnswer() throws Throwable {
        List<String> log = new CopyOnWriteArrayList<>();
        try (Engine.Started server = engine.start(WireProject.server()
                .middleware((context, next) -> context.headers().contains("X-Flood")
                        ? CompletableFuture.completedFuture(Reply.problem(429, "Slow down."))
                        : next.proceed().exceptionally(failure -> Reply.of(502)))
                .requestLog((operation, request, status, nanos) -> log.add(operation + " " + status)))) {
            RawHttp http = new RawHttp(server.port());
            assertThat(http.send("GET /v1/me").head()).contains("X-Operation: me");
            http.send("GET /v1/anyone", "X-Flood: 1");
            http.post("/v1/orders", "{\"id\":\"crash\",\"sizes\":[]}", JSON);
        }
        assertThat(log).containsExactlyInAnyOrder("me 401", "anyone 429", "placeOrder 502");
    }

    @Test
    void aMiddlewareMayGoOnFromAnotherThread() throws Throwable {
        Executor later = CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS);
        try (Engine.Started server = engine.start(WireProject.server().middleware((context, next) -> {
            CompletableFuture<Reply> reply =
                    CompletableFuture.supplyAsync(next::proceed, later).thenCompose(stage -> stage);
            return context.headers().contains("X-Block") ? CompletableFuture.completedFuture(reply.get()) : reply;
        }))) {
            RawHttp http = new RawHttp(server.port());
            assertThat(http.post("/v1/text", "a", "Content-Type: text/plain").body())
                    .isEqualTo("a");
            assertThat(http.post("/v1/text", "b", "Content-Type: text/plain", "X-Block: 1")
                            .body())
                    .isEqualTo("b");
        }
    }

    @Test
    void aResponseThatBreaksOffIsSeenToBeIncomplete() throws Throwable {
        InputStream failing = new InputStream() {
            @Override
            public int read() throws IOException {
                throw new IOException("the disk failed");
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return read();
            }
        };
        Binary half = Binary.of(new SequenceInputStream(Binary.utf8("half").open(), failing));
        try (Engine.Started server = engine.start(WireProject.server()
                        .middleware((context, next) -> CompletableFuture.completedFuture(Reply.of(200, half))));
                InputStream body =
                        URI.create(server.baseUrl() + "/anyone").toURL().openStream()) {
            assertThat(body.readNBytes(4)).asString().isEqualTo("half");
            assertThatThrownBy(body::read).isInstanceOf(IOException.class);
        }
    }

    @Test
    void uploadsAreRemovedWhetherOrNotTheyFinish() throws Throwable {
        Path folder = Folders.fresh();
        String large = "x".repeat(6_000_000);
        try (Engine.Started server = engine.start(WireProject.server().tempDirectory(folder))) {
            RawHttp http = new RawHttp(server.port());
            assertThat(http.post("/v1/image", large, "Content-Type: image/png")
                            .body()
                            .length())
                    .isEqualTo(large.length());
            String head = RawHttp.head("POST /v1/image", "Content-Type: image/png", "Content-Length: 9000000");
            try (Socket unfinished = http.open(head + large)) {
                for (int i = 0; i < 100 && Folders.files(folder, "").isEmpty(); i++) {
                    Thread.sleep(10);
                }
                assertThat(Folders.files(folder, "")).isNotEmpty();
                assertThat(RawHttp.answerOn(unfinished).status()).isEqualTo(408);
            }
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aMockNeedsNoCredentialsButValidates() throws Throwable {
        try (Engine.Started server = engine.start(WireProject.mock())) {
            RawHttp http = new RawHttp(server.port());
            RawHttp.Answer placed = http.post("/v1/orders", "{\"id\":\"o1\",\"sizes\":[]}", JSON);

            assertThat(placed.head()).contains(" 201 ", "X-Copies: ");
            assertThat(placed.body()).isEqualTo("{\"id\":\"o1\",\"sizes\":[]}");
            assertThat(http.send("GET /me").status()).isEqualTo(200);
            assertThat(http.post("/v1/orders", "{}", JSON).status()).isEqualTo(400);
            assertThat(http.post("/v1/lines", "{}\n", "Content-Type: application/x-ndjson")
                            .status())
                    .isEqualTo(400);
        }
    }
}
