package dev.scalaapi.runtime.internal.json.objects;

import dev.scalaapi.runtime.internal.json.io.CodecLookup;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.KeyTable;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.shape.EnumShape;
import dev.scalaapi.runtime.internal.shape.Shape;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads and writes case objects by their values. */
public final class EnumValueCodec extends ValueCodec<Object> {
    private final EnumShape shape;
    private final ValueCodec<Object> wire;
    private final @Nullable KeyTable strings;

    public EnumValueCodec(EnumShape shape, CodecLookup codecs) {
        this.shape = shape;
        this.wire = codecs.of(shape.wire());
        this.strings = shape.wire() == Shape.Scalar.STRING
                ? new KeyTable(shape.constants().stream()
                        .map(each -> (String) shape.valueOf(each))
                        .toList())
                : null;
    }

    @Override
    public Object read(JsonInput in) {
        if (strings != null && in.peek() == '"') {
            in.reader.setMark();
            int index = strings.find(in.reader, in.reader.readStringAsCharBuf());
            if (index >= 0) {
                return shape.constants().get(index);
            }
            in.reader.rollbackToMark();
        }
        Object value = wire.read(in);
        Object constant = shape.find(value);
        Function<Object, Object> unrecognized = shape.unrecognized();
        if (constant != null) {
            return constant;
        } else if (unrecognized == null) {
            throw new DecodeFailure(DecodeFailure.Kind.UNLISTED, shape.refusal(value));
        }
        // Nothing is lost, but a union should prefer a branch that knows the value.
        in.lost++;
        in.unrecognized++;
        return unrecognized.apply(value);
    }

    @Override
    public void write(Object value, JsonOutput out) {
        wire.write(shape.valueOf(value), out);
    }
}
