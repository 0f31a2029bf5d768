package dev.scalaapi.runtime.internal.server.routing;

import dev.scalaapi.runtime.internal.http.PercentEncoding;
import dev.scalaapi.runtime.internal.http.Placeholders;
import dev.scalaapi.runtime.internal.http.ResourceName;
import dev.scalaapi.runtime.internal.http.styles.StyleWriter;
import dev.scalaapi.runtime.internal.http.values.RawFields;
import dev.scalaapi.runtime.internal.http.values.RawValue;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Style;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * An operation's path, taken apart.
 *
 * @param query the pairs after a question mark, which a request must have; an empty value stands for any
 * @param hints the pairs of the query that an argument fills, and those after a hash. A request need not have them,
 *     but they help to choose among operations that share a path.
 */
public record PathTemplate(List<Segment> segments, Map<String, String> query, Map<String, String> hints) {
    /** What a segment may hold unescaped, besides letters, digits and {@code -._~}. */
    static final String DELIMITERS = "!$&'()*+,;=:@";

    /** Stands between the name of an argument and one of its wildcards, in the name of a variable. */
    private static final String WILDCARD = "\0";

    private static final String LEGAL_IN_SEGMENT = DELIMITERS + "%";

    /**
     * Literal texts, escaped, with a variable between each two.
     *
     * @param spans whether a value may hold slashes that are not escaped
     */
    record Segment(List<String> literals, List<String> variables, boolean spans) {
        boolean isLiteral() {
            return variables.isEmpty();
        }

        int literalLength() {
            return literals.stream().mapToInt(String::length).sum();
        }

        /** Adds the variables' values, none of them empty. Of {@code {name}.{type}}, the first takes the most. */
        boolean match(String raw, List<String> values) {
            String prefix = literals.get(0);
            String suffix = literals.get(literals.size() - 1);
            int end = raw.length() - suffix.length();
            if (end <= prefix.length() || !raw.startsWith(prefix) || !raw.endsWith(suffix)) {
                return false;
            }
            int first = values.size();
            for (int i = literals.size() - 2; i > 0; i--) {
                String literal = literals.get(i);
                int at = literal.isEmpty()
                        ? styledStart(raw, end)
                        : raw.lastIndexOf(literal, end - literal.length() - 1);
                if (at <= prefix.length()) {
                    return false;
                }
                values.add(first, raw.substring(at + literal.length(), end));
                end = at;
            }
            values.add(first, raw.substring(prefix.length(), end));
            return true;
        }

        /** Where a variable begins that directly follows another. Only the matrix and label styles mark that. */
        private static int styledStart(String raw, int end) {
            int matrix = raw.lastIndexOf(';', end - 1);
            int label = raw.lastIndexOf('.', end - 1);
            return matrix > 0 ? matrix : label > 0 ? label : end - 1;
        }
    }

    static PathTemplate parse(String written, List<Argument> arguments) {
        String template = Placeholders.PATTERN
                .matcher(written)
                .replaceAll(variable -> Matcher.quoteReplacement(spelledOut(variable.group(1), arguments)));
        String masked = Placeholders.PATTERN
                .matcher(template)
                .replaceAll(variable -> "x".repeat(variable.group().length()));
        int hash = masked.indexOf('#') < 0 ? template.length() : masked.indexOf('#');
        int question = masked.indexOf('?') < 0 ? hash : Math.min(hash, masked.indexOf('?'));
        List<Segment> segments = new ArrayList<>();
        int start = masked.startsWith("/") ? 1 : 0;
        do {
            int slash = masked.indexOf('/', start);
            int end = slash < 0 ? question : Math.min(slash, question);
            segments.add(segment(template.substring(start, end), arguments));
            start = end + 1;
        } while (start <= question);
        Map<String, String> query = new LinkedHashMap<>();
        Map<String, String> hints = pairs(template, hash, template.length());
        pairs(template, question, hash).forEach((name, value) -> {
            boolean varies = (name + value).contains("{")
                    || arguments.stream()
                            .anyMatch(each -> each.in() == Argument.In.QUERY
                                    && each.name().equals(name));
            (varies ? hints : query).put(name, value);
        });
        return new PathTemplate(segments, query, hints);
    }

