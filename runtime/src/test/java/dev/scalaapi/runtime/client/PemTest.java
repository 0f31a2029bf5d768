package dev.scalaapi.runtime.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsExchange;
import com.sun.net.httpserver.HttpsParameters;
import com.sun.net.httpserver.HttpsServer;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Certificates from PEM, against a server that answers with the name in the client's. */
@Timeout(60)
class PemTest {
    private static final String PKCS8 = "PRIVATE KEY";
    private static final Operation WHO =
            Operation.of("who", "GET", "/who").responses(Response.success("200").json(TestCodecs.STRING));

    @TempDir
    static Path folder;

    private static Authority authority;

    private final List<HttpsServer> servers = new ArrayList<>();
    private final Set<Integer> clientPorts = ConcurrentHashMap.newKeySet();
    private String url;
    private ClientConfig plain;
    private ClientConfig trusting;

    @BeforeAll
    static void issue() throws Exception {
        authority = new Authority(folder);
    }

    @BeforeEach
    void start() throws Exception {
        url = serve("TLSv1.3");
        plain = ClientConfig.defaults().withBaseUrl(url);
        trusting = plain.withTrustedCertificates(file(authority.certificates("root")));
    }

    @AfterEach
    void stop() {
        servers.forEach(server -> server.stop(0));
    }

    @ParameterizedTest
    @EnumSource
    void anyCertificateOfABundleIsTrustedAndNoOther(Mode mode) throws Exception {
        String bundle = "# Zürich\n" + authority.certificates("stranger") + "Ours:\n" + authority.certificates("root");

        assertThat(mode.call(plain.withTrustedCertificates(file(bundle)), WHO)).isEqualTo("nobody");
        assertNoHandshake(mode, trusting.withTrustedCertificates(authority.certificates("stranger")));
        assertNoHandshake(mode, showing(plain, "rsa"));
    }

    @Test
    void theHostNameIsStillVerified() {
        assertThatThrownBy(() -> Mode.BLOCKING.call(trusting.withBaseUrl(url.replace("127.0.0.1", "localhost")), WHO))
                .hasMessageContaining("TLS handshake")
                .hasMessageContaining("No name matching localhost");
    }

    @ParameterizedTest
    @CsvSource({"rsa,PRIVATE KEY", "rsa,RSA PRIVATE KEY", "ec,PRIVATE KEY", "ec,EC PRIVATE KEY", "ed,PRIVATE KEY"})
    void eachKindOfKeySigns(String name, String label) throws Exception {
        Path chain = file(authority.certificates(name) + (name.equals("ec") ? authority.certificates("middle") : ""));
        Path key = file(Authority.pem("EC PARAMETERS", new byte[7]) + authority.key(name, label));
        ClientConfig config = trusting.withClientCertificate(chain, key);

        assertThat(Mode.BLOCKING.call(config, WHO)).isEqualTo("CN=" + name);
        assertThat(Mode.ASYNC.call(config.withBaseUrl(serve("TLSv1.2")), WHO)).isEqualTo("CN=" + name);
    }

    @Test
    void textsCombineInEitherOrderAlsoInBase64() throws Exception {
        String both = authority.key("rsa", PKCS8) + authority.certificates("rsa");
        ClientConfig config = plain.withClientCertificate(both, base64(both))
                .withTrustedCertificates(base64(authority.certificates("root")) + "\n");

        assertThat(Mode.BLOCKING.call(config, WHO)).isEqualTo("CN=rsa");
        assertThat(config).hasToString(plain.toString());
    }

    @Test
    void aCertificateThatTheServerDoesNotTrustFailsTheCall() throws Exception {
        ClientConfig config = showing(trusting, "stranger");

        assertThatThrownBy(() -> Mode.BLOCKING.call(config, WHO)).isInstanceOf(TransportException.class);
    }

    @ParameterizedTest
    @EnumSource
    void tokenRequestsUseThem(Mode mode) throws Exception {
        List<String> sent = new ArrayList<>();
        ClientConfig config = showing(trusting, "rsa")
                .withCredentials(Credentials.tokens(OAuth2.clientCredentials(url + "/token", "id", "secret")))
                .withResponseHook(
                        (request, response) -> sent.addAll(request.headers().all("Authorization")));

        mode.call(config, WHO);

        assertThat(sent).containsExactly("Bearer CN=rsa");
    }

