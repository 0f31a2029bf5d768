package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Pointer;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.document.References;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Edition;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Flattens schemas by following their references and {@code allOf}s. */
final class SchemaFlattener {
    private static final List<String> REFERENCES = List.of("$ref", "$dynamicRef", "$recursiveRef");
    private static final List<String> CHOICES = List.of("oneOf", "anyOf");

    private final References references;
    private final Problems problems;
    private final KeywordCheck keywords;
    private final DynamicScopes scopes;
    private final IdentityHashMap<Node, FlatSchema> flattened = new IdentityHashMap<>();
    private final IdentityHashMap<Node, SchemaChoice> choices = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Optional<Node>> mappingReferences = new IdentityHashMap<>();

    SchemaFlattener(References references, Edition edition, Problems problems) {
        this.scopes = new DynamicScopes(references, edition, problems);
        this.references = references;
        this.problems = problems;
        this.keywords = new KeywordCheck(problems);
    }

    FlatSchema flatten(Node node) {
        FlatSchema schema = flattened.get(node);
        if (schema == null) {
            schema = new Walk().addRoot(node).finish(node, List.of(), null);
            flattened.put(node, schema);
        }
        return schema;
    }

    /** All of these at once, as when several parts of an {@code allOf} declare one property. */
    FlatSchema flatten(List<Node> nodes) {
        if (nodes.size() == 1) {
            return flatten(nodes.get(0));
        }
        Walk walk = new Walk();
        nodes.forEach(walk::addRoot);
        return walk.finish(nodes.get(nodes.size() - 1), List.of(), null);
    }

    /** One branch of a choice, together with all that stands beside the choice. */
    FlatSchema branch(FlatSchema around, SchemaChoice choice, Node branch) {
        FlatSchema rest = around.settling(List.of(choice));
        Walk walk = new Walk();
        walk.parts.addAll(rest.parts());
        walk.open.addAll(rest.choices());
        walk.seen.addAll(rest.parts());
        return walk.addRoot(branch).finish(branch, rest.settled(), rest.onlyType());
    }

    /** Where the node's reference leads, if it has one. */
    Optional<Node> target(Node node) {
        Node bound = scopes.targetOf(node);
        if (bound != null) {
            return Optional.of(bound);
        }
        for (String keyword : REFERENCES) {
            Node reference = node.get(keyword);
            if (reference instanceof Node.Text text) {
                return keyword.equals("$recursiveRef") ? recursionAnchor(text) : references.resolve(text);
            } else if (reference != null) {
                problems.error(reference.location(), keyword + " must be a string");
            }
        }
        return Optional.empty();
    }

    /** As {@link #target}, with these dynamic anchors bound, for a schema that no type depends on. */
    Optional<Node> optionalTarget(Node node, Map<String, Node> anchors) {
        Node bound = scopes.boundIn(anchors, node, true);
        bound = bound == null ? scopes.targetOf(node) : bound;
        for (String keyword : REFERENCES) {
            if (bound == null && node.get(keyword) instanceof Node.Text text) {
                return keyword.equals("$recursiveRef") ? recursionAnchor(text) : references.resolveOrWarn(text);
            }
        }
        return Optional.ofNullable(bound);
    }

    /** Whether the schema is a generic one with its anchors bound, and so more than another name for that. */
    boolean bindsTarget(Node node) {
        scopes.enter(node);
        return scopes.inlinesTarget(node);
    }

    /** The target of a discriminator's mapping, which is a reference or the bare name of a schema. */
    Optional<Node> mappingTarget(Node entry) {
        return mappingReference(entry).flatMap(this::target);
    }

    /** The entry of a mapping as a schema that refers to its target. Published mappings often outlive theirs. */
    Optional<Node> mappingReference(Node entry) {
        return mappingReferences.computeIfAbsent(entry, unused -> {
            String text = Nodes.textOf(entry);
            boolean bareName = !text.contains("#") && !text.contains("/") && !text.matches(".*\\.(json|ya?ml)");
            boolean swagger = entry.location().pointer().toString().startsWith("/definitions/");
            String prefix = !bareName ? "" : swagger ? "#/definitions/" : "#/components/schemas/";
            Node.Text reference = new Node.Text(prefix + text, entry.location());
            return references
                    .resolveOrWarn(reference)
                    .map(found -> new Node.Mapping(Map.of("$ref", reference), entry.location()));
        });
    }

    /** The node at this pointer, in the file that holds {@code inFile}. */
    Optional<Node> at(Pointer pointer, Node inFile) {
        return references.resolve(new Node.Text("#" + pointer.toString().replace("%", "%25"), inFile.location()));
    }

    private Optional<Node> recursionAnchor(Node.Text reference) {
        for (Pointer up = reference.location().pointer().parent(); up != null; up = up.parent()) {
            Optional<Node> around = at(up, reference).filter(node -> Nodes.isTrue(node.get("$recursiveAnchor")));
            if (around.isPresent()) {
                return around;
            }
        }
        return references.resolve(reference);
    }

