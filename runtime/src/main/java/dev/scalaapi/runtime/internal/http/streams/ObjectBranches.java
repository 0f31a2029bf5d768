package dev.scalaapi.runtime.internal.http.streams;

import dev.scalaapi.runtime.internal.shape.EnumShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The objects that a value of some shape may be. */
public final class ObjectBranches {
    private ObjectBranches() {}

    /** {@code valueOf} gives the text of a property, or null. It narrows the unions with a discriminator down. */
    public static List<ObjectShape> of(Shape shape, Function<String, @Nullable String> valueOf) {
        List<ObjectShape> found = new ArrayList<>();
        add(shape, valueOf, new HashSet<>(), found);
        return found;
    }

    private static void add(
            Shape shape, Function<String, @Nullable String> valueOf, Set<UnionShape> seen, List<ObjectShape> found) {
        if (shape.core() instanceof ObjectShape object) {
            found.add(object);
        } else if (shape.core() instanceof UnionShape union && seen.add(union)) {
            String tag = union.discriminator() == null ? null : valueOf.apply(union.discriminator());
            (tag == null ? union.listed() : union.forTag(tag))
                    .forEach(branch -> add(branch.held(), valueOf, seen, found));
        }
    }

    /** Whether the object has a list of values for this property, and this one is on it. */
    public static boolean lists(ObjectShape object, String property, String value) {
        ObjectShape.Member member = object.member(property);
        return member != null && member.shape().core() instanceof EnumShape values && values.lists(value);
    }

    /** Whether it has such a list without this value. */
    public static boolean excludes(ObjectShape object, String property, String value) {
        ObjectShape.Member member = object.member(property);
        return member != null && member.shape().core() instanceof EnumShape values && !values.lists(value);
    }
}
