package dev.scalaapi.runtime.internal.json.objects;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReaderException;
import dev.scalaapi.runtime.internal.json.collections.MapBuilder;
import dev.scalaapi.runtime.internal.json.collections.MapCodec;
import dev.scalaapi.runtime.internal.json.io.CodecLookup;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.KeyTable;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.Shape;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import scala.Product;

/** Reads and writes a case class by loops over its members, until it has been used enough to be unrolled. */
public final class ObjectCodec extends ValueCodec<Object> {
    private final ObjectShape shape;
    private final CodecLookup codecs;
    // Made on first use, so that models can refer to each other. A race makes two equal ones.
    private @Nullable Layout layout;
    // Races lose counts or build it twice, which does no harm.
    private int uses;
    private @Nullable UnrolledCodec unrolled;

    /** {@code isDirected} if any member travels one way only. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too hot to copy.
    private record Layout(
            FieldSlot[] slots, KeyTable keys, @Nullable MapCodec additional, boolean isDirected) {}

    public ObjectCodec(ObjectShape shape, CodecLookup codecs) {
        this.shape = shape;
        this.codecs = codecs;
    }

    /** Whether the model has been used enough to have code of its own. */
    public boolean isUnrolled() {
        return unrolled != null;
    }

    private Layout layout() {
        Layout known = layout;
        if (known == null) {
            List<Member> members = shape.members();
            FieldSlot[] slots = new FieldSlot[members.size()];
            Arrays.setAll(slots, index -> new FieldSlot(index, members.get(index), codecs));
            Shape.MapOf others = shape.additional();
            known = new Layout(
                    slots,
                    new KeyTable(members.stream().map(Member::name).toList()),
                    others == null ? null : new MapCodec(others, codecs),
                    members.stream().anyMatch(member -> member.onlyIn() != Direction.NONE));
            layout = known;
        }
        return known;
    }

    /** Counts a read or write by the plain loops. */
    private void countUse(FieldSlot[] slots, Object value) {
        if (unrolled == null && slots.length <= UnrolledCodec.MOST_SLOTS && ++uses > UnrolledCodec.USES_BEFORE) {
            unrolled = new UnrolledCodec(
                    ReadChain.of(shape, slots, this::readRest),
                    WriteChain.of(slots, shape.slotsOf(value).getClass()));
        }
    }

    @Override
    public Object read(JsonInput in) {
        return read(in, null, null);
    }

    /**
     * Reads an object in which a union may have put the property {@code tag}.
     *
     * @param taken the first member, if the union has read the object that far
     */
    public Object read(JsonInput in, @Nullable String tag, @Nullable LeadingTag taken) {
        UnrolledCodec fast = unrolled;
        int keyLength = taken == null ? in.firstKey() : in.secondKey();
        if (fast != null && in.isShallow()) {
            return fast.read(keyLength, in, tag, taken);
        }
        Object value = readRest(keyLength, in, new Object[shape.slotCount()], tag, taken);
        countUse(layout().slots, value);
        return value;
    }

    private Object readRest(
            int firstLength, JsonInput in, Object[] content, @Nullable String tag, @Nullable LeadingTag taken) {
        Layout parts = layout();
        FieldSlot[] slots = parts.slots;
        MapBuilder<Object> others = parts.additional == null ? null : new MapBuilder<>();
        for (int length = firstLength; length != JsonInput.NO_KEY; length = in.nextKey()) {
            int index = parts.keys.find(in.reader, length);
            if (index < 0) {
                readUndeclared(in, parts, others, tag != null && in.reader.isCharBufEqualsTo(length, tag));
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
        return shape.constructor().apply(content);
    }

    private void readUndeclared(JsonInput in, Layout parts, @Nullable MapBuilder<Object> others, boolean isTag) {
        if (isTag) {
            int lost = in.lost;
            in.skip();
            in.lost = lost;
        } else if (others != null && parts.additional != null) {
            parts.additional.readMember(in.keyAsString(), in, others);
        } else if (shape.isClosed() && in.strictness == Strictness.SERVER) {
            throw new DecodeFailure("the property is not allowed").under(in.keyAsString());
        } else {
            in.skip();
        }
    }

    @Override
    public void write(Object value, JsonOutput out) {
        out.writer.writeObjectStart();
        writeMembers(value, out, null);
        out.writer.writeObjectEnd();
    }

    /** Writes what stands between the braces, after a union has written the property {@code tag}. */
    public void writeMembers(Object value, JsonOutput out, @Nullable String tag) {
        Layout parts = layout();
        UnrolledCodec fast = unrolled;
        if (out.enter() && fast != null && !(parts.isDirected && out.direction != Direction.NONE)) {
            // Only a model that is far too wide to be unrolled has its slots apart from itself.
            fast.write(value, out);
        } else {
            writeDeclared(parts.slots, value, out);
        }
        out.leave();
        if (parts.additional != null) {
            parts.additional.writeMembers(shape.othersOf(value), out, key -> !shape.declares(key) && !key.equals(tag));
        }
    }

    private void writeDeclared(FieldSlot[] slots, Object value, JsonOutput out) {
        Product content = shape.slotsOf(value);
        for (FieldSlot slot : slots) {
            if (slot.member.travelsIn(out.direction)) {
                slot.write(content.productElement(slot.index), out);
            }
        }
        countUse(slots, value);
    }
}
