package dev.scalaapi.processor.read.jsonpath;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.report.Suggestions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Parses what follows a {@code ?} into a test of one node, and checks that each operand has the type it needs. */
final class FilterParser {
    private static final Pattern NUMBER =
            Pattern.compile("-?(0|[1-9][0-9]{0,999})(\\.[0-9]{1,999})?([eE][-+]?[0-9]{1,9})?");
    private static final Pattern WORD = Pattern.compile("[a-z][a-z0-9_]*");
    private static final Pattern COMPARISON = Pattern.compile("==|!=|<=?|>=?");
    private static final List<String> FUNCTIONS = List.of("length", "count", "match", "search", "value");
    private static final int DEEPEST_NESTING = 64;

    private final Cursor cursor;
    private final Supplier<Query> queries;
    private int depth;

    /** The three types of the RFC. */
    private sealed interface Operand {}

    /** Null stands for no value, which is not JSON's null. */
    private non-sealed interface Value extends Operand {
        @Nullable
        Node of(Node current, Evaluation evaluation);
    }

    private record Logical(BiPredicate<Node, Evaluation> test) implements Operand {}

    private record Selection(Query query) implements Operand {}

    FilterParser(Cursor cursor, Supplier<Query> queries) {
        this.cursor = cursor;
        this.queries = queries;
    }

    BiPredicate<Node, Evaluation> anyOf() {
        List<BiPredicate<Node, Evaluation>> tests = nested(() -> separated("||", this::allOf));
        return tests.size() == 1 ? tests.get(0) : (node, run) -> tests.stream().anyMatch(test -> test.test(node, run));
    }

    private BiPredicate<Node, Evaluation> allOf() {
        List<BiPredicate<Node, Evaluation>> tests = separated("&&", this::basic);
        return tests.size() == 1 ? tests.get(0) : (node, run) -> tests.stream().allMatch(test -> test.test(node, run));
    }

    private BiPredicate<Node, Evaluation> basic() {
        boolean negated = cursor.takeAmidBlanks("!");
        BiPredicate<Node, Evaluation> test;
        if (cursor.take("(")) {
            test = anyOf();
            cursor.expect(")");
        } else {
            Operand left = operand();
            String comparison = negated ? null : cursor.skipBlanks().take(COMPARISON);
            test = comparison == null ? asTest(left) : compare(asValue(left), comparison, asValue(operand()));
        }
        return negated ? test.negate() : test;
    }

    private Operand operand() {
        if (cursor.skipBlanks().isAt("@") || cursor.isAt("$")) {
            return new Selection(queries.get());
        }
        String text = cursor.takeQuoted();
        if (text != null) {
            return constant(new Node.Text(text, Location.NONE));
        }
        String number = cursor.take(NUMBER);
        if (number != null) {
            return constant(new Node.Numeral(new BigDecimal(number), number, Location.NONE));
        }
        int start = cursor.position();
        String word = Objects.requireNonNullElse(cursor.take(WORD), "");
        if (!word.isEmpty() && cursor.take("(")) {
            List<Operand> arguments = nested(() -> separated(",", this::operand));
            cursor.expect(")");
            return call(word, arguments);
        }
        return switch (word) {
            case "true", "false" -> constant(new Node.Bool(word.equals("true"), Location.NONE));
            case "null" -> constant(new Node.Null(Location.NONE));
            default -> {
                cursor.backTo(start);
                throw cursor.fault("expected \"@\", \"$\", a function, or a value such as 'text' or 1");
            }
        };
    }

