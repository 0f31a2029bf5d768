package dev.scalaapi.runtime.internal.validation;

import dev.scalaapi.runtime.internal.json.collections.MapKeys;
import dev.scalaapi.runtime.internal.json.io.CodecLookup;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Check;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.text.NumberText;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import java.util.TreeMap;
import org.json4s.JObject;
import org.json4s.JString;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.math.BigInt;

/** Answers a rule's questions about a value. The usual cases are answered without writing any JSON. */
public final class CheckedValue implements Check.Subject {
    private final CodecLookup codecs;
    private final Shape shape;
    private final Object value;
    private @Nullable JValue json;

    CheckedValue(CodecLookup codecs, Shape shape, Object value) {
        this.codecs = codecs;
        this.shape = shape.bare().plain();
        this.value = Shape.Distinct.plainValue(shape, value);
    }

    private JValue json() {
        if (json == null) {
            json = value instanceof JValue tree ? tree : TreeCodec.treeOf(codecs.of(shape), value, Direction.NONE);
        }
        return json;
    }

    private boolean is(JsonKind kind) {
        return shape.accepts(kind) && Trees.kindOf(json()) == kind;
    }

    @Override
    public @Nullable String text() {
        if (value instanceof String text && (shape == Shape.Scalar.STRING || shape instanceof Shape.Quoted)) {
            return text;
        }
        return is(JsonKind.STRING) ? Trees.textOf(json()) : null;
    }

    @Override
    public @Nullable BigDecimal number() {
        if (shape instanceof Shape.Quoted quoted) {
            return value instanceof String text
                    ? NumberText.parse(text)
                    : new CheckedValue(codecs, quoted.held(), value).number();
        } else if (shape == Shape.Scalar.INT || shape == Shape.Scalar.LONG) {
            return BigDecimal.valueOf(((Number) value).longValue());
        } else if (shape == Shape.Scalar.DECIMAL) {
            return ((scala.math.BigDecimal) value).bigDecimal();
        } else if ((shape == Shape.Scalar.FLOAT || shape == Shape.Scalar.DOUBLE)
                && !Double.isFinite(((Number) value).doubleValue())) {
            return null;
        } else if (shape == Shape.Scalar.BIG_INT) {
            return new BigDecimal(((BigInt) value).bigInteger());
        }
        return is(JsonKind.NUMBER) ? Trees.numberOf(json()) : null;
    }

    @Override
    public int itemCount() {
        if (shape instanceof Shape.ListOf) {
            return ((scala.collection.immutable.List<?>) value).length();
        }
        return is(JsonKind.ARRAY) ? Trees.items(json()).size() : -1;
    }

    @Override
    public @Nullable Set<String> keys() {
        if (shape instanceof Shape.MapOf map) {
            return MapKeys.entries(map, value).keySet();
        } else if (shape instanceof ObjectShape object) {
            Set<String> keys =
                    new HashSet<>(Casts.entries(object.othersOf(value)).keySet());
            object.forEachPresent(value, Direction.NONE, (member, held) -> keys.add(member.name()));
            return keys;
        }
        return is(JsonKind.OBJECT) ? Trees.members((JObject) json()).keySet() : null;
    }

    @Override
    public boolean hasEqualItems() {
        if (shape instanceof Shape.ListOf list && list.item().bare() == Shape.Scalar.BINARY) {
            return false;
        }
        Set<String> seen = new HashSet<>();
        return is(JsonKind.ARRAY) && !Trees.items(json()).stream().allMatch(item -> seen.add(canonical(item)));
    }

    @Override
    public String canonical() {
        return canonical(json());
    }

    /** Text that is the same for equal values. Sets of strings stay fast when hashes collide; sets of trees do not. */
    public static String canonical(JValue value) {
        return appendCanonical(value, new StringBuilder()).toString();
    }

    private static StringBuilder appendCanonical(JValue value, StringBuilder text) {
        return switch (Trees.kindOf(value)) {
            case OBJECT -> {
                text.append('{');
                new TreeMap<>(Trees.members((JObject) value))
                        .forEach((key, member) -> appendCanonical(member, appendCounted(key, text)));
                yield text.append('}');
            }
            case ARRAY -> {
                text.append('[');
                Trees.items(value).forEach(item -> appendCanonical(item, text));
                yield text.append(']');
            }
            case STRING -> appendCounted(((JString) value).s(), text);
            case NUMBER ->
                text.append(Trees.numberOf(value).stripTrailingZeros()).append(';');
            case BOOLEAN, NULL -> text.append(Trees.textOf(value));
        };
    }

    private static StringBuilder appendCounted(String string, StringBuilder text) {
        return text.append(string.length()).append('"').append(string);
    }
}
