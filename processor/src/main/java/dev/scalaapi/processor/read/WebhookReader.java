package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Webhook;
import dev.scalaapi.processor.read.OperationReader.Found;
import dev.scalaapi.processor.read.document.Nodes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Reads webhooks and callbacks as operations, whose paths are what follows the receiver's URL. */
final class WebhookReader {
    private final SpecContext spec;
    private final PathsReader paths;
    private final OperationReader operations;
    private final Set<String> keys = new HashSet<>();
    private final List<Webhook> all = new ArrayList<>();

    /** A callback object, which several operations may refer to. */
    private record Callback(String name, Node node, List<String> triggers) {}

    WebhookReader(SpecContext spec, PathsReader paths, OperationReader operations) {
        this.spec = spec;
        this.paths = paths;
        this.operations = operations;
    }

    /** In the order of their names, so that reordering a spec renames nothing. */
    List<Webhook> read() {
        paths.found().forEach(each -> keys.add(each.key()));
        withoutExtensions(Nodes.members(spec.root(), "webhooks"))
                .forEach((name, item) -> add(name, CallbackUrl.of(""), item, List.of()));
        for (Callback callback : callbacks()) {
            withoutExtensions(callback.node().members())
                    .forEach((url, item) ->
                            add(callback.name(), CallbackUrl.of(url), item, List.copyOf(callback.triggers())));
        }
        return List.copyOf(all);
    }

    private List<Callback> callbacks() {
        Map<Location, Callback> callbacks = new LinkedHashMap<>();
        for (Found trigger : paths.found()) {
            String id = Nodes.text(trigger.operation(), "operationId");
            String owner = id.isBlank() ? trigger.key().toLowerCase(Locale.ROOT) : id;
            new TreeMap<>(Nodes.members(trigger.operation(), "callbacks"))
                    .forEach((key, written) -> spec.resolve(written).ifPresent(node -> {
                        String name = Nodes.same(written, node)
                                ? owner + " " + key
                                : SpecContext.originOf(written, node, "", "").name();
                        callbacks
                                .computeIfAbsent(node.location(), unused -> new Callback(name, node, new ArrayList<>()))
                                .triggers()
                                .add(trigger.key());
                    }));
        }
        return List.copyOf(callbacks.values());
    }

    private static Map<String, Node> withoutExtensions(Map<String, Node> members) {
        Map<String, Node> sorted = new TreeMap<>(members);
        sorted.keySet().removeIf(key -> key.startsWith("x-"));
        return sorted;
    }

    private void add(String words, CallbackUrl url, Node written, List<String> triggers) {
        String name = words.replaceAll("[^\\p{L}\\p{N}_.]+", "-");
        for (Found declared : paths.operationsOf(url.path(), written)) {
            String path = url.path() + "#" + name;
            while (!keys.add(declared.method() + " " + path)) {
                path += "-";
            }
            Node node = declared.operation();
            Nodes.members(node, "callbacks")
                    .values()
                    .forEach(nested ->
                            spec.warn(nested, "nothing is generated for a callback of a webhook or callback"));
            Found found = new Found(
                    declared.method(),
                    path,
                    declared.item(),
                    completed(node, name, triggers.isEmpty() ? "webhooks" : "callbacks", url));
            all.add(new Webhook(operations.read(found).get(), triggers));
        }
    }

    /** The API's own security is for calls to it, so it does not apply. The tag lets a user select the operation. */
    private static Node completed(Node operation, String name, String group, CallbackUrl url) {
        Location at = operation.location();
        Map<String, Node> members = new LinkedHashMap<>(operation.members());
        members.putIfAbsent("operationId", new Node.Text(name, at));
        members.putIfAbsent("security", new Node.Sequence(List.of(), at));
        members.putIfAbsent("tags", new Node.Sequence(List.of(new Node.Text(group, at)), at));
        List<Node> parameters = new ArrayList<>();
        url.expressions().forEach((placeholder, expression) -> parameters.add(parameter(placeholder, expression, at)));
        parameters.addAll(Nodes.items(operation, "parameters"));
        members.put("parameters", new Node.Sequence(parameters, at));
        return new Node.Mapping(members, at);
    }

    private static Node parameter(String name, String expression, Location at) {
        Map<String, Node> members = new LinkedHashMap<>();
        members.put("name", new Node.Text(name, at));
        members.put("in", new Node.Text("path", at));
        members.put("required", new Node.Bool(true, at));
        members.put("description", new Node.Text("The value of " + expression + ".", at));
        members.put("schema", new Node.Mapping(Map.of("type", new Node.Text("string", at)), at));
        return new Node.Mapping(members, at);
    }
}