    private Operand call(String function, List<Operand> arguments) {
        int wanted = function.equals("match") || function.equals("search") ? 2 : 1;
        if (!FUNCTIONS.contains(function)) {
            throw cursor.fault(
                    "there is no function \"" + function + "\"" + Suggestions.didYouMean(function, FUNCTIONS));
        } else if (arguments.size() != wanted) {
            throw cursor.fault(function + " takes " + (wanted == 1 ? "one argument" : "two arguments"));
        } else if (wanted == 2) {
            Value subject = asValue(arguments.get(0));
            Value regex = asValue(arguments.get(1));
            return new Logical((node, run) -> subject.of(node, run) instanceof Node.Text text
                    && regex.of(node, run) instanceof Node.Text pattern
                    && run.matches(text.value(), pattern.value(), function.equals("match")));
        } else if (function.equals("length")) {
            Value subject = asValue(arguments.get(0));
            return (Value) (node, run) -> lengthOf(subject.of(node, run));
        } else if (arguments.get(0) instanceof Selection nodes) {
            return function.equals("count")
                    ? (Value) (node, run) ->
                            numeral(nodes.query().select(node, run).size())
                    : onlyValue(nodes.query());
        }
        throw cursor.fault(function + " takes a path");
    }

    private BiPredicate<Node, Evaluation> asTest(Operand operand) {
        if (operand instanceof Selection nodes) {
            return (node, run) -> !nodes.query().select(node, run).isEmpty();
        } else if (operand instanceof Logical logical) {
            return logical.test();
        }
        throw cursor.fault("expected a comparison such as \"==\"");
    }

    private Value asValue(Operand operand) {
        if (operand instanceof Selection nodes && nodes.query().isSingular()) {
            return onlyValue(nodes.query());
        } else if (operand instanceof Value value) {
            return value;
        }
        throw cursor.fault("a single value is needed, not a test or a path that may select several nodes");
    }

    private <T> List<T> separated(String separator, Supplier<T> part) {
        List<T> parts = new ArrayList<>();
        do {
            parts.add(part.get());
        } while (cursor.takeAmidBlanks(separator));
        return parts;
    }

    private <T> T nested(Supplier<T> part) {
        if (++depth > DEEPEST_NESTING) {
            throw cursor.fault("the nesting is deeper than the limit of " + DEEPEST_NESTING + " levels");
        }
        T parsed = part.get();
        depth--;
        return parsed;
    }

    private static BiPredicate<Node, Evaluation> compare(Value left, String comparison, Value right) {
        return (node, run) -> {
            Node a = left.of(node, run);
            Node b = right.of(node, run);
            return switch (comparison) {
                case "==" -> isEqual(a, b);
                case "!=" -> !isEqual(a, b);
                case "<" -> isLess(a, b);
                case ">" -> isLess(b, a);
                case "<=" -> isLess(a, b) || isEqual(a, b);
                default -> isLess(b, a) || isEqual(a, b);
            };
        };
    }

    private static boolean isEqual(@Nullable Node a, @Nullable Node b) {
        return (a == null || b == null) ? Objects.equals(a, b) : Nodes.equal(a, b);
    }

    private static boolean isLess(@Nullable Node a, @Nullable Node b) {
        if (a instanceof Node.Text one && b instanceof Node.Text other) {
            return Arrays.compare(
                            one.value().codePoints().toArray(),
                            other.value().codePoints().toArray())
                    < 0;
        }
        return a instanceof Node.Numeral one
                && b instanceof Node.Numeral other
                && one.value().compareTo(other.value()) < 0;
    }

    private static Value constant(Node value) {
        return (node, run) -> value;
    }

    private static Value onlyValue(Query query) {
        return (node, run) -> {
            List<Match> found = query.select(node, run);
            return found.size() == 1 ? found.get(0).node() : null;
        };
    }

    private static @Nullable Node lengthOf(@Nullable Node value) {
        if (value instanceof Node.Text text) {
            return numeral(text.value().codePointCount(0, text.value().length()));
        }
        return value instanceof Node.Mapping || value instanceof Node.Sequence
                ? numeral(Nodes.children(value).size())
                : null;
    }

    private static Node numeral(int value) {
        return new Node.Numeral(BigDecimal.valueOf(value), Integer.toString(value), Location.NONE);
    }
}
