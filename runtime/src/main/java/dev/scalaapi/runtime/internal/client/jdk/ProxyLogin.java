package dev.scalaapi.runtime.internal.client.jdk;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.client.ClientRequest;
import dev.scalaapi.runtime.client.ClientResponse;
import dev.scalaapi.runtime.internal.client.exchange.RequestPayload;
import dev.scalaapi.runtime.internal.client.exchange.Urls;
import java.net.Authenticator;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.MalformedURLException;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gives a proxy the password that the {@link Authenticator} has for it. {@code java.net.http} does so only for a
 * client with an authenticator of its own, which then drops our credentials and fails on many a 401.
 */
public final class ProxyLogin {
    private static final String HEADER = "Proxy-Authorization";
    private static final Pattern BASIC = Pattern.compile("(?i)(?:^|,)\\s*Basic\\b(?:\\s+realm=\"([^\"]*)\")?");

    /** The header that each proxy was last given, so that only the first request is sent twice. */
    private final Map<InetSocketAddress, String> logins = new ConcurrentHashMap<>();

    /** The request, with the login of its proxy if that is known. */
    ClientRequest prepare(HttpClient client, ClientRequest request) throws ConnectException {
        Proxy proxy = proxyOf(client, request.uri());
        if (proxy.type() == Proxy.Type.SOCKS) {
            throw new ConnectException(
                    "the JVM's settings ask for a SOCKS proxy, which java.net.http cannot use. Set an"
                            + " HTTP proxy, or list the host in http.nonProxyHosts, or give the client another Transport");
        }
        if (!(proxy.address() instanceof InetSocketAddress address)
                || request.headers().contains(HEADER)
                || isLeftToClient(client, request)) {
            return request;
        }
        String login = logins.get(address);
        if (login == null && !canResend(request)) {
            login = ask(client, address, request.uri(), "");
        }
        return login == null ? request : request.withHeader(HEADER, login);
    }

    /** The request to send in answer to a proxy's challenge, or null if the response stands. */
    @Nullable
    ClientRequest answer(HttpClient client, ClientRequest sent, ClientResponse response) {
        if (response.status() != 407 || !(proxyOf(client, sent.uri()).address() instanceof InetSocketAddress address)) {
            return null;
        }
        logins.remove(address);
        Matcher basic = BASIC.matcher(String.join(",", response.headers().all("Proxy-Authenticate")));
        String login = basic.find() && canResend(sent)
                ? ask(client, address, sent.uri(), Objects.requireNonNullElse(basic.group(1), ""))
                : null;
        if (login == null || sent.headers().all(HEADER).contains(login)) {
            return null;
        }
        logins.put(address, login);
        RequestPayload.closeQuietly(response.body());
        return sent.withHeader(HEADER, login);
    }

    /** What to add to the message of a 407. */
    public static String hint(URI uri) {
        return " (a proxy wants a password, which comes from java.net.Authenticator"
                + (Urls.isSecure(uri)
                        ? "; for HTTPS the JDK sends it only if jdk.http.auth.tunneling.disabledSchemes is set to \"\")"
                        : ")");
    }

    static boolean hasOwnLogin(ClientRequest request) {
        return request.headers().contains("Authorization") || request.headers().contains(HEADER);
    }

    static Proxy proxyOf(HttpClient client, URI uri) {
        ProxySelector selector = client.proxy().orElseGet(ProxySelector::getDefault);
        List<Proxy> proxies = selector == null ? List.of() : selector.select(uri);
        return proxies.isEmpty() ? Proxy.NO_PROXY : proxies.get(0);
    }

    private static boolean isLeftToClient(HttpClient client, ClientRequest request) {
        return client.authenticator().isPresent() && !hasOwnLogin(request);
    }

    private static boolean canResend(ClientRequest request) {
        return request.body().map(Binary::isRepeatable).orElse(true);
    }

    private static @Nullable String ask(HttpClient client, InetSocketAddress proxy, URI uri, String realm) {
        PasswordAuthentication login;
        try {
            login = Authenticator.requestPasswordAuthentication(
                    client.authenticator().orElse(null),
                    proxy.getHostString(),
                    null,
                    proxy.getPort(),
                    "http",
                    realm,
                    "basic",
                    URI.create(Urls.origin(uri)).toURL(),
                    Authenticator.RequestorType.PROXY);
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException("not an HTTP URL", e);
        }
        if (login == null) {
            return null;
        }
        String pair = login.getUserName() + ":" + new String(login.getPassword());
        return "Basic " + Base64.getEncoder().encodeToString(pair.getBytes(StandardCharsets.UTF_8));
    }
}
