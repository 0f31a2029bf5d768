package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.read.OperationReader.Found;
import dev.scalaapi.processor.read.document.Nodes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/** Reads the operations under {@code paths}. */
final class PathsReader {
    private final SpecContext spec;
    private final OperationReader operations;
    private final List<Found> found = new ArrayList<>();

    PathsReader(SpecContext spec, OperationReader operations) {
        this.spec = spec;
        this.operations = operations;
    }

    /**
     * Reads what the operations' own methods need. The supplier reads the rest, and gives them all in declared order.
     * They are read in the order of their keys, so that reordering a spec renames nothing.
     */
    Supplier<List<Operation>> read() {
        Nodes.members(spec.root(), "paths").forEach((path, node) -> {
            if (!path.startsWith("x-")) {
                if (!path.startsWith("/")) {
                    spec.warn(node, "a path must begin with a slash; one is added");
                }
                found.addAll(operationsOf(path.startsWith("/") ? path : "/" + path, node));
            }
        });
        IdentityHashMap<Found, Supplier<Operation>> begun = new IdentityHashMap<>();
        Map<String, Node> ids = new HashMap<>();
        for (Found each : found()) {
            begun.put(each, operations.read(each));
            Node id = each.operation().get("operationId");
            Node earlier = id == null ? null : ids.putIfAbsent(Nodes.textOf(id), id);
            if (id != null && earlier != null) {
                spec.warn(id, "this operationId is also used at " + earlier.location());
            }
        }
        return () -> {
            IdentityHashMap<Found, Operation> whole = new IdentityHashMap<>();
            found().forEach(each ->
                    whole.put(each, Objects.requireNonNull(begun.get(each)).get()));
            return found.stream().map(whole::get).toList();
        };
    }

    private static Node withSiblings(Node written, Node resolved) {
        if (Nodes.same(written, resolved)) {
            return written;
        }
        Map<String, Node> members = new LinkedHashMap<>(resolved.members());
        members.putAll(written.members());
        return new Node.Mapping(members, resolved.location());
    }

    /** The operations that {@link #read} came upon, in the order of their keys. */
    List<Found> found() {
        return found.stream().sorted(Comparator.comparing(Found::key)).toList();
    }

    /** Those of one path item. */
    List<Found> operationsOf(String path, Node written) {
        List<Found> all = new ArrayList<>();
        spec.resolve(written).map(item -> withSiblings(written, item)).ifPresent(item -> {
            PathItemMethods.of(item, spec)
                    .forEach((method, node) -> spec.resolve(node)
                            .ifPresent(operation -> all.add(new Found(method, path, item, operation))));
        });
        return all;
    }
}
