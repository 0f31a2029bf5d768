package dev.scalaapi.processor.generators;

import dev.scalaapi.generator.GeneratorContext;
import dev.scalaapi.processor.examples.PlainRequests;
import dev.scalaapi.processor.examples.WireForms;
import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.Placeholders;
import dev.scalaapi.processor.model.RequestBody;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A request for an operation with example values, as it goes on the wire.
 *
 * @param target the path and query
 * @param contentType empty if there is no body
 */
record ExampleRequest(String target, List<WireForms.Pair> headers, String contentType, String body) {
    static final String BOUNDARY = "example-boundary";
    private static final Pattern PATH_PIECE =
            Pattern.compile(Placeholders.PATTERN + "|%\\p{XDigit}{2}|[-\\w.~!$&'()*+,;=:@/?]+|(?s)(.)");
    private static final Pattern TOKEN = Pattern.compile("[A-Za-z0-9][-\\w.!#$%&'*+^`|~]*");
    private static final Pattern MEDIA_TYPE = Pattern.compile("[-\\w.+]+/[-\\w.+]+(;[-\\w.+;=/\" ]*)?");

    /** What differs between the outputs that hold requests. */
    interface Notation {
        boolean includes(Parameter parameter);

        /** What stands for a parameter's value, which is already escaped. */
        String slot(String name, String value);

        String json(Node value);

        String text(String text);
    }

    static ExampleRequest of(Operation operation, GeneratorContext context, Notation notation) {
        Map<String, String> path = new HashMap<>();
        Map<Parameter.In, List<WireForms.Pair>> pairs = new EnumMap<>(Parameter.In.class);
        List<WireForms.Pair> headers = new ArrayList<>();
        for (Parameter parameter : operation.parameters()) {
            if (parameter.in() == Parameter.In.FORM
                    || parameter.in() == Parameter.In.PART_HEADER
                    || !(parameter.required()
                            || notation.includes(parameter)
                            || PlainRequests.needs(operation, parameter))) {
                continue;
            }
            for (WireForms.Pair pair : WireForms.of(parameter, example(operation, parameter, context))) {
                if (parameter.in() == Parameter.In.HEADER && !isHeaderName(pair.name())) {
                    context.warning(
                            parameter.meta().location(),
                            "example requests leave out this header, whose name HTTP does not allow");
                    continue;
                }
                String slot = notation.slot(
                        parameter.name(),
                        parameter.resourceName() == null
                                ? pair.value()
                                : pair.value().replace("%2F", "/"));
                switch (parameter.in()) {
                    case PATH -> path.put(parameter.name(), slot);
                    case QUERYSTRING ->
                        pairs.put(Parameter.In.QUERY, new ArrayList<>(List.of(new WireForms.Pair("", slot))));
                    case HEADER -> headers.add(new WireForms.Pair(pair.name(), slot));
                    default ->
                        pairs.computeIfAbsent(parameter.in(), unused -> new ArrayList<>())
                                .add(new WireForms.Pair(pair.name(), slot));
                }
            }
        }
        if (pairs.containsKey(Parameter.In.COOKIE)) {
            headers.add(new WireForms.Pair("Cookie", WireForms.join(pairs.get(Parameter.In.COOKIE), "; ")));
        }
        String target = withQuery(path(operation.path(), path), pairs.getOrDefault(Parameter.In.QUERY, List.of()));
        RequestBody body = operation.body();
        return body == null
                ? new ExampleRequest(target, headers, "", "")
                : new ExampleRequest(
                        target,
                        headers,
                        contentType(body.content()),
                        new ExampleBody(operation, body.content(), context, notation).text());
    }

    static String withQuery(String target, List<WireForms.Pair> query) {
        return query.isEmpty() ? target : target + (target.contains("?") ? "&" : "?") + WireForms.join(query, "&");
    }

    static boolean isHeaderName(String name) {
        return TOKEN.matcher(name).matches();
    }

    /** The media type if it is a single one that a header can hold, else the fallback. */
    static String concrete(@Nullable String mediaType, String fallback) {
        if (mediaType == null) {
            return fallback;
        }
        String first = mediaType.replaceFirst("(?s),.*", "").strip();
        String named = first.replaceFirst("^image/\\*", "image/png")
                .replaceFirst("^text/\\*", "text/plain")
                .replaceFirst("/\\*\\+", "/example+");
        return MEDIA_TYPE.matcher(named).matches()
                ? named
                : named.matches("\\w+/\\*") && !named.startsWith("application")
                        ? named.replace("*", "example")
                        : fallback;
    }

    static Node example(Operation operation, Parameter parameter, GeneratorContext context) {
        // An empty value would drop a segment from the path, or the parameter from the request.
        List<Node> given = Stream.concat(
                        parameter.meta().examples().stream(), Stream.ofNullable(parameter.defaultValue()))
                .filter(value -> !Set.of("\"\"", "[]", "{}", "null").contains(value.toJson()))
                .toList();
        return PlainRequests.example(operation, parameter, context.example(parameter.type(), given, true));
    }

    private static String contentType(Content content) {
        return switch (content.format()) {
            case MULTIPART ->
                concrete(
                                content.mediaType().replaceFirst("(?s);.*", "").replace("*", "form-data"),
                                "multipart/form-data")
                        + "; boundary=" + BOUNDARY;
            case JSON -> concrete(content.mediaType(), "application/json");
            case TEXT -> concrete(content.mediaType(), "text/plain");
            default -> concrete(content.mediaType(), "application/octet-stream");
        };
    }

    private static String path(String template, Map<String, String> values) {
        String path = PATH_PIECE.matcher(template.replaceFirst("(?s)#.*", "")).replaceAll(piece -> {
            String text = piece.group(1) != null
                    ? values.getOrDefault(
                            piece.group(1), values.getOrDefault(piece.group(1).split("=", 2)[0], "example"))
                    : piece.group(2) != null ? WireForms.escape(piece.group(2)) : piece.group();
            return Matcher.quoteReplacement(text);
        });
        return path.startsWith("/") ? path : "/" + path;
    }
}
