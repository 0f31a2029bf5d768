package dev.scalaapi.runtime;

import dev.scalaapi.runtime.internal.jackson.ThroughCodec;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.trees.JavaTrees;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Free-form JSON as Java sees it; Scala sees json4s's {@code JValue}. Immutable. {@code toString} gives the JSON. */
@ThroughCodec
public sealed interface JsonValue extends Serializable {
    /** Throws {@link DecodeException} if the text is not JSON. */
    static JsonValue parse(String json) {
        return JavaTrees.toJava(TreeCodec.parse(json));
    }

    private static String print(JsonValue value) {
        return JsonOutput.toText(TreeCodec.ANY, JavaTrees.fromJava(value));
    }

    /** An object, with its members in order. */
    record JsonObject(Map<String, JsonValue> members) implements JsonValue {
        public JsonObject {
            members = Collections.unmodifiableMap(new LinkedHashMap<>(members));
        }

        @Override
        public String toString() {
            return print(this);
        }
    }

    /** An array. */
    record JsonArray(List<JsonValue> items) implements JsonValue {
        public JsonArray {
            items = List.copyOf(items);
        }

        @Override
        public String toString() {
            return print(this);
        }
    }

    /** A string. */
    record JsonString(String value) implements JsonValue {
        @Override
        public String toString() {
            return print(this);
        }
    }

    /** A number; {@code 1} equals {@code 1.0}. */
    record JsonNumber(BigDecimal value) implements JsonValue {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof JsonNumber number && value.compareTo(number.value) == 0;
        }

        @Override
        public int hashCode() {
            return value.stripTrailingZeros().hashCode();
        }

        @Override
        public String toString() {
            return print(this);
        }
    }

    /** A boolean. */
    record JsonBoolean(boolean value) implements JsonValue {
        @Override
        public String toString() {
            return print(this);
        }
    }

    /** JSON's {@code null}. */
    record JsonNull() implements JsonValue {
        @Override
        public String toString() {
            return print(this);
        }
    }
}
