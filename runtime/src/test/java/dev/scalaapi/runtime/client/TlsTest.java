package dev.scalaapi.runtime.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Tables;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.JettyHandlers;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import dev.scalaapi.runtime.support.RouteTable;
import java.io.ByteArrayInputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.jetty.alpn.server.ALPNServerConnectionFactory;
import org.eclipse.jetty.http.HttpVersion;
import org.eclipse.jetty.http2.server.HTTP2ServerConnectionFactory;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.ConnectionFactory;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.SslConnectionFactory;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The client against our server, mounted in a Jetty that speaks TLS and HTTP/2. */
@Timeout(60)
class TlsTest {
    private static final int MOST_STREAMS = 100;
    private static final Response NUMBER = Response.success("200").json(TestCodecs.INT);
    private static final Operation PING = Operation.of("ping", "GET", "/ping").responses(NUMBER);
    private static final Operation CROWD =
            Operation.of("crowd", "POST", "/crowd").responses(NUMBER);
    private static final Operation TOKEN = Operation.of("token", "POST", "/token")
            .responses(Response.success("200").json(TestCodecs.ANY));
    private static final Operation UPLOAD = Operation.of("upload", "POST", "/upload")
            .arguments(Argument.body(TestCodecs.BINARY).required())
            .requiresBody(Format.BINARY, MediaType.OCTETS)
            .responses(NUMBER);

    private final Server jetty = new Server(new QueuedThreadPool(300));
    private final CountDownLatch streamsAreFull = new CountDownLatch(MOST_STREAMS);
    private final AtomicInteger served = new AtomicInteger();
    private final HttpClient http2 =
            Certificate.trustingClient().version(HttpClient.Version.HTTP_2).build();

    @AfterEach
    void stop() throws Exception {
        jetty.stop();
    }

    @ParameterizedTest
    @EnumSource
    void aPrivateAuthorityMustBeTrustedAndThenServesTokensToo(Mode mode) throws Exception {
        String url = start(true);
        OAuth2 tokens = OAuth2.clientCredentials(url + "/token", "id", "secret");

        TransportException fault = catchThrowableOfType(
                TransportException.class,
                () -> mode.call(ClientConfig.defaults().withBaseUrl(url), PING));
        assertThat(fault.kind()).isEqualTo(TransportException.Kind.CONNECT);
        assertThat(fault).hasMessageContaining("the TLS handshake with " + url + " failed");
        assertThat(mode.call(over(url).withCredentials(Credentials.tokens(tokens)), PING))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource
    void callsWaitForAFreeStream(Mode mode) throws Exception {
        ClientConfig config = over(start(false));
        mode.call(config, PING);

        var calls = Stream.generate(() ->
                        CompletableFuture.supplyAsync(() -> mode.call(config, CROWD), task -> new Thread(task).start()))
                .limit(150)
                .toList();

        assertThat(calls).map(CompletableFuture::join).doesNotHaveDuplicates();
        assertThat(served).hasValue(150);
    }

    @ParameterizedTest
    @EnumSource
    void anEarlyRefusalOfAnUploadArrives(Mode mode) throws Exception {
        ClientConfig config = over(start(true)).withTimeout(Duration.ofSeconds(15));
        mode.call(config, PING);

        ClientConfig refusing =
                config.withRequestHook(request -> request.withUri(request.uri().resolve("/refusing")));

        ApiException refusal = catchThrowableOfType(
                ApiException.class, () -> mode.call(refusing, UPLOAD, Binary.of(new byte[20 << 20])));

        assertThat(refusal.status()).isEqualTo(413);
    }

    @ParameterizedTest
    @EnumSource
    void largeUploadsReachAServerThatSpeaksHttp2Alone(Mode mode) throws Exception {
        Binary stream = Binary.of(new ByteArrayInputStream(new byte[500_000]));

        assertThat(mode.call(over(start(false)), UPLOAD, stream)).isEqualTo(500_000);
    }

    @Test
    void aBodyOverHttp2NeedsNeitherLengthNorType() throws Exception {
        HttpRequest.Builder upload = HttpRequest.newBuilder(URI.create(start(false) + "/upload"));
        var unsized = HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[3]));

        HttpResponse<String> sent = http2.send(upload.POST(unsized).build(), HttpResponse.BodyHandlers.ofString());
        HttpResponse<String> none = http2.send(
                upload.POST(HttpRequest.BodyPublishers.noBody()).build(), HttpResponse.BodyHandlers.ofString());

        assertThat(sent.version()).isEqualTo(HttpClient.Version.HTTP_2);
        assertThat(sent.body()).isEqualTo("3");
        assertThat(none.body()).contains("the body is missing");
    }

    private ClientConfig over(String url) {
        return ClientConfig.defaults().withBaseUrl(url).withTransport(Transport.of(http2));
    }

    private String start(boolean withHttp1) throws Exception {
        SslContextFactory.Server tls = new SslContextFactory.Server();
        tls.setSslContext(Certificate.CONTEXT);
        HTTP2ServerConnectionFactory h2 = new HTTP2ServerConnectionFactory(new HttpConfiguration());
        h2.setMaxConcurrentStreams(MOST_STREAMS);
        List<ConnectionFactory> protocols =
                new ArrayList<>(List.of(new SslConnectionFactory(tls, "alpn"), new ALPNServerConnectionFactory(), h2));
        if (withHttp1) {
            protocols.add(new HttpConnectionFactory());
        }
        ServerConnector connector = new ServerConnector(jetty, protocols.toArray(new ConnectionFactory[0]));
        connector.setHost("127.0.0.1");
        jetty.addConnector(connector);
        jetty.setHandler(JettyHandlers.of(ApiServer.builder().serve(routes()).requestLog(RequestLog.none())));
        // Over HTTP/2 this one takes no more of a body once it has answered. Over HTTP/1.1 it lingers, as nginx does.
        jetty.setDefaultHandler(new Handler.Abstract() {
            @Override
            public boolean handle(Request request, org.eclipse.jetty.server.Response response, Callback callback) {
                response.setStatus(413);
                boolean lingers = request.getConnectionMetaData().getHttpVersion() != HttpVersion.HTTP_2;
                Content.Sink.write(
                        response,
                        true,
                        "too large",
                        Callback.from(
                                () -> {
                                    if (lingers) {
                                        Content.Source.consumeAll(request, callback);
                                    }
                                },
                                callback::failed));
                return true;
            }
        });
        jetty.start();
        return "https://127.0.0.1:" + connector.getLocalPort();
    }

    private RouteTable routes() {
        RouteTable routes = RouteTable.forScala(Tables.of(Mode.API, PING, CROWD, TOKEN, UPLOAD));
        routes.on("ping", call -> call.context().headers().all("Authorization").size());
        routes.on("token", call -> WireTest.tree("{\"access_token\":\"t\"}"));
        routes.on("upload", call -> call.<Binary>get(0).bytes().length);
        routes.on("crowd", call -> {
            streamsAreFull.countDown();
            streamsAreFull.await();
            // Gives the remaining calls time to find no stream.
            Thread.sleep(300);
            return served.incrementAndGet();
        });
        return routes;
    }
}
