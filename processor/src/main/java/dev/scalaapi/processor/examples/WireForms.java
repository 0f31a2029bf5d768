package dev.scalaapi.processor.examples;

import dev.scalaapi.processor.model.MediaTypes;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Parameter;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** How an example value is written in a request, by the parameter styles of OpenAPI. */
public final class WireForms {
    private static final DateTimeFormatter HTTP_DATE = DateTimeFormatter.ofPattern(
                    "EEE, dd MMM uuuu HH:mm:ss 'GMT'", Locale.US)
            .withZone(ZoneOffset.UTC);

    private WireForms() {}

    /** A name and a value, both as they go on the wire. */
    public record Pair(String name, String value) {}

    /** One pair for a path or header parameter, and any number for the others. */
    public static List<Pair> of(Parameter parameter, Node value) {
        return of(
                parameter,
                value,
                parameter.in() == Parameter.In.HEADER || parameter.style() == Parameter.Style.COOKIE
                        ? WireForms::headerText
                        : WireForms::escape);
    }

    /** The same, with names and values escaped in the given way. */
    public static List<Pair> of(Parameter parameter, Node value, UnaryOperator<String> escape) {
        String name = escape.apply(parameter.name());
        if (parameter.mediaType() != null) {
            return List.of(new Pair(
                    name, escape.apply(MediaTypes.isJson(parameter.mediaType()) ? value.toJson() : text(value))));
        }
        Optional<String> date =
                parameter.in() == Parameter.In.HEADER ? httpDate(parameter.name(), value) : Optional.empty();
        if (date.isPresent()) {
            return List.of(new Pair(name, date.get()));
        }
        List<Pair> pairs = new ArrayList<>();
        if (parameter.style() == Parameter.Style.DEEP_OBJECT) {
            deep(parameter.name(), value, escape, pairs);
            return pairs;
        }
        boolean object = value instanceof Node.Mapping;
        if (object) {
            value.members()
                    .forEach((key, member) -> pairs.add(new Pair(escape.apply(key), escape.apply(text(member)))));
        } else {
            (value instanceof Node.Sequence ? value.items() : List.of(value))
                    .forEach(item -> pairs.add(new Pair(name, escape.apply(text(item)))));
        }
        boolean explode = parameter.explode();
        Function<String, String> joined = separator -> pairs.stream()
                .map(pair -> object ? pair.name() + (explode ? "=" : separator) + pair.value() : pair.value())
                .collect(Collectors.joining(separator));
        boolean single = parameter.in() == Parameter.In.PATH || parameter.in() == Parameter.In.HEADER;
        if (explode && !single) {
            return pairs;
        }
        String text = switch (parameter.style()) {
            case LABEL -> "." + joined.apply(explode ? "." : ",");
            case MATRIX -> explode ? ";" + join(pairs, ";") : ";" + name + "=" + joined.apply(",");
            case SPACE_DELIMITED -> joined.apply(escape.apply(" "));
            case PIPE_DELIMITED -> joined.apply(escape.apply("|"));
            case TAB_DELIMITED -> joined.apply(escape.apply("\t"));
            default -> joined.apply(",");
        };
        return List.of(new Pair(name, text));
    }

    public static String join(List<Pair> pairs, String separator) {
        return pairs.stream()
                .map(pair -> pair.name().isEmpty() ? pair.value() : pair.name() + "=" + pair.value())
                .collect(Collectors.joining(separator));
    }

    /** A scalar without quotes, and anything else as JSON. */
    public static String text(Node value) {
        if (value instanceof Node.Numeral number
                && Math.abs((long) number.value().scale()) < 400) {
            return number.value().toPlainString();
        }
        return value instanceof Node.Text text ? text.value() : value instanceof Node.Null ? "" : value.toJson();
    }

    public static String escape(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
    }

    /** Without what a header cannot hold. */
    public static String headerText(String text) {
        return text.replaceAll("[^\\t -~]", "_");
    }

    /** HTTP fixes the form of these headers, whatever the schema says. */
    private static Optional<String> httpDate(String header, Node value) {
        try {
            return header.matches("(?i)date|if-(un)?modified-since|if-range|accept-datetime")
                    ? Optional.of(HTTP_DATE.format(OffsetDateTime.parse(text(value))))
                    : Optional.empty();
        } catch (DateTimeParseException noTime) {
            return Optional.empty();
        }
    }

    private static void deep(String name, Node value, UnaryOperator<String> escape, List<Pair> pairs) {
        if (value instanceof Node.Mapping) {
            value.members().forEach((key, member) -> deep(name + "[" + key + "]", member, escape, pairs));
        } else if (value instanceof Node.Sequence) {
            for (int i = 0; i < value.items().size(); i++) {
                deep(name + "[" + i + "]", value.items().get(i), escape, pairs);
            }
        } else if (!(value instanceof Node.Null)) {
            pairs.add(new Pair(escape.apply(name), escape.apply(text(value))));
        }
    }
}
