package dev.scalaapi.runtime.client;

import dev.scalaapi.runtime.Deviation;
import dev.scalaapi.runtime.internal.client.exchange.Durations;
import dev.scalaapi.runtime.internal.client.log.WireLog;
import dev.scalaapi.runtime.internal.client.settings.ClientSettings;
import dev.scalaapi.runtime.internal.client.settings.LogSettings;
import dev.scalaapi.runtime.internal.client.tls.Pem;
import dev.scalaapi.runtime.internal.client.tls.TlsSettings;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * The settings of a generated client. Immutable: each {@code with} method gives a changed copy. One configuration can
 * serve all the clients of a spec.
 */
public final class ClientConfig {
    private static final ClientConfig DEFAULTS = new ClientConfig(new ClientSettings());

    private final ClientSettings settings;

    private ClientConfig(ClientSettings settings) {
        this.settings = settings;
    }

    /** The spec's first server, a time-out of 60 seconds, responses of up to 64 MiB, no retries, no credentials. */
    public static ClientConfig defaults() {
        return DEFAULTS;
    }

    /**
     * Replaces the spec's servers. It includes the base path: {@code https://host/v2}. A path or operation that names
     * a server of its own still goes there; see {@link #withServerUrl} and {@link #withBaseUrlForAll}.
     */
    public ClientConfig withBaseUrl(String url) {
        Objects.requireNonNull(url, "url");
        return with(copy -> copy.baseUrl = url);
    }

    /** Sends every call here, also those that have a server of their own. For a mock or a test. */
    public ClientConfig withBaseUrlForAll(String url) {
        return withBaseUrl(url).with(copy -> copy.movesOwnServers = true);
    }

    /** Replaces one server, such as that of a single path, which is named by its URL as the spec writes it. */
    public ClientConfig withServerUrl(String declaredUrl, String url) {
        Objects.requireNonNull(url, "url");
        return with(copy -> copy.serverUrls.put(declaredUrl, url));
    }

    /**
     * Sends each body in the first of these media types that its method can write, and else in the usual one. A
     * misspelt type is an {@link IllegalArgumentException}, and so is a patch that another method sends. In edition 3, so
     * is any type that the spec lacks, or that the operation has only in another method.
     */
    public ClientConfig withRequestType(String... mediaTypes) {
        List<String> types = concrete(mediaTypes);
        return with(copy -> copy.requestTypes = types);
    }

    /**
     * Asks for each response in the first of these media types that its method declares, and else in the usual one.
     * In edition 3, mistakes fail as they do for {@link #withRequestType}.
     */
    public ClientConfig withResponseType(String... mediaTypes) {
        List<String> types = concrete(mediaTypes);
        return with(copy -> copy.responseTypes = types);
    }

    /** Takes the spec's server at this index, from 0, in place of the first. */
    public ClientConfig withServer(int index) {
        return with(copy -> copy.server = index);
    }

    /** Replaces the default of a variable in a server's URL. */
    public ClientConfig withServerVariable(String name, String value) {
        Objects.requireNonNull(value, "value");
        return with(copy -> copy.serverVariables.put(name, value));
    }

    /** Credentials for the spec's security scheme of this name. They are sent where an operation asks for it. */
    public ClientConfig withCredentials(String scheme, Credentials credentials) {
        return with(copy -> copy.secretsByScheme.put(scheme, credentials.secret()));
    }

    /** Credentials to send with every call, whatever the spec declares. Several add up. */
    public ClientConfig withCredentials(Credentials credentials) {
        return with(copy -> copy.secretsForAll.add(credentials.secret()));
    }

    public ClientConfig withUserAgent(String userAgent) {
        return withHeader("User-Agent", userAgent);
    }

    /** A header for every call. An argument of the same name replaces it. */
    public ClientConfig withHeader(String name, String value) {
        return with(copy -> {
            copy.headers = copy.headers.updated(name, value);
            copy.spentAsKey.put(name, new AtomicBoolean());
        });
    }

