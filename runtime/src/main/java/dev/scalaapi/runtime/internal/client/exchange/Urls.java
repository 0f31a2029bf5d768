package dev.scalaapi.runtime.internal.client.exchange;

import dev.scalaapi.runtime.internal.http.PercentEncoding;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Checks and changes URLs without decoding them. No message here shows a URL whole, as it may hold a secret. */
public final class Urls {
    /** What may stand in a path or query as it is, whole escapes included. */
    public static final String LITERAL = "!$&'()*+,;=:@/?%";

    private static final int HIGHEST_PORT = 65_535;

    private Urls() {}

    /** Throws {@link IllegalArgumentException}, beginning with {@code what}, unless it is an HTTP URL. */
    public static URI absolute(String url, String what) {
        URI uri;
        try {
            uri = new URI(url);
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(what + " is malformed: " + e.getReason() + " at index " + e.getIndex());
        }
        if (!isHttp(uri)) {
            throw new IllegalArgumentException(
                    what + " must start with http:// or https:// and a valid host name and port");
        } else if (uri.getRawUserInfo() != null) {
            throw new IllegalArgumentException(what + " cannot hold a user name; use Credentials.basic");
        }
        return uri;
    }

    /** {@link URI} takes any number for a port, which only the socket would refuse. */
    public static boolean isHttp(URI uri) {
        return uri.getHost() != null
                && uri.getPort() <= HIGHEST_PORT
                && (isSecure(uri) || "http".equalsIgnoreCase(uri.getScheme()));
    }

    public static boolean isSecure(URI uri) {
        return "https".equalsIgnoreCase(uri.getScheme());
    }

    /** The scheme, host and port, spelt so that equal origins are equal texts. */
    public static String origin(URI uri) {
        boolean usualPort = uri.getPort() < 0 || uri.getPort() == (isSecure(uri) ? 443 : 80);
        return (uri.getScheme() + "://" + uri.getHost()).toLowerCase(Locale.ROOT)
                + (usualPort ? "" : ":" + uri.getPort());
    }

    public static boolean hasParameter(URI uri, String name) {
        String start = PercentEncoding.encode(name) + "=";
        return pairs(uri).anyMatch(pair -> pair.startsWith(start));
    }

    public static URI withParameter(URI uri, String name, String value) {
        String pair = PercentEncoding.encode(name) + "=" + PercentEncoding.encode(value);
        return withPairs(uri, Stream.concat(pairs(uri), Stream.of(pair)));
    }

    public static URI withoutPairs(URI uri, Predicate<String> unwanted) {
        return pairs(uri).anyMatch(unwanted) ? withPairs(uri, pairs(uri).filter(unwanted.negate())) : uri;
    }

    private static Stream<String> pairs(URI uri) {
        String query = uri.getRawQuery();
        return query == null || query.isEmpty() ? Stream.empty() : Stream.of(query.split("&", -1));
    }

    private static URI withPairs(URI uri, Stream<String> pairs) {
        String query = pairs.collect(Collectors.joining("&"));
        return URI.create(uri.getScheme() + "://" + uri.getRawAuthority() + uri.getRawPath()
                + (query.isEmpty() ? "" : "?" + query));
    }
}
