package dev.scalaapi.processor.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value of one of several types: a {@code oneOf}, an {@code anyOf}, a type list, or the results of an operation.
 *
 * @param discriminator the property that tells objects apart, declared or evident from the branches
 * @param demandsTag whether an object without the discriminator is refused, though its branch does not require it
 * @param keepsOverlapCases internal: whether a closed edition has cases for overlapping branches here, though the tags
 *     tell them apart
 */
public record UnionModel(
        ModelId id,
        Origin origin,
        Meta meta,
        List<Branch> branches,
        @Nullable String discriminator,
        boolean demandsTag,
        boolean keepsOverlapCases)
        implements Model {
    public UnionModel(ModelId id, Origin origin, Meta meta, List<Branch> branches, @Nullable String discriminator) {
        this(id, origin, meta, branches, discriminator, false, false);
    }

    /** Internal. */
    public UnionModel with(Origin newOrigin, List<Branch> newBranches) {
        return new UnionModel(id, newOrigin, meta, newBranches, discriminator, demandsTag, keepsOverlapCases);
    }

    /**
     * One of the choices.
     *
     * @param name a word for the branch; empty where the model that it holds gives the name
     * @param type null only for a result without a body
     * @param tags the discriminator values that choose this branch
     * @param byDefault whether a missing or unlisted discriminator value chooses it too
     */
    public record Branch(String name, @Nullable Type type, List<String> tags, Meta meta, boolean byDefault) {
        public Branch(String name, @Nullable Type type, List<String> tags, Meta meta) {
            this(name, type, tags, meta, false);
        }
    }

    @Override
    public List<Type> types() {
        return branches.stream().map(Branch::type).filter(Objects::nonNull).toList();
    }
}
