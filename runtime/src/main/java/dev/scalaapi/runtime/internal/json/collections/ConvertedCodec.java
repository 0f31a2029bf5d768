package dev.scalaapi.runtime.internal.json.collections;

import dev.scalaapi.runtime.internal.json.io.CodecLookup;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.Shaped;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import java.util.Objects;
import java.util.function.Function;

/** A user's own class, or one case of an enum or union, over the codec of what it travels as. */
public final class ConvertedCodec extends ValueCodec<Object> {
    private final Shape.Converted shape;
    private final ValueCodec<Object> wire;

    public ConvertedCodec(Shape.Converted shape, CodecLookup codecs) {
        this.shape = shape;
        this.wire = codecs.of(shape.wire());
    }

    /** The values of an enum or union that have this class. */
    public static Shape caseOf(Shaped<?> whole, Class<?> type) {
        Function<Object, Object> narrow = value -> {
            if (!type.isInstance(value)) {
                throw new DecodeFailure("expected " + type.getSimpleName() + ", got "
                        + value.getClass().getSimpleName());
            }
            return value;
        };
        return new Shape.Converted(whole.shape(), narrow, Function.identity());
    }

    @Override
    public Object read(JsonInput in) {
        Object raw = wire.read(in);
        try {
            return Objects.requireNonNull(shape.parse().apply(raw), "the codec gave null");
        } catch (DecodeFailure otherCase) {
            throw otherCase;
        } catch (RuntimeException e) {
            throw new DecodeFailure(
                    "not a valid value: " + JsonPaths.quote(Objects.toString(e.getMessage(), e.toString())));
        }
    }

    @Override
    public void write(Object value, JsonOutput out) {
        wire.write(shape.print().apply(value), out);
    }
}
