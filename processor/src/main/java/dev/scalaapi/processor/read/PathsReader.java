package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Argument;
import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.RequestBody;
import dev.scalaapi.processor.model.Server;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.schema.Metas;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the operations under {@code paths}. */
final class PathsReader {
    private static final List<String> METHODS =
            List.of("get", "put", "post", "delete", "options", "head", "patch", "trace");
    private static final Set<String> PATH_KEYS = Stream.concat(
                    METHODS.stream(), Stream.of("$ref", "summary", "description", "servers", "parameters"))
            .collect(Collectors.toSet());
    private static final Set<String> OPERATION_KEYS = Set.of(
            "tags",
            "summary",
            "description",
            "externalDocs",
            "operationId",
            "consumes",
            "produces",
            "parameters",
            "requestBody",
            "responses",
            "callbacks",
            "schemes",
            "deprecated",
            "security",
            "servers");

    private final Spec spec;
    private final SecurityReader security;
    private final boolean requestObjects;
    private final ParameterReader parameters;
    private final BodyReader bodies;
    private final ResponseReader responses;
    private final Contents contents;

    private record Found(int index, String method, String path, Node item, Node operation) {
        String key() {
            return method + " " + path;
        }
    }

    PathsReader(Spec spec, SecurityReader security, boolean requestObjects) {
        this.spec = spec;
        this.security = security;
        this.requestObjects = requestObjects;
        this.contents = new Contents(spec);
        this.parameters = new ParameterReader(spec, contents);
        this.bodies = new BodyReader(spec, contents);
        this.responses = new ResponseReader(spec, contents, parameters);
    }

    /** In declared order. They are read in the order of their keys, so that reordering a spec renames nothing. */
    List<Operation> read() {
        List<Found> found = new ArrayList<>();
        Nodes.members(spec.root(), "paths").forEach((path, node) -> {
            if (!path.startsWith("x-")) {
                spec.resolve(node).ifPresent(item -> find(path, withSiblings(node, item), found));
            }
        });
        found.sort(Comparator.comparing(Found::key));
        Map<Integer, Operation> operations = new TreeMap<>();
        Map<String, Node> ids = new HashMap<>();
        for (Found each : found) {
            operations.put(each.index(), operation(each));
            Node id = each.operation().get("operationId");
            Node earlier = id == null ? null : ids.putIfAbsent(Nodes.textOf(id), id);
            if (id != null && earlier != null) {
                spec.problems().warning(id.location(), "this operationId is also used at " + earlier.location());
            }
        }
        contents.reportUnused();
        return List.copyOf(operations.values());
    }

    private static Node withSiblings(Node written, Node resolved) {
        if (Nodes.same(written, resolved)) {
            return written;
        }
        Map<String, Node> members = new LinkedHashMap<>(resolved.members());
        members.putAll(written.members());
        return new Node.Mapping(members, resolved.location());
    }

    private void find(String path, Node item, List<Found> found) {
        spec.checkKeys(item, "a path", PATH_KEYS);
        if (!path.startsWith("/")) {
            spec.problems().warning(item.location(), "a path must begin with a slash; one is added");
        }
        item.members().forEach((key, node) -> {
            if (METHODS.contains(key)) {
                spec.resolve(node)
                        .ifPresent(operation -> found.add(new Found(
                                found.size(),
                                key.toUpperCase(Locale.ROOT),
                                path.startsWith("/") ? path : "/" + path,
                                item,
                                operation)));
            }
        });
    }

    private Operation operation(Found found) {
        Node node = found.operation();
        spec.checkKeys(node, "an operation", OPERATION_KEYS);
        Node callbacks = node.get("callbacks");
        if (callbacks != null && !callbacks.members().isEmpty()) {
            spec.problems().warning(callbacks.location(), "no client or server is generated for callbacks");
        }
        List<ParameterReader.Declared> declared = parameters.declaredBy(found.item(), node);
        List<Parameter> all = new ArrayList<>(parameters.read(declared, found.key(), found.path(), node));
        RequestBody body = bodies.read(node, declared, found.key(), all);
        ResponseReader.Answers answers =
                responses.read(node, found.key(), found.method().equals("HEAD"));
        List<String> tags = Nodes.texts(node.get("tags")).stream()
                .filter(tag -> !tag.isBlank())
                .toList();
        return new Operation(
                Nodes.text(node, "operationId"),
                found.method(),
                found.path(),
                tags.isEmpty() ? "default" : tags.get(0),
                tags,
                Nodes.text(node, "summary"),
                Metas.of(node),
                List.copyOf(all),
                body,
                answers.responses(),
                answers.result(),
                answers.resultIsChoice(),
                answers.headers(),
                argumentsModel(found, Argument.of(all, body)),
                security.requirementsOf(node),
                servers(found));
    }

    private List<Server> servers(Found found) {
        if (spec.swagger()) {
            return found.operation().get("schemes") == null
                    ? List.of()
                    : Servers.ofSwagger(spec.root(), found.operation());
        }
        List<Server> own = Servers.listedIn(found.operation());
        return own.isEmpty() ? Servers.listedIn(found.item()) : own;
    }

    private @Nullable ModelId argumentsModel(Found found, List<Argument> signature) {
        if (signature.isEmpty() || !(requestObjects || Argument.areTooMany(signature))) {
            return null;
        }
        Set<String> names = new HashSet<>();
        List<Property> properties = new ArrayList<>();
        for (Argument argument : signature) {
            String name = argument.name();
            while (!names.add(name)) {
                name += " "
                        + (argument.parameter() == null
                                ? "body"
                                : argument.parameter().in().name().toLowerCase(Locale.ROOT));
            }
            properties.add(new Property(
                    name,
                    argument.type(),
                    argument.required(),
                    Property.Access.READ_WRITE,
                    argument.defaultValue(),
                    argument.meta()));
        }
        ModelId id = new ModelId(found.key() + " #arguments");
        Meta meta = new Meta(
                found.operation().location(), "The arguments of " + found.key() + ".", false, List.of(), Map.of());
        spec.schemas()
                .add(new ObjectModel(
                        id,
                        new Origin.OfOperation(found.key(), "arguments"),
                        meta,
                        List.copyOf(properties),
                        null,
                        false,
                        List.of(),
                        List.of(),
                        null));
        return id;
    }
}
