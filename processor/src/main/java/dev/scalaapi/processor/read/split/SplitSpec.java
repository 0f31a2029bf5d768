package dev.scalaapi.processor.read.split;

import dev.scalaapi.processor.locate.InputFile;
import dev.scalaapi.processor.locate.Locator;
import dev.scalaapi.processor.locate.RelativePaths;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Pointer;
import dev.scalaapi.processor.read.document.Documents;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.report.Problems;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A spec and its sections as one document.
 *
 * @param parts the names of the files, the spec's own first
 * @param changed whether it differs from the spec's own file
 */
public record SplitSpec(Node root, List<String> parts, boolean changed) {

    /** Empty, with errors, if a file cannot be read or two disagree. */
    public static Optional<SplitSpec> load(
            String spec, List<String> sections, Locator locator, Documents documents, Problems problems) {
        List<Node> roots = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i <= sections.size(); i++) {
            Optional<InputFile> file =
                    i == 0 ? locator.find(spec, "spec") : locator.find(sections.get(i - 1), "section");
            if (file.isPresent() && !seen.add(file.get().identity())) {
                problems.error(
                        Location.NONE,
                        "sections names \"" + file.get().name() + "\", which is already part of the spec");
            } else {
                file.flatMap(documents::load).ifPresent(roots::add);
            }
        }
        if (roots.size() <= sections.size()) {
            return Optional.empty();
        }
        Node merged = roots.stream().reduce(new SectionMerger(problems)::merge).orElseThrow();
        SplitSpec whole = new SplitSpec(
                merged, roots.stream().map(each -> each.location().file()).toList(), false);
        return Optional.of(sections.isEmpty() ? whole : whole.changedTo(merged, documents));
    }

    /** The same spec with another tree, in which references into its parts are looked up from now on. */
    public SplitSpec changedTo(Node tree, Documents documents) {
        documents.useMerged(parts, tree);
        return new SplitSpec(tree, parts, true);
    }

    /** The merged document, if there was anything to merge or overlay. */
    public Optional<Node> merged() {
        return changed ? Optional.of(rebased(root)) : Optional.empty();
    }

    private Node rebased(Node node) {
        if (node instanceof Node.Sequence) {
            return new Node.Sequence(node.items().stream().map(this::rebased).toList(), node.location());
        } else if (node instanceof Node.Mapping) {
            Map<String, Node> members = new LinkedHashMap<>();
            Pointer place = node.location().pointer();
            boolean mapsSubtypes =
                    place.token().equals("mapping") && place.tokens().contains("discriminator");
            node.members().forEach((key, value) -> {
                boolean refers = key.equals("$ref")
                        || (mapsSubtypes && Nodes.textOf(value).contains("#"));
                members.put(
                        key,
                        refers && value instanceof Node.Text text
                                ? new Node.Text(reference(text), text.location())
                                : rebased(value));
            });
            return new Node.Mapping(members, node.location());
        }
        return node;
    }

    /** A reference to a part becomes a local one; one to any other file is made relative to the spec's own file. */
    private String reference(Node.Text reference) {
        String text = reference.value();
        int hash = text.contains("#") ? text.indexOf('#') : text.length();
        String address = text.substring(0, hash);
        if (address.isEmpty() || address.contains(":")) {
            return text;
        }
        List<String> target = RelativePaths.steps(reference.location().file() + "/../" + address);
        if (parts.contains(String.join("/", target))) {
            return hash == text.length() ? "#" : text.substring(hash);
        }
        List<String> home = RelativePaths.steps(parts.get(0) + "/..");
        int shared = 0;
        while (shared < home.size()
                && shared < target.size()
                && home.get(shared).equals(target.get(shared))) {
            shared++;
        }
        return "../".repeat(home.size() - shared)
                + String.join("/", target.subList(shared, target.size()))
                + text.substring(hash);
    }
}
