package dev.scalaapi.runtime.internal.json;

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
        int count = shape.slots.length;
        Object[] content = new Object[shape.additional == null ? count : count + 1];
        Unrolled unrolled = shape.unrolled();
        int keyLength = in.firstKey();
        if (unrolled != null && in.isShallow()) {
            keyLength = unrolled.read(keyLength, in, content);
        }
        if (keyLength != JsonInput.NO_KEY || shape.additional != null) {
            readMembers(keyLength, in, shape, content, tag);
        }
        fillAbsent(shape.slots, content);
        A value = construct(content);
        if (unrolled == null && count <= Unrolled.MOST_SLOTS) {
            shape.used(slotsOf(value));
        }
        return value;
    }

    /** Reads the members in any order, from the key that was just read to the end of the object. */
    private void readMembers(
            int firstLength, JsonInput in, ObjectLayout shape, Object[] content, @Nullable String tag) {
        Slot[] slots = shape.slots;
        MapBuilder<Object> others = shape.additional == null ? null : new MapBuilder<>();
        for (int length = firstLength; length != JsonInput.NO_KEY; length = in.nextKey()) {
            int index = shape.keys.find(in.reader, length);
            if (index < 0) {
                readUndeclared(in, shape, others, tag != null && in.reader.isCharBufEqualsTo(length, tag));
                continue;
            }
            try {
                if (content[index] != null) {
                    throw new DecodeFailure("the property is given twice");
                }
                content[index] = slots[index].read(in);
            } catch (DecodeFailure | JsonReaderException e) {
                throw DecodeFailure.of(e).under(slots[index].name);
            }
        }
        if (others != null) {
            content[slots.length] = others.result();
        }
    }

    private static void fillAbsent(Slot[] slots, Object[] content) {
        for (int i = 0; i < slots.length; i++) {
            if (content[i] == null) {
                if (!slots[i].optional) {
                    throw new DecodeFailure("the required property is missing").under(slots[i].name);
                }
                content[i] = Option.empty();
            }
        }
    }

    private void readUndeclared(JsonInput in, ObjectLayout shape, @Nullable MapBuilder<Object> others, boolean isTag) {
        if (isTag) {
            int lost = in.lost;
            in.skip();
            in.lost = lost;
        } else if (others != null && shape.additional != null) {
            shape.additional.readMember(in.keyAsString(), in, others);
        } else if (closed && in.strict) {
            throw new DecodeFailure("the property is not allowed").under(in.keyAsString());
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
        Slot[] slots = shape.slots;
        Product content = slotsOf(value);
        boolean directed = shape.directed && out.direction != Direction.NONE;
        Unrolled unrolled = shape.unrolled();
        if (out.enter() && unrolled != null && !directed) {
            unrolled.write(content, out);
        } else {
            for (int i = 0; i < slots.length; i++) {
                if (!directed || slots[i].field.travelsIn(out.direction)) {
                    slots[i].write(content.productElement(i), out);
                }
            }
            shape.used(content);
        }
        out.leave();
        if (shape.additional != null) {
            shape.additional.writeMembers(
                    Casts.value(content.productElement(slots.length)),
                    out,
                    key -> !shape.indexByName.containsKey(key) && !key.equals(tag));
        }
    }

    @Override
    public final void validate(A value, Validation validation) {
        ObjectLayout shape = layout();
        Product content = slotsOf(value);
        validation.check(rules, this, value);
        for (int i = 0; i < shape.slots.length; i++) {
            Field field = shape.slots[i].field;
            Object held = content.productElement(i);
            if (!field.isOptional()) {
                validation.member(field.name(), field.codec(), held);
            } else if (held instanceof Some<?> some) {
                validation.member(field.name(), field.codec(), some.value());
            } else if (field.isDemandedIn(validation.direction())) {
                validation.reportAt(field.name(), "the required property is missing");
            }
        }
        if (shape.additional != null) {
            shape.additional.validate(Casts.value(content.productElement(shape.slots.length)), validation);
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
