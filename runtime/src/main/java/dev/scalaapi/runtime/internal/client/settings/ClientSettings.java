package dev.scalaapi.runtime.internal.client.settings;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.client.ClientRequest;
import dev.scalaapi.runtime.client.ClientResponse;
import dev.scalaapi.runtime.client.Transport;
import dev.scalaapi.runtime.internal.client.auth.Secret;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a {@code ClientConfig} holds. */
public record ClientSettings(
        @Nullable String baseUrl,
        int server,
        Map<String, String> serverVariables,
        Map<String, String> serverUrls,
        boolean movesOwnServers,
        List<String> requestTypes,
        List<String> responseTypes,
        Map<String, Secret> secretsByScheme,
        List<Secret> secretsForAll,
        Headers headers,
        Duration timeout,
        @Nullable Duration streamTimeout,
        int maxResponseBytes,
        int maxRedirects,
        Backoff retries,
        List<UnaryOperator<ClientRequest>> requestHooks,
        List<BiConsumer<ClientRequest, ClientResponse>> responseHooks,
        DeviationPolicy tolerance,
        @Nullable Transport transport) {

    public static ClientSettings defaults() {
        return new Draft().settle();
    }

    public ClientSettings changed(Consumer<Draft> change) {
        Draft draft = new Draft();
        draft.baseUrl = baseUrl;
        draft.server = server;
        draft.serverVariables.putAll(serverVariables);
        draft.serverUrls.putAll(serverUrls);
        draft.movesOwnServers = movesOwnServers;
        draft.requestTypes = requestTypes;
        draft.responseTypes = responseTypes;
        draft.secretsByScheme.putAll(secretsByScheme);
        draft.secretsForAll.addAll(secretsForAll);
        draft.headers = headers;
        draft.timeout = timeout;
        draft.streamTimeout = streamTimeout;
        draft.maxResponseBytes = maxResponseBytes;
        draft.maxRedirects = maxRedirects;
        draft.retries = retries;
        draft.requestHooks.addAll(requestHooks);
        draft.responseHooks.addAll(responseHooks);
        draft.tolerance = tolerance;
        draft.transport = transport;
        change.accept(draft);
        return draft.settle();
    }

    /** The base URL may hold a secret. */
    @Override
    public String toString() {
        return "Settings";
    }

    /** Settings while they are being changed. They start as the defaults. */
    public static final class Draft {
        public @Nullable String baseUrl;
        public int server;
        public final Map<String, String> serverVariables = new TreeMap<>();
        public final Map<String, String> serverUrls = new TreeMap<>();
        public boolean movesOwnServers;
        public List<String> requestTypes = List.of();
        public List<String> responseTypes = List.of();
        public final Map<String, Secret> secretsByScheme = new TreeMap<>();
        public final List<Secret> secretsForAll = new ArrayList<>();
        public Headers headers = Headers.empty();
        public Duration timeout = Duration.ofSeconds(60);
        public @Nullable Duration streamTimeout;
        public int maxResponseBytes = 64 << 20;
        public int maxRedirects = 5;
        public Backoff retries = Backoff.upTo(1);
        public final List<UnaryOperator<ClientRequest>> requestHooks = new ArrayList<>();
        public final List<BiConsumer<ClientRequest, ClientResponse>> responseHooks = new ArrayList<>();
        public DeviationPolicy tolerance = DeviationPolicy.DEFAULT;
        public @Nullable Transport transport;

        private Draft() {}

        private ClientSettings settle() {
            return new ClientSettings(
                    baseUrl,
                    server,
                    Collections.unmodifiableMap(serverVariables),
                    Collections.unmodifiableMap(serverUrls),
                    movesOwnServers,
                    requestTypes,
                    responseTypes,
                    Collections.unmodifiableMap(secretsByScheme),
                    List.copyOf(secretsForAll),
                    headers,
                    timeout,
                    streamTimeout,
                    maxResponseBytes,
                    maxRedirects,
                    retries,
                    List.copyOf(requestHooks),
                    List.copyOf(responseHooks),
                    tolerance,
                    transport);
        }
    }
}