    @Test
    void copiesShareTheirConnections() throws Exception {
        ClientConfig config = showing(trusting, "rsa");
        ClientConfig copy = config.withTimeout(Duration.ofSeconds(30));

        Mode.BLOCKING.call(copy, WHO);
        Mode.BLOCKING.call(config, WHO);
        Mode.BLOCKING.call(copy.withHeader("A", "b"), WHO);

        assertThat(clientPorts).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource
    void anotherOriginIsNotShownTheCertificate(Mode mode) throws Exception {
        ClientConfig config = showing(trusting, "rsa");

        assertThat(mode.call(config.withHeader("Go-To", url + "/there"), WHO)).isEqualTo("CN=rsa");
        assertThat(mode.call(config.withHeader("Go-To", serve("TLSv1.3") + "/there"), WHO))
                .isEqualTo("nobody");
    }

    @Test
    void theCertificateIsACredentialThatKeepsAPagerAtItsOrigin() throws Exception {
        assertThat(Mode.caller(Mode.API, showing(trusting, "rsa"), WHO).addsCredentials(WHO))
                .isTrue();
        assertThat(Mode.caller(Mode.API, trusting, WHO).addsCredentials(WHO)).isFalse();
    }

    @Test
    void aWrongKeyIsRefusedAtOnce() throws Exception {
        String rsa = authority.key("rsa", "RSA PRIVATE KEY");

        assertRefused("rsa", authority.key("stranger", PKCS8), "is not the key of the first certificate in");
        assertRefused("root", authority.key("middle", "EC PRIVATE KEY"), "is not the key of");
        assertRefused("root", authority.key("ec", PKCS8), "is not the key of");
        assertRefused("ec", rsa, "(CN=ec): it is damaged, or no EC key");
        assertRefused("rsa", Authority.pem(PKCS8, new byte[0]), "it is damaged");
        assertRefused("rsa", authority.key("rsa", "ENCRYPTED PRIVATE KEY"), "has an encrypted key");
        assertRefused("rsa", rsa.replaceFirst("\n", "\nProc-Type: 4,ENCRYPTED\n\n"), "has an encrypted key");
        assertRefused("rsa", rsa + rsa, "has 2 private keys");
        assertRefused("rsa", rsa.substring(0, 200) + rsa, "has a RSA PRIVATE KEY that is cut off");
        assertRefused("rsa", rsa.replaceFirst("\n", "\n?"), "that is not base64");
        assertRefused("rsa", authority.key("rsa", "OPENSSH PRIVATE KEY"), "it has only OPENSSH PRIVATE KEY");
        assertRefused("rsa", authority.certificates("rsa"), "has no private key");
        assertRefused("rsa", "\n", "it is empty");
    }

    @Test
    void wrongCertificatesAreRefusedAtOnce() throws Exception {
        Path key = file(authority.key("rsa", PKCS8));
        String damaged = authority.certificates("root") + Authority.pem("CERTIFICATE", new byte[9]);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> plain.withTrustedCertificates(key))
                .withMessage(key + " has no certificate: it has only PRIVATE KEY");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plain.withTrustedCertificates(folder.resolve("keys.p12")))
                .withMessageContaining("it is not PEM");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plain.withTrustedCertificates("ca.crt"))
                .withMessageEndingWith("To name a file, pass a Path");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plain.withTrustedCertificates(damaged))
                .withMessageEndingWith("cannot be read, number 2");
        assertThatThrownBy(() -> plain.withTrustedCertificates(folder.resolve("missing.crt")))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("missing.crt");
    }

    @Test
    void aTransportOfTheUsersCannotHaveThem() {
        assertThatIllegalStateException().isThrownBy(() -> trusting.withTransport(Transport.shared()));
        assertThatIllegalStateException().isThrownBy(() -> showing(plain.withTransport(Transport.shared()), "rsa"));
    }

    private void assertRefused(String certificate, String key, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plain.withClientCertificate(authority.certificates(certificate), key))
                .withMessageStartingWith("the key's text ")
                .withMessageContaining(message)
                .withMessageNotContaining("MII");
    }

    private static void assertNoHandshake(Mode mode, ClientConfig config) {
        assertThatThrownBy(() -> mode.call(config, WHO))
                .isInstanceOf(TransportException.class)
                .hasMessageContaining("TLS handshake");
    }

    private static ClientConfig showing(ClientConfig config, String name) throws Exception {
        return config.withClientCertificate(authority.certificates(name), authority.key(name, PKCS8));
    }

    private static Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "test", ".pem"), text);
    }

    private static String base64(String text) {
        return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
    }

    private String serve(String protocol) throws Exception {
        HttpsServer server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        servers.add(server);
        server.setHttpsConfigurator(new HttpsConfigurator(authority.serverContext()) {
            @Override
            public void configure(HttpsParameters connection) {
                SSLParameters parameters = getSSLContext().getDefaultSSLParameters();
                parameters.setProtocols(new String[] {protocol});
                parameters.setWantClientAuth(true);
                connection.setSSLParameters(parameters);
            }
        });
        server.createContext("/", exchange -> answer((HttpsExchange) exchange));
        server.start();
        return "https://127.0.0.1:" + server.getAddress().getPort();
    }

    private void answer(HttpsExchange exchange) throws IOException {
        clientPorts.add(exchange.getRemoteAddress().getPort());
        String path = exchange.getRequestURI().getPath();
        String target = path.equals("/who") ? exchange.getRequestHeaders().getFirst("Go-To") : null;
        if (target != null) {
            exchange.getResponseHeaders().set("Location", target);
        }
        String json = path.equals("/token") ? "{\"access_token\":\"%s\"}" : "\"%s\"";
        byte[] body = json.replace("%s", nameOfClient(exchange)).getBytes(UTF_8);
        exchange.getRequestBody().readAllBytes();
        exchange.sendResponseHeaders(target == null ? 200 : 307, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    private static String nameOfClient(HttpsExchange exchange) {
        try {
            return exchange.getSSLSession().getPeerPrincipal().getName();
        } catch (SSLPeerUnverifiedException e) {
            return "nobody";
        }
    }
}
