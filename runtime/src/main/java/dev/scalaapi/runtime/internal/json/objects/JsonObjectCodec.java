package dev.scalaapi.runtime.internal.json.objects;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReaderException;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.DecodeFailure;
import dev.scalaapi.runtime.internal.json.FacadedCodec;
import dev.scalaapi.runtime.internal.json.JsonInput;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.JsonOutput;
import dev.scalaapi.runtime.internal.json.NamedMembers;
import dev.scalaapi.runtime.internal.json.Strictness;
import dev.scalaapi.runtime.internal.json.collections.MapBuilder;
import dev.scalaapi.runtime.internal.json.collections.MapCodec;
import dev.scalaapi.runtime.internal.json.rules.CheckedValue;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.validation.Direction;
import dev.scalaapi.runtime.internal.validation.Validation;
import dev.scalaapi.runtime.support.Field;
import dev.scalaapi.runtime.support.Rule;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import scala.Product;
import scala.Some;

/**
 * Reads and writes a case class from a description of its fields. A model's slots are its fields in order, optional
 * ones as {@code Option}s, and then the map of undeclared properties if it keeps them.
 */
public abstract class JsonObjectCodec<A> extends FacadedCodec<A> implements NamedMembers {
    private final boolean closed;
    private final List<Rule> rules;

    // Made on first use, so that models can refer to each other. A race makes two equal ones.
    private @Nullable ObjectLayout layout;

    protected JsonObjectCodec(boolean closed, List<Rule> rules) {
        this.closed = closed;
        this.rules = rules;
    }

    /** The slots, in order. */
    protected abstract List<Field> describe();

    /** Makes a value from the content of its slots. */
    public abstract A construct(Object[] slots);

    /** The same as a lambda that holds all it needs: the JIT takes only a lambda's fields for constants. */
    protected abstract Function<Object[], A> constructor();

    /** The slots of a value. */
    public abstract Product slotsOf(A value);

    @Override
    public final Set<String> keysOf(Object value) {
        Product slots = slotsOf(Casts.value(value));
        List<Field> fields = fields();
        Set<String> keys = new HashSet<>();
        for (int i = 0; i < fields.size(); i++) {
            if (!fields.get(i).isOptional() || slots.productElement(i) instanceof Some<?>) {
                keys.add(fields.get(i).name());
            }
        }
        if (additional() != null) {
            Trees.each(Casts.<scala.collection.immutable.Map<String, ?>>value(slots.productElement(fields.size()))
                            .keySet())
                    .forEach(keys::add);
        }
        return keys;
    }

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

    public final @Nullable FieldSlot slotNamed(String name) {
        int index = indexOf(name);
        return index < 0 ? null : layout().slots[index];
    }

    final int slotCount() {
        ObjectLayout shape = layout();
        return shape.slots.length + (shape.additional == null ? 0 : 1);
    }

    /** Whether the model has been used enough to have code of its own. */
    public final boolean isUnrolled() {
        return layout().unrolled() != null;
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
        return read(in, null, null);
    }

    /**
     * Reads an object in which a union may have put the property {@code tag}.
     *
     * @param taken the first member, if the union has read the object that far
     */
    public final A read(JsonInput in, @Nullable String tag, @Nullable LeadingTag taken) {
        ObjectLayout shape = layout();
        UnrolledCodec unrolled = shape.unrolled();
        int keyLength = taken == null ? in.firstKey() : in.secondKey();
        if (unrolled != null && in.isShallow()) {
            return Casts.value(unrolled.read(keyLength, in, tag, taken));
        }
        A value = readRest(keyLength, in, new Object[slotCount()], tag, taken);
        if (unrolled == null && shape.slots.length <= UnrolledCodec.MOST_SLOTS) {
            shape.used(this, slotsOf(value));
        }
        return value;
    }

    /** Reads the members in any order, from the key that was just read to the end of the object. */
    final A readRest(
            int firstLength, JsonInput in, Object[] content, @Nullable String tag, @Nullable LeadingTag taken) {
        ObjectLayout shape = layout();
        FieldSlot[] slots = shape.slots;
        MapBuilder<Object> others = shape.additional == null ? null : new MapBuilder<>();
        for (int length = firstLength; length != JsonInput.NO_KEY; length = in.nextKey()) {
            int index = shape.keys.find(in.reader, length);
            if (index < 0) {
                readUndeclared(in, shape, others, tag != null && in.reader.isCharBufEqualsTo(length, tag));
                continue;
            }
            try {
                if (content[index] != null) {
                    throw FieldSlot.givenTwice();
                }
                content[index] = slots[index].read(in);
            } catch (DecodeFailure | JsonReaderException e) {
                throw DecodeFailure.of(e).under(slots[index].name);
            }
        }
        if (others != null) {
            content[slots.length] = others.result();
        }
        for (int i = 0; i < slots.length; i++) {
            content[i] = slots[i].settled(content[i], taken, in);
        }
        return construct(content);
    }

    private void readUndeclared(JsonInput in, ObjectLayout shape, @Nullable MapBuilder<Object> others, boolean isTag) {
        if (isTag) {
            int lost = in.lost;
            in.skip();
            in.lost = lost;
        } else if (others != null && shape.additional != null) {
            shape.additional.readMember(in.keyAsString(), in, others);
        } else if (closed && in.strictness == Strictness.SERVER) {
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
    public final void writeMembers(A value, JsonOutput out, @Nullable String tag) {
        ObjectLayout shape = layout();
        boolean directed = shape.directed && out.direction != Direction.NONE;
        UnrolledCodec unrolled = shape.unrolled();
        if (out.enter() && unrolled != null && !directed) {
            // Only a model that is far too wide to be unrolled has its slots apart from itself.
            unrolled.write(value, out);
        } else {
            writeDeclared(shape, slotsOf(value), out);
        }
        out.leave();
        if (shape.additional != null) {
            shape.additional.writeMembers(
                    Casts.value(slotsOf(value).productElement(shape.slots.length)),
                    out,
                    key -> !shape.indexByName.containsKey(key) && !key.equals(tag));
        }
    }

    private void writeDeclared(ObjectLayout shape, Product content, JsonOutput out) {
        for (FieldSlot slot : shape.slots) {
            if (slot.field.travelsIn(out.direction)) {
                slot.write(content.productElement(slot.index), out);
            }
        }
        shape.used(this, content);
    }

    @Override
    public final void validate(A value, Validation validation) {
        ObjectLayout shape = layout();
        Product content = slotsOf(value);
        CheckedValue.check(rules, this, value, validation);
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
}
