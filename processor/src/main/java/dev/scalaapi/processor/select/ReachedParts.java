package dev.scalaapi.processor.select;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Documents;
import dev.scalaapi.processor.read.document.Nodes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the nodes of a spec, in any of its files, that the selected operations and models are made from. */
public final class ReachedParts {
    /** The members of the root that hold for every selection. */
    private static final List<String> GENERAL = List.of(
            "info", "servers", "schemes", "consumes", "produces", "security", "securityDefinitions", "externalDocs");

    private final Node root;
    private final Documents documents;
    private final Set<Location> operations;
    private final Set<Location> otherOperations;
    private final Set<Location> leftOut;
    private final Set<Node> seenItems = Nodes.identitySet();

    /** Reached with all that they hold and refer to. */
    private final List<Node> wholes = new ArrayList<>();

    /** Reached themselves, while each of their members has to be reached on its own. */
    private final List<Node> frames = new ArrayList<>();

    public ReachedParts(Node root, Documents documents, Api whole, Api selected) {
        this.root = root;
        this.documents = documents;
        operations = operationsOf(selected);
        otherOperations = operationsOf(whole);
        otherOperations.removeAll(operations);
        leftOut = modelsOf(whole);
        for (Location model : modelsOf(selected)) {
            leftOut.remove(model);
            documents.nodeAt(model).ifPresent(wholes::add);
        }
        addGeneralParts();
        addTags(selected);
        Stream.of("paths", "webhooks")
                .forEach(key -> Nodes.members(root, key).values().forEach(this::addPathItem));
    }

    /** Where the paths, operations and models stand that the selection does not keep. */
    public Set<Location> leftOut() {
        return leftOut;
    }

    /** By the references that have been followed so far. */
    Set<Node> nodes() {
        Set<Node> reached = Nodes.identitySet();
        addAllFrom(wholes, reached);
        // What extends a reached parent is a candidate of its discriminator, even if that turns out not to select it.
        addAllFrom(
                declaredSchemas()
                        .filter(schema -> Nodes.items(schema, "allOf").stream()
                                .map(this::resolved)
                                .anyMatch(parent -> parent.get("discriminator") != null && reached.contains(parent)))
                        .toList(),
                reached);
        reached.addAll(frames);
        return reached;
    }

    private void addAllFrom(List<Node> starts, Set<Node> reached) {
        Deque<Node> pending = new ArrayDeque<>(starts);
        while (!pending.isEmpty()) {
            Node node = pending.remove();
            if (reached.add(node)) {
                pending.addAll(Nodes.children(node));
                if (node instanceof Node.Text text) {
                    documents.knownTarget(text).ifPresent(pending::add);
                }
            }
        }
    }

    private void addGeneralParts() {
        frames.add(root);
        frames.addAll(root.members().values());
        frames.addAll(Nodes.members(root, "components").values());
        GENERAL.stream().flatMap(key -> Stream.ofNullable(root.get(key))).forEach(wholes::add);
        Stream.ofNullable(Nodes.members(root, "components").get("securitySchemes"))
                .forEach(wholes::add);
    }

    private void addTags(Api selected) {
        Set<String> names = new HashSet<>();
        selected.allGroups().forEach(group -> {
            names.addAll(group.ancestors());
            group.operations().forEach(operation -> names.addAll(operation.tags()));
        });
        Nodes.items(root, "tags").stream()
                .filter(tag -> otherOperations.isEmpty() || names.contains(Nodes.text(tag, "name")))
                .forEach(wholes::add);
    }

    private void addPathItem(Node written) {
        if (!seenItems.add(written)) {
            return;
        }
        List<Node> items = chainFrom(written);
        List<Node> members = new ArrayList<>();
        for (Node item : items) {
            item.members().forEach((key, member) -> {
                if (key.equals("additionalOperations")) {
                    frames.add(member);
                    members.addAll(member.members().values());
                } else if (!key.equals("$ref")) {
                    members.add(member);
                }
            });
        }
        // Whoever asks for every operation wants to know of a path in which none could be read.
        boolean wanted = (otherOperations.isEmpty() && !operations.isEmpty())
                || members.stream()
                        .anyMatch(member -> operations.contains(resolved(member).location()));
        for (Node member : members) {
            if (otherOperations.contains(resolved(member).location())) {
                leftOut.add(member.location());
                addCallbacks(resolved(member));
            } else if (wanted) {
                wholes.add(member);
            }
        }
        if (wanted) {
            frames.addAll(items);
            items.stream().flatMap(item -> Stream.ofNullable(item.get("$ref"))).forEach(frames::add);
        } else {
            leftOut.add(written.location());
        }
    }

    /** A callback can be selected without its operation. */
    private void addCallbacks(Node operation) {
        Nodes.members(operation, "callbacks")
                .values()
                .forEach(callback -> resolved(callback).members().values().forEach(this::addPathItem));
    }

    private Node resolved(Node written) {
        List<Node> chain = chainFrom(written);
        return chain.get(chain.size() - 1);
    }

    /** The node, what it refers to, and so on. */
    private List<Node> chainFrom(Node written) {
        List<Node> chain = new ArrayList<>();
        for (Node node = written;
                node != null && !Nodes.containsSame(chain, node);
                node = node.get("$ref") instanceof Node.Text reference
                        ? documents.knownTarget(reference).orElse(null)
                        : null) {
            chain.add(node);
        }
        return chain;
    }

    private Stream<Node> declaredSchemas() {
        return Stream.of(
                        root.get("definitions"),
                        Nodes.members(root, "components").get("schemas"))
                .flatMap(Stream::ofNullable)
                .flatMap(section -> section.members().values().stream());
    }

    private static Set<Location> operationsOf(Api api) {
        Set<Location> places = new HashSet<>();
        api.allOperations().forEach(each -> places.add(each.meta().location()));
        return places;
    }

    private static Set<Location> modelsOf(Api api) {
        Set<Location> places = new HashSet<>();
        api.models().values().forEach(model -> places.add(model.meta().location()));
        return places;
    }
}
