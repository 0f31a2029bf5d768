package dev.scalaapi.runtime.internal.json.trees;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.scalars.NumberCodecs;
import dev.scalaapi.runtime.internal.validation.Direction;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.json4s.JArray;
import org.json4s.JBool;
import org.json4s.JBool$;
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

/** Converts between Scala's and Java's trees of free-form JSON. */
public final class Trees {
    private Trees() {}

    public static JsonValue toJava(JValue value) {
        if (value instanceof JObject object) {
            Map<String, JsonValue> members = new LinkedHashMap<>();
            for (Tuple2<String, JValue> member : each(object.obj())) {
                if (!(member._2() instanceof JNothing$)) {
                    members.put(member._1(), toJava(member._2()));
                }
            }
            return new JsonValue.JsonObject(members);
        } else if (value instanceof JArray || value instanceof JSet) {
            List<JsonValue> items = new ArrayList<>();
            for (JValue item : items(value)) {
                items.add(toJava(item));
            }
            return new JsonValue.JsonArray(items);
        } else if (value instanceof JString string) {
            return new JsonValue.JsonString(string.s());
        } else if (value instanceof JInt number) {
            return new JsonValue.JsonNumber(new BigDecimal(number.num().bigInteger()));
        } else if (value instanceof JLong number) {
            return new JsonValue.JsonNumber(BigDecimal.valueOf(number.num()));
        } else if (value instanceof JDecimal number) {
            return new JsonValue.JsonNumber(number.num().bigDecimal());
        } else if (value instanceof JDouble number) {
            return new JsonValue.JsonNumber(BigDecimal.valueOf(number.num()));
        } else if (value instanceof JBool bool) {
            return new JsonValue.JsonBoolean(bool.value());
        }
        return new JsonValue.JsonNull();
    }

    public static JValue fromJava(JsonValue value) {
        if (value instanceof JsonValue.JsonObject object) {
            ListBuffer<Tuple2<String, JValue>> members = new ListBuffer<>();
            object.members().forEach((key, member) -> members.addOne(new Tuple2<>(key, fromJava(member))));
            return new JObject(members.toList());
        } else if (value instanceof JsonValue.JsonArray array) {
            ListBuffer<JValue> items = new ListBuffer<>();
            array.items().forEach(item -> items.addOne(fromJava(item)));
            return new JArray(items.toList());
        } else if (value instanceof JsonValue.JsonString string) {
            return new JString(string.value());
        } else if (value instanceof JsonValue.JsonNumber number) {
            return number(number.value());
        } else if (value instanceof JsonValue.JsonBoolean bool) {
            return JBool$.MODULE$.apply(bool.value());
        }
        return JNull$.MODULE$;
    }

    public static JValue number(BigDecimal value) {
        return value.scale() == 0
                ? new JInt(BigInt.apply(value.toBigInteger()))
                : new JDecimal(NumberCodecs.exact(value));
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
        if (value instanceof JString string) {
            return string.s();
        }
        JsonKind kind = kindOf(value);
        return kind == JsonKind.NUMBER || kind == JsonKind.BOOLEAN ? Json.writeString(TreeCodec.ANY, value) : null;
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
        each(object.obj()).forEach(member -> members.put(member._1(), member._2()));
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

    public static <A> JValue toTree(JsonCodec<A> codec, A value) {
        return Json.read(TreeCodec.ANY, Json.write(codec, value, Direction.NONE));
    }

    public static <A> A fromTree(JsonCodec<A> codec, JValue tree) {
        byte[] json;
        try {
            json = Json.write(TreeCodec.ANY, tree, Direction.NONE);
        } catch (IllegalArgumentException e) {
            throw new DecodeException("$", String.valueOf(e.getMessage()));
        }
        return Json.read(codec, json);
    }
}
