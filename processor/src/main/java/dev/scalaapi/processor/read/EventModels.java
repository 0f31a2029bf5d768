package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the model of the events for an operation that declares only its plain result. */
final class EventModels {
    private static final int DEEPEST_CHOICE = 3;

    private final SpecContext spec;
    private final Set<String> referenced = new HashSet<>();

    EventModels(SpecContext spec) {
        this.spec = spec;
    }

    Optional<Node> of(Node plain) {
        return beside(plain).or(() -> namedAfter(plain));
    }

    /** What other operations declare beside the same plain model, if they agree. */
    private Optional<Node> beside(Node plain) {
        String model = Nodes.text(plain, "$ref");
        List<Node> found = Nodes.members(spec.root(), "paths").values().stream()
                .flatMap(item -> item.members().values().stream())
                .flatMap(operation -> Nodes.members(operation, "responses").values().stream())
                .flatMap(response -> spec.references().followed(response).stream())
                .filter(response -> referenceIn(response, ContentReader.JSON)
                        .filter(schema -> Nodes.text(schema, "$ref").equals(model))
                        .isPresent())
                .flatMap(response -> referenceIn(response, UndeclaredStreams.EVENTS).stream())
                .toList();
        return found.stream().map(each -> Nodes.text(each, "$ref")).distinct().count() == 1
                ? Optional.of(found.get(0))
                : Optional.empty();
    }

    private static Optional<Node> referenceIn(Node response, String mediaType) {
        return Optional.ofNullable(Nodes.members(response, "content").get(mediaType))
                .map(content -> content.get("schema"))
                .filter(schema -> schema.get("$ref") != null);
    }

    /**
     * The one schema that nothing refers to, and that is named as the plain model's stream. A choice with such a branch
     * counts, since the stream then has its other events too.
     */
    private Optional<Node> namedAfter(Node plain) {
        String stem = letters(spec.schemas().wordFor(plain)).replaceAll("^create|(response|result|object)$", "");
        if (stem.isEmpty()) {
            return Optional.empty();
        }
        Pattern names = Pattern.compile("(create)?(stream(ed|ing)" + stem + "(response|events?)|" + stem
                + "(response)?(stream(ed|ing)?(response|events?|chunk)?|chunk))");
        if (referenced.isEmpty()) {
            collectReferences(spec.root());
        }
        Map<String, Node> declared = spec.swagger()
                ? Nodes.members(spec.root(), "definitions")
                : Optional.ofNullable(spec.root().get("components"))
                        .map(components -> Nodes.members(components, "schemas"))
                        .orElse(Map.of());
        List<Node> found = declared.entrySet().stream()
                .filter(each ->
                        !referenced.contains(each.getKey()) && each.getKey().matches("[\\w.-]+"))
                .filter(each -> namesIn(each.getKey(), each.getValue(), 0).anyMatch(names.asMatchPredicate()))
                .map(each -> referenceTo(each.getKey(), each.getValue()))
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private Node referenceTo(String name, Node declared) {
        String pointer = (spec.swagger() ? "#/definitions/" : "#/components/schemas/") + name;
        return new Node.Mapping(
                Map.of("$ref", new Node.Text(pointer, spec.root().location())), declared.location());
    }

    private Stream<String> namesIn(String name, Node schema, int depth) {
        List<Node> branches = depth < DEEPEST_CHOICE ? spec.schemas().branchesOf(schema) : List.of();
        return Stream.concat(
                Stream.of(letters(name)),
                branches.stream().flatMap(branch -> namesIn(spec.schemas().wordFor(branch), branch, depth + 1)));
    }

    private void collectReferences(Node node) {
        String target = Nodes.text(node, "$ref");
        referenced.add(target.substring(target.lastIndexOf('/') + 1));
        Nodes.children(node).forEach(this::collectReferences);
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
