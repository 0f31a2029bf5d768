package dev.scalaapi.runtime.internal.json.unions;

import dev.scalaapi.runtime.internal.json.io.CodecLookup;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.json.objects.LeadingTag;
import dev.scalaapi.runtime.internal.json.objects.ObjectCodec;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.shape.UnionShape.UnionBranch;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.json4s.JObject;
import org.json4s.JString;
import org.json4s.JValue;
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

    /** Set if the branch has a tag, but is no object and no union that would write it. */
    private final ObjectShape.@Nullable Tag outerTag;

    PreparedBranch(UnionShape union, UnionBranch branch, CodecLookup codecs) {
        Shape held = branch.role() == UnionShape.Role.SEVERAL ? union : branch.shape();
        ObjectShape model = branch.object();
        String name = union.discriminator();
        this.branch = branch;
        ValueCodec<Object> own = held == null ? null : codecs.of(held);
        ObjectShape.Tag tag = name == null ? null : union.tagOf(branch, name);
        this.object = own instanceof ObjectCodec plain && tag != null
                ? plain.under(tag)
                : model == null ? null : (ObjectCodec) own;
        this.codec = object != null ? object : own;
        boolean isTagged = !branch.tags().isEmpty() && name != null;
        this.carriedTag = isTagged && model != null && !model.declares(Objects.requireNonNull(name)) ? name : null;
        boolean isInnerTag =
                held != null && held.bare() instanceof UnionShape inner && Objects.equals(inner.discriminator(), name);
        this.outerTag = isTagged && model == null && !isInnerTag ? tag : null;
    }

    Object read(JsonInput in, @Nullable LeadingTag taken) {
        return branch.wrap().apply(object != null ? object.read(in, carriedTag, taken) : codec().read(in));
    }

    void write(Object value, JsonOutput out) {
        Object held = branch.unwrap(value);
        if (outerTag != null) {
            TreeCodec.ANY.write(tagFirst(outerTag, TreeCodec.treeOf(codec(), held, out.direction)), out);
        } else if (branch.role() == UnionShape.Role.SEVERAL) {
            TreeMerger.write(codec(), held, out);
        } else {
            codec().write(held, out);
        }
    }

    private static JValue tagFirst(ObjectShape.Tag tag, JValue tree) {
        if (!(tree instanceof JObject written)) {
            return tree;
        }
        Map<String, JValue> members = Trees.members(written);
        Map<String, JValue> ordered = new LinkedHashMap<>();
        if (members.containsKey(tag.name()) || tag.own().size() == 1) {
            ordered.put(
                    tag.name(), new JString(tag.own().isEmpty() ? "" : tag.own().get(0)));
        }
        ordered.putAll(members);
        return Trees.object(ordered);
    }

    private ValueCodec<Object> codec() {
        return Objects.requireNonNull(codec, "this result has no body, so it has no JSON form");
    }
}
