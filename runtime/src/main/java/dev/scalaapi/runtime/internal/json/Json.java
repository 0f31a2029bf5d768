package dev.scalaapi.runtime.internal.json;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonWriterException;
import com.github.plokhotnyuk.jsoniter_scala.core.WriterConfig;
import com.github.plokhotnyuk.jsoniter_scala.core.WriterConfig$;
import com.github.plokhotnyuk.jsoniter_scala.core.package$;
import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.validation.Direction;
import dev.scalaapi.runtime.internal.validation.Validation;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The ways in and out of the codecs. Reading throws only {@link DecodeException}. */
public final class Json {
    private static final WriterConfig FIRST_WRITE = WriterConfig$.MODULE$.withPreferredBufSize(256);

    /**
     * Each thread keeps a writer for its buffer. jsoniter's own pool would hold it firmly, and so keep the class loader
     * for as long as a thread of sbt or an application server lives.
     */
    private static final ThreadLocal<WeakReference<JsonOutput>> OUTPUT = new ThreadLocal<>();

    private Json() {}

    public static <A> A read(JsonCodec<A> codec, String json) {
        return read(codec, json.getBytes(StandardCharsets.UTF_8));
    }

    public static <A> A read(JsonCodec<A> codec, byte[] json) {
        return read(codec, json, false);
    }

    /** A server reads strictly: it refuses undeclared properties where the spec forbids them. */
    public static <A> A read(JsonCodec<A> codec, byte[] json, boolean strict) {
        try {
            return new JsonInput(strict ? Strictness.SERVER : Strictness.SERIALIZER).readDocument(codec, json);
        } catch (DecodeFailure failure) {
            throw failure.toException();
        }
    }

    /** Throws {@link IllegalArgumentException} for a value that JSON cannot hold, such as NaN. */
    public static <A> byte[] write(JsonCodec<A> codec, A value, Direction direction) {
        return write(
                codec,
                value,
                direction,
                (out, isNew) -> isNew
                        ? package$.MODULE$.writeToArrayReentrant(value, FIRST_WRITE, out)
                        : out.writer.write(out, (Object) value, WriterConfig$.MODULE$));
    }

    public static <A> String writeString(JsonCodec<A> codec, A value) {
        return write(
                codec,
                value,
                Direction.NONE,
                (out, isNew) -> isNew
                        ? package$.MODULE$.writeToStringReentrant(value, FIRST_WRITE, out)
                        : out.writer.writeToString(out, (Object) value, WriterConfig$.MODULE$));
    }

    public static <A> List<Violation> validate(JsonCodec<A> codec, A value, Direction direction) {
        return validate(codec, value, direction, Integer.MAX_VALUE);
    }

    /** The first violations, up to this many. */
    public static <A> List<Violation> validate(JsonCodec<A> codec, A value, Direction direction, int most) {
        Validation validation = new Validation(direction, most);
        codec.validate(value, validation);
        return validation.violations();
    }

    private interface Sink<R> {
        R fill(JsonOutput out, boolean isNew);
    }

    private static <A, R> R write(JsonCodec<A> codec, A value, Direction direction, Sink<R> sink) {
        Objects.requireNonNull(value, "cannot write null as JSON");
        WeakReference<JsonOutput> kept = OUTPUT.get();
        JsonOutput pooled = kept == null ? null : kept.get();
        // A user's own codec may write JSON while we do.
        JsonOutput out = pooled == null || pooled.isBusy() ? new JsonOutput() : pooled;
        if (pooled == null) {
            OUTPUT.set(new WeakReference<>(out));
        }
        out.begin(codec, direction);
        try {
            return sink.fill(out, out.writer == null);
        } catch (JsonWriterException e) {
            throw new IllegalArgumentException("cannot write as JSON: " + e.getMessage(), e);
        } finally {
            out.end();
        }
    }
}
