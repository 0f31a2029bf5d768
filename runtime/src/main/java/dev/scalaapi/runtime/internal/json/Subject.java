package dev.scalaapi.runtime.internal.json;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.runtime.support.Field;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.Product;
import scala.Some;
import scala.math.BigInt;

/** A value as rules see it: in its JSON form. The usual cases are answered without writing any JSON. */
public final class Subject {
    private final JsonCodec<?> codec;
    private final Object value;
    private @Nullable JsonValue json;

    Subject(JsonCodec<Object> codec, Object value) {
        this.codec = ConstrainedCodec.bare(codec);
        this.value = value;
    }

    public JsonValue json() {
        if (json == null) {
            json = Trees.toJava(value instanceof JValue tree ? tree : Json.toTree(Casts.codec(codec), value));
        }
        return json;
    }

    /** The text, if the value is a string. */
    public @Nullable String text() {
        if (codec.equals(Scalars.STRING)) {
            return (String) value;
        }
        return codec.accepts(JsonKind.STRING) && json() instanceof JsonValue.JsonString string ? string.value() : null;
    }

    /** The number, if the value is one. */
    public @Nullable BigDecimal number() {
        if (codec instanceof ScalarCodec<?>) {
            if (value instanceof Integer || value instanceof Long) {
                return BigDecimal.valueOf(((Number) value).longValue());
            } else if (value instanceof scala.math.BigDecimal number) {
                return number.bigDecimal();
            } else if (value instanceof BigInt number) {
                return new BigDecimal(number.bigInteger());
            } else if (value instanceof Number number && !Double.isFinite(number.doubleValue())) {
                return null;
            }
        }
        return codec.accepts(JsonKind.NUMBER) && json() instanceof JsonValue.JsonNumber number ? number.value() : null;
    }

    /** The number of items, or -1 if the value is no array. */
    public int itemCount() {
        if (codec instanceof ListCodec<?>) {
            return ((scala.collection.immutable.List<?>) value).length();
        }
        return codec.accepts(JsonKind.ARRAY) && json() instanceof JsonValue.JsonArray array
                ? array.items().size()
                : -1;
    }

    /** The names of the properties, if the value is an object. */
    public @Nullable Set<String> keys() {
        Set<String> keys = new HashSet<>();
        Object map = value;
        if (codec instanceof ObjectMachinery<?> object) {
            Product slots = object.slotsOf(Casts.value(value));
            List<Field> fields = object.fields();
            for (int i = 0; i < fields.size(); i++) {
                if (!fields.get(i).isOptional() || slots.productElement(i) instanceof Some<?>) {
                    keys.add(fields.get(i).name());
                }
            }
            if (object.additional() == null) {
                return keys;
            }
            map = slots.productElement(fields.size());
        } else if (!(codec instanceof MapCodec<?>)) {
            return codec.accepts(JsonKind.OBJECT) && json() instanceof JsonValue.JsonObject object
                    ? object.members().keySet()
                    : null;
        }
        Trees.each(Casts.<scala.collection.immutable.Map<String, ?>>value(map).keySet())
                .forEach(keys::add);
        return keys;
    }

    /** Whether two items of an array are equal as JSON. Files are never read to find out. */
    public boolean hasEqualItems() {
        if (codec instanceof ListCodec<?> list
                && ConstrainedCodec.bare(list.item()).equals(Scalars.BINARY)) {
            return false;
        }
        Set<String> seen = new HashSet<>();
        return codec.accepts(JsonKind.ARRAY)
                && json() instanceof JsonValue.JsonArray array
                && !array.items().stream().allMatch(item -> seen.add(canonical(item)));
    }

    /** Text that is the same for equal values. Sets of strings stay fast when hashes collide; sets of trees do not. */
    public static String canonical(JsonValue value) {
        StringBuilder text = new StringBuilder();
        appendCanonical(value, text);
        return text.toString();
    }

    private static void appendCanonical(JsonValue value, StringBuilder text) {
        if (value instanceof JsonValue.JsonObject object) {
            text.append('{');
            new TreeMap<>(object.members()).forEach((key, member) -> {
                text.append(key.length()).append('"').append(key);
                appendCanonical(member, text);
            });
            text.append('}');
        } else if (value instanceof JsonValue.JsonArray array) {
            text.append('[');
            array.items().forEach(item -> appendCanonical(item, text));
            text.append(']');
        } else if (value instanceof JsonValue.JsonString string) {
            text.append(string.value().length()).append('"').append(string.value());
        } else if (value instanceof JsonValue.JsonNumber number) {
            text.append(number.value().stripTrailingZeros()).append(';');
        } else {
            text.append(value);
        }
    }
}
