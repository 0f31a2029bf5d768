package dev.scalaapi.runtime.internal.json.objects;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReaderException;
import dev.scalaapi.runtime.internal.json.collections.LeftOutValues;
import dev.scalaapi.runtime.internal.json.collections.MapBuilder;
import dev.scalaapi.runtime.internal.json.collections.MapCodec;
import dev.scalaapi.runtime.internal.json.io.CodecLookup;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.KeyTable;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.Product;

/** Reads and writes a case class by loops over its members, until it has been used enough to be unrolled. */
public final class ObjectCodec extends ValueCodec<Object> {
    private final ObjectShape shape;
    private final CodecLookup codecs;
    private final List<ObjectShape.Tag> tags;

    /** A spec may repeat one union in every place that uses it, and each codec is unrolled by itself. */
    private final Map<ObjectShape.Tag, ObjectCodec> byUnionTag = new ConcurrentHashMap<>();
    // Made on first use, so that models can refer to each other. A race makes two equal ones.
    private @Nullable Layout layout;
    // Races lose counts or build it twice, which does no harm.
    private int uses;
    private @Nullable UnrolledCodec unrolled;

    /**
     * @param tags what is written first
     * @param untagged the other slots
     * @param isDirected if any member travels one way only
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too hot to copy.
    private record Layout(
            FieldSlot[] slots,
            TagSlot[] tags,
            FieldSlot[] untagged,
            KeyTable keys,
            @Nullable MapCodec others,
            boolean isDirected) {}

    public ObjectCodec(ObjectShape shape, CodecLookup codecs) {
        this(shape, codecs, shape.tags());
    }

    private ObjectCodec(ObjectShape shape, CodecLookup codecs, List<ObjectShape.Tag> tags) {
        this.shape = shape;
        this.codecs = codecs;
        this.tags = tags;
    }

    /** The codec of the model as a branch of a union that has this discriminator. */
    public ObjectCodec under(ObjectShape.Tag tag) {
        Stream<ObjectShape.Tag> further =
                tags.stream().filter(own -> !own.name().equals(tag.name()));
        return byUnionTag.computeIfAbsent(
                tag,
                unused -> new ObjectCodec(
                        shape, codecs, Stream.concat(Stream.of(tag), further).toList()));
    }

