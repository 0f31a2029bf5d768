package dev.scalaapi.runtime.internal.json.lenient;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.collections.MapBuilder;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.EnumShape;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.shape.UnionShape.UnionBranch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.json4s.JNull$;
import scala.Option;
import scala.runtime.BoxedUnit;

/** The value of each shape that says nothing. A time, a UUID and a choice among listed values have none. */
final class EmptyValues implements Shape.StructureVisitor<BoxedUnit, Optional<Object>> {
    private static final List<Map.Entry<JsonKind, String>> SPELLINGS = List.of(
            Map.entry(JsonKind.NULL, "null"),
            Map.entry(JsonKind.STRING, "\"\""),
            Map.entry(JsonKind.NUMBER, "0"),
            Map.entry(JsonKind.BOOLEAN, "false"),
            Map.entry(JsonKind.ARRAY, "[]"),
            Map.entry(JsonKind.OBJECT, "{}"));

    /** Models that each require the next twice share its value, and would take for good to write. */
    private static final int MOST_VALUES = 20_000;

    private final Map<Shape, Optional<Object>> known = new HashMap<>();
    private final IdentityHashMap<Object, Integer> sizes = new IdentityHashMap<>();

    Optional<Object> of(Shape shape) {
        Shape bare = shape.bare();
        // A model that requires itself meets this entry, and has none.
        if (known.putIfAbsent(bare, Optional.empty()) == null) {
            known.put(bare, bare.visit(this, BoxedUnit.UNIT));
        }
        return known.getOrDefault(bare, Optional.empty());
    }

    @Override
    public Optional<Object> leaf(Shape leaf, BoxedUnit unused) {
        for (Map.Entry<JsonKind, String> spelling : SPELLINGS) {
            if (leaf.accepts(spelling.getKey())) {
                try {
                    return Optional.of(Json.read(leaf, spelling.getValue()));
                } catch (DecodeException refused) {
                    break;
                }
            }
        }
        return Optional.empty();
    }

    @Override
    public Optional<Object> quoted(Shape.Quoted quoted, BoxedUnit unused) {
        return of(quoted.held());
    }

    @Override
    public Optional<Object> distinct(Shape.Distinct distinct, BoxedUnit unused) {
        return of(distinct.inner()).map(distinct.wrap());
    }

    /** A listed 0 or false means something. */
    @Override
    public Optional<Object> enumeration(EnumShape enumeration, BoxedUnit unused) {
        return leaf(enumeration, unused)
                .filter(value -> enumeration.accepts(JsonKind.STRING)
                        || !enumeration.constants().contains(value));
    }

    @Override
    public Optional<Object> orNull(Shape.OrNull orNull, BoxedUnit unused) {
        return Optional.of(Option.empty());
    }

    @Override
    public Optional<Object> list(Shape.ListOf list, BoxedUnit unused) {
        return Optional.of(Trees.scalaList(List.of()));
    }

    @Override
    public Optional<Object> map(Shape.MapOf map, BoxedUnit unused) {
        return Optional.of(MapBuilder.copyOf(Map.of()));
    }

    @Override
    public Optional<Object> placed(Shape.Placed place, BoxedUnit unused) {
        try {
            return of(place.own()).map(value -> Json.asShared(place, value));
        } catch (DecodeException hasNoRoom) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<Object> union(UnionShape union, BoxedUnit unused) {
        UnionBranch remainder = union.remainder();
        UnionBranch parent = union.branches().get(0);
        if (remainder != null) {
            return Optional.of(remainder.wrap().apply(JNull$.MODULE$));
        }
        return parent.wrapped() ? Optional.empty() : of(parent.held());
    }

    @Override
    public Optional<Object> object(ObjectShape object, BoxedUnit unused) {
        List<Object> slots = new ArrayList<>();
        int size = 1;
        for (Member member : object.members()) {
            Object value = member.isOptional()
                    ? Option.empty()
                    : member.repairJson() != null
                            ? Json.read(member.shape(), member.repairJson())
                            : of(member.shape()).orElse(null);
            size += member.isOptional() ? 0 : sizes.getOrDefault(value, 1);
            if (value == null || size > MOST_VALUES) {
                return Optional.empty();
            }
            slots.add(value);
        }
        if (object.others() != null) {
            slots.add(MapBuilder.copyOf(Map.of()));
        }
        Object empty = object.constructor().apply(slots.toArray());
        sizes.put(empty, size);
        return Optional.of(empty);
    }
}
