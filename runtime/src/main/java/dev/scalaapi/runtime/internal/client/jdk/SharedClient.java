package dev.scalaapi.runtime.internal.client.jdk;

import dev.scalaapi.runtime.internal.client.exchange.Deadline;
import dev.scalaapi.runtime.internal.client.exchange.Futures;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The {@code HttpClient} of the default transport. Its thread keeps the class loader of whoever made it, and ends only
 * when the client is garbage. So that an application can be unloaded, an idle client is held only weakly.
 */
final class SharedClient {
    private static final Duration HELD_FOR = Duration.ofSeconds(5);

    private static volatile @Nullable Lease lease;
    private static WeakReference<@Nullable HttpClient> last = new WeakReference<>(null);

    private record Lease(HttpClient client, Deadline idle) {}

    private SharedClient() {}

    static HttpClient get() {
        Lease held = lease;
        held = held == null ? renew() : held;
        held.idle().restart();
        return held.client();
    }

    private static synchronized Lease renew() {
        Lease held = lease;
        if (held == null) {
            held = new Lease(Objects.requireNonNullElseGet(last.get(), SharedClient::create), new Deadline(HELD_FOR));
            last = new WeakReference<>(held.client());
            lease = held;
            held.idle().start(() -> lease = null);
        }
        return held;
    }

    private static HttpClient create() {
        // Java 17's HTTP/2 fails calls when a server retires a connection.
        return HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .connectTimeout(Duration.ofSeconds(10))
                .proxy(new CurrentProxies())
                // The JDK's own pool is as unbounded, and keeps the threads of a burst for a minute.
                .executor(Futures.BACKGROUND)
                .build();
    }

    /** Left to itself, a client keeps the JVM's selector of the time when it was made. */
    private static final class CurrentProxies extends ProxySelector {
        @Override
        public List<Proxy> select(URI uri) {
            ProxySelector current = ProxySelector.getDefault();
            return current == null ? List.of(Proxy.NO_PROXY) : current.select(uri);
        }

        @Override
        public void connectFailed(URI uri, SocketAddress address, IOException fault) {
            // java.net.http tries no second proxy, and reports no failure.
        }
    }
}
