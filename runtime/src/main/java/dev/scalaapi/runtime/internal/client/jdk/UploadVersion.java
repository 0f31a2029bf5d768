package dev.scalaapi.runtime.internal.client.jdk;

import dev.scalaapi.runtime.client.ClientRequest;
import dev.scalaapi.runtime.internal.client.exchange.Urls;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.net.ssl.SSLException;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;

/**
 * Keeps large uploads off HTTP/2. There the JDK looks at a response only when the body has been sent, so if a server
 * answers early and takes no more, as with a 413, it waits for ever. Java 25 still does, unless the stream is reset.
 */
final class UploadVersion {
    /** HTTP/2 lets a client send this much without waiting for the server. */
    private static final int FIRST_WINDOW = 65_535;

    private final Map<String, Boolean> speaksHttp1 = new ConcurrentHashMap<>();

    static boolean isLarge(ClientRequest request) {
        return request.body().isPresent() && request.body().get().length().orElse(Long.MAX_VALUE) > FIRST_WINDOW;
    }

    boolean needsHttp1(HttpClient client, ClientRequest request, Duration timeout) {
        if (client.version() == HttpClient.Version.HTTP_1_1 || !isLarge(request)) {
            return false;
        }
        URI uri = request.uri();
        // Without TLS the JDK starts with HTTP/1.1 anyway. Behind a proxy, asking the server would bypass it.
        if (!Urls.isSecure(uri) || ProxyLogin.proxyOf(client, uri).type() != Proxy.Type.DIRECT) {
            return true;
        }
        try {
            Boolean known = speaksHttp1.get(Urls.origin(uri));
            if (known == null) {
                known = offersHttp1(client, uri, client.connectTimeout().orElse(timeout));
                speaksHttp1.put(Urls.origin(uri), known);
            }
            return known;
        } catch (IOException unreachable) {
            // The request itself will say what is wrong.
            return false;
        }
    }

    /** A few servers speak HTTP/2 alone. A handshake tells, with no request. */
    private static boolean offersHttp1(HttpClient client, URI uri, Duration timeout) throws IOException {
        int port = uri.getPort() < 0 ? 443 : uri.getPort();
        int millis = (int) Math.max(1, Math.min(timeout.toMillis(), 10_000));
        try (Socket plain = new Socket(Proxy.NO_PROXY)) {
            plain.connect(new InetSocketAddress(uri.getHost(), port), millis);
            plain.setSoTimeout(millis);
            try (SSLSocket secure =
                    (SSLSocket) client.sslContext().getSocketFactory().createSocket(plain, uri.getHost(), port, true)) {
                SSLParameters parameters = client.sslParameters();
                parameters.setApplicationProtocols(new String[] {"http/1.1"});
                secure.setSSLParameters(parameters);
                secure.startHandshake();
                return "http/1.1".equals(secure.getApplicationProtocol());
            } catch (SSLException refused) {
                return false;
            }
        }
    }
}