    /** A resource name is routed as its own segments, with a variable for each wildcard. */
    private static String spelledOut(String placeholder, List<Argument> arguments) {
        String name = ResourceName.argumentFor(placeholder, arguments);
        for (Argument argument : arguments) {
            if (argument.resourceName() != null && argument.name().equals(name)) {
                return new ResourceName(argument.resourceName())
                        .segments().stream()
                                .map(each -> ResourceName.isWildcard(each) ? "{" + name + WILDCARD + each + "}" : each)
                                .collect(Collectors.joining("/"));
            }
        }
        return "{" + placeholder + "}";
    }

    /** The path in the form of {@code ApiHandler.methodsByPath}. */
    String outline(List<Argument> arguments) {
        StringBuilder path = new StringBuilder();
        for (Segment segment : segments) {
            if (segment.isLiteral()) {
                path.append('/').append(segment.literals().get(0));
                continue;
            }
            boolean hasSemicolons = segment.literals().stream().anyMatch(text -> text.contains(";"))
                    || arguments.stream()
                            .anyMatch(each -> each.style() == Style.MATRIX
                                    && segment.variables().contains(each.name()));
            path.append(hasSemicolons ? "/{;" : "/{")
                    .append(segment.variables().get(0).replaceAll("[^\\w.-]", ""))
                    .append(segment.spans() ? "+}" : "}");
        }
        return path.toString();
    }

    /** Takes the argument's text, still escaped, from the values of all variables. Null if the path lacks it. */
    @Nullable
    Function<List<String>, String> readerOf(Argument argument) {
        List<String> variables =
                segments.stream().flatMap(each -> each.variables().stream()).toList();
        String form = argument.resourceName();
        if (form == null) {
            int index = variables.indexOf(argument.name());
            return index < 0 ? null : values -> values.get(index);
        }
        List<String> pieces = new ResourceName(form).segments();
        int first = (int) variables.stream()
                .takeWhile(each -> !each.startsWith(argument.name() + WILDCARD))
                .count();
        return values -> {
            Iterator<String> own = values.listIterator(first);
            return pieces.stream()
                    .map(each -> ResourceName.isWildcard(each) ? own.next() : each)
                    .collect(Collectors.joining("/"));
        };
    }

    /** What stands for a variable in a query such as {@code ?q=name:{text}}, still escaped. */
    Optional<String> valueInQuery(String variable, RawFields sent) {
        for (Map.Entry<String, String> pair : hints.entrySet()) {
            Segment shape = segment(pair.getValue(), List.of());
            for (RawValue value :
                    shape.variables().contains(variable) ? sent.named(pair.getKey()) : List.<RawValue>of()) {
                String raw = ((RawValue.Text) value).raw().replace("+", "%20");
                List<String> values = new ArrayList<>();
                if (shape.match(raw, values)) {
                    return Optional.of(values.get(shape.variables().indexOf(variable)));
                }
            }
        }
        return Optional.empty();
    }

    private static Segment segment(String text, List<Argument> arguments) {
        List<String> literals = new ArrayList<>();
        List<String> variables = new ArrayList<>();
        Matcher variable = Placeholders.PATTERN.matcher(text);
        int from = 0;
        while (variable.find()) {
            literals.add(PercentEncoding.encode(text.substring(from, variable.start()), LEGAL_IN_SEGMENT));
            variables.add(variable.group(1));
            from = variable.end();
        }
        literals.add(PercentEncoding.encode(text.substring(from), LEGAL_IN_SEGMENT));
        boolean spans = variables.stream().anyMatch(each -> each.endsWith(WILDCARD + "**"))
                || arguments.stream()
                        .anyMatch(each -> each.in() == Argument.In.PATH
                                && StyleWriter.spansSegments(each)
                                && variables.contains(each.name()));
        return new Segment(literals, variables, spans);
    }

    private static Map<String, String> pairs(String template, int mark, int end) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : mark < end ? template.substring(mark + 1, end).split("&", -1) : new String[0]) {
            String[] halves = pair.split("=", 2);
            if (!halves[0].isEmpty()) {
                pairs.put(unescaped(halves[0]), halves.length < 2 ? "" : unescaped(halves[1]));
            }
        }
        return pairs;
    }

    /** The text as it is, if its escapes are broken. */
    static String unescaped(String raw) {
        try {
            return PercentEncoding.decode(raw);
        } catch (IllegalArgumentException e) {
            return raw;
        }
    }
}
