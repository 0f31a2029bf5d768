package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Pointer;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.report.Problems;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds which object schemas extend, through {@code allOf}, one that has a discriminator. */
final class SubtypeFamilies {
    private final SchemaFlattener flattener;
    private final SchemaShapes shapes;
    private final NamedSchemas declarations;
    private final Problems problems;

    /** For each schema with a discriminator of its own, all that extend it. */
    private final IdentityHashMap<Node, List<Node>> byRoot = new IdentityHashMap<>();

    SubtypeFamilies(SchemaFlattener flattener, SchemaShapes shapes, NamedSchemas declarations, Problems problems) {
        this.flattener = flattener;
        this.shapes = shapes;
        this.declarations = declarations;
        this.problems = problems;
    }

    boolean isMember(Node node) {
        return !parentsOf(node).isEmpty() || !descendantsOf(node).isEmpty();
    }

    List<Node> descendantsOf(Node node) {
        Set<Node> seen = Nodes.identitySet();
        List<Node> descendants = new ArrayList<>();
        for (Node root : rootsAbove(node)) {
            List<Node> family = membersBelow(root);
            if (Nodes.same(root, node) || Nodes.containsSame(family, node)) {
                family.stream()
                        .filter(member -> extendsNode(member, node) && seen.add(member))
                        .forEach(descendants::add);
            }
        }
        return descendants;
    }

    /** The nearest ancestors that are in a family with the node. */
    List<Node> parentsOf(Node node) {
        List<Node> ancestors = new ArrayList<>();
        for (Node root : rootsAbove(node)) {
            List<Node> family = membersBelow(root);
            if (Nodes.containsSame(family, node)) {
                for (Node target : flattener.flatten(node).targets()) {
                    boolean related = Nodes.same(target, root) || Nodes.containsSame(family, target);
                    if (related && !Nodes.containsSame(ancestors, target)) {
                        ancestors.add(target);
                    }
                }
            }
        }
        return ancestors.stream()
                .filter(ancestor -> ancestors.stream().noneMatch(other -> extendsNode(other, ancestor)))
                .toList();
    }

    private boolean extendsNode(Node child, Node parent) {
        return !Nodes.same(child, parent)
                && Nodes.containsSame(flattener.flatten(child).targets(), parent);
    }

    /** The node itself and its ancestors, where they are objects that declare a discriminator. */
    private List<Node> rootsAbove(Node node) {
        FlatSchema schema = flattener.flatten(node);
        if (!schema.has("discriminator") || Nodes.containsSame(schema.targets(), node)) {
            return List.of();
        }
        return Stream.concat(Stream.of(node), schema.targets().stream())
                .filter(candidate -> {
                    FlatSchema root = flattener.flatten(candidate);
                    return FlatSchema.lastIn(root.own(), "discriminator") != null
                            && (candidate.get("$ref") == null || Keywords.shapes(candidate))
                            && shapes.kind(root) == SchemaKind.OBJECT
                            && hasScalarDiscriminator(root);
                })
                .toList();
    }

    private boolean hasScalarDiscriminator(FlatSchema root) {
        List<Node> property = root.properties().get(Discriminators.propertyOf(root));
        boolean single = property == null
                || !EnumSet.of(SchemaKind.LIST, SchemaKind.MAP, SchemaKind.OBJECT, SchemaKind.ANY_OBJECT)
                        .contains(shapes.kind(flattener.flatten(property)));
        if (!single) {
            problems.warning(
                    root.anchor().location(), "a discriminator cannot be a list or an object, so it is ignored");
        }
        return single;
    }

    private List<Node> membersBelow(Node root) {
        List<Node> members = byRoot.get(root);
        if (members == null) {
            members = findMembers(root);
            byRoot.put(root, members);
        }
        return members;
    }

    /** Looks among the declared schemas, the neighbours of a root in another file, and the targets of its mapping. */
    private List<Node> findMembers(Node root) {
        List<Node> candidates = new ArrayList<>(declarations.all().values());
        Pointer container = root.location().pointer().parent();
        if (container != null && declarations.nameOf(root).isEmpty()) {
            flattener
                    .at(container, root)
                    .ifPresent(all -> new TreeMap<>(all.members())
                            .values().stream()
                                    .filter(neighbour -> neighbour.get("allOf") != null)
                                    .forEach(candidates::add));
        }
        FlatSchema schema = flattener.flatten(root);
        for (Node entry : new TreeMap<>(Discriminators.mappingOf(schema)).values()) {
            flattener.mappingTarget(entry).map(declarations::canonical).ifPresent(target -> {
                candidates.add(target);
                if (!flattener.flatten(target).includes(root)
                        && !schema.includes(target)
                        && Discriminators.maps(schema, Discriminators.propertyOf(schema), entry)) {
                    problems.warning(
                            entry.location(), "this schema does not extend the one that maps to it, so it is left out");
                }
            });
        }
        Set<Node> seen = Nodes.identitySet();
        return candidates.stream()
                .filter(candidate -> seen.add(candidate) && isSubtype(candidate, root))
                .toList();
    }

    private boolean isSubtype(Node candidate, Node root) {
        if ((candidate.get("allOf") == null && !Keywords.shapes(candidate)) || !extendsNode(candidate, root)) {
            return false;
        }
        boolean object = shapes.kind(flattener.flatten(candidate)) == SchemaKind.OBJECT;
        if (!object && !flattener.flatten(candidate).choices().isEmpty()) {
            problems.warning(
                    candidate.location(),
                    "a choice cannot be a subtype, so the discriminator of its parent never selects it");
        }
        return object;
    }
}
