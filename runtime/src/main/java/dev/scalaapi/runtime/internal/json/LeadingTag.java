package dev.scalaapi.runtime.internal.json;

import org.jspecify.annotations.Nullable;
import scala.Some;

/**
 * A discriminator value as the first member of an object, which is where most writers put it. The branch then reads on
 * from there, instead of going back to read it again.
 *
 * @param index that of the branch's slot for the discriminator; negative if it declares none
 * @param content what that slot holds for this value
 */
record LeadingTag(int index, Object content) {
    /** Null if the property must be read by its codec. */
    static @Nullable LeadingTag of(@Nullable Slot slot, String value) {
        if (slot == null) {
            return new LeadingTag(-1, value);
        }
        Object held = slot.codec instanceof EnumMachinery<?, ?> listed
                ? Casts.<EnumMachinery<?, Object>>value(listed).find(value)
                : slot.codec.equals(Scalars.STRING) ? value : null;
        return held == null ? null : new LeadingTag(slot.index, slot.optional ? new Some<>(held) : held);
    }
}
