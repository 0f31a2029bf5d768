package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.Placeholders;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.schema.MetadataReader;
import dev.scalaapi.processor.report.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the parameters of operations, but for the body parameter of 2.0. */
final class ParameterReader {
    private static final List<String> PLACES =
            List.of("path", "query", "header", "cookie", "formData", "body", "querystring");
    private static final Set<String> SET_ELSEWHERE = Set.of("accept", "content-type", "authorization");
    private static final Set<String> NOT_OF_THE_SCHEMA =
            Set.of("name", "in", "required", "allowEmptyValue", "description", "schema", "style", "explode");

    private final SpecContext spec;
    private final ContentReader contents;
    private final ResourceNames resourceNames;
    private final IdentityHashMap<Node, Node> swaggerSchemas = new IdentityHashMap<>();

    /** A component reads the same in every operation that refers to it, and large specs do so thousands of times. */
    private final IdentityHashMap<Node, Parameter> components = new IdentityHashMap<>();

    /** A parameter as the operation lists it, and what that refers to. */
    record Declared(Node written, Node node, String name, String in) {
        Declared(Node written, Node node) {
            this(written, node, Nodes.text(node, "name"), Nodes.text(node, "in"));
        }

        boolean isBareReference() {
            return !Nodes.same(written, node) && written.get("description") == null;
        }

        /** Parameters with the same key replace each other. */
        String key() {
            return in.equals("body") || in.equals("querystring")
                    ? in
                    : in + " " + (in.equals("header") ? name.toLowerCase(Locale.ROOT) : name);
        }
    }

    ParameterReader(SpecContext spec, ContentReader contents) {
        this.spec = spec;
        this.contents = contents;
        this.resourceNames = new ResourceNames(spec);
    }

    /** Those of the path, then those of the operation, which may replace them. */
    List<Declared> declaredBy(Node pathItem, Node operation) {
        Map<String, Declared> byKey = new LinkedHashMap<>();
        for (Node owner : List.of(pathItem, operation)) {
            for (Node written : Nodes.items(owner, "parameters")) {
                Optional<Node> node = spec.resolve(written);
                if (node.isPresent()) {
                    Declared declared = new Declared(written, node.get());
                    if (isWellFormed(declared)) {
                        byKey.put(declared.key(), declared);
                    }
                }
            }
        }
        return List.copyOf(byKey.values());
    }

    private boolean isWellFormed(Declared declared) {
        if (!PLACES.contains(declared.in())) {
            spec.problems()
                    .error(
                            Objects.requireNonNullElse(declared.node().get("in"), declared.node())
                                    .location(),
                            "a parameter needs \"in\" with one of " + String.join(", ", PLACES)
                                    + Suggestions.didYouMean(declared.in(), PLACES));
            return false;
        } else if (declared.node().get("name") == null && !declared.in().equals("body")) {
            spec.problems().error(declared.node().location(), "a parameter needs a \"name\"");
            return false;
        }
        return true;
    }

    List<Parameter> read(List<Declared> declared, String operationKey, String path, Node operation) {
        Set<String> placeholders = new LinkedHashSet<>();
        for (Matcher placeholder = Placeholders.PATTERN.matcher(path); placeholder.find(); ) {
            placeholders.add(placeholder.group(1));
        }
        placeholders.remove("");
        List<Parameter> parameters = new ArrayList<>();
        Map<String, Declared> spanning = new HashMap<>();
        for (Declared each : declared) {
            String greedy = each.in().equals("path") ? greedyFor(each.name(), placeholders) : null;
            // In the older editions, the argument for {name=**} is named after all of that, and comes last.
            if (greedy != null && !(greedy.contains("=") && spec.edition().retypesDialects())) {
                spanning.put(greedy, each);
            } else if (each.in().equals("path") && !placeholders.remove(greedy == null ? each.name() : greedy)) {
                spec.warn(
                        each.node(),
                        "the path has no {" + each.name() + "}, so this parameter is left out"
                                + Suggestions.didYouMean(each.name(), placeholders));
            } else if (!spec.swagger()
                    && each.in().equals("header")
                    && SET_ELSEWHERE.contains(each.name().toLowerCase(Locale.ROOT))) {
                spec.warn(
                        each.node(),
                        "OpenAPI 3 has a header parameter of this name ignored: content and security set that header");
            } else if (each.in().equals("querystring")) {
                if (declared.stream().anyMatch(other -> other.in().equals("query"))) {
                    spec.warn(
                            each.node(),
                            "an operation cannot have both query parameters and a querystring, so this is left out");
                } else {
                    parameters.addAll(new QueryStrings(spec, contents)
                            .read(parameter(each, operationKey), each.node(), operationKey));
                }
            } else if (!each.in().equals("body")) {
                Parameter parameter = each.isBareReference()
                        ? components.computeIfAbsent(each.node(), unused -> parameter(each, operationKey))
                        : parameter(each, operationKey);
                parameters.add(
                        each.in().equals("path")
                                ? resourceNames.described(
                                        parameter, greedy == null ? each.name() : greedy, schemaOf(each.node()))
                                : MapParameters.described(parameter, declared, spec));
            }
        }
        for (String name : placeholders) {
            Declared greedy = spanning.get(name);
            if (greedy != null) {
                parameters.add(segments(name, MetadataReader.of(greedy.node())));
                continue;
            }
            // In "/search?q={q}" the placeholder stands for the query parameter.
            if (parameters.stream().noneMatch(each -> each.name().equals(name))
                    || path.indexOf('?') < 0
                    || path.indexOf("{" + name + "}") < path.indexOf('?')) {
                spec.warn(operation, "{" + name + "} in the path is not declared, so it is a string");
                parameters.add(segments(name, Meta.at(operation.location())));
            }
        }
        return parameters;
    }

