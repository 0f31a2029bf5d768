package dev.scalaapi.runtime.internal.json.unions;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.collections.ListCodec;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import scala.Product;

/**
 * One branch of a union, or one member of a family.
 *
 * @param type the Scala class of the values of this branch
 * @param codec of what the branch holds; null for a result without a body
 * @param wrap from what the branch holds (anything, if there is no codec) to the union's value
 * @param wrapped false for a member of a family, which is the union's value itself
 * @param tags the discriminator values that choose it
 * @param byDefault whether the spec names it for a missing or unlisted discriminator value
 */
public record UnionBranch(
        Class<?> type,
        @Nullable JsonCodec<Object> codec,
        Function<Object, Object> wrap,
        boolean wrapped,
        List<String> tags,
        Role role,
        boolean byDefault) {

    /** Which values a choice takes. */
    public enum Role {
        LISTED,
        /** Those with a discriminator that chooses no other, and those of {@link #REMAINDER}. */
        FALLBACK,
        /** What no listed branch has a place for, in a lenient read or as a part of {@link #SEVERAL}. */
        REMAINDER,
        /** Those that no one branch holds whole. */
        SEVERAL
    }

    public UnionBranch withTags(List<String> others) {
        return new UnionBranch(type, codec, wrap, wrapped, others, role, byDefault);
    }

    public UnionBranch asDefault() {
        return new UnionBranch(type, codec, wrap, wrapped, tags, role, true);
    }

    public UnionBranch withRole(Role other) {
        JsonCodec<?> held = codec;
        return other == Role.SEVERAL && held instanceof ListCodec<?> parts
                ? new UnionBranch(type, Casts.codec(new MergingCodec<>(parts)), wrap, wrapped, tags, other, byDefault)
                : new UnionBranch(type, codec, wrap, wrapped, tags, other, byDefault);
    }

    /** Whether the spec has it. In a family, the fallback is the parent itself. */
    public boolean isListed() {
        return role == Role.LISTED || !wrapped;
    }

    /** What a value of this branch holds. Only for a branch with a codec. */
    public Object unwrap(Object value) {
        return wrapped ? ((Product) value).productElement(0) : value;
    }
}