    /**
     * How long each attempt may take until its response is whole. An upload starts the clock again with each piece
     * that it sends. For a streamed response the clock stops at the headers; see {@link #withStreamTimeout}.
     */
    public ClientConfig withTimeout(Duration timeout) {
        return with(copy -> copy.timeout = positive(timeout));
    }

    /** How long a read of a download or an event stream waits for more. Unless set, it is the time-out. */
    public ClientConfig withStreamTimeout(Duration timeout) {
        return with(copy -> copy.streamTimeout = positive(timeout));
    }

    /**
     * Lets a stream of server-sent events connect again, with {@code Last-Event-ID}, when its connection ends. It gives up
     * after this many attempts in a row that bring no new id; 0 unless set. Without an id to resume from, only a GET that
     * has given no event is repeated.
     */
    public ClientConfig withStreamReconnects(int attempts) {
        if (attempts < 0) {
            throw new IllegalArgumentException("the number of reconnects cannot be " + attempts);
        }
        return with(copy -> copy.reconnects = Math.min(attempts, Integer.MAX_VALUE - 1));
    }

    /** The most that is held in memory of a response, or of one item of a stream. Downloads have no limit. */
    public ClientConfig withMaxResponseBytes(int bytes) {
        if (bytes <= 0) {
            throw new IllegalArgumentException("the size limit must be positive, but is " + bytes);
        }
        return with(copy -> copy.maxResponseBytes = Math.min(bytes, Integer.MAX_VALUE - 16));
    }

    /**
     * Whether the body of a success is a download instead of being decoded, whatever the spec declares. Take
     * {@link ApiResponse#rawBody} from the method that ends in {@code WithResponse}, and read it to its end or close it.
     */
    public ClientConfig withRawResponses(boolean raw) {
        return with(copy -> copy.rawResponses = raw);
    }

    /** How many redirects a call follows; 5 unless set. With 0 a redirect fails as any other status does. */
    public ClientConfig withMaxRedirects(int count) {
        if (count < 0) {
            throw new IllegalArgumentException("the number of redirects cannot be " + count);
        }
        return with(copy -> copy.maxRedirects = count);
    }

    public ClientConfig withRetries(RetryPolicy policy) {
        return with(copy -> {
            copy.backoff = policy.backoff();
            copy.keyHeader = policy.keyHeader();
        });
    }

    /** Logs a line for each request and response, without credentials, at INFO to {@code dev.scalaapi.client}. */
    public ClientConfig withLogging(Logging detail) {
        return withLogging(detail, WireLog::toSystemLog);
    }

    /** The same to this consumer, which any thread may call. */
    public ClientConfig withLogging(Logging detail, Consumer<String> out) {
        Objects.requireNonNull(out, "out");
        LogSettings log = switch (detail) {
            case OFF -> null;
            case CALLS -> new LogSettings(false, false, out);
            case HEADERS -> new LogSettings(true, false, out);
            case BODIES -> new LogSettings(true, true, out);
        };
        return with(copy -> copy.log = log);
    }

    /**
     * Adds a hook that gives the request to send in place of each attempt's, which already has its credentials. It
     * is not called for a redirect to another origin. It should not block; if it throws, so does the call.
     */
    public ClientConfig withRequestHook(UnaryOperator<ClientRequest> hook) {
        Objects.requireNonNull(hook, "hook");
        return with(copy -> copy.requestHooks.add(hook));
    }

    /** Adds a hook that sees each attempt's response, whatever its status. If it throws, so does the call. */
    public ClientConfig withResponseHook(BiConsumer<ClientRequest, ClientResponse> hook) {
        Objects.requireNonNull(hook, "hook");
        return with(copy -> copy.responseHooks.add(hook));
    }

