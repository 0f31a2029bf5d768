package dev.scalaapi.runtime.internal.json.unions;

import dev.scalaapi.runtime.internal.json.io.CodecLookup;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.json.objects.LeadingTag;
import dev.scalaapi.runtime.internal.json.objects.ObjectCodec;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.shape.UnionShape.UnionBranch;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One branch of a union, ready for reading and writing. */
final class PreparedBranch {
    final UnionBranch branch;

    /** Null for a result without a body. For a value of several branches, that of the union itself. */
    private final @Nullable ValueCodec<Object> codec;

    /** The same, if the branch is an object. The union may then read or write a part of it. */
    private final @Nullable ObjectCodec object;

    /** Set if the branch is an object that does not declare the discriminator, so that the union carries it. */
    private final @Nullable String carriedTag;

    PreparedBranch(UnionShape union, UnionBranch branch, CodecLookup codecs) {
        Shape held = branch.role() == UnionShape.Role.SEVERAL ? union : branch.shape();
        ObjectShape model = branch.object();
        String name = union.discriminator();
        this.branch = branch;
        this.codec = held == null ? null : codecs.of(held);
        this.object = model == null ? null : (ObjectCodec) codec;
        this.carriedTag =
                name != null && !branch.tags().isEmpty() && model != null && !model.declares(name) ? name : null;
    }

    Object read(JsonInput in, @Nullable LeadingTag taken) {
        return branch.wrap().apply(object != null ? object.read(in, carriedTag, taken) : codec().read(in));
    }

    void write(Object value, JsonOutput out) {
        Object held = branch.unwrap(value);
        if (object != null) {
            out.writer.writeObjectStart();
            if (carriedTag != null) {
                out.writer.writeKey(carriedTag);
                out.writer.writeVal(branch.tags().get(0));
            }
            object.writeMembers(held, out, carriedTag);
            out.writer.writeObjectEnd();
        } else if (branch.role() == UnionShape.Role.SEVERAL) {
            TreeMerger.write(codec(), held, out);
        } else {
            codec().write(held, out);
        }
    }

    private ValueCodec<Object> codec() {
        return Objects.requireNonNull(codec, "this result has no body, so it has no JSON form");
    }
}
