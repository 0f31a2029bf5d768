package dev.scalaapi.runtime.internal.json;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReader;
import com.github.plokhotnyuk.jsoniter_scala.core.JsonReaderException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.support.Binding;
import dev.scalaapi.runtime.support.Field;
import dev.scalaapi.runtime.support.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.Product;
import scala.Some;

/**
 * Reads and writes a case class from a description of its fields. A model's slots are its fields in order, optional
 * ones as {@code Option}s, and then the map of undeclared properties if it keeps them.
 */
public abstract class ObjectMachinery<A> extends JsonCodec<A> {
    private final boolean closed;
    private final List<Rule> rules;

    // Made on first use, so that models can refer to each other. A race makes two equal ones.
    private @Nullable ObjectLayout layout;

    protected ObjectMachinery(boolean closed, List<Rule> rules) {
        this.closed = closed;
        this.rules = rules;
    }

    /** The slots, in order. */
    protected abstract List<Field> describe();

    /** Makes a value from the content of its slots. */
    public abstract A construct(Object[] slots);

    /** The slots of a value. */
    public abstract Product slotsOf(A value);

    /** The declared fields. */
    public final List<Field> fields() {
        return layout().declared;
    }

    /** The codec of the slot after the fields, if undeclared properties are kept. */
    public final @Nullable MapCodec<Object> additional() {
        return layout().additional;
    }

    /** The index of the field with this name on the wire, or -1. */
    public final int indexOf(String name) {
        return layout().indexByName.getOrDefault(name, -1);
    }

    public final boolean isClosed() {
        return closed;
    }

    public final List<Rule> rules() {
        return rules;
    }

    private ObjectLayout layout() {
        ObjectLayout known = layout;
        if (known == null) {
            known = new ObjectLayout(describe());
            layout = known;
        }
        return known;
    }

    @Override
    public final A read(JsonInput in) {
        return read(in, null);
    }

    /** Reads an object in which a union may have put the property {@code tag}. */
    final A read(JsonInput in, @Nullable String tag) {
        ObjectLayout shape = layout();
        Object[] slots = new Object[shape.slots()];
        MapBuilder<Object> others = shape.additional == null ? null : new MapBuilder<>();
        JsonReader reader = in.reader;
        int index = -1;
        for (boolean more = in.open('{', '}'); more; more = in.more('}')) {
            if (others != null || (closed && in.strict)) {
                // An undeclared name may be needed, and jsoniter does not give its buffer out.
                reader.setMark();
            }
            int length = reader.readKeyAsCharBuf();
            int found = shape.keys.find(reader, length, index + 1);
            if (found < 0) {
                readUndeclared(in, shape, others, tag != null && reader.isCharBufEqualsTo(length, tag));
                continue;
            }
            index = found;
            try {
                if (slots[index] != null) {
                    throw new DecodeFailure("the property is given twice");
                }
                slots[index] = readField(in, shape, index);
            } catch (DecodeFailure | JsonReaderException e) {
                throw DecodeFailure.of(e).under(shape.names[index]);
            }
        }
        for (int i = 0; i < shape.fields.length; i++) {
            if (slots[i] == null) {
                if (!shape.optional[i]) {
                    throw new DecodeFailure("the required property is missing").under(shape.names[i]);
                }
                slots[i] = Option.empty();
            }
        }
        if (others != null) {
            slots[shape.fields.length] = others.result();
        }
        return construct(slots);
    }

    private static Object readField(JsonInput in, ObjectLayout shape, int index) {
        if (shape.nullIsAbsent[index] && in.takeNull()) {
            in.lost++;
            return Option.empty();
        }
        Object value = shape.codecs[index].read(in);
        return shape.optional[index] ? new Some<>(value) : value;
    }

    private void readUndeclared(JsonInput in, ObjectLayout shape, @Nullable MapBuilder<Object> others, boolean isTag) {
        if (isTag) {
            int lost = in.lost;
            in.skip();
            in.lost = lost;
        } else if (others != null && shape.additional != null) {
            in.reader.rollbackToMark();
            shape.additional.readMember(in.reader.readKeyAsString(), in, others);
        } else if (closed && in.strict) {
            in.reader.rollbackToMark();
            throw new DecodeFailure("the property is not allowed").under(in.reader.readKeyAsString());
        } else {
            in.skip();
        }
    }

    @Override
    public final void write(A value, JsonOutput out) {
        out.writer.writeObjectStart();
        writeMembers(value, out, null);
        out.writer.writeObjectEnd();
    }

    /** Writes what stands between the braces, after a union has written the property {@code tag}. */
    final void writeMembers(A value, JsonOutput out, @Nullable String tag) {
        ObjectLayout shape = layout();
        Product slots = slotsOf(value);
        boolean directed = shape.directed && out.direction != Direction.NONE;
        for (int i = 0; i < shape.names.length; i++) {
            Object slot = slots.productElement(i);
            if (shape.optional[i]) {
                if (slot instanceof scala.None$) {
                    continue;
                }
                slot = slot instanceof Some<?> some ? some.value() : null;
            }
            if (slot == null) {
                throw new IllegalArgumentException("cannot write as JSON: " + shape.names[i] + " is null");
            } else if (directed && !shape.fields[i].travelsIn(out.direction)) {
                continue;
            } else if (shape.plainName[i]) {
                out.writer.writeNonEscapedAsciiKey(shape.names[i]);
            } else {
                out.writer.writeKey(shape.names[i]);
            }
            shape.codecs[i].write(slot, out);
        }
        if (shape.additional != null) {
            shape.additional.writeMembers(
                    Casts.value(slots.productElement(shape.names.length)),
                    out,
                    key -> !shape.indexByName.containsKey(key) && !key.equals(tag));
        }
    }

    @Override
    public final void validate(A value, Validation validation) {
        ObjectLayout shape = layout();
        Product slots = slotsOf(value);
        validation.check(rules, this, value);
        for (int i = 0; i < shape.fields.length; i++) {
            Field field = shape.fields[i];
            Object slot = slots.productElement(i);
            if (!shape.optional[i]) {
                validation.member(field.name(), field.codec(), slot);
            } else if (slot instanceof Some<?> some) {
                validation.member(field.name(), field.codec(), some.value());
            } else if (field.isDemandedIn(validation.direction())) {
                validation.reportAt(field.name(), "the required property is missing");
            }
        }
        if (shape.additional != null) {
            shape.additional.validate(Casts.value(slots.productElement(shape.fields.length)), validation);
        }
    }

    @Override
    public final boolean accepts(JsonKind kind) {
        return kind == JsonKind.OBJECT;
    }

    @Override
    public final Rank rank() {
        return Rank.SPECIFIC;
    }

    @Override
    public final Object toJava(A value) {
        return Binding.facadeOf(value);
    }

    @Override
    public final A fromJava(Object value) {
        return Casts.value(Binding.scalaValueOf(value));
    }
}