    /** The value with the tags that its JSON would have. */
    public Object withTags(Object value) {
        if (tags.isEmpty()) {
            return value;
        }
        Object[] content = new Object[shape.slotCount()];
        Arrays.setAll(content, shape.slotsOf(value)::productElement);
        for (TagSlot tag : layout().tags) {
            tag.correct(content);
        }
        return shape.constructor().apply(content);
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
            Shape.MapOf others = shape.others();
            known = new Layout(
                    slots,
                    tags.stream()
                            .map(tag -> new TagSlot(
                                    tag, shape.declares(tag.name()) ? slots[shape.indexOf(tag.name())] : null))
                            .toArray(TagSlot[]::new),
                    Stream.of(slots).filter(slot -> !isTag(slot.name)).toArray(FieldSlot[]::new),
                    new KeyTable(members.stream().map(Member::name).toList()),
                    others == null ? null : new MapCodec(others, codecs),
                    members.stream().anyMatch(member -> member.onlyIn() != Direction.NONE));
            layout = known;
        }
        return known;
    }

    private boolean isTag(String key) {
        return tags.stream()
                .anyMatch(tag -> tag.name().equals(key)
                        && (shape.declares(key) || !tag.own().isEmpty()));
    }

    /** Counts a read or write by the plain loops. */
    private void countUse(Layout parts, Object value) {
        if (unrolled == null && parts.slots.length <= UnrolledCodec.MOST_SLOTS && ++uses > UnrolledCodec.USES_BEFORE) {
            unrolled = new UnrolledCodec(
                    ReadChain.of(shape, parts.slots, this::readRest),
                    WriteChain.of(
                            parts.tags, parts.untagged, shape.slotsOf(value).getClass()));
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
        countUse(layout(), value);
        return value;
    }

    private Object readRest(
            int firstLength, JsonInput in, Object[] content, @Nullable String tag, @Nullable LeadingTag taken) {
        Layout parts = layout();
        FieldSlot[] slots = parts.slots;
        MapBuilder<Object> others = parts.others == null ? null : new MapBuilder<>();
        boolean hasUndeclared = false;
        for (int length = firstLength; length != JsonInput.NO_KEY; length = in.nextKey()) {
            int index = parts.keys.find(in.reader, length);
            if (index < 0) {
                readUndeclared(in, parts, others, tag != null && in.reader.isCharBufEqualsTo(length, tag));
                hasUndeclared = true;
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
        if (hasUndeclared && tag == null && taken == null && shape.additional() == null) {
            refuseIfForeign(slots, content);
        }
        if (others != null) {
            content[slots.length] = others.result();
        }
        for (int i = 0; i < slots.length; i++) {
            content[i] = slots[i].settled(content[i], taken, in);
        }
        return shape.constructor().apply(content);
    }

    /** A client takes a missing property for null where it may be that, but not in an object of another type altogether. */
    private static void refuseIfForeign(FieldSlot[] slots, Object[] content) {
        FieldSlot required = null;
        for (FieldSlot slot : slots) {
            if (content[slot.index] != null) {
                return;
            }
            required = required == null && !slot.optional ? slot : required;
        }
        if (required != null) {
            throw new DecodeFailure("the required property is missing").under(required.name);
        }
    }

    private void readUndeclared(JsonInput in, Layout parts, @Nullable MapBuilder<Object> others, boolean isTag) {
        if (isTag) {
            int lost = in.lost;
            in.skip();
            in.lost = lost;
        } else if (shape.isClosed() && in.strictness == Strictness.SERVER && shape.additional() == null) {
            throw new DecodeFailure("the property is not allowed").under(in.keyAsString());
        } else if (others == null || parts.others == null) {
            in.skip();
        } else if (shape.keepsUnknown() && in.dropsUnknown) {
            in.unknown++;
            in.skip();
        } else {
            in.lost += shape.keepsUnknown() ? 1 : 0;
            parts.others.readMember(in.keyAsString(), in, others);
        }
    }

    @Override
    public void write(Object value, JsonOutput out) {
        Layout parts = layout();
        out.writer.writeObjectStart();
        if (parts.others == null) {
            writeDeclared(parts, value, null, out);
        } else {
            scala.collection.immutable.Map<String, Object> others = shape.othersOf(value);
            LeftOutValues leftOut = LeftOutValues.of(others);
            writeDeclared(parts, value, leftOut, out);
            if (leftOut != null || !others.isEmpty()) {
                parts.others.writeMembers(others, out, key -> !shape.declares(key) && !isTag(key));
            }
        }
        out.writer.writeObjectEnd();
    }

    private void writeDeclared(Layout parts, Object value, @Nullable LeftOutValues leftOut, JsonOutput out) {
        UnrolledCodec fast = unrolled;
        if (out.enter() && fast != null && leftOut == null && !(parts.isDirected && out.direction != Direction.NONE)) {
            // Only a model that is far too wide to be unrolled has its slots apart from itself.
            fast.write(value, out);
        } else {
            writeInLoop(parts, value, leftOut, out);
        }
        out.leave();
    }

    private void writeInLoop(Layout parts, Object value, @Nullable LeftOutValues leftOut, JsonOutput out) {
        Product content = shape.slotsOf(value);
        for (TagSlot tag : parts.tags) {
            tag.write(content, out);
        }
        for (FieldSlot slot : parts.untagged) {
            if (slot.member.travelsIn(out.direction)) {
                Object held = content.productElement(slot.index);
                JValue sent = leftOut == null ? null : leftOut.sentFor(slot.name, held);
                if (sent == null) {
                    slot.write(held, out);
                } else {
                    out.writeKey(slot.name, slot.plainName);
                    TreeCodec.ANY.write(sent, out);
                }
            }
        }
        countUse(parts, value);
    }
}
