package dev.scalaapi.runtime.internal.client.request;

import dev.scalaapi.runtime.internal.client.exchange.Urls;
import dev.scalaapi.runtime.internal.http.PercentEncoding;
import dev.scalaapi.runtime.internal.http.Placeholders;
import dev.scalaapi.runtime.internal.http.ResourceName;
import dev.scalaapi.runtime.internal.http.styles.StyleWriter;
import dev.scalaapi.runtime.internal.http.values.ValueParts;
import dev.scalaapi.runtime.support.Argument;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An operation's path, taken apart once. A fragment in it only tells operations apart, and is never sent. */
final class PathWriter {
    /** One that is not inside a placeholder. */
    private static final Pattern SLASH = Pattern.compile("/(?![^{}]*})");

    private static final Pattern DOT_SEGMENT = Pattern.compile("(?i)(^|/)(\\.|%2E){1,2}(;[^/]*)?(/|$)");

    private final List<Argument> arguments;
    private final List<List<TemplatePart>> segments = new ArrayList<>();
    private final List<FixedPair> query = new ArrayList<>();

    /** Encoded text, or else the index of an argument. */
    private record TemplatePart(String literal, int argument) {}

    /** A pair in the template's own query, and the index of the argument that replaces it if given, or -1. */
    private record FixedPair(List<TemplatePart> parts, int replacement) {}

    PathWriter(String template, List<Argument> arguments) {
        this.arguments = arguments;
        String[] halves = template.replaceFirst("(?s)#.*", "").split("\\?", 2);
        for (String segment : halves[0].isEmpty() ? new String[0] : SLASH.split(halves[0].replaceFirst("^/", ""), -1)) {
            segments.add(partsOf(segment));
        }
        for (String pair : halves.length == 1 ? new String[0] : halves[1].split("&", -1)) {
            // In "?q={q}" the variable may name a query parameter, which is then sent as such.
            boolean standsForParameter = Placeholders.PATTERN
                    .matcher(pair)
                    .results()
                    .anyMatch(found -> indexOf(Argument.In.PATH, found.group(1)) < 0);
            if (!pair.isEmpty() && !standsForParameter) {
                query.add(new FixedPair(partsOf(pair), indexOf(Argument.In.QUERY, pair.split("=", 2)[0])));
            }
        }
    }

    private List<TemplatePart> partsOf(String text) {
        List<TemplatePart> parts = new ArrayList<>();
        int from = 0;
        for (Matcher variable = Placeholders.PATTERN.matcher(text); variable.find(); ) {
            int argument = indexOf(Argument.In.PATH, ResourceName.argumentFor(variable.group(1), arguments));
            if (argument >= 0) {
                addLiteral(parts, text.substring(from, variable.start()));
                parts.add(new TemplatePart("", argument));
                from = variable.end();
            }
        }
        addLiteral(parts, text.substring(from));
        return parts;
    }

    private static void addLiteral(List<TemplatePart> parts, String text) {
        if (!text.isEmpty()) {
            parts.add(new TemplatePart(PercentEncoding.encode(text, Urls.LITERAL), -1));
        }
    }

    private int indexOf(Argument.In in, String name) {
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i).in() == in && arguments.get(i).name().equals(name)) {
                return i;
            }
        }
        return -1;
    }

    /** Servers and proxies resolve {@code ..} even when it is escaped, so a value that would move the path is refused. */
    void appendPath(StringBuilder url, ValueParts.@Nullable Value[] values) {
        for (List<TemplatePart> segment : segments) {
            int start = url.append('/').length();
            Argument filled = null;
            for (TemplatePart part : segment) {
                if (part.argument() < 0) {
                    url.append(part.literal());
                } else {
                    filled = arguments.get(part.argument());
                    url.append(StyleWriter.inPath(filled, Objects.requireNonNull(values[part.argument()])));
                }
            }
            if (filled != null && movesPath(url.substring(start))) {
                throw new IllegalArgumentException("the path parameter " + filled.name()
                        + " cannot be empty, \".\" or \"..\", as that would name another path");
            }
        }
    }

    private static boolean movesPath(String segment) {
        boolean mayHaveDot = segment.indexOf('.') >= 0 || segment.indexOf('%') >= 0;
        return segment.isEmpty() || (mayHaveDot && DOT_SEGMENT.matcher(segment).find());
    }

    void addQuery(List<String> pairs, ValueParts.@Nullable Value[] values) {
        for (FixedPair pair : query) {
            if (pair.replacement() < 0 || values[pair.replacement()] == null) {
                StringBuilder text = new StringBuilder();
                for (TemplatePart part : pair.parts()) {
                    text.append(
                            part.argument() < 0
                                    ? part.literal()
                                    : StyleWriter.inQueryTemplate(Objects.requireNonNull(values[part.argument()])));
                }
                pairs.add(text.toString());
            }
        }
    }
}
