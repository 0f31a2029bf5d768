package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.schema.Metas;
import dev.scalaapi.processor.report.Suggestions;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the parameters of operations, but for the body parameter of 2.0. */
final class ParameterReader {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");
    private static final List<String> PLACES = List.of("path", "query", "header", "cookie", "formData", "body");
    private static final Set<String> SET_ELSEWHERE = Set.of("accept", "content-type", "authorization");
    private static final Set<String> NOT_OF_THE_SCHEMA =
            Set.of("name", "in", "required", "allowEmptyValue", "description", "schema", "style", "explode");

    private final Spec spec;
    private final Contents contents;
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
            return in.equals("body") ? in : in + " " + (in.equals("header") ? name.toLowerCase(Locale.ROOT) : name);
        }
    }

    ParameterReader(Spec spec, Contents contents) {
        this.spec = spec;
        this.contents = contents;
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
                            declared.node().location(),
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
        for (Matcher placeholder = PLACEHOLDER.matcher(path); placeholder.find(); ) {
            placeholders.add(placeholder.group(1));
        }
        List<Parameter> parameters = new ArrayList<>();
        for (Declared each : declared) {
            Location location = each.node().location();
            if (each.in().equals("path") && !placeholders.remove(each.name())) {
                spec.problems()
                        .warning(
                                location,
                                "the path has no {" + each.name() + "}, so this parameter is left out"
                                        + Suggestions.didYouMean(each.name(), placeholders));
            } else if (!spec.swagger()
                    && each.in().equals("header")
                    && SET_ELSEWHERE.contains(each.name().toLowerCase(Locale.ROOT))) {
                spec.problems()
                        .warning(
                                location,
                                "OpenAPI 3 has a header parameter of this name ignored: content and security set that header");
            } else if (!each.in().equals("body")) {
                parameters.add(
                        each.isBareReference()
                                ? components.computeIfAbsent(each.node(), unused -> parameter(each, operationKey))
                                : parameter(each, operationKey));
            }
        }
        for (String name : placeholders) {
            // In "/search?q={q}" the placeholder stands for the query parameter.
            if (parameters.stream().noneMatch(each -> each.name().equals(name))
                    || path.indexOf('?') < 0
                    || path.indexOf("{" + name + "}") < path.indexOf('?')) {
                spec.problems()
                        .warning(operation.location(), "{" + name + "} in the path is not declared, so it is a string");
                parameters.add(new Parameter(
                        name,
                        Parameter.In.PATH,
                        Contents.STRING,
                        true,
                        Parameter.Style.SIMPLE,
                        false,
                        false,
                        null,
                        null,
                        Meta.at(operation.location())));
            }
        }
        return parameters;
    }

    private Parameter parameter(Declared declared, String operationKey) {
        Node node = declared.node();
        Parameter.In in = declared.in().equals("formData")
                ? Parameter.In.FORM
                : Parameter.In.valueOf(declared.in().toUpperCase(Locale.ROOT));
        Map.Entry<String, Node> content = contentOf(node);
        Node schema = schemaOf(node);
        Type type = typeOf(node, Spec.originOf(declared.written(), node, operationKey, declared.name()));
        Styles.Spelling spelling =
                spec.swagger() ? Styles.ofSwagger(node, in, spec.problems()) : Styles.of(node, in, spec.problems());
        Meta meta = Metas.of(node);
        List<Node> examples = new ArrayList<>(contents.examplesOf(node));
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
                schema == null ? null : spec.schemas().defaultOf(schema, type),
                new Meta(
                        meta.location(),
                        description.isEmpty() ? meta.description() : description,
                        meta.deprecated(),
                        List.copyOf(examples),
                        meta.extensions()));
    }

    /** The type of a parameter or a header. One that may be anything is text, as that is all the wire has. */
    Type typeOf(Node parameter, Origin origin) {
        Node schema = schemaOf(parameter);
        boolean anything = schema == null || (spec.schemas().isFreeForm(schema) && parameter.get("content") == null);
        return schema == null || anything ? Contents.STRING : spec.schemas().nonNullTypeOf(schema, origin);
    }

    /** The media type that the parameter is written in, and what the spec says under it. */
    private static Map.@Nullable Entry<String, Node> contentOf(Node parameter) {
        Map<String, Node> content = Nodes.members(parameter, "content");
        return content.isEmpty() ? null : content.entrySet().iterator().next();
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
