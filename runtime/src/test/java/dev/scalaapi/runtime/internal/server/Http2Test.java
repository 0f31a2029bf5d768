package dev.scalaapi.runtime.internal.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.Tables;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.JettyHandlers;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.RouteTable;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jetty.http2.server.HTTP2CServerConnectionFactory;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.Callback;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A Jetty of one's own that speaks HTTP/2. */
class Http2Test {
    @Test
    @Timeout(120)
    void aHandlerHearsOfACallerWhoLeftBeforeItAsked() throws Exception {
        CompletableFuture<Boolean> begun = new CompletableFuture<>();
        CompletableFuture<Throwable> reset = new CompletableFuture<>();
        CompletableFuture<Boolean> cancelled = new CompletableFuture<>();
        RouteTable routes = RouteTable.forScala(Tables.of(
                ApiInfo.of("Test", "test/1"), Operation.of("op", "GET", "/op").responses()));
        routes.on("op", call -> cancelled);
        ApiServer.Builder builder = ApiServer.builder()
                .requestLog(RequestLog.none())
                .middleware((context, next) -> {
                    begun.complete(true);
                    reset.join();
                    context.onCancel(() -> cancelled.complete(true));
                    return next.proceed();
                });
        ServerSettings.of(builder).routes.add(routes);
        Server jetty = new Server();
        HttpConfiguration http = new HttpConfiguration();
        ServerConnector connector =
                new ServerConnector(jetty, new HttpConnectionFactory(http), new HTTP2CServerConnectionFactory(http));
        connector.setHost("127.0.0.1");
        jetty.addConnector(connector);
        jetty.setHandler(new Handler.Wrapper(JettyHandlers.of(builder)) {
            @Override
            public boolean handle(Request request, Response response, Callback callback) throws Exception {
                request.addFailureListener(reset::complete);
                return super.handle(request, response, callback);
            }
        });
        jetty.start();
        try {
            HttpClient client = HttpClient.newHttpClient();
            URI root = URI.create("http://127.0.0.1:" + connector.getLocalPort() + "/");
            assertThat(client.send(
                                    HttpRequest.newBuilder(root.resolve("_ready"))
                                            .build(),
                                    HttpResponse.BodyHandlers.discarding())
                            .version())
                    .isEqualTo(HttpClient.Version.HTTP_2);
            CompletableFuture<?> call = client.sendAsync(
                    HttpRequest.newBuilder(root.resolve("op")).build(), HttpResponse.BodyHandlers.discarding());
            begun.get();

            call.cancel(true);

            assertThat(cancelled).succeedsWithin(Duration.ofSeconds(60));
        } finally {
            jetty.stop();
        }
    }
}
