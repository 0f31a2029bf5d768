package dev.scalaapi.processor.read.values;

import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Notation;
import dev.scalaapi.processor.model.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks constraints as the runtime does. A test has both judge the same values. */
public final class ConstraintChecks {
    private final Map<String, Pattern> patterns = new HashMap<>();

    public boolean hold(List<Constraint> constraints, Node value) {
        return hold(constraints, value, Notation.PLAIN);
    }

    /** The bounds of a number in a string apply to the number, and all else to the string. */
    public boolean hold(List<Constraint> constraints, Node value, Notation notation) {
        if (constraints.isEmpty()) {
            return true;
        }
        Constraint.Visitor<Boolean> holds = checksOf(value, numberOf(value, notation));
        return constraints.stream().allMatch(constraint -> constraint.accept(holds));
    }

    /** The types of the patterns that the key matches. */
    List<Type> typesUnder(String key, Constraint.Placed keyed) {
        return IntStream.range(0, keyed.patterns().size())
                .filter(i -> finds(keyed.patterns().get(i), key))
                .mapToObj(keyed.types()::get)
                .toList();
    }

    private static @Nullable BigDecimal numberOf(Node value, Notation notation) {
        if (value instanceof Node.Text text && notation.quotedKind().isPresent()) {
            return NotationSyntax.numberIn(text.value()).orElse(null);
        }
        return value instanceof Node.Numeral numeral ? numeral.value() : null;
    }

    private Constraint.Visitor<Boolean> checksOf(Node value, @Nullable BigDecimal number) {
        return new Constraint.Visitor<>(
                minimum -> number == null || number.compareTo(minimum.bound()) >= (minimum.exclusive() ? 1 : 0),
                maximum -> number == null || maximum.bound().compareTo(number) >= (maximum.exclusive() ? 1 : 0),
                multiple -> number == null || isMultiple(number, multiple.factor()),
                size -> hasSize(value, size),
                matches -> !(value instanceof Node.Text text) || finds(matches.regex(), text.value()),
                unique -> identities(value.items()).distinct().count()
                        == value.items().size(),
                among -> identities(among.values()).anyMatch(NodeValues.identity(value)::equals),
                required -> !(value instanceof Node.Mapping) || hasSets(value, required),
                // The list or map knows the place, so ValueValidator checks it there.
                placed -> true,
                format -> !(value instanceof Node.Text text) || resembles(format.name(), text.value()),
                // Only the runtime has the validator for it.
                schema -> true);
    }

    /** Enough to tell an example that is meant to have the format from a placeholder. */
    private boolean resembles(String format, String text) {
        String ofUris = "[\\w.~!$&'()*+,;=%:@/?#\\[\\]-]*+\\z";
        return finds(
                switch (format) {
                    case "email" -> "^[!-?A-~]++@[\\p{Alnum}.-]++\\z";
                    case "ipv4" -> "^\\d{1,3}(\\.\\d{1,3}){3}\\z";
                    case "ipv6" -> "^\\p{XDigit}*+:[\\p{XDigit}:.]++\\z";
                    case "uri" -> "^\\p{Alpha}[\\p{Alnum}+.-]*+:" + ofUris;
                    default -> "^" + ofUris;
                },
                text);
    }

    private boolean finds(String regex, String text) {
        return SpecPatterns.finds(patterns.computeIfAbsent(regex, Pattern::compile), text);
    }

    private static Stream<String> identities(List<Node> values) {
        return values.stream().map(NodeValues::identity);
    }

    private static boolean hasSets(Node object, Constraint.RequiredSets required) {
        long complete = required.sets().stream()
                .filter(object.members().keySet()::containsAll)
                .count();
        return required.exactlyOne() ? complete == 1 : complete > 0;
    }

    /** On whole numbers, as the runtime does: BigDecimal.remainder is slow when the exponents lie far apart. */
    private static boolean isMultiple(BigDecimal number, BigDecimal factor) {
        int scale = Math.max(number.scale(), factor.scale());
        BigInteger step = factor.setScale(scale).unscaledValue().abs();
        return step.signum() == 0
                || number.setScale(scale).unscaledValue().mod(step).signum() == 0;
    }

    private static boolean hasSize(Node value, Constraint.Size size) {
        int count = count(size.keyword(), value);
        return count < 0 || (size.keyword().startsWith("min") ? count >= size.bound() : count <= size.bound());
    }

    /** What the keyword counts, or -1 if it says nothing about this kind of value. */
    private static int count(String keyword, Node value) {
        if (keyword.endsWith("Length")) {
            return value instanceof Node.Text text
                    ? text.value().codePointCount(0, text.value().length())
                    : -1;
        } else if (keyword.endsWith("Items")) {
            return value instanceof Node.Sequence ? value.items().size() : -1;
        }
        return value instanceof Node.Mapping ? value.members().size() : -1;
    }
}
