package dev.scalaapi.runtime.internal.json.trees;

import dev.scalaapi.runtime.JsonValue;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.json4s.JArray;
import org.json4s.JBool;
import org.json4s.JBool$;
import org.json4s.JNull$;
import org.json4s.JObject;
import org.json4s.JString;
import org.json4s.JValue;
import scala.Tuple2;
import scala.collection.mutable.ListBuffer;

/** Converts between Scala's and Java's trees of free-form JSON. */
public final class JavaTrees {
    private JavaTrees() {}

    public static JsonValue toJava(JValue value) {
        return switch (Trees.kindOf(value)) {
            case OBJECT -> {
                Map<String, JsonValue> members = new LinkedHashMap<>();
                for (Map.Entry<String, JValue> member :
                        Trees.members((JObject) value).entrySet()) {
                    members.put(member.getKey(), toJava(member.getValue()));
                }
                yield new JsonValue.JsonObject(members);
            }
            case ARRAY -> {
                List<JsonValue> items = new ArrayList<>();
                for (JValue item : Trees.items(value)) {
                    items.add(toJava(item));
                }
                yield new JsonValue.JsonArray(items);
            }
            case STRING -> new JsonValue.JsonString(((JString) value).s());
            case NUMBER -> new JsonValue.JsonNumber(Trees.numberOf(value));
            case BOOLEAN -> new JsonValue.JsonBoolean(((JBool) value).value());
            case NULL -> new JsonValue.JsonNull();
        };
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
            return Trees.number(number.value());
        } else if (value instanceof JsonValue.JsonBoolean bool) {
            return JBool$.MODULE$.apply(bool.value());
        }
        return JNull$.MODULE$;
    }
}
