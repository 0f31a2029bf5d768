package dev.scalaapi.runtime.client;

import static dev.scalaapi.runtime.client.WireServer.json;
import static dev.scalaapi.runtime.client.WireServer.reply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Authenticator;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.ProxySelector;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The proxy answers in the place of the server, which is there only to be named, or passed by. */
class ProxyTest extends WireTest {
    private static final String LOGIN = "Basic YW5uOmh1c2g=";
    private static final Authenticator ANN = new Authenticator() {
        @Override
        protected PasswordAuthentication getPasswordAuthentication() {
            return getRequestorType() == RequestorType.PROXY
                    ? new PasswordAuthentication("ann", "hush".toCharArray())
                    : null;
        }
    };

    private final ProxySelector usual = ProxySelector.getDefault();
    private final WireServer proxy = new WireServer();
    private final InetSocketAddress address = new InetSocketAddress(
            InetAddress.getLoopbackAddress(), URI.create(proxy.url()).getPort());
    private final ClientConfig secured = config.withCredentials(Credentials.bearer("t0ken"));

    @AfterEach
    void restore() throws IOException {
        ProxySelector.setDefault(usual);
        Authenticator.setDefault(null);
        proxy.close();
    }

    @ParameterizedTest
    @EnumSource
    void theDefaultTransportUsesTheJvmsAuthenticatorAndRemembersItsAnswer(Mode mode) {
        ProxySelector.setDefault(ProxySelector.of(address));
        Authenticator.setDefault(ANN);
        proxy.answers(guarded(json(200, "7")));

        assertThat(List.of(mode.call(secured, GET_NUMBER), mode.call(secured, GET_NUMBER)))
                .containsOnly(7);
        assertThat(proxy.requests)
                .map(each -> each.header("Proxy-Authorization"))
                .containsExactly(null, LOGIN, LOGIN);
        assertThat(proxy.last().header("Authorization")).isEqualTo("Bearer t0ken");

        proxy.answers(guarded(json(401, "{}")));
        assertThat(catchThrowableOfType(ApiException.class, () -> mode.call(secured, GET_NUMBER))
                        .status())
                .isEqualTo(401);
    }

    @Test
    void aBodyThatCannotBeSentTwiceHasThePasswordAtOnce() {
        ProxySelector.setDefault(ProxySelector.of(address));
        Authenticator.setDefault(ANN);
        proxy.answers(guarded(reply(204, "")));
        Operation upload = operation(
                        "POST", "/", Argument.body(TestCodecs.BINARY).required())
                .requiresBody(Format.BINARY, MediaType.OCTETS)
                .responses();

        Mode.BLOCKING.call(config, upload, Binary.of(new ByteArrayInputStream(new byte[] {'x'})));

        assertThat(proxy.requests).map(WireServer.Request::text).containsExactly("x");
    }

    @ParameterizedTest
    @EnumSource
    void aClientWithAnAuthenticatorKeepsOurCredentials(Mode mode) {
        Transport own = Transport.of(HttpClient.newBuilder()
                .proxy(ProxySelector.of(address))
                .authenticator(ANN)
                .build());
        proxy.answers(guarded(json(200, "7")));

        assertThat(mode.call(secured.withTransport(own), GET_NUMBER)).isEqualTo(7);
        assertThat(proxy.last().header("Authorization")).isEqualTo("Bearer t0ken");
        assertThat(mode.call(config.withTransport(own), GET_NUMBER)).isEqualTo(7);
    }

    @Test
    void httpsIsTunnelledWithThePassword() throws IOException {
        try (WireServer origin = new WireServer(Certificate.CONTEXT.getServerSocketFactory())) {
            origin.answers(json(200, "7"));
            proxy.answers(guarded(
                    (request, socket) -> tunnel(socket, URI.create(origin.url()).getPort())));
            ClientConfig through = secured.withBaseUrl(origin.url().replace("http:", "https:"))
                    .withTransport(Transport.of(Certificate.trustingClient()
                            .proxy(ProxySelector.of(address))
                            .build()));

            assertThatThrownBy(() -> Mode.BLOCKING.call(through, GET_NUMBER))
                    .isInstanceOf(ApiException.class)
                    .hasMessageContainingAll(
                            "407", "java.net.Authenticator", "jdk.http.auth.tunneling.disabledSchemes");
            Authenticator.setDefault(ANN);

            assertThat(Mode.BLOCKING.call(through, GET_NUMBER)).isEqualTo(7);
            assertThat(proxy.last().header("Authorization")).isNull();
            assertThat(origin.last().header("Authorization")).isEqualTo("Bearer t0ken");
            assertThat(origin.last().header("Proxy-Authorization")).isNull();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSocksProxyIsNeverPassedBy(Mode mode) {
        Map<String, String> settings = Map.of(
                "socksProxyHost", "127.0.0.1", "socksProxyPort", "" + address.getPort(), "http.nonProxyHosts", "");
        settings.forEach(System::setProperty);
        try {
            assertThatThrownBy(() -> mode.call(config, GET_NUMBER))
                    .isInstanceOf(TransportException.class)
                    .hasMessageContainingAll("SOCKS proxy", "http.nonProxyHosts");
            assertThat(server.connections).isEmpty();
        } finally {
            settings.keySet().forEach(System::clearProperty);
        }
    }

    private static WireServer.Reply guarded(WireServer.Reply allowed) {
        return (request, socket) -> (LOGIN.equals(request.header("Proxy-Authorization"))
                        ? allowed
                        : reply(407, "", "Proxy-Authenticate: Basic realm=\"office\""))
                .send(request, socket);
    }

    private static void tunnel(Socket client, int port) throws IOException {
        try (Socket origin = new Socket(InetAddress.getLoopbackAddress(), port)) {
            WireServer.write(client, "HTTP/1.1 200 X\r\n\r\n");
            WireServer.inBackground(() -> origin.getInputStream().transferTo(client.getOutputStream()));
            client.getInputStream().transferTo(origin.getOutputStream());
        }
    }
}
