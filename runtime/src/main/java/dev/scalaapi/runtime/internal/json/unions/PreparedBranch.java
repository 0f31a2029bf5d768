package dev.scalaapi.runtime.internal.json.unions;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.JsonInput;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.JsonOutput;
import dev.scalaapi.runtime.internal.json.objects.JsonObjectCodec;
import dev.scalaapi.runtime.internal.json.objects.LeadingTag;
import dev.scalaapi.runtime.internal.json.rules.ConstrainedCodec;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One branch of a union, ready for reading and writing. */
final class PreparedBranch {
    final UnionBranch choice;
    final Class<?> type;

    private final @Nullable JsonCodec<Object> codec;

    /** Set if the branch is an object that does not declare the discriminator, so that the union carries it. */
    private final @Nullable String carriedTag;

    PreparedBranch(UnionBranch choice, @Nullable String discriminator) {
        this.choice = choice;
        this.type = choice.type();
        this.codec = choice.codec() == null ? null : ConstrainedCodec.bare(choice.codec());
        boolean carried = discriminator != null
                && !choice.tags().isEmpty()
                && codec instanceof JsonObjectCodec<?> object
                && object.indexOf(discriminator) < 0;
        this.carriedTag = carried ? discriminator : null;
    }

    /** Null if this branch cannot read on from a leading discriminator with this value. */
    @Nullable
    LeadingTag leadingTag(String discriminator, String value) {
        return codec instanceof JsonObjectCodec<?> object
                ? LeadingTag.of(object.slotNamed(discriminator), value)
                : null;
    }

    Object read(JsonInput in, @Nullable LeadingTag taken) {
        return choice.wrap()
                .apply(
                        codec instanceof JsonObjectCodec<?> object
                                ? object.read(in, carriedTag, taken)
                                : heldCodec().read(in));
    }

    void write(Object value, JsonOutput out) {
        Object held = choice.unwrap(value);
        if (codec instanceof JsonObjectCodec<Object> object) {
            out.writer.writeObjectStart();
            if (carriedTag != null) {
                out.writer.writeKey(carriedTag);
                out.writer.writeVal(choice.tags().get(0));
            }
            object.writeMembers(held, out, carriedTag);
            out.writer.writeObjectEnd();
        } else {
            heldCodec().write(held, out);
        }
    }

    boolean accepts(JsonKind kind) {
        return codec != null && codec.accepts(kind);
    }

    JsonCodec<Object> heldCodec() {
        return Objects.requireNonNull(codec, "this result has no body, so it has no JSON form");
    }
}
