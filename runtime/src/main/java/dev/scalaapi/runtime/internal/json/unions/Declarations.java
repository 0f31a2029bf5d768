package dev.scalaapi.runtime.internal.json.unions;

import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.EnumShape;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.shape.UnionShape.UnionBranch;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.json4s.JObject;
import org.json4s.JValue;
import scala.Tuple2;

/** What some shapes declare inside one value, with all branches of their unions that the value may be. */
public final class Declarations implements Shape.StructureVisitor<JValue, Declarations> {
    private final Set<UnionShape> unions = new HashSet<>();
    private final Set<ObjectShape> objects = new LinkedHashSet<>();
    private final Set<Shape> values = new LinkedHashSet<>();
    private final Set<Shape> items = new LinkedHashSet<>();

    Declarations(Collection<Shape> shapes, JValue sent) {
        shapes.forEach(shape -> shape.visit(this, sent));
    }

    /** The models that a value of the branch may be. */
    public static Set<ObjectShape> objectsOf(UnionBranch branch, JValue sent) {
        return isRuledOut(branch, sent) ? Set.of() : new Declarations(List.of(branch.held()), sent).objects;
    }

    Collection<Shape> ofItems() {
        return items;
    }

    Collection<Shape> ofMember(String key, JsonKind kind) {
        List<Shape> declared = new ArrayList<>();
        for (ObjectShape object : objects) {
            Member member = object.member(key);
            Shape.MapOf others = object.additional();
            if (member != null) {
                declared.add(member.shape());
            } else if (others != null && others.value().accepts(kind)) {
                declared.add(others.value());
            }
        }
        values.stream().filter(value -> value.accepts(kind)).forEach(declared::add);
        return declared;
    }

    /** The listed branches that the value's kind and discriminator leave, in order of preference. */
    public static List<UnionBranch> candidatesFor(UnionShape union, JValue sent) {
        if (union.discriminator() != null && sent instanceof JObject object) {
            Map<String, JValue> members = Trees.members(object);
            return union.forTags(name -> members.containsKey(name) ? Trees.textOf(members.get(name)) : null);
        }
        return union.accepting(Trees.kindOf(sent));
    }

    @Override
    public Declarations leaf(Shape leaf, JValue sent) {
        return this;
    }

    @Override
    public Declarations freeForm(Shape.FreeForm freeForm, JValue sent) {
        values.add(Shape.FreeForm.ANY);
        items.add(Shape.FreeForm.ANY);
        return this;
    }

    @Override
    public Declarations orNull(Shape.OrNull orNull, JValue sent) {
        return orNull.inner().visit(this, sent);
    }

    @Override
    public Declarations placed(Shape.Placed place, JValue sent) {
        return place.own().visit(this, sent);
    }

    @Override
    public Declarations list(Shape.ListOf list, JValue sent) {
        items.add(list.item());
        return this;
    }

    @Override
    public Declarations map(Shape.MapOf map, JValue sent) {
        values.add(map.value());
        return this;
    }

    @Override
    public Declarations object(ObjectShape object, JValue sent) {
        objects.add(object);
        return this;
    }

    @Override
    public Declarations union(UnionShape union, JValue sent) {
        if (unions.add(union)) {
            for (UnionBranch branch : candidatesFor(union, sent)) {
                if (!isRuledOut(branch, sent)) {
                    branch.held().visit(this, sent);
                }
            }
        }
        return this;
    }

    /** Whether one of the object's properties has a value that this branch's enum for it lacks. */
    public static boolean isRuledOut(UnionBranch branch, JValue sent) {
        ObjectShape model = branch.object();
        if (model != null && sent instanceof JObject object) {
            for (Tuple2<String, JValue> entry : Trees.each(object.obj())) {
                Member member = model.member(entry._1());
                if (member != null
                        && !Trees.isNull(entry._2())
                        && member.shape().bare() instanceof EnumShape listed
                        && !listed.lists(Trees.textOf(entry._2()))) {
                    return true;
                }
            }
        }
        return false;
    }
}
