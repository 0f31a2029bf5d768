package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Argument;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.read.OfferGroups.Group;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.schema.SchemaReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a boolean of one request by its name: in the body, or else in the query. */
final class RequestFlags {
    private static final Pattern ON_BY_DEFAULT =
            Pattern.compile("(?i)defaults?( value)?( is| to|:) \\W{0,2}true|true\\W{0,2} by default");

    private final SchemaReader schemas;
    private final boolean swagger;
    private final List<ParameterReader.Declared> parameters;
    private final List<Group> bodies;

    /**
     * A boolean that the caller may set either way.
     *
     * @param bodies the {@link Group#bodyWords} of those that can be sent with it
     */
    record Flag(List<String> path, boolean inQuery, Set<String> bodies, String description, boolean isOnByDefault) {
        String name() {
            return path.get(0);
        }

        /** Whether the argument is the flag, or the body that holds it. */
        boolean isIn(Argument argument) {
            Parameter parameter = argument.parameter();
            return parameter == null
                    ? !inQuery
                    : parameter.in() == (inQuery ? Parameter.In.QUERY : Parameter.In.FORM)
                            && parameter.name().equals(name());
        }
    }

    RequestFlags(SpecContext spec, List<ParameterReader.Declared> parameters, List<Group> bodies) {
        this.schemas = spec.schemas();
        this.swagger = spec.swagger();
        this.parameters = parameters;
        this.bodies = bodies;
    }

    /** Whatever the case of its letters, and with or without separators. */
    Optional<Flag> named(Pattern names) {
        Stream<String> properties = bodies.stream()
                .limit(1)
                .flatMap(body -> Stream.ofNullable(body.lead().schema()))
                .flatMap(schema -> Stream.concat(Stream.of(schema), schemas.branchesOf(schema).stream()))
                .flatMap(schema -> schemas.propertySchemas(schema).keySet().stream());
        return Stream.concat(properties, parameters.stream().map(ParameterReader.Declared::name))
                .filter(name -> names.matcher(
                                name.toLowerCase(Locale.ROOT).replace("_", "").replace("-", ""))
                        .matches())
                .flatMap(name -> at(List.of(name)).stream())
                .findFirst();
    }

    Optional<Flag> at(List<String> path) {
        List<Node> inBody = bodies.isEmpty() ? List.of() : schemasAt(bodies.get(0), path);
        if (isSwitch(inBody)) {
            return Optional.of(flag(path, false, body -> isSwitch(schemasAt(body, path)), inBody.get(0), ""));
        }
        for (ParameterReader.Declared each : parameters) {
            boolean inQuery = each.in().equals("query");
            boolean isField = each.in().equals("formData") && bodies.isEmpty();
            if ((inQuery || isField) && path.equals(List.of(each.name()))) {
                String words = Nodes.text(each.node(), "description");
                return Optional.ofNullable(
                                swagger
                                        ? withoutPlace(each.node())
                                        : each.node().get("schema"))
                        .filter(schema -> isSwitch(List.of(schema)))
                        .map(schema -> flag(path, inQuery, body -> true, schema, words));
            }
        }
        return Optional.empty();
    }

    /** In 2.0 a parameter is its own schema, but for keys such as {@code required}, which mean something else there. */
    private static Node withoutPlace(Node parameter) {
        return new Node.Mapping(
                Stream.of("type", "enum", "default")
                        .filter(parameter.members()::containsKey)
                        .collect(Collectors.toMap(key -> key, parameter.members()::get)),
                parameter.location());
    }

    private Flag flag(List<String> path, boolean inQuery, Predicate<Group> fits, Node schema, String ownWords) {
        Set<String> words = new HashSet<>(Set.of(""));
        bodies.stream().filter(fits).map(Group::bodyWords).forEach(words::add);
        String description = (ownWords + " " + schemas.metaOf(schema).description()).replaceAll("\\s+", " ");
        Node fallback = schemas.keywordOf(schema, "default");
        boolean isOn = fallback instanceof Node.Bool given
                ? given.value()
                : ON_BY_DEFAULT.matcher(description).find();
        return new Flag(path, inQuery, words, description, isOn);
    }

    /** One for each branch of a choice. None if a branch lacks the property. */
    private List<Node> schemasAt(Group body, List<String> path) {
        Offer lead = body.lead();
        List<Node> level =
                lead.schema() == null || lead.isRaw() || lead.isStream() ? List.of() : List.of(lead.schema());
        for (String name : path) {
            List<Node> next = new ArrayList<>();
            for (Node owner : level) {
                List<Node> found = schemas.schemasOfProperty(owner, name);
                if (found.size() < Math.max(1, schemas.branchesOf(owner).size())) {
                    return List.of();
                }
                next.addAll(found);
            }
            level = next;
        }
        return level;
    }

    private boolean isSwitch(List<Node> all) {
        return all.stream()
                        .allMatch(each -> schemas.isBoolean(each) && !Nodes.isTrue(schemas.keywordOf(each, "readOnly")))
                && Stream.of(true, false).allMatch(value -> all.stream().anyMatch(each -> allows(each, value)));
    }

    private boolean allows(Node schema, boolean value) {
        return schemas.onlyValueOf(schema)
                .map(only -> Nodes.isTrue(only) == value)
                .orElse(true);
    }
}
