package dev.scalaapi.server;

import static dev.scalaapi.server.RawHttp.JSON;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.JettyHandlers;
import dev.scalaapi.runtime.server.Reply;
import dev.scalaapi.testing.Folders;
import java.net.Socket;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.ContextHandler;
import org.junit.jupiter.api.Test;

/** A server that is started from code. */
class RunningServerTest {
    @Test
    void theApplicationControlsReadiness() throws Throwable {
        AtomicBoolean ready = new AtomicBoolean();
        try (ApiServer server = WireProject.server().readyWhen(ready::get).start()) {
            RawHttp http = new RawHttp(server.port());
            assertThat(http.send("GET /_ready").status()).isEqualTo(503);
            ready.set(true);
            assertThat(http.send("GET /_ready").status()).isEqualTo(200);
        }
    }

    @Test
    void handlersThatBlockDoNotStallEachOther() throws Throwable {
        try (ApiServer server =
                WireProject.server().idleTimeout(Duration.ofSeconds(30)).start()) {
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
        try (ApiServer server = WireProject.server()
                .middleware((context, next) -> context.headers().contains("X-Flood")
                        ? CompletableFuture.completedFuture(Reply.problem(429, "Slow down."))
                        : next.proceed().exceptionally(failure -> Reply.of(502)))
                .requestLog((operation, request, status, nanos) -> log.add(operation + " " + status))
                .start()) {
            RawHttp http = new RawHttp(server.port());
            assertThat(http.send("GET /v1/me").head()).contains("X-Operation: me");
            http.send("GET /v1/anyone", "X-Flood: 1");
            http.post("/v1/orders", "{\"id\":\"crash\",\"sizes\":[]}", JSON);
        }
        assertThat(log).containsExactlyInAnyOrder("me 401", "anyone 429", "placeOrder 502");
    }

    @Test
    void uploadsAreRemovedWhetherOrNotTheyFinish() throws Throwable {
        Path folder = Folders.fresh();
        String large = "x".repeat(6_000_000);
        try (ApiServer server = WireProject.server().tempDirectory(folder).start()) {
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
        try (ApiServer server = WireProject.mock().start()) {
            RawHttp http = new RawHttp(server.port());
            RawHttp.Answer placed = http.post("/v1/orders", "{\"id\":\"o1\",\"sizes\":[]}", JSON);

            assertThat(placed.head()).contains(" 201 ", "X-Copies: ");
            assertThat(placed.body()).isEqualTo("{\"id\":\"example\",\"sizes\":[]}");
            assertThat(http.send("GET /me").status()).isEqualTo(200);
            assertThat(http.post("/v1/orders", "{}", JSON).status()).isEqualTo(400);
            assertThat(http.post("/v1/lines", "{}\n", "Content-Type: application/x-ndjson")
                            .status())
                    .isEqualTo(400);
        }
    }

    @Test
    void mountsInAJettyOfOnesOwn() throws Throwable {
        AtomicBoolean hookRan = new AtomicBoolean();
        Server jetty = new Server();
        HttpConnectionFactory http1 = new HttpConnectionFactory();
        http1.getHttpConfiguration().setUriCompliance(JettyHandlers.uriCompliance());
        ServerConnector connector = new ServerConnector(jetty, http1);
        connector.setHost("127.0.0.1");
        jetty.addConnector(connector);
        ApiServer.Builder builder = WireProject.server().basePath("/").onShutdown(() -> hookRan.set(true));
        jetty.setHandler(new ContextHandler(JettyHandlers.of(builder), "/shop"));
        jetty.start();
        try {
            RawHttp http = new RawHttp(connector.getLocalPort());
            assertThat(http.send("GET /shop/anyone").body()).isEqualTo("\"nobody\"");
            assertThat(http.send("DELETE /shop/orders/a%2Fb").head()).contains("X-Operation: dropOrder");
            assertThat(http.send("GET /shop/other").head()).contains(" 404 ").doesNotContain("problem+json");
        } finally {
            jetty.stop();
        }
        assertThat(hookRan).isTrue();
    }
}
