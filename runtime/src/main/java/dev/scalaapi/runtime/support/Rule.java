package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.internal.facades.JavaValues;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.trees.JavaTrees;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Check;
import dev.scalaapi.runtime.internal.shape.LengthCheck;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.text.BoundedPattern;
import dev.scalaapi.runtime.internal.validation.CheckedValue;
import dev.scalaapi.runtime.internal.validation.SchemaCheck;
import dev.scalaapi.runtime.internal.validation.TextFormats;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/** A constraint of a schema. As in JSON Schema, a value of another kind than the rule's own passes it. */
public final class Rule {
    private final Check check;
    private final Shape.@Nullable Places places;

    private Rule(Check check) {
        this(check, null);
    }

    private Rule(Check check, Shape.@Nullable Places places) {
        this.check = check;
        this.places = places;
    }

    /** Internal: the shape with these rules. */
    public static Shape constraining(Shape shape, List<Rule> rules) {
        Shape.Places places = rules.stream()
                .map(rule -> rule.places)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return rules.isEmpty()
                ? shape
                : new Shape.Constrained(
                        shape, rules.stream().map(rule -> rule.check).toList(), places);
    }

    public static Rule minimum(String bound) {
        return onNumber(bound, (number, limit) -> number.compareTo(limit) >= 0, "must be at least ");
    }

    public static Rule exclusiveMinimum(String bound) {
        return onNumber(bound, (number, limit) -> number.compareTo(limit) > 0, "must be greater than ");
    }

    public static Rule maximum(String bound) {
        return onNumber(bound, (number, limit) -> number.compareTo(limit) <= 0, "must be at most ");
    }

    public static Rule exclusiveMaximum(String bound) {
        return onNumber(bound, (number, limit) -> number.compareTo(limit) < 0, "must be less than ");
    }

    public static Rule multipleOf(String factor) {
        return onNumber(factor, Rule::isMultiple, "must be a multiple of ");
    }

    public static Rule minLength(int bound) {
        return new Rule(new LengthCheck(bound, Long.MAX_VALUE));
    }

    public static Rule maxLength(int bound) {
        return new Rule(new LengthCheck(0, bound));
    }

    public static Rule minItems(int bound) {
        return atLeast(bound, "items", Check.Subject::itemCount);
    }

    public static Rule maxItems(int bound) {
        return atMost(bound, "items", Check.Subject::itemCount);
    }

    public static Rule minProperties(int bound) {
        return atLeast(bound, "properties", Rule::propertyCount);
    }

    public static Rule maxProperties(int bound) {
        return atMost(bound, "properties", Rule::propertyCount);
    }

    /** Takes the syntax of {@code java.util.regex}. */
    public static Rule pattern(String regex) {
        BoundedPattern pattern = new BoundedPattern(regex);
        // The generator writes \z for the spec's $, which in Java would also match before a final line break.
        String shown = regex.replace("\\z", "$");
        return new Rule(checked -> {
            String text = checked.text();
            return switch (text == null ? BoundedPattern.Outcome.FOUND : pattern.search(text)) {
                case FOUND -> null;
                case NOT_FOUND -> "must match the pattern " + shown;
                case GAVE_UP -> Check.TAKES_TOO_LONG + " against the pattern " + shown;
            };
        });
    }

    public static Rule uniqueItems() {
        return new Rule(Check.withTrees(2, checked -> checked.hasEqualItems() ? "must have unique items" : null));
    }

    /** One of the formats that need no library. */
    public static Rule format(String name) {
        return new Rule(checked -> {
            String text = checked.text();
            return text == null || TextFormats.fits(name, text) ? null : TextFormats.refusal(name);
        });
    }

    /** What no other rule can say, in the generator's own dialect of JSON Schema. It takes the optional library. */
    public static Rule schema(String json) {
        return new Rule(new SchemaCheck(json, SchemaCheck.Definitions.NONE, Rule::ofKeyword));
    }

    /** The same for a schema that refers to others. */
    public static Rule schema(String json, SchemaTable others) {
        return new Rule(new SchemaCheck(json, others.definitions, Rule::ofKeyword));
    }

