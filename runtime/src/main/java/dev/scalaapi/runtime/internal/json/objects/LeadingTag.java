package dev.scalaapi.runtime.internal.json.objects;

import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.scalars.ScalarCodecs;
import org.jspecify.annotations.Nullable;
import scala.Some;

/**
 * A discriminator value as the first member of an object, which is where most writers put it. The branch then reads on
 * from there, instead of going back to read it again.
 *
 * @param index that of the branch's slot for the discriminator; negative if it declares none
 * @param content what that slot holds for this value
 */
public record LeadingTag(int index, Object content) {
    /** Null if the property must be read by its codec. */
    public static @Nullable LeadingTag of(@Nullable FieldSlot slot, String value) {
        if (slot == null) {
            return new LeadingTag(-1, value);
        }
        Object held = slot.codec instanceof JsonEnumCodec<?, ?> listed
                ? Casts.<JsonEnumCodec<?, Object>>value(listed).find(value)
                : slot.codec.equals(ScalarCodecs.STRING) ? value : null;
        return held == null ? null : new LeadingTag(slot.index, slot.optional ? new Some<>(held) : held);
    }
}
