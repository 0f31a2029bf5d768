package dev.scalaapi.runtime.internal.http.streams;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Shape;
import java.util.Map;
import java.util.function.Function;
import org.json4s.JObject;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/**
 * JSON that an item is read from, as strictly as its reader is set to.
 *
 * @param wrap makes the item from a value of the shape
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Payload(Shape shape, byte[] json, Function<Object, Object> wrap) {
    public Payload(Shape shape, byte[] json) {
        this(shape, json, Function.identity());
    }

    /** Null if the text is no JSON. */
    static @Nullable JValue treeOf(String text) {
        try {
            return TreeCodec.parse(text);
        } catch (DecodeException noJson) {
            return null;
        }
    }

    /** None if the text is no object. */
    public static Map<String, JValue> membersOf(String text) {
        return isObject(text) && treeOf(text) instanceof JObject object ? Trees.members(object) : Map.of();
    }

    public static boolean isObject(String text) {
        return text.stripLeading().startsWith("{");
    }

    /** The value if the JSON has it without any repair, and else null. */
    public @Nullable Object exactValue() {
        try {
            return Json.read(shape, json, Strictness.CLIENT);
        } catch (DecodeException misfit) {
            return null;
        }
    }
}
