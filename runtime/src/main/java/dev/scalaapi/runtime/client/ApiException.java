package dev.scalaapi.runtime.client;

import dev.scalaapi.runtime.Bytes;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.JsonModel;
import dev.scalaapi.runtime.JsonValue;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The server answered with a status that is not a success of the operation. */
public final class ApiException extends ResponseException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Object error;
    private final transient @Nullable JsonCodec<Object> errorCodec;

    /** A failure without an error model, as a test may want to throw. */
    public ApiException(String operationId, String message, int status, Headers headers, Bytes body) {
        this(operationId, message, status, headers, body, null, null);
    }

    /** Internal. */
    public ApiException(
            String operationId,
            String message,
            int status,
            Headers headers,
            Bytes body,
            @Nullable Object error,
            @Nullable JsonCodec<Object> errorCodec) {
        super(operationId, message, status, headers, body, null);
        this.error = error;
        this.errorCodec = errorCodec;
    }

    /**
     * The body as the model that the spec declares for this status: ask for the Scala class or for its Java facade.
     * Empty if the spec declares none or another, or if the body did not decode; the reason for that is then among
     * the {@linkplain #getSuppressed suppressed} exceptions.
     */
    public <T> Optional<T> error(Class<T> type) {
        if (error == null || errorCodec == null) {
            return Optional.empty();
        }
        Object shown = !type.isInstance(error) && isShownByFacades(type) ? errorCodec.toJava(error) : error;
        return Optional.of(shown).filter(type::isInstance).map(type::cast);
    }

    /** The facades may not have been generated, so they are looked for only when asked for. */
    private static boolean isShownByFacades(Class<?> type) {
        return JsonModel.class.isAssignableFrom(type)
                || JsonValue.class.isAssignableFrom(type)
                || Set.of(List.class, Map.class, Optional.class, BigDecimal.class, BigInteger.class)
                        .contains(type);
    }
}
