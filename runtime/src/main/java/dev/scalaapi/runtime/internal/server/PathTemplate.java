package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.internal.http.PercentEncoding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An operation's path, taken apart.
 *
 * @param query the pairs after a question mark, which a request must have; a value may be empty or a variable
 * @param hints the pairs after a hash. No client sends it, but specs name there what tells operations apart.
 */
record PathTemplate(List<Segment> segments, Map<String, String> query, Map<String, String> hints) {
    private static final Pattern VARIABLE = Pattern.compile("\\{([^{}]*)}");
    private static final String LEGAL_IN_SEGMENT = "!$&'()*+,;=:@%";

    /** Literal texts, escaped, with a variable between each two. */
    record Segment(List<String> literals, List<String> variables) {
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

        /** A variable straight after another is in the matrix or label style, if it can be told at all. */
        private static int styledStart(String raw, int end) {
            int matrix = raw.lastIndexOf(';', end - 1);
            int label = raw.lastIndexOf('.', end - 1);
            return matrix > 0 ? matrix : label > 0 ? label : end - 1;
        }
    }

    static PathTemplate parse(String template) {
        String masked = VARIABLE.matcher(template)
                .replaceAll(variable -> "x".repeat(variable.group().length()));
        int hash = masked.indexOf('#') < 0 ? template.length() : masked.indexOf('#');
        int question = masked.indexOf('?') < 0 ? hash : Math.min(hash, masked.indexOf('?'));
        List<Segment> segments = new ArrayList<>();
        int start = masked.startsWith("/") ? 1 : 0;
        do {
            int slash = masked.indexOf('/', start);
            int end = slash < 0 ? question : Math.min(slash, question);
            segments.add(segment(template.substring(start, end)));
            start = end + 1;
        } while (start <= question);
        return new PathTemplate(segments, pairs(template, question, hash), pairs(template, hash, template.length()));
    }

    /** The names of the path's variables, in order. */
    List<String> variables() {
        return segments.stream().flatMap(each -> each.variables().stream()).toList();
    }

    private static Segment segment(String text) {
        List<String> literals = new ArrayList<>();
        List<String> variables = new ArrayList<>();
        Matcher variable = VARIABLE.matcher(text);
        int from = 0;
        while (variable.find()) {
            literals.add(PercentEncoding.encode(text.substring(from, variable.start()), LEGAL_IN_SEGMENT));
            variables.add(variable.group(1));
            from = variable.end();
        }
        literals.add(PercentEncoding.encode(text.substring(from), LEGAL_IN_SEGMENT));
        return new Segment(literals, variables);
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
