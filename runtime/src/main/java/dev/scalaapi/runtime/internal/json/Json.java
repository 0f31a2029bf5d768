package dev.scalaapi.runtime.internal.json;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonWriterException;
import com.github.plokhotnyuk.jsoniter_scala.core.WriterConfig;
import com.github.plokhotnyuk.jsoniter_scala.core.WriterConfig$;
import com.github.plokhotnyuk.jsoniter_scala.core.package$;
import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Violation;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.json4s.JValue;

/** The ways in and out of the codecs. Reading throws only {@link DecodeException}. */
public final class Json {
    private static final WriterConfig NESTED_WRITE = WriterConfig$.MODULE$.withPreferredBufSize(256);
    private static final ThreadLocal<JsonOutput> OUTPUT = ThreadLocal.withInitial(JsonOutput::new);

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
            return new JsonInput(strict, json.length).readWhole(codec::read, withoutByteOrderMark(json));
        } catch (DecodeFailure failure) {
            throw failure.toException();
        } catch (StackOverflowError e) {
            throw new DecodeException("$", "nested too deeply for this thread's stack");
        }
    }

    /** Throws {@link IllegalArgumentException} for a value that JSON cannot hold, such as NaN. */
    public static <A> byte[] write(JsonCodec<A> codec, A value, Direction direction) {
        return write(
                codec,
                value,
                direction,
                (out, nested) -> nested
                        ? package$.MODULE$.writeToArrayReentrant(value, NESTED_WRITE, out)
                        : package$.MODULE$.writeToArray(value, WriterConfig$.MODULE$, out));
    }

    public static <A> String writeString(JsonCodec<A> codec, A value) {
        return write(
                codec,
                value,
                Direction.NONE,
                (out, nested) -> nested
                        ? package$.MODULE$.writeToStringReentrant(value, NESTED_WRITE, out)
                        : package$.MODULE$.writeToString(value, WriterConfig$.MODULE$, out));
    }

    public static <A> JValue toTree(JsonCodec<A> codec, A value) {
        return read(TreeCodec.ANY, write(codec, value, Direction.NONE));
    }

    public static <A> A fromTree(JsonCodec<A> codec, JValue tree) {
        byte[] json;
        try {
            json = write(TreeCodec.ANY, tree, Direction.NONE);
        } catch (IllegalArgumentException e) {
            throw new DecodeException("$", String.valueOf(e.getMessage()));
        }
        return read(codec, json);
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
        R fill(JsonOutput out, boolean nested);
    }

    private static <A, R> R write(JsonCodec<A> codec, A value, Direction direction, Sink<R> sink) {
        Objects.requireNonNull(value, "cannot write null as JSON");
        // jsoniter pools one writer per thread, and a user's own codec may write JSON while we do.
        JsonOutput pooled = OUTPUT.get();
        boolean nested = pooled.isBusy();
        JsonOutput out = nested ? new JsonOutput() : pooled;
        out.begin(codec, direction);
        try {
            return sink.fill(out, nested);
        } catch (JsonWriterException e) {
            throw new IllegalArgumentException("cannot write as JSON: " + e.getMessage(), e);
        } finally {
            out.end();
        }
    }

    private static byte[] withoutByteOrderMark(byte[] json) {
        boolean marked = json.length >= 3 && json[0] == (byte) 0xEF && json[1] == (byte) 0xBB && json[2] == (byte) 0xBF;
        return marked ? Arrays.copyOfRange(json, 3, json.length) : json;
    }
}
