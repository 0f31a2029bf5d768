package dev.scalaapi.runtime.internal.json.io;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReader;
import com.github.plokhotnyuk.jsoniter_scala.core.JsonValueCodec;
import com.github.plokhotnyuk.jsoniter_scala.core.JsonWriter;
import com.github.plokhotnyuk.jsoniter_scala.core.JsonWriterException;
import com.github.plokhotnyuk.jsoniter_scala.core.WriterConfig;
import com.github.plokhotnyuk.jsoniter_scala.core.WriterConfig$;
import com.github.plokhotnyuk.jsoniter_scala.core.package$;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Direction;
import java.lang.ref.WeakReference;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One write of one document: the writer, and what the codecs must know of the write. */
@SuppressWarnings("serial") // Never serialized.
public final class JsonOutput implements JsonValueCodec<Object> {
    private static final WriterConfig FIRST_WRITE = WriterConfig$.MODULE$.withPreferredBufSize(256);

    /**
     * Each thread keeps a writer for its buffer. jsoniter's own pool would hold it firmly, and so keep the class loader
     * for as long as a thread of sbt or an application server lives.
     */
    private static final ThreadLocal<WeakReference<JsonOutput>> POOL = new ThreadLocal<>();

    @SuppressWarnings("NullAway.Init") // Set before any codec runs.
    public JsonWriter writer;

    public Direction direction = Direction.NONE;

    /** Whether a file is written as an empty string, and so is not read. */
    public boolean blanksFiles;

    private @Nullable ValueCodec<Object> codec;
    private int depth;

    private JsonOutput() {}

    /** Throws {@link IllegalArgumentException} for a value that JSON cannot hold, such as NaN. */
    public static <A> byte[] toBytes(ValueCodec<A> codec, A value, Direction direction) {
        return write(
                codec,
                value,
                direction,
                out -> out.writer == null
                        ? package$.MODULE$.writeToArrayReentrant(value, FIRST_WRITE, out)
                        : out.writer.write(out, (Object) value, WriterConfig$.MODULE$));
    }

    public static <A> String toText(ValueCodec<A> codec, A value) {
        return write(
                codec,
                value,
                Direction.NONE,
                out -> out.writer == null
                        ? package$.MODULE$.writeToStringReentrant(value, FIRST_WRITE, out)
                        : out.writer.writeToString(out, (Object) value, WriterConfig$.MODULE$));
    }

    private static <A, R> R write(ValueCodec<A> codec, A value, Direction direction, Function<JsonOutput, R> sink) {
        Objects.requireNonNull(value, "cannot write null as JSON");
        WeakReference<JsonOutput> kept = POOL.get();
        JsonOutput pooled = kept == null ? null : kept.get();
        // A user's own codec may write JSON while we do.
        JsonOutput out = pooled == null || pooled.codec != null ? new JsonOutput() : pooled;
        if (pooled == null) {
            POOL.set(new WeakReference<>(out));
        }
        out.codec = Casts.value(codec);
        out.direction = direction;
        out.depth = 0;
        try {
            return sink.apply(out);
        } catch (JsonWriterException e) {
            throw new IllegalArgumentException("cannot write as JSON: " + e.getMessage(), e);
        } finally {
            out.codec = null;
        }
    }

    public void writeKey(String name, boolean plain) {
        if (plain) {
            writer.writeNonEscapedAsciiKey(name);
        } else {
            writer.writeKey(name);
        }
    }

    /** Steps into an object; tells whether that is near enough the top for code that takes more stack. */
    public boolean enter() {
        return ++depth <= JsonInput.SHALLOW_DEPTH;
    }

    public void leave() {
        depth--;
    }

    @Override
    public void encodeValue(Object value, JsonWriter target) {
        writer = target;
        Objects.requireNonNull(codec).write(value, this);
    }

    @Override
    public Object decodeValue(JsonReader in, Object unused) {
        throw new UnsupportedOperationException("this only writes");
    }

    @Override
    public @Nullable Object nullValue() {
        return null;
    }
}
