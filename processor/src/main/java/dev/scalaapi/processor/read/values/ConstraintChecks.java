package dev.scalaapi.processor.read.values;

import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Type;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Checks constraints as the runtime does. A test has both judge the same values. */
public final class ConstraintChecks {
    private final Map<String, Pattern> patterns = new HashMap<>();

    public boolean hold(List<Constraint> constraints, Node value) {
        for (Constraint constraint : constraints) {
            if (!holds(constraint, value)) {
                return false;
            }
        }
        return true;
    }

    /** The types of the patterns that the key matches. */
    List<Type> typesUnder(String key, Constraint.Placed keyed) {
        return IntStream.range(0, keyed.patterns().size())
                .filter(i -> SpecPatterns.finds(
                        patterns.computeIfAbsent(keyed.patterns().get(i), Pattern::compile), key))
                .mapToObj(keyed.types()::get)
                .toList();
    }

    /** The tightest of the bounds with this keyword. */
    public static int size(List<Constraint> constraints, String keyword) {
        boolean lower = keyword.startsWith("min");
        int bound = lower ? 0 : Integer.MAX_VALUE;
        for (Constraint constraint : constraints) {
            if (constraint instanceof Constraint.Size size && size.keyword().equals(keyword)) {
                bound = lower ? Math.max(bound, size.bound()) : Math.min(bound, size.bound());
            }
        }
        return bound;
    }

    /** The names in the set at this index of each list of required sets. */
    public static Set<String> requiredSet(List<Constraint> constraints, int index) {
        Set<String> names = new LinkedHashSet<>();
        for (Constraint constraint : constraints) {
            if (constraint instanceof Constraint.RequiredSets required
                    && !required.sets().isEmpty()) {
                names.addAll(required.sets().get(index % required.sets().size()));
            }
        }
        return names;
    }

    private boolean holds(Constraint constraint, Node value) {
        if (constraint instanceof Constraint.Among among) {
            return among.values().stream().map(NodeValues::identity).anyMatch(NodeValues.identity(value)::equals);
        } else if (constraint instanceof Constraint.Size size) {
            int count = count(size.keyword(), value);
            return count < 0 || (size.keyword().startsWith("min") ? count >= size.bound() : count <= size.bound());
        } else if (constraint instanceof Constraint.Matches matches && value instanceof Node.Text text) {
            return SpecPatterns.finds(patterns.computeIfAbsent(matches.regex(), Pattern::compile), text.value());
        } else if (constraint instanceof Constraint.UniqueItems) {
            return value.items().stream().map(NodeValues::identity).distinct().count()
                    == value.items().size();
        } else if (constraint instanceof Constraint.RequiredSets required && value instanceof Node.Mapping) {
            long complete = required.sets().stream()
                    .filter(value.members().keySet()::containsAll)
                    .count();
            return required.exactlyOne() ? complete == 1 : complete > 0;
        }
        return !(value instanceof Node.Numeral number) || holds(constraint, number.value());
    }

    private static boolean holds(Constraint constraint, BigDecimal number) {
        if (constraint instanceof Constraint.Minimum minimum) {
            return number.compareTo(minimum.bound()) >= (minimum.exclusive() ? 1 : 0);
        } else if (constraint instanceof Constraint.Maximum maximum) {
            return maximum.bound().compareTo(number) >= (maximum.exclusive() ? 1 : 0);
        } else if (constraint instanceof Constraint.MultipleOf multiple
                && multiple.factor().signum() != 0) {
            // On whole numbers, as the runtime does: BigDecimal.remainder is slow when the exponents lie far apart.
            int scale = Math.max(number.scale(), multiple.factor().scale());
            return number.setScale(scale)
                            .unscaledValue()
                            .mod(multiple.factor()
                                    .setScale(scale)
                                    .unscaledValue()
                                    .abs())
                            .signum()
                    == 0;
        }
        return true;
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
