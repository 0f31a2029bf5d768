package dev.scalaapi.runtime.internal.client.request;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.client.ClientResponse;
import dev.scalaapi.runtime.internal.client.exchange.Redaction;
import dev.scalaapi.runtime.internal.client.exchange.RequestPayload;
import dev.scalaapi.runtime.internal.client.exchange.Urls;
import dev.scalaapi.runtime.internal.http.PercentEncoding;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides whether and how a redirect is followed. */
public final class Redirects {
    private static final Set<Integer> STATUSES = Set.of(301, 302, 303, 307, 308);

    /** Any other header may be a credential, so only these go to another origin. */
    private static final Set<String> HARMLESS =
            Set.of("accept", "accept-encoding", "accept-language", "content-type", "range", "user-agent");

    private Redirects() {}

    /** A redirect that is not followed, with the reason. */
    public static final class Refused extends Exception {
        private static final long serialVersionUID = 1L;

        public Refused(String reason) {
            super(reason, null, false, false);
        }
    }

    public static boolean isRedirect(ClientResponse response) {
        return STATUSES.contains(response.status()) && response.headers().contains("Location");
    }

    /** The request to make next, after {@code draft} was sent to {@code sent}. */
    public static RequestWriter.Draft follow(
            RequestWriter.Draft draft, URI sent, ClientResponse response, Redaction redaction) throws Refused {
        URI target = target(sent, response.headers().first("Location").orElseThrow());
        Headers headers = draft.headers();
        if (!Urls.origin(target).equals(Urls.origin(sent))) {
            headers = harmless(headers);
            // A server that moves a whole URL copies the query, with any key in it.
            target = Urls.withoutPairs(target, pair -> redaction.isSecret(pair.substring(pair.indexOf('=') + 1)));
        }
        boolean reads = draft.method().equals("GET") || draft.method().equals("HEAD");
        RequestPayload payload = draft.payload();
        if (response.status() == 303) {
            return new RequestWriter.Draft(
                    reads ? draft.method() : "GET", target, headers.removed("Content-Type"), null);
        } else if (response.status() < 303 && !reads && !draft.method().equals("QUERY")) {
            throw new Refused("it does not say whether " + draft.method() + " is to be repeated");
        } else if (payload != null && !payload.isRepeatable()) {
            throw new Refused("the body is a stream, and cannot be sent again");
        }
        return new RequestWriter.Draft(draft.method(), target, headers, payload);
    }

    private static URI target(URI from, String location) throws Refused {
        URI target = resolve(from, location);
        if (Urls.isSecure(from) && !Urls.isSecure(target)) {
            throw new Refused("it leads from HTTPS to HTTP");
        }
        return target;
    }

    /** The HTTP URL that a response from {@code from} means by a location. */
    public static URI resolve(URI from, String location) throws Refused {
        URI target;
        try {
            String escaped = PercentEncoding.encode(location.replaceFirst("#.*", ""), Urls.LITERAL + "[]");
            // URI.resolve follows RFC 2396, which drops the last segment before a bare query.
            target = from.resolve(new URI(escaped.startsWith("?") ? from.getRawPath() + escaped : escaped));
        } catch (URISyntaxException e) {
            throw new Refused("its location is malformed");
        }
        if (!Urls.isHttp(target)) {
            throw new Refused("its location is not an HTTP URL with a valid host and port");
        }
        return target;
    }

    public static boolean areHarmless(Headers headers) {
        return HARMLESS.containsAll(headers.toMap().keySet());
    }

    private static Headers harmless(Headers all) {
        Map<String, List<String>> kept = new LinkedHashMap<>(all.toMap());
        kept.keySet().retainAll(HARMLESS);
        return Headers.copyOf(kept);
    }
}
