package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.schema.MetadataReader;
import dev.scalaapi.processor.report.Suggestions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Reads the tags that a spec declares, and groups operations by them. */
final class TagReader {
    /** Such tags label an operation, and say nothing of where it belongs. */
    private static final Set<String> LABEL_KINDS = Set.of("badge", "audience");

    private final SpecContext spec;
    private final Map<String, Node> declared = new LinkedHashMap<>();
    private final Map<String, List<String>> ancestors = new HashMap<>();

    TagReader(SpecContext spec) {
        this.spec = spec;
        Nodes.items(spec.root(), "tags").forEach(tag -> declared.put(Nodes.text(tag, "name"), tag));
        declared.keySet().forEach(name -> ancestors.put(name, ancestorsOf(name)));
    }

    /** The group of an operation with these tags. */
    String groupFor(List<String> tags) {
        for (String name : tags) {
            Node tag = declared.get(name);
            if (tag == null || !LABEL_KINDS.contains(Nodes.textOf(spec.since32(tag, "kind")))) {
                return name;
            }
        }
        return tags.isEmpty() ? "default" : tags.get(0);
    }

    List<Tag> group(List<Operation> operations) {
        Map<String, List<Operation>> byTag = new TreeMap<>();
        operations.forEach(operation -> byTag.computeIfAbsent(operation.tag(), unused -> new ArrayList<>())
                .add(operation));
        List<Tag> tags = new ArrayList<>();
        byTag.forEach((name, all) -> tags.add(tag(name, List.copyOf(all))));
        return List.copyOf(tags);
    }

    private Tag tag(String name, List<Operation> operations) {
        Node tag = declared.getOrDefault(
                name, new Node.Null(operations.get(0).meta().location()));
        return new Tag(
                name,
                MetadataReader.summarized(tag),
                operations,
                Nodes.text(tag, "summary"),
                Nodes.text(tag, "kind"),
                ancestors.getOrDefault(name, List.of()),
                false);
    }

    private List<String> ancestorsOf(String name) {
        Set<String> found = new LinkedHashSet<>();
        Node tag = declared.get(name);
        while (tag != null && spec.since32(tag, "parent") instanceof Node.Text parent) {
            if (parent.value().equals(name)) {
                spec.warn(parent, "this parent leads back to its own tag, so it is ignored");
                break;
            } else if (!found.add(parent.value())) {
                break;
            }
            tag = declared.get(parent.value());
            if (tag == null) {
                spec.warn(
                        parent,
                        "the tag \"" + parent.value() + "\" is not declared"
                                + Suggestions.didYouMean(parent.value(), declared.keySet()));
            }
        }
        return List.copyOf(found);
    }
}
