package dev.scalaapi.runtime.internal.client.request;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.client.ClientRequest;
import dev.scalaapi.runtime.internal.client.request.RequestWriter.Draft;
import dev.scalaapi.runtime.internal.client.settings.ClientSettings;
import dev.scalaapi.runtime.internal.http.values.HttpDates;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Operation;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The key by which a server knows that the attempts of one call are one. */
public final class IdempotencyKey {
    public static final String USUAL = "Idempotency-Key";

    private static final Set<String> SAFE = Set.of("GET", "HEAD", "OPTIONS", "TRACE", "QUERY");
    private static final String LETTERS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final int SHORTEST = 12;
    private static final SecureRandom RANDOM = new SecureRandom();

    /** In OASIS's Repeatable Requests, the one counts only with the other. */
    private static final String REPEATABLE = "Repeatability-Request-ID";

    private static final String FIRST_SENT = "Repeatability-First-Sent";

    private final String method;
    private final String header;
    private Headers headers;
    private boolean wasSent;

    private IdempotencyKey(Draft draft, String header, String key) {
        this.method = draft.method();
        this.header = header;
        headers = Headers.of(header, key);
        if (header.equalsIgnoreCase(REPEATABLE)) {
            headers = headers.added(
                    FIRST_SENT, draft.headers().first(FIRST_SENT).orElseGet(() -> HttpDates.write(Instant.now())));
        }
    }

    /** Null if the call is to have none. Throws {@link IllegalArgumentException} if it can have none of its own. */
    public static @Nullable IdempotencyKey of(Operation operation, ClientSettings settings, Draft draft) {
        String usual = settings.keyHeader;
        if (usual == null || SAFE.contains(draft.method())) {
            return null;
        }
        String header = headerOf(operation, usual);
        Argument declared = argument(operation, header);
        if (declared == null && (draft.method().equals("PUT") || draft.method().equals("DELETE"))) {
            return null;
        }
        String given = draft.headers().first(header).orElse("");
        AtomicBoolean spent = settings.spentAsKey.get(header);
        if (spent != null
                && !given.isBlank()
                && settings.headers.all(header).contains(given)
                && spent.getAndSet(true)) {
            throw new IllegalArgumentException(
                    operation.id() + ": the " + header + " from withHeader was already the key"
                            + " of a call, whose answer the server would repeat; leave it to the policy, or set one for each"
                            + " call with withConfig");
        }
        return new IdempotencyKey(draft, header, given.isBlank() ? fresh(operation, declared) : given);
    }

    /** For a later page. With the key that the caller gave for the first, the server would repeat the first. */
    public static Draft renewed(Operation operation, ClientSettings settings, Draft draft) {
        String header = headerOf(operation, Objects.requireNonNullElse(settings.keyHeader, USUAL));
        if (SAFE.contains(draft.method()) || !draft.headers().contains(header)) {
            return draft;
        }
        Headers renewed = draft.headers().updated(header, fresh(operation, argument(operation, header)));
        return new Draft(draft.method(), draft.uri(), renewed, draft.payload());
    }

    private static String headerOf(Operation operation, String usual) {
        return operation.keyHeader().isEmpty() || argument(operation, usual) != null ? usual : operation.keyHeader();
    }

    /** Also for another origin, since a key is no secret. But the GET after a 303 is another request. */
    public ClientRequest addTo(ClientRequest request) {
        return request.method().equals(method)
                ? request.withHeaders(request.headers().updated(headers))
                : request;
    }

    /** A hook may choose the key of the first attempt. It cannot give a later one another. */
    public ClientRequest afterHooks(ClientRequest request) {
        if (wasSent) {
            return addTo(request);
        }
        wasSent = true;
        headers = request.headers()
                .first(header)
                .map(key -> headers.updated(header, key))
                .orElse(Headers.empty());
        return request;
    }

    /** False if a hook has taken the key off. */
    public boolean protects() {
        return !headers.isEmpty();
    }

    private static @Nullable Argument argument(Operation operation, String header) {
        return operation.arguments().stream()
                .filter(each -> each.in() == Argument.In.HEADER && each.name().equalsIgnoreCase(header))
                .findFirst()
                .orElse(null);
    }

    /** A UUID, or else the first other random text that the header's schema takes. */
    private static String fresh(Operation operation, @Nullable Argument declared) {
        String uuid = (operation.keyIsOrdered() ? orderedUuid() : UUID.randomUUID()).toString();
        if (declared == null || fits(declared, uuid)) {
            return uuid;
        }
        IntStream lengths = IntStream.concat(
                IntStream.iterate(32, length -> length >= SHORTEST, length -> length - 1),
                IntStream.rangeClosed(33, 255));
        return Stream.concat(
                        Stream.of(uuid.replace("-", ""), uuid.toUpperCase(Locale.ROOT)),
                        lengths.mapToObj(IdempotencyKey::letters))
                .filter(key -> fits(declared, key))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(operation.id() + ": no random key fits the schema of "
                        + declared.name() + "; pass one as that argument"));
    }

    private static boolean fits(Argument declared, String key) {
        try {
            Object value = Json.read(declared.codec(), Json.write(Shape.Scalar.STRING, key));
            return Json.validate(declared.codec(), value, Direction.REQUEST).isEmpty();
        } catch (DecodeException misfit) {
            return false;
        }
    }

    private static String letters(int length) {
        StringBuilder text = new StringBuilder(length);
        RANDOM.ints(length, 0, LETTERS.length()).forEach(index -> text.append(LETTERS.charAt(index)));
        return text.toString();
    }

    /** Version 7 of RFC 9562 begins with the time. */
    private static UUID orderedUuid() {
        return new UUID(
                (System.currentTimeMillis() << 16) | 0x7000 | RANDOM.nextInt(0x1000),
                UUID.randomUUID().getLeastSignificantBits());
    }
}