    private static Check ofKeyword(String keyword, String operand) {
        Rule rule = switch (keyword) {
            case "minimum" -> minimum(operand);
            case "maximum" -> maximum(operand);
            case "exclusiveMinimum" -> exclusiveMinimum(operand);
            case "exclusiveMaximum" -> exclusiveMaximum(operand);
            case "multipleOf" -> multipleOf(operand);
            case "minLength" -> minLength(Integer.parseInt(operand));
            case "maxLength" -> maxLength(Integer.parseInt(operand));
            case "minItems" -> minItems(Integer.parseInt(operand));
            case "maxItems" -> maxItems(Integer.parseInt(operand));
            case "minProperties" -> minProperties(Integer.parseInt(operand));
            case "maxProperties" -> maxProperties(Integer.parseInt(operand));
            case "pattern" -> pattern(operand);
            case "uniqueItems" -> uniqueItems();
            case "enum" -> among(operand);
            default -> throw new IllegalArgumentException("no rule for " + keyword);
        };
        return rule.check;
    }

    /** For the item of a list or the value of a map. That checks it, since only it knows the place. */
    public static Rule placed(MemberTypes types) {
        return new Rule(checked -> null, types);
    }

    /** Takes the allowed values as a JSON array. */
    public static Rule among(String jsonArray) {
        List<JValue> values = Trees.items(TreeCodec.parse(jsonArray));
        Set<String> allowed = values.stream().map(CheckedValue::canonical).collect(Collectors.toSet());
        String message = values.isEmpty()
                ? "is not allowed"
                : values.size() > 12
                        ? "must be one of the values that the spec lists"
                        : "must be one of "
                                + values.stream().map(JavaTrees::toJava).toList();
        return new Rule(Check.withTrees(1, checked -> allowed.contains(checked.canonical()) ? null : message));
    }

    /** Takes sets of property names, as a JSON array of arrays. */
    public static Rule requiresAnyOf(String jsonSets) {
        return requires(jsonSets, Integer.MAX_VALUE, "at least");
    }

    /** Takes sets of property names, as a JSON array of arrays. */
    public static Rule requiresOneOf(String jsonSets) {
        return requires(jsonSets, 1, "exactly");
    }

    private static Rule requires(String jsonSets, int most, String howMany) {
        Shape shape = new Shape.ListOf(new Shape.ListOf(Shape.Scalar.STRING));
        List<List<String>> sets = Casts.value(JavaValues.TO_JAVA.convert(shape, Json.read(shape, jsonSets)));
        return new Rule(checked -> {
            Set<String> keys = checked.keys();
            long complete =
                    keys == null ? 1 : sets.stream().filter(keys::containsAll).count();
            return complete >= 1 && complete <= most
                    ? null
                    : "must have all properties of " + howMany + " one of the sets " + jsonSets;
        });
    }

    private static Rule onNumber(String operand, BiPredicate<BigDecimal, BigDecimal> holds, String words) {
        BigDecimal parsed = new BigDecimal(operand);
        return new Rule(checked -> {
            BigDecimal number = checked.number();
            return number == null || holds.test(number, parsed) ? null : words + operand;
        });
    }

    private static boolean isMultiple(BigDecimal number, BigDecimal factor) {
        // On whole numbers: BigDecimal.remainder is slow when the exponents lie far apart.
        int scale = Math.max(number.scale(), factor.scale());
        return number.setScale(scale)
                        .unscaledValue()
                        .mod(factor.setScale(scale).unscaledValue().abs())
                        .signum()
                == 0;
    }

    private static Rule atLeast(int bound, String unit, ToIntFunction<Check.Subject> count) {
        return new Rule(checked -> {
            int found = count.applyAsInt(checked);
            return found < 0 || found >= bound ? null : "must have at least " + bound + " " + unit + ", has " + found;
        });
    }

    private static Rule atMost(int bound, String unit, ToIntFunction<Check.Subject> count) {
        return new Rule(checked -> {
            int found = count.applyAsInt(checked);
            return found <= bound ? null : "must have at most " + bound + " " + unit + ", has " + found;
        });
    }

    private static int propertyCount(Check.Subject checked) {
        Set<String> keys = checked.keys();
        return keys == null ? -1 : keys.size();
    }
}
