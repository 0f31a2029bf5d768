package dev.scalaapi.runtime.internal.json;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.json4s.JNull$;
import org.json4s.JObject;
import org.json4s.JString;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.Product;
import scala.Some;

/**
 * Reads and replaces one part of a Scala value, by the names that its JSON has. Models on the way are not encoded, so
 * that costs little however large they are.
 */
public final class ValuePaths {
    private ValuePaths() {}

    /** A Scala value, without any option around it. */
    public record Part(Shape shape, Object value) {}

    /** Null if it is absent or null. Below a map or free-form JSON it is a tree. */
    public static @Nullable Part find(Shape shape, @Nullable Object value, List<String> path) {
        Shape bare = shape.bare();
        if (value == null) {
            return null;
        } else if (bare instanceof Shape.OrNull nullable) {
            return find(nullable.inner(), contentOf(value), path);
        } else if (path.isEmpty()) {
            return new Part(shape, value);
        } else if (bare instanceof ObjectShape object && object.declares(path.get(0))) {
            int index = object.indexOf(path.get(0));
            ObjectShape.Member member = object.members().get(index);
            Object slot = object.slotsOf(value).productElement(index);
            return find(member.shape(), member.isOptional() ? contentOf(slot) : slot, rest(path));
        } else if (bare instanceof UnionShape union && union.branchOf(value).isListed()) {
            UnionShape.UnionBranch branch = union.branchOf(value);
            return branch.shape() == null ? null : find(branch.held(), branch.unwrap(value), path);
        }
        JValue member = treeOf(shape, value) instanceof JObject object
                ? Trees.members(object).get(path.get(0))
                : null;
        return find(Shape.FreeForm.ANY, member, rest(path));
    }

    /** The JSON of the part, which is JSON's null if it is absent. */
    public static JValue read(Shape shape, @Nullable Object value, List<String> path) {
        Part part = find(shape, value, path);
        return part == null ? JNull$.MODULE$ : treeOf(part.shape(), part.value());
    }

    /**
     * A copy with this part, which may be text for a number or the reverse. What is absent on the way is made. Throws
     * {@link DecodeException} if the shape has no room for it.
     */
    public static Object with(Shape shape, @Nullable Object value, List<String> path, JValue part) {
        try {
            return put(shape, value, path, part);
        } catch (DecodeException misfit) {
            String text = Trees.textOf(part);
            if (text == null || !text.matches("-?(0|[1-9]\\d{0,99})(\\.\\d{1,99})?")) {
                throw misfit;
            }
            return put(shape, value, path, part instanceof JString ? TreeCodec.parse(text) : new JString(text));
        }
    }

    private static Object put(Shape shape, @Nullable Object value, List<String> path, JValue part) {
        Shape bare = shape.bare();
        if (value == null || path.isEmpty()) {
            return Json.fromTree(shape, inTree(JNull$.MODULE$, path, part));
        } else if (bare instanceof Shape.OrNull nullable) {
            return new Some<>(put(nullable.inner(), contentOf(value), path, part));
        } else if (bare instanceof ObjectShape object && object.declares(path.get(0))) {
            return putInModel(object, value, path, part);
        } else if (bare instanceof UnionShape union && union.branchOf(value).isListed()) {
            UnionShape.UnionBranch branch = union.branchOf(value);
            return branch.wrap().apply(put(branch.held(), branch.unwrap(value), path, part));
        }
        return Json.fromTree(shape, inTree(Json.toTree(shape, value), path, part));
    }

    private static Object putInModel(ObjectShape object, Object value, List<String> path, JValue part) {
        Product old = object.slotsOf(value);
        Object[] slots = new Object[object.slotCount()];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = old.productElement(i);
        }
        int index = object.indexOf(path.get(0));
        ObjectShape.Member member = object.members().get(index);
        if (!member.isOptional()) {
            slots[index] = put(member.shape(), slots[index], rest(path), part);
        } else if (path.size() == 1 && Trees.isNull(part)) {
            slots[index] = Option.empty();
        } else {
            slots[index] = new Some<>(put(member.shape(), contentOf(slots[index]), rest(path), part));
        }
        return object.constructor().apply(slots);
    }

    private static JValue treeOf(Shape shape, Object value) {
        return value instanceof JValue tree ? tree : Json.toTree(shape, value);
    }

    /** As {@link #with}, for a tree. */
    public static JValue inTree(JValue tree, List<String> path, JValue part) {
        if (path.isEmpty()) {
            return part;
        }
        Map<String, JValue> members = tree instanceof JObject object ? Trees.members(object) : new LinkedHashMap<>();
        JValue inner = Objects.requireNonNullElse(members.get(path.get(0)), JNull$.MODULE$);
        members.put(path.get(0), inTree(inner, rest(path), part));
        return Trees.object(members);
    }

    /** What an option holds, or null. */
    public static @Nullable Object contentOf(@Nullable Object option) {
        return option instanceof Some<?> some ? some.value() : null;
    }

    private static List<String> rest(List<String> path) {
        return path.subList(1, path.size());
    }
}