    /** Whether a branch stands for null alone. */
    boolean isNullOnly(Node branch) {
        Node node = branch.members().size() == 1 ? target(branch).orElse(branch) : branch;
        Node type = node.get("type");
        Node values = node.get("enum");
        if (type instanceof Node.Null || node.get("const") instanceof Node.Null) {
            return true;
        } else if (values != null
                && values.items().size() == 1
                && values.items().get(0) instanceof Node.Null) {
            return true;
        } else if (type != null) {
            return Nodes.texts(type).equals(List.of("null"));
        }
        return Nodes.isTrue(node.get("nullable"))
                && node.members().keySet().stream().allMatch(key -> key.equals("nullable") || KeywordCheck.isNote(key));
    }

    private final class Walk {
        final List<Node> parts = new ArrayList<>(2);
        final List<SchemaChoice> open = new ArrayList<>(0);
        final Set<Node> seen = Nodes.identitySet();
        private final List<Node> own = new ArrayList<>(1);
        private final List<Node> targets = new ArrayList<>(1);

        Walk addRoot(Node node) {
            add(node, true);
            return this;
        }

        private void add(Node node, boolean inPlace) {
            if (!seen.add(node)) {
                return;
            }
            keywords.check(node);
            scopes.enter(node);
            target(node).ifPresent(target -> {
                if (!scopes.inlinesTarget(node)) {
                    targets.add(target);
                }
                add(target, false);
            });
            Nodes.items(node, "allOf").forEach(part -> add(part, inPlace));
            for (String keyword : CHOICES) {
                Node list = node.get(keyword);
                if (list != null) {
                    addChoice(node, list, keyword.equals("oneOf"), inPlace);
                }
            }
            addMappingAsChoice(node);
            parts.add(node);
            if (inPlace) {
                own.add(node);
            }
        }

        private void addChoice(Node owner, Node list, boolean exclusive, boolean inPlace) {
            List<Node> branches =
                    list.items().stream().filter(branch -> !isNullOnly(branch)).toList();
            if (branches.size() == 1 && owner.get("discriminator") == null) {
                add(branches.get(0), inPlace);
            } else if (!branches.isEmpty()) {
                open.add(choices.computeIfAbsent(list, unused -> new SchemaChoice(owner, list, branches, exclusive)));
            }
        }

        /** A mapping to schemas that do not extend this one can only mean a choice among them. */
        private void addMappingAsChoice(Node owner) {
            Node discriminator = owner.get("discriminator");
            Node mapping = discriminator == null ? null : discriminator.get("mapping");
            if (mapping == null || owner.get("oneOf") != null || owner.get("anyOf") != null) {
                return;
            }
            List<Node> branches = mapping.members().values().stream()
                    .flatMap(entry -> mappingReference(entry).stream())
                    .toList();
            boolean unrelated = branches.stream()
                    .flatMap(branch -> target(branch).stream())
                    .noneMatch(target -> seen.contains(target)
                            || target.get("allOf") != null
                            || target(target).isPresent());
            if (unrelated && !branches.isEmpty() && open.isEmpty()) {
                open.add(choices.computeIfAbsent(mapping, unused -> new SchemaChoice(owner, mapping, branches, true)));
            }
        }

        FlatSchema finish(Node anchor, List<Node> settledBefore, @Nullable String onlyType) {
            List<Node> settled = new ArrayList<>(settledBefore);
            List<SchemaChoice> stillOpen = new ArrayList<>(open.size());
            for (SchemaChoice choice : open) {
                // A subtype that extends the schema which lists it has made that choice already.
                boolean taken = choice.branches.stream()
                        .flatMap(branch -> target(branch).stream())
                        .anyMatch(target ->
                                seen.contains(target) && !isOnlyChoice(target) && !Nodes.same(target, choice.owner));
                if (taken || isUnlistedSubtype(anchor, choice)) {
                    settled.add(choice.list);
                } else if (!Nodes.containsSame(settled, choice.list)) {
                    stillOpen.add(choice);
                }
            }
            return new FlatSchema(anchor, parts, own, targets, stillOpen, settled, onlyType);
        }

        /** Whether the target is only a reference or a choice. To pass through such a schema picks no branch. */
        private boolean isOnlyChoice(Node target) {
            return target.get("allOf") == null
                    && target.get("properties") == null
                    && (target.get("$ref") != null || target.get("oneOf") != null || target.get("anyOf") != null);
        }

        /** Whether the schema extends one that lists its subtypes, as those do, but is missing from the list. */
        private boolean isUnlistedSubtype(Node schema, SchemaChoice choice) {
            Location place = choice.owner.location();
            return extendsDirectly(schema, choice.owner)
                    && place.file().equals(schema.location().file())
                    && Objects.equals(
                            place.pointer().parent(),
                            schema.location().pointer().parent())
                    && choice.branches.stream()
                            .allMatch(branch -> target(branch)
                                    .filter(each -> extendsDirectly(each, choice.owner))
                                    .isPresent());
        }

        private boolean extendsDirectly(Node schema, Node parent) {
            return Nodes.items(schema, "allOf").stream()
                    .flatMap(part -> target(part).stream())
                    .anyMatch(target -> Nodes.same(target, parent));
        }
    }
}
