package dev.scalaapi.runtime.client;

import dev.scalaapi.runtime.Bytes;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.JsonModel;
import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.runtime.internal.client.response.UndeclaredError;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.jackson.ModelJson;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.support.DeclaredFailure;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The server answered with a status that is not a success of the operation. */
public final class ApiException extends ResponseException {
    private static final long serialVersionUID = 1L;

    private final transient @Nullable Object error;
    private final transient @Nullable JsonCodec<Object> errorCodec;
    private final transient @Nullable List<Supplier<JsonCodec<?>>> candidates;
    private final transient @Nullable DeclaredFailure declared;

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
        this(operationId, message, status, headers, body, error, errorCodec, List.of(), null);
    }

    /** Internal. */
    public ApiException(
            String operationId,
            String message,
            int status,
            Headers headers,
            Bytes body,
            @Nullable Object error,
            @Nullable JsonCodec<Object> errorCodec,
            List<Supplier<JsonCodec<?>>> candidates,
            @Nullable DeclaredFailure declared) {
        super(operationId, message, status, headers, body, null);
        this.declared = declared;
        this.error = error;
        this.errorCodec = errorCodec;
        this.candidates = candidates;
    }

    /**
     * The body as a model: ask for the Scala class or for its Java facade. Empty if the spec declares another for this
     * status, or if the body is something else. Why a declared model did not decode is among the {@linkplain
     * #getSuppressed suppressed} exceptions.
     *
     * <p>Where the spec declares no model, JSON is decoded now. It must then show by its properties that it is one of
     * this type, which {@code {}} never does.
     */
    public <T> Optional<T> error(Class<T> type) {
        if (error == null || errorCodec == null) {
            return onDemand(type);
        }
        Optional<T> declared = shownAs(type, errorCodec, error);
        return declared.isEmpty() && errorCodec.shape().bare() instanceof Shape.FreeForm ? onDemand(type) : declared;
    }

    /** Empty unless the response is one of the operation's failures, just as the spec declares it. */
    Optional<DeclaredFailure> declared() {
        return Optional.ofNullable(declared);
    }

    /** What a pattern sees, which cannot tell the type that it wants. */
    Object errorOrText() {
        if (error != null) {
            return error;
        }
        Optional<Object> model = candidates == null || candidates.isEmpty()
                ? Optional.empty()
                : UndeclaredError.among(candidates, json());
        return model.orElseGet(this::textForPattern);
    }

    /** A pattern that wanted a model lets this failure through, and whoever then reads its trace must learn why. */
    private String textForPattern() {
        String text = bodyText();
        if (getSuppressed().length == 0 && text.stripLeading().startsWith("{")) {
            addSuppressed(new SeenAsText());
        }
        return text;
    }

    private static final class SeenAsText extends Exception {
        private static final long serialVersionUID = 1L;

        SeenAsText() {
            super(
                    "the pattern ApiError saw this body as a String, since the spec declares no model for it. To match a"
                            + " model, write val Refused = ApiError.of[Model] and case Refused(status, model). With"
                            + " edition = 3, ApiError itself sees a generated error model that the body fits",
                    null,
                    false,
                    false);
        }
    }

    private <T> Optional<T> onDemand(Class<T> type) {
        return ModelJson.findCodec(type)
                .flatMap(codec -> UndeclaredError.read(codec, json())
                        .flatMap(read -> shownAs(type, Casts.value(codec), read.value())));
    }

    private byte[] json() {
        Charset charset =
                MediaType.parse(headers().first("Content-Type").orElse("")).charset();
        return charset.equals(StandardCharsets.UTF_8)
                ? body().toArray()
                : bodyText().getBytes(StandardCharsets.UTF_8);
    }

    private static <T> Optional<T> shownAs(Class<T> type, JsonCodec<Object> codec, Object value) {
        Object shown = !type.isInstance(value) && isShownByFacades(type) ? codec.toJava(value) : value;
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
