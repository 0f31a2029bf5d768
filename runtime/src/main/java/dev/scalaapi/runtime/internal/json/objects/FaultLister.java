package dev.scalaapi.runtime.internal.json.objects;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.OrNullCodec;
import dev.scalaapi.runtime.internal.json.collections.ListCodec;
import dev.scalaapi.runtime.internal.json.collections.MapCodec;
import dev.scalaapi.runtime.internal.json.rules.CheckedValue;
import dev.scalaapi.runtime.internal.json.rules.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.validation.Direction;
import dev.scalaapi.runtime.internal.validation.Validation;
import dev.scalaapi.runtime.support.Field;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.json4s.JArray;
import org.json4s.JObject;
import org.json4s.JValue;
import scala.Tuple2;

/** Lists all that is wrong with JSON that does not decode. Decoding itself stops at the first fault. */
public final class FaultLister {
    private final Validation validation;

    private FaultLister(Direction direction, int most) {
        validation = new Validation(direction, most);
    }

    /** The faults of type and the broken constraints, as a strict read sees them; none if the JSON is fine. */
    public static List<Violation> of(JsonCodec<?> codec, byte[] json, Direction direction, int most) {
        FaultLister diagnosis = new FaultLister(direction, most);
        try {
            diagnosis.examine(Casts.codec(codec), Json.read(TreeCodec.ANY, json));
            if (diagnosis.validation.violations().isEmpty()) {
                // A tree hides a few faults, such as a property that is given twice.
                Json.read(codec, json, true);
            }
        } catch (DecodeException e) {
            return List.of(new Violation(e.path(), e.reason()));
        }
        return diagnosis.validation.violations();
    }

    private void examine(JsonCodec<?> codec, JValue tree) {
        if (codec instanceof ConstrainedCodec<?> constrained) {
            CheckedValue.check(constrained.rules(), TreeCodec.ANY, tree, validation);
            examine(constrained.inner(), tree);
        } else if (codec instanceof OrNullCodec<?> orNull && !isNull(tree)) {
            examine(orNull.inner(), tree);
        } else if (codec instanceof ListCodec<?> list && tree instanceof JArray) {
            int index = 0;
            for (JValue item : Trees.items(tree)) {
                examineBelow(index, list.itemAt(index), item);
                index++;
            }
        } else if (codec instanceof MapCodec<?> map && tree instanceof JObject object) {
            Trees.each(object.obj())
                    .forEach(member -> examineBelow(member._1(), map.memberAt(member._1()), member._2()));
        } else if (codec instanceof JsonObjectCodec<?> model && tree instanceof JObject object) {
            examineObject(model, object);
        } else {
            examineWhole(Casts.codec(codec), tree);
        }
    }

    private void examineObject(JsonObjectCodec<?> model, JObject object) {
        CheckedValue.check(model.rules(), TreeCodec.ANY, object, validation);
        Set<String> present = new HashSet<>();
        MapCodec<Object> additional = model.additional();
        for (Tuple2<String, JValue> member : Trees.each(object.obj())) {
            int index = model.indexOf(member._1());
            Field field = index < 0 ? null : model.fields().get(index);
            if (field != null) {
                if (!field.isOptional() || !isNull(member._2()) || field.codec().accepts(JsonKind.NULL)) {
                    present.add(member._1());
                    examineBelow(member._1(), field.codec(), member._2());
                }
            } else if (additional != null) {
                examineBelow(member._1(), additional.memberAt(member._1()), member._2());
            } else if (model.isClosed()) {
                validation.reportAt(member._1(), "the property is not allowed");
            }
        }
        for (Field field : model.fields()) {
            if (!present.contains(field.name())
                    && (!field.isOptional() || field.isDemandedIn(validation.direction()))) {
                validation.reportAt(field.name(), "the required property is missing");
            }
        }
    }

    private void examineBelow(Object step, JsonCodec<?> codec, JValue tree) {
        validation.enter(step);
        examine(codec, tree);
        validation.leave();
    }

    private void examineWhole(JsonCodec<Object> codec, JValue tree) {
        try {
            codec.validate(Json.read(codec, Json.write(TreeCodec.ANY, tree, Direction.NONE), true), validation);
        } catch (DecodeException e) {
            validation.reportBelow(e.path().substring(1), e.reason());
        }
    }

    private static boolean isNull(JValue tree) {
        return tree instanceof org.json4s.JNull$;
    }
}
