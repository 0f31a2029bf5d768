package dev.scalaapi.runtime.internal.json;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReader;
import com.github.plokhotnyuk.jsoniter_scala.core.JsonValueCodec;
import com.github.plokhotnyuk.jsoniter_scala.core.JsonWriter;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.validation.Direction;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One write of one document: the writer, and what the codecs must know of the write. */
@SuppressWarnings("serial") // Never serialized.
public final class JsonOutput implements JsonValueCodec<Object> {
    @SuppressWarnings("NullAway.Init") // Set before any codec runs.
    public JsonWriter writer;

    public Direction direction = Direction.NONE;
    private @Nullable JsonCodec<?> codec;
    private int depth;

    JsonOutput() {}

    boolean isBusy() {
        return codec != null;
    }

    void begin(JsonCodec<?> rootCodec, Direction way) {
        codec = rootCodec;
        direction = way;
        depth = 0;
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

    void end() {
        codec = null;
    }

    @Override
    public void encodeValue(Object value, JsonWriter target) {
        writer = target;
        Casts.codec(Objects.requireNonNull(codec)).write(value, this);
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
