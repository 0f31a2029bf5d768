package dev.scalaapi.runtime.internal.json.objects;

import dev.scalaapi.runtime.internal.shape.EnumShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.Shape;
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
    public static @Nullable LeadingTag of(ObjectShape branch, String name, String value) {
        Member member = branch.member(name);
        if (member == null) {
            return new LeadingTag(-1, value);
        }
        Shape shape = member.shape().bare();
        Object held =
                shape instanceof EnumShape listed ? listed.find(value) : shape == Shape.Scalar.STRING ? value : null;
        return held == null
                ? null
                : new LeadingTag(branch.indexOf(name), member.isOptional() ? new Some<>(held) : held);
    }
}
