package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.values.SpecPatterns;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Edition;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the keywords that validation checks. */
final class ConstraintReader {
    private static final BigDecimal LARGEST_SIZE = BigDecimal.valueOf(Integer.MAX_VALUE);

    /** Signed integers of 32 and 64 bits have a type of just that size. */
    private static final Pattern WIDTH = Pattern.compile("int(8|16)|(?:u-?int|fixed)(8|16|32|64)");

    private final SchemaOptions options;
    private final Edition edition;
    private final Problems problems;
    private final Map<String, Optional<String>> patterns = new HashMap<>();

    ConstraintReader(SchemaOptions options, Edition edition, Problems problems) {
        this.options = options;
        this.edition = edition;
        this.problems = problems;
    }

    /** The constraints in these parts that can apply to one of these JSON types; no types means any. */
    List<Constraint> of(List<Node> parts, List<String> types) {
        Set<Constraint> found = new LinkedHashSet<>();
        for (Node part : parts) {
            if (Keywords.isFalse(part) || listsNothing(part)) {
                found.add(new Constraint.Among(List.of()));
            }
            if (types.isEmpty() || types.contains("integer") || types.contains("number")) {
                addBounds(part, found);
            }
            if (types.isEmpty() || types.contains("string")) {
                addSizes(part, "Length", found);
                addPattern(part, found);
            }
            if (types.isEmpty() || types.contains("array")) {
                addSizes(part, "Items", found);
                if (Nodes.isTrue(part.get("uniqueItems"))) {
                    found.add(new Constraint.UniqueItems());
                }
            }
            if (types.isEmpty() || types.contains("object")) {
                addSizes(part, "Properties", found);
            }
        }
        String format = options.checksFormats() ? formatIn(parts) : "";
        if (Keywords.OWN_FORMATS.contains(format) && (types.isEmpty() || types.contains("string"))) {
            found.add(new Constraint.Format(format));
        }
        if (types.contains("integer")) {
            addWidth(parts, found);
        }
        return List.copyOf(found);
    }

    private String formatIn(List<Node> parts) {
        String format = "";
        for (Node part : parts) {
            format =
                    part.get("format") == null || options.ignoresSiblingsIn(part) ? format : Nodes.text(part, "format");
        }
        return format;
    }

    /** Before 3.1 an empty enum is a mistake, which is passed over. */
    private boolean listsNothing(Node part) {
        return part.get("enum") instanceof Node.Sequence values
                && values.items().isEmpty()
                && options.isJsonSchema()
                && edition.followsSeals();
    }

    /** The bounds that a format such as uint8 means, on each side where the schema states none. */
    private static void addWidth(List<Node> parts, Set<Constraint> found) {
        Matcher width =
                WIDTH.matcher(Nodes.textOf(FlatSchema.lastIn(parts, "format")).toLowerCase(Locale.ROOT));
        if (!width.matches()) {
            return;
        }
        boolean signed = width.group(1) != null;
        BigDecimal end = BigDecimal.valueOf(2)
                .pow(signed ? Integer.parseInt(width.group(1)) - 1 : Integer.parseInt(width.group(2)));
        if (found.stream().noneMatch(Constraint.Minimum.class::isInstance)) {
            found.add(new Constraint.Minimum(signed ? end.negate() : BigDecimal.ZERO, false));
        }
        if (found.stream().noneMatch(Constraint.Maximum.class::isInstance)) {
            found.add(new Constraint.Maximum(end.subtract(BigDecimal.ONE), false));
        }
    }

    private void addBounds(Node part, Set<Constraint> found) {
        number(part, "minimum")
                .ifPresent(
                        bound -> found.add(new Constraint.Minimum(bound, Nodes.isTrue(part.get("exclusiveMinimum")))));
        number(part, "maximum")
                .ifPresent(
                        bound -> found.add(new Constraint.Maximum(bound, Nodes.isTrue(part.get("exclusiveMaximum")))));
        if (part.get("exclusiveMinimum") instanceof Node.Numeral bound) {
            found.add(new Constraint.Minimum(bound.value(), true));
        }
        if (part.get("exclusiveMaximum") instanceof Node.Numeral bound) {
            found.add(new Constraint.Maximum(bound.value(), true));
        }
        number(part, "multipleOf").ifPresent(factor -> {
            if (factor.signum() > 0) {
                found.add(new Constraint.MultipleOf(factor));
            } else {
                problems.warning(part.location(), "\"multipleOf\" must be above zero, so it is ignored");
            }
        });
    }

    private static void addSizes(Node part, String what, Set<Constraint> found) {
        number(part, "min" + what)
                .filter(bound -> bound.signum() > 0)
                .ifPresent(bound -> found.add(new Constraint.Size(
                        "min" + what, bound.min(LARGEST_SIZE).intValue())));
        number(part, "max" + what)
                .filter(bound -> bound.signum() >= 0 && bound.compareTo(LARGEST_SIZE) < 0)
                .ifPresent(bound -> found.add(new Constraint.Size("max" + what, bound.intValue())));
    }

    private void addPattern(Node part, Set<Constraint> found) {
        Node pattern = part.get("pattern");
        if (pattern != null) {
            patterns.computeIfAbsent(Nodes.textOf(pattern), SpecPatterns::toJava)
                    .ifPresentOrElse(
                            regex -> found.add(new Constraint.Matches(regex)),
                            () -> problems.warning(
                                    pattern.location(),
                                    "Java cannot compile this pattern, so values are not checked against it"));
        }
    }

    private static Optional<BigDecimal> number(Node part, String keyword) {
        Node value = part.get(keyword);
        return value != null && EnumValues.coerce(value, "number") instanceof Node.Numeral number
                ? Optional.of(number.value())
                : Optional.empty();
    }
}