    /**
     * Whether a response that deviates from the spec gives all that can be had from it, instead of failing. Unless set, it is
     * as the annotation's {@code lenient} says.
     */
    public ClientConfig withLenient(boolean lenient) {
        return with(copy -> copy.deviationPolicy = copy.deviationPolicy.withLenient(lenient));
    }

    /** Where a lenient client takes a date-time without an offset to be; UTC unless set. */
    public ClientConfig withAssumedZone(ZoneId zone) {
        Objects.requireNonNull(zone, "zone");
        return with(copy -> copy.deviationPolicy = copy.deviationPolicy.withZone(zone));
    }

    /**
     * Hears of each deviation that a lenient client repairs, instead of the log {@code dev.scalaapi.client}. If it throws, so does
     * the call.
     */
    public ClientConfig withDeviationListener(Consumer<Deviation> listener) {
        Objects.requireNonNull(listener, "listener");
        return with(copy -> copy.deviationPolicy = copy.deviationPolicy.withListener(listener));
    }

    /** Sends through this in place of {@link Transport#shared}. */
    public ClientConfig withTransport(Transport transport) {
        Objects.requireNonNull(transport, "transport");
        return with(copy -> copy.transport = transport).withOneTransport();
    }

    /**
     * Trusts the certificates in this PEM file, such as that of a private authority, in place of the JVM's and of any that
     * were set before. Host names are still verified. The file is read now.
     */
    public ClientConfig withTrustedCertificates(Path pemFile) {
        return withTls(settings.tls.trusting(Pem.read(pemFile)));
    }

    /** The same from PEM text, which may be in base64 as a whole. */
    public ClientConfig withTrustedCertificates(String pemText) {
        return withTls(settings.tls.trusting(Pem.of("the text of the trusted certificates", pemText)));
    }

    /**
     * Shows this certificate to servers that ask for one. The PEM files are read now, and may be the same.
     *
     * @param certificate the client's own, and then any that lead to its authority
     * @param key not encrypted, in PKCS#8, PKCS#1 or SEC1
     */
    public ClientConfig withClientCertificate(Path certificate, Path key) {
        return withTls(settings.tls.showing(Pem.read(certificate), Pem.read(key)));
    }

    /** The same from PEM texts, each of which may be in base64 as a whole. */
    public ClientConfig withClientCertificate(String certificateText, String keyText) {
        return withTls(settings.tls.showing(
                Pem.of("the certificate's text", certificateText), Pem.of("the key's text", keyText)));
    }

    private ClientConfig withTls(TlsSettings tls) {
        return with(copy -> copy.tls = tls).withOneTransport();
    }

    private ClientConfig withOneTransport() {
        if (settings.transport != null && !settings.tls.isDefault()) {
            throw new IllegalStateException("withTransport cannot be combined with withTrustedCertificates or"
                    + " withClientCertificate, since a transport has its own TLS settings");
        }
        return this;
    }

    /** Internal. */
    public ClientSettings settings() {
        return settings.copy();
    }

    private ClientConfig with(Consumer<ClientSettings> change) {
        ClientSettings copy = settings.copy();
        change.accept(copy);
        return new ClientConfig(copy);
    }

    private static List<String> concrete(String... mediaTypes) {
        for (String type : mediaTypes) {
            if (!MediaType.isSendable(type) || MediaType.parse(type).isRange()) {
                throw new IllegalArgumentException(
                        "expected a media type such as application/json, but got " + JsonPaths.quote(type));
            }
        }
        return List.of(mediaTypes);
    }

    private static Duration positive(Duration timeout) {
        if (timeout.isNegative() || timeout.isZero()) {
            throw new IllegalArgumentException("a time-out must be positive, but is " + timeout);
        }
        return Durations.bounded(timeout);
    }

    @Override
    public String toString() {
        return "ClientConfig(timeout " + Durations.words(settings.timeout) + ", " + settings.headers
                + ", credentials for " + settings.secretsByScheme.keySet() + ")";
    }
}
