package dev.scalaapi.runtime.internal.json.trees;

import dev.scalaapi.runtime.internal.json.scalars.NumberCodecs;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.json4s.JArray;
import org.json4s.JBool;
import org.json4s.JDecimal;
import org.json4s.JDouble;
import org.json4s.JInt;
import org.json4s.JLong;
import org.json4s.JNothing$;
import org.json4s.JNull$;
import org.json4s.JObject;
import org.json4s.JSet;
import org.json4s.JString;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;
import scala.collection.mutable.ListBuffer;
import scala.jdk.javaapi.CollectionConverters;
import scala.math.BigInt;

/** Looks into json4s's trees of free-form JSON, and builds them. */
public final class Trees {
    private Trees() {}

    public static JValue number(BigDecimal value) {
        if (value.scale() != 0) {
            return new JDecimal(NumberCodecs.exact(value));
        }
        // One that is made from a BigInteger keeps it, and is four times the size.
        return new JInt(value.precision() < 19 ? BigInt.apply(value.longValue()) : BigInt.apply(value.toBigInteger()));
    }

    /** The items of a JArray or JSet; json4s uses JNothing for an item that is not there. */
    public static List<JValue> items(JValue arrayOrSet) {
        List<JValue> items = new ArrayList<>();
        for (JValue item : arrayOrSet instanceof JArray array ? each(array.arr()) : each(((JSet) arrayOrSet).set())) {
            if (!(item instanceof JNothing$)) {
                items.add(item);
            }
        }
        return items;
    }

    /** A Scala collection for a Java loop. */
    public static <A> Iterable<A> each(scala.collection.Iterable<A> collection) {
        return CollectionConverters.asJava(collection);
    }

    /** A scalar as text, without quotes; null for anything else. */
    public static @Nullable String textOf(JValue value) {
        return switch (kindOf(value)) {
            case STRING, NUMBER, BOOLEAN -> value.values().toString();
            case OBJECT, ARRAY, NULL -> null;
        };
    }

    /** For a value of the kind {@code NUMBER}. */
    public static BigDecimal numberOf(JValue value) {
        if (value instanceof JInt number) {
            BigInt whole = number.num();
            return whole.isValidLong() ? BigDecimal.valueOf(whole.longValue()) : new BigDecimal(whole.bigInteger());
        } else if (value instanceof JDecimal number) {
            return number.num().bigDecimal();
        }
        return value instanceof JLong number
                ? BigDecimal.valueOf(number.num())
                : BigDecimal.valueOf(((JDouble) value).num());
    }

    public static boolean isNull(JValue value) {
        return kindOf(value) == JsonKind.NULL;
    }

    public static JsonKind kindOf(JValue value) {
        if (value instanceof JObject) {
            return JsonKind.OBJECT;
        } else if (value instanceof JArray || value instanceof JSet) {
            return JsonKind.ARRAY;
        } else if (value instanceof JString) {
            return JsonKind.STRING;
        } else if (value instanceof JBool) {
            return JsonKind.BOOLEAN;
        }
        return value instanceof JNull$ || value instanceof JNothing$ ? JsonKind.NULL : JsonKind.NUMBER;
    }

    /** The members of an object, in order; of those with one key, the last. */
    public static Map<String, JValue> members(JObject object) {
        Map<String, JValue> members = new LinkedHashMap<>();
        for (Tuple2<String, JValue> member : each(object.obj())) {
            if (!(member._2() instanceof JNothing$)) {
                members.put(member._1(), member._2());
            }
        }
        return members;
    }

    public static JObject object(Map<String, JValue> members) {
        ListBuffer<Tuple2<String, JValue>> list = new ListBuffer<>();
        members.forEach((key, member) -> list.addOne(new Tuple2<>(key, member)));
        return new JObject(list.toList());
    }

    public static JArray array(List<JValue> items) {
        return new JArray(scalaList(items));
    }

    public static <A> scala.collection.immutable.List<A> scalaList(List<A> items) {
        return CollectionConverters.asScala(items).toList();
    }

    /** The number of values in a tree, itself included. */
    public static int size(JValue value) {
        int size = 1;
        if (value instanceof JObject object) {
            for (Tuple2<String, JValue> member : each(object.obj())) {
                size += size(member._2());
            }
        } else if (value instanceof JArray array) {
            for (JValue item : each(array.arr())) {
                size += size(item);
            }
        }
        return size;
    }
}
