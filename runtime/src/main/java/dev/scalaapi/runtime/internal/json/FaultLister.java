package dev.scalaapi.runtime.internal.json;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.json.collections.MapKeys;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.Shaped;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import dev.scalaapi.runtime.internal.validation.Validator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.json4s.JArray;
import org.json4s.JObject;
import org.json4s.JValue;
import scala.Tuple2;

/** Lists all that is wrong with JSON that does not decode. Decoding itself stops at the first fault. */
public final class FaultLister implements Shape.StructureVisitor<JValue, Void> {
    private final Direction direction;
    private final Validator faults;

    private FaultLister(Direction direction, Validator faults) {
        this.direction = direction;
        this.faults = faults;
    }

    /** The faults of type and the broken constraints, as a strict read sees them; none if the JSON is fine. */
    public static List<Violation> of(Shaped<?> type, byte[] json, Direction direction, int most) {
        return of(type, json, direction, most, false);
    }

    public static List<Violation> of(Shaped<?> type, byte[] json, Direction direction, int most, boolean isMergePatch) {
        FaultLister lister =
                new FaultLister(direction, new Validator(Json.CODECS, direction, most).sentAs(json, isMergePatch));
        try {
            type.shape().visit(lister, TreeCodec.parse(json));
            if (lister.faults.violations().isEmpty()) {
                // A tree hides a few faults, such as a property that is given twice.
                Json.read(type, json, Strictness.SERVER);
            }
        } catch (DecodeException e) {
            return List.of(new Violation(e.path(), e.reason()));
        }
        return lister.faults.violations();
    }

    /** Reads and validates a value whole, which gives at most one fault of type. */
    @Override
    public Void leaf(Shape shape, JValue tree) {
        try {
            faults.check(shape, Json.read(shape, TreeCodec.print(tree), Strictness.SERVER));
        } catch (DecodeException e) {
            faults.report(e.path().substring(1), e.reason());
        }
        return null;
    }

    /** The faults of a branch that was not meant would mislead. */
    @Override
    public Void union(UnionShape union, JValue tree) {
        return leaf(union, tree);
    }

    @Override
    public Void placed(Shape.Placed place, JValue tree) {
        return leaf(place, tree);
    }

    @Override
    public Void constrained(Shape.Constrained constrained, JValue tree) {
        faults.checkRules(constrained.rules(), Shape.FreeForm.ANY, tree);
        return constrained.inner().visit(this, tree);
    }

    @Override
    public Void distinct(Shape.Distinct distinct, JValue tree) {
        return distinct.inner().visit(this, tree);
    }

    @Override
    public Void orNull(Shape.OrNull orNull, JValue tree) {
        return Trees.isNull(tree) ? null : orNull.inner().visit(this, tree);
    }

    @Override
    public Void list(Shape.ListOf list, JValue tree) {
        if (!(tree instanceof JArray)) {
            return leaf(list, tree);
        }
        List<JValue> items = Trees.items(tree);
        for (int i = 0; i < items.size(); i++) {
            examineBelow(i, list.itemAt(i), items.get(i));
        }
        return null;
    }

    @Override
    public Void map(Shape.MapOf map, JValue tree) {
        if (!(tree instanceof JObject sent)) {
            return leaf(map, tree);
        }
        for (Tuple2<String, JValue> entry : Trees.each(sent.obj())) {
            try {
                MapKeys.parse(map, entry._1());
            } catch (DecodeFailure badKey) {
                faults.report(JsonPaths.member(entry._1()), badKey.toException().reason());
            }
            examineBelow(entry._1(), map.valueAt(entry._1()), entry._2());
        }
        return null;
    }

    @Override
    public Void object(ObjectShape object, JValue tree) {
        if (!(tree instanceof JObject sent)) {
            return leaf(object, tree);
        }
        Set<String> present = new HashSet<>();
        Shape.MapOf additional = object.additional();
        for (Tuple2<String, JValue> entry : Trees.each(sent.obj())) {
            String key = entry._1();
            Member member = object.member(key);
            if (member != null) {
                if (!member.isOptional()
                        || !Trees.isNull(entry._2())
                        || member.shape().accepts(JsonKind.NULL)) {
                    present.add(key);
                    examineBelow(key, member.shape(), entry._2());
                }
            } else if (additional != null) {
                examineBelow(key, additional.valueAt(key), entry._2());
            } else if (object.isClosed()) {
                faults.report(JsonPaths.member(key), "the property is not allowed");
            }
        }
        for (Member member : object.members()) {
            if (!present.contains(member.name()) && member.isRequiredIn(direction)) {
                faults.report(JsonPaths.member(member.name()), "the required property is missing");
            }
        }
        return null;
    }

    private void examineBelow(Object step, Shape shape, JValue tree) {
        faults.enter(step);
        shape.visit(this, tree);
        faults.leave();
    }
}