    /** The placeholder {name+}, {+name} or {name=**}, which spans segments, if the path has that in place of {name}. */
    private static @Nullable String greedyFor(String name, Set<String> placeholders) {
        return placeholders.contains(name)
                ? null
                : Stream.of(name + "+", "+" + name)
                        .filter(placeholders::contains)
                        .findFirst()
                        .or(() -> placeholders.stream()
                                .filter(each -> each.startsWith(name + "=")
                                        && ResourceNames.formIn(each).isPresent())
                                .findFirst())
                        .orElse(null);
    }

    private Parameter segments(String placeholder, Meta meta) {
        Parameter text = Parameter.plain(placeholder, Parameter.In.PATH, ContentReader.STRING, true, false, meta);
        return resourceNames.described(text, placeholder, null);
    }

    private Parameter parameter(Declared declared, String operationKey) {
        Node node = declared.node();
        Parameter.In in = declared.in().equals("formData")
                ? Parameter.In.FORM
                : Parameter.In.valueOf(declared.in().toUpperCase(Locale.ROOT));
        Map.Entry<String, Node> content = contentOf(node);
        Node schema = schemaOf(node);
        // A form in the query string gets its types from its fields.
        boolean form = in == Parameter.In.QUERYSTRING
                && contents.offersIn(node, true).stream()
                        .limit(1)
                        .anyMatch(offer -> offer.format() == Content.Format.FORM);
        Type type = form
                ? ContentReader.STRING
                : typeOf(node, SpecContext.originOf(declared.written(), node, operationKey, declared.name()));
        StyleReader.Spelling spelling = spec.swagger()
                ? StyleReader.ofSwagger(node, in, spec.problems())
                : StyleReader.of(node, in, spec.problems());
        Meta meta = MetadataReader.of(node);
        List<Node> examples = new ArrayList<>(contents.examplesOf(node));
        if (content != null) {
            examples.addAll(contents.examplesOf(content.getValue()));
        }
        if (schema != null) {
            examples.addAll(spec.schemas().metaOf(schema).examples());
        }
        String description = Nodes.text(declared.written(), "description");
        return new Parameter(
                declared.name(),
                in,
                type,
                in == Parameter.In.PATH || Nodes.isTrue(node.get("required")),
                spelling.style(),
                spelling.explode(),
                Nodes.isTrue(node.get("allowReserved")),
                content == null ? null : content.getKey(),
                schema == null || form ? null : spec.schemas().defaultOf(schema, type),
                meta.with(description.isEmpty() ? meta.description() : description, examples),
                Nodes.isTrue(node.get("allowEmptyValue")));
    }

    /** The type of a parameter or a header. One that may be anything is text, as that is all the wire has. */
    Type typeOf(Node parameter, Origin origin) {
        Node schema = schemaOf(parameter);
        boolean anything = schema == null || (spec.schemas().isFreeForm(schema) && parameter.get("content") == null);
        return schema == null || anything
                ? ContentReader.STRING
                : spec.schemas().nonNullTypeOf(schema, origin);
    }

    /** The media type that the parameter is written in, and what the spec says under it. */
    private Map.@Nullable Entry<String, Node> contentOf(Node parameter) {
        Map<String, Node> content = Nodes.members(parameter, "content");
        if (content.isEmpty()) {
            return null;
        }
        Map.Entry<String, Node> first = content.entrySet().iterator().next();
        return Map.entry(first.getKey(), spec.resolve(first.getValue()).orElse(first.getValue()));
    }

    private @Nullable Node schemaOf(Node parameter) {
        Map.Entry<String, Node> content = contentOf(parameter);
        Node schema = (content == null ? parameter : content.getValue()).get("schema");
        if (schema != null || parameter.get("type") == null) {
            return schema;
        }
        // In 2.0 the parameter is its own schema.
        return swaggerSchemas.computeIfAbsent(parameter, unused -> {
            Map<String, Node> members = new LinkedHashMap<>(parameter.members());
            members.keySet().removeAll(NOT_OF_THE_SCHEMA);
            return new Node.Mapping(members, parameter.location());
        });
    }
}
