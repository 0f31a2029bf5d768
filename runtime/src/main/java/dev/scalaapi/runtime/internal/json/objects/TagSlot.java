package dev.scalaapi.runtime.internal.json.objects;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.shape.EnumShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.Shape;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.json4s.JString;
import org.jspecify.annotations.Nullable;
import scala.Product;
import scala.Some;

/** Writes the discriminator of an object. A reader goes by it alone, so it must be there and name the right type. */
final class TagSlot {
    private final ObjectShape.Tag tag;

    /** Null if the object does not declare it, so that the union carries it. */
    final @Nullable FieldSlot slot;

    /** What the slot holds for the usual value; null if there is none to fill in. */
    final @Nullable Object usual;

    TagSlot(ObjectShape.Tag tag, @Nullable FieldSlot slot) {
        this.tag = tag;
        this.slot = slot;
        this.usual = slot == null || tag.own().isEmpty()
                ? null
                : contentOf(slot, tag.own().get(0));
    }

    /** A tag is known as text, though its property may be a number or a boolean. */
    private static @Nullable Object contentOf(FieldSlot slot, String text) {
        for (byte[] json : List.of(TreeCodec.print(new JString(text)), text.getBytes(StandardCharsets.UTF_8))) {
            try {
                Object value = JsonInput.decode(slot.codec, json, Strictness.SERIALIZER);
                return slot.optional ? new Some<>(value) : value;
            } catch (DecodeException ofAnotherKind) {
                // The next spelling may fit.
            }
        }
        return null;
    }

    void write(Product slots, JsonOutput out) {
        if (slot != null) {
            slot.write(corrected(slot, slots.productElement(slot.index)), out);
        } else if (!tag.own().isEmpty()) {
            out.writer.writeKey(tag.name());
            out.writer.writeVal(tag.own().get(0));
        }
    }

    /** Puts the value that would be written into the content of the object's slots. */
    void correct(Object[] content) {
        if (slot != null) {
            content[slot.index] = corrected(slot, content[slot.index]);
        }
    }

    /** What is written for this content of the slot. */
    Object corrected(FieldSlot declared, Object content) {
        return usual == null || usual.equals(content) || !isAmiss(declared, content) ? content : usual;
    }

    /** Whether it is missing, or names another type. A value that the spec does not list is the caller's affair. */
    private boolean isAmiss(FieldSlot declared, @Nullable Object content) {
        Object held = content;
        while (held instanceof Some<?> some) {
            held = some.value();
        }
        if (held == null || held instanceof scala.None$) {
            return held != null;
        }
        Shape shape = declared.member.shape().core();
        String text = (shape instanceof EnumShape listed
                        ? listed.valueOf(held)
                        : Shape.Distinct.plainValue(shape, held))
                .toString();
        return !tag.own().contains(text) && (text.isEmpty() || tag.all().contains(text));
    }
}
