package dev.scalaapi.runtime.internal.json.rules;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.NamedMembers;
import dev.scalaapi.runtime.internal.json.collections.ListCodec;
import dev.scalaapi.runtime.internal.json.scalars.ScalarCodec;
import dev.scalaapi.runtime.internal.json.scalars.ScalarCodecs;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.validation.Validation;
import dev.scalaapi.runtime.support.Rule;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.math.BigInt;

/** A value as rules see it: in its JSON form. The usual cases are answered without writing any JSON. */
public final class CheckedValue {
    private final JsonCodec<?> codec;
    private final Object value;
    private @Nullable JsonValue json;

    private CheckedValue(JsonCodec<Object> codec, Object value) {
        this.codec = ConstrainedCodec.bare(codec);
        this.value = value;
    }

    /** Reports each of these rules that the value breaks. */
    public static <A> void check(List<Rule> rules, JsonCodec<A> codec, A value, Validation validation) {
        if (rules.isEmpty() || value instanceof Binary) {
            return;
        }
        CheckedValue checked = new CheckedValue(Casts.codec(codec), value);
        for (Rule rule : rules) {
            String fault = rule.check(checked);
            if (fault != null) {
                validation.report(fault);
            }
        }
    }

    public JsonValue json() {
        if (json == null) {
            json = Trees.toJava(value instanceof JValue tree ? tree : Trees.toTree(Casts.codec(codec), value));
        }
        return json;
    }

    /** The text, if the value is a string. */
    public @Nullable String text() {
        if (codec.equals(ScalarCodecs.STRING)) {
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
        if (codec instanceof NamedMembers members) {
            return members.keysOf(value);
        }
        return codec.accepts(JsonKind.OBJECT) && json() instanceof JsonValue.JsonObject object
                ? object.members().keySet()
                : null;
    }

    /** Whether two items of an array are equal as JSON. Files are never read to find out. */
    public boolean hasEqualItems() {
        if (codec instanceof ListCodec<?> list
                && ConstrainedCodec.bare(list.item()).equals(ScalarCodecs.BINARY)) {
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
