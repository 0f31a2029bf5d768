package dev.scalaapi.runtime.internal.client.jdk;

import dev.scalaapi.runtime.internal.client.exchange.Urls;
import java.net.ProtocolException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * After a malformed response head the JDK leaves the socket open, from 17 to 25. Only the future of {@code sendAsync} can
 * close it, and that way is slower than {@code send}. So it is taken for the servers that have sent one before.
 */
final class MalformedHeads {
    private static final int MOST_ORIGINS = 10_000;

    private final Set<String> origins = ConcurrentHashMap.newKeySet();

    boolean cameFrom(URI uri) {
        return !origins.isEmpty() && origins.contains(Urls.origin(uri));
    }

    void note(URI uri, Throwable fault) {
        if (explain(fault) && origins.size() < MOST_ORIGINS) {
            origins.add(Urls.origin(uri));
        }
    }

    /** A future that has failed cannot be cancelled, but a new one that is derived from it can. */
    static void closeAfter(Throwable fault, CompletableFuture<?> sent) {
        if (explain(fault)) {
            sent.newIncompleteFuture().cancel(true);
        }
    }

    /** The JDK would fail only after a streamed body was handed out, or wait for a negative number of bytes. */
    static void checkLength(HttpResponse.ResponseInfo head) {
        try {
            if (head.version() != HttpClient.Version.HTTP_1_1
                    || head.headers().firstValueAsLong("Content-Length").orElse(-1) >= -1) {
                return;
            }
        } catch (NumberFormatException e) {
            // The same words do for both.
        }
        throw new NumberFormatException("the Content-Length is not a number of bytes");
    }

    private static boolean explain(Throwable fault) {
        return Stream.of(fault, fault.getCause())
                .anyMatch(each -> each instanceof ProtocolException || each instanceof IllegalArgumentException);
    }
}
