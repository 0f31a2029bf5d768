package dev.scalaapi.runtime.internal.client.settings;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.client.ClientRequest;
import dev.scalaapi.runtime.client.ClientResponse;
import dev.scalaapi.runtime.client.Transport;
import dev.scalaapi.runtime.internal.client.auth.Secret;
import dev.scalaapi.runtime.internal.client.tls.TlsSettings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a {@code ClientConfig} holds, starting as the defaults. A client works from a copy that nothing changes. */
public final class ClientSettings {
    public @Nullable String baseUrl;
    public int server;
    public final Map<String, String> serverVariables = new TreeMap<>();
    public final Map<String, String> serverUrls = new TreeMap<>();
    public boolean movesOwnServers;
    public List<String> requestTypes = List.of();
    public List<String> responseTypes = List.of();
    public boolean rawResponses;
    public final Map<String, Secret> secretsByScheme = new TreeMap<>();
    public final List<Secret> secretsForAll = new ArrayList<>();
    public Headers headers = Headers.empty();
    public Duration timeout = Duration.ofSeconds(60);
    public @Nullable Duration streamTimeout;
    public int maxResponseBytes = 64 << 20;
    public int maxRedirects = 5;
    public int reconnects;
    public Backoff backoff = Backoff.upTo(1);

    /** For an idempotency key, where the spec declares no header; null to send none. */
    public @Nullable String keyHeader;

    /** Whether each of {@link #headers} has been a call's idempotency key. Copies share these. */
    public final Map<String, AtomicBoolean> spentAsKey = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    public @Nullable LogSettings log;
    public final List<UnaryOperator<ClientRequest>> requestHooks = new ArrayList<>();
    public final List<BiConsumer<ClientRequest, ClientResponse>> responseHooks = new ArrayList<>();
    public DeviationPolicy deviationPolicy = DeviationPolicy.DEFAULT;
    public @Nullable Transport transport;
    public TlsSettings tls = TlsSettings.DEFAULT;

    public Transport chosenTransport() {
        return transport != null ? transport : tls.transport();
    }

    /** For another origin, which gets no credentials and so no client certificate. */
    public Transport anonymousTransport() {
        return transport != null ? transport : tls.anonymous().transport();
    }

    public ClientSettings copy() {
        ClientSettings copy = new ClientSettings();
        copy.baseUrl = baseUrl;
        copy.server = server;
        copy.serverVariables.putAll(serverVariables);
        copy.serverUrls.putAll(serverUrls);
        copy.movesOwnServers = movesOwnServers;
        copy.requestTypes = requestTypes;
        copy.responseTypes = responseTypes;
        copy.rawResponses = rawResponses;
        copy.secretsByScheme.putAll(secretsByScheme);
        copy.secretsForAll.addAll(secretsForAll);
        copy.headers = headers;
        copy.timeout = timeout;
        copy.streamTimeout = streamTimeout;
        copy.maxResponseBytes = maxResponseBytes;
        copy.maxRedirects = maxRedirects;
        copy.reconnects = reconnects;
        copy.backoff = backoff;
        copy.keyHeader = keyHeader;
        copy.spentAsKey.putAll(spentAsKey);
        copy.log = log;
        copy.requestHooks.addAll(requestHooks);
        copy.responseHooks.addAll(responseHooks);
        copy.deviationPolicy = deviationPolicy;
        copy.transport = transport;
        copy.tls = tls;
        return copy;
    }
}
