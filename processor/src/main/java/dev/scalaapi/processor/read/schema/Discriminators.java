package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out which values of a discriminator select which schema. */
final class Discriminators {
    private static final int DEEPEST = 8;

    private final TypeResolver types;

    Discriminators(TypeResolver types) {
        this.types = types;
    }

    /** The name of the property: a string in 2.0, part of an object in 3. */
    static @Nullable String propertyOf(FlatSchema schema) {
        return nameIn(schema.last("discriminator"));
    }

    /** Those of the schema and of all that it extends. */
    static List<String> propertiesOf(FlatSchema schema) {
        return schema.all("discriminator").stream()
                .map(Discriminators::nameIn)
                .filter(Objects::nonNull)
                .toList();
    }

    private static @Nullable String nameIn(@Nullable Node discriminator) {
        Node name = discriminator instanceof Node.Mapping ? discriminator.get("propertyName") : discriminator;
        return name == null ? null : name.asText();
    }

    static Map<String, Node> mappingOf(FlatSchema schema) {
        Map<String, Node> mapping = new LinkedHashMap<>();
        schema.all("discriminator").forEach(each -> mapping.putAll(Nodes.members(each, "mapping")));
        return mapping;
    }

    /** Whether a discriminator on this property has the entry. */
    static boolean maps(FlatSchema schema, @Nullable String property, Node entry) {
        return schema.all("discriminator").stream()
                .anyMatch(each -> Objects.equals(property, nameIn(each))
                        && Nodes.members(each, "mapping").values().stream().anyMatch(own -> Nodes.same(own, entry)));
    }

    /** The entry that says what a missing or unlisted value selects. */
    static @Nullable Node defaultMappingOf(FlatSchema schema) {
        return FlatSchema.lastIn(schema.all("discriminator"), "defaultMapping");
    }

    /** Whether the owner's {@code defaultMapping} names this schema. */
    boolean isDefault(FlatSchema owner, Node target) {
        Node entry = defaultMappingOf(owner);
        return entry != null && leadsTo(entry, types.declarations.canonical(target));
    }

    private boolean leadsTo(Node entry, Node target) {
        Optional<Node> found = types.flattener.mappingTarget(entry).map(types.declarations::canonical);
        return found.isPresent() && Nodes.same(found.get(), target);
    }

    boolean isDefaultBranch(FlatSchema union, FlatSchema branch) {
        List<Node> targets = types.flatten(branch.anchor()).targets();
        return !targets.isEmpty() && isDefault(union, targets.get(0));
    }

    /** The entries of {@code mapping}, and then {@code defaultMapping}. */
    static List<Node> entriesOf(@Nullable Node discriminator) {
        List<Node> entries = new ArrayList<>();
        if (discriminator != null) {
            entries.addAll(Nodes.members(discriminator, "mapping").values());
            Stream.ofNullable(discriminator.get("defaultMapping")).forEach(entries::add);
        }
        return entries;
    }

    /** Below a subtype that has a discriminator on another property, all have that subtype's value in this one. */
    List<String> tagsOfMember(Node member, String property) {
        FlatSchema schema = types.flatten(member);
        List<String> own = ownTags(member, schema, property);
        Node parent = types.families.parentsOf(member).stream().findFirst().orElse(null);
        if (parent == null
                || property.equals(propertyOf(types.flatten(parent)))
                || !propertiesOf(types.flatten(parent)).contains(property)
                || mappingOf(schema).values().stream()
                        .anyMatch(entry -> maps(schema, property, entry) && leadsTo(entry, member))
                || (listedValues(schema, property).size() == 1 && own.equals(listedValues(schema, property)))) {
            return own;
        }
        return Stream.concat(tagsOfMember(parent, property).stream(), own.stream())
                .distinct()
                .toList();
    }

    private List<String> ownTags(Node member, FlatSchema schema, String property) {
        List<String> mapped = mappedTo(member, schema);
        if (!mapped.isEmpty()) {
            return mapped;
        }
        Node stated = Stream.of("x-discriminator-value", "x-ms-discriminator-value")
                .map(keyword -> FlatSchema.lastIn(schema.own(), keyword))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        List<String> listed = listedValues(schema, property);
        boolean narrows = schema.own().stream()
                .anyMatch(part -> Nodes.members(part, "properties").containsKey(property));
        if (stated != null || (listed.size() == 1 && narrows)) {
            return stated != null ? List.of(Nodes.textOf(stated)) : listed;
        }
        String name = types.declarations.wordFor(member);
        return mappingOf(schema).containsKey(name)
                ? List.of()
                : List.of(listed.stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .orElse(name));
    }

    /** The tags of a branch under a declared discriminator; none if only reading the value can tell. */
    List<String> tagsOfBranch(FlatSchema union, FlatSchema branch, String property) {
        Node target = targetOf(branch);
        List<String> listed = evidentTags(branch, property, 0);
        if (target == null) {
            return listed;
        }
        Set<String> tags = new LinkedHashSet<>(mappedTo(target, union));
        String name = types.declarations.wordFor(target);
        boolean nested = types.shapes.kind(branch) == SchemaKind.UNION;
        if (tags.isEmpty() && !nested && (listed.isEmpty() ? !isDefault(union, target) : listed.contains(name))) {
            tags.add(name);
        } else if (nested || Collections.disjoint(tags, listed)) {
            // A mapping that the branch's own enum refuses could never be read.
            tags.addAll(listed);
        }
        types.families.descendantsOf(target).forEach(member -> tags.addAll(tagsOfMember(member, property)));
        return List.copyOf(tags);
    }

    /** The schema that a branch refers to or extends. */
    @Nullable
    Node targetOf(FlatSchema branch) {
        List<Node> targets = types.flatten(branch.anchor()).targets();
        return targets.isEmpty() ? null : types.declarations.canonical(targets.get(0));
    }

    /** Whether the union itself has a mapping for the branch. */
    boolean isMapped(FlatSchema union, FlatSchema branch) {
        Node target = targetOf(branch);
        return target != null && !mappedTo(target, union).isEmpty();
    }

    /** Whether nothing in the spec says that these are the branch's tags but the name of its schema. */
    boolean hasOnlyItsName(FlatSchema branch, List<String> tags) {
        Node target = targetOf(branch);
        String property = propertyOf(branch);
        return target != null
                && property != null
                && tags.contains(types.declarations.wordFor(target))
                && mappingOf(branch).isEmpty()
                && listedValues(branch, property).isEmpty();
    }

    /** The tags that a branch has by a discriminator of its own, of a parent, or of what stands beside the choice. */
    List<String> inheritedTags(FlatSchema branch, String property) {
        Node target = targetOf(branch);
        List<String> listed = evidentTags(branch, property, 0);
        if (types.shapes.kind(branch) == SchemaKind.UNION) {
            return listed.isEmpty() ? inheritedInside(branch, property) : listed;
        } else if (target == null) {
            return listed;
        }
        Set<String> tags = new LinkedHashSet<>();
        if (propertiesOf(types.flatten(target)).contains(property)) {
            tags.addAll(tagsOfMember(target, property));
            types.families.descendantsOf(target).forEach(member -> tags.addAll(tagsOfMember(member, property)));
        } else if (property.equals(propertyOf(branch))) {
            tags.addAll(mappedTo(target, branch));
        }
        if (!listed.isEmpty()) {
            tags.retainAll(listed);
        }
        return tags.isEmpty() ? listed : List.copyOf(tags);
    }

    private List<String> inheritedInside(FlatSchema union, String property) {
        List<List<String>> all = objectsIn(union).stream()
                .map(each -> inheritedTags(each, property))
                .toList();
        return all.contains(List.<String>of())
                ? List.of()
                : all.stream().flatMap(List::stream).distinct().toList();
    }

    /** The branch, or what it is a choice of at any depth, as far as that may be an object. */
    List<FlatSchema> objectsIn(FlatSchema branch) {
        List<FlatSchema> found = new ArrayList<>();
        addObjects(branch, Nodes.identitySet(), found);
        return found;
    }

    private void addObjects(FlatSchema schema, Set<Node> seen, List<FlatSchema> found) {
        SchemaKind kind = types.shapes.kind(schema);
        if (kind == SchemaKind.UNION) {
            for (SchemaChoice choice : types.shapes.choices(schema, SchemaChoice.Meaning.TYPES)) {
                choice.branches.stream()
                        .filter(seen::add)
                        .forEach(node -> addObjects(types.flattener.branch(schema, choice, node), seen, found));
            }
        } else if (kind != SchemaKind.SCALAR && kind != SchemaKind.ENUM && kind != SchemaKind.LIST) {
            found.add(schema);
        }
    }

    /** For a branch that the union does not map. Its schema's name goes on choosing it, but is not what is written. */
    List<String> withInherited(List<String> own, FlatSchema branch, String property) {
        List<String> inherited = inheritedTags(branch, property);
        if (inherited.isEmpty()) {
            return own;
        }
        return listedValues(branch, property).isEmpty()
                ? Stream.concat(inherited.stream(), own.stream()).distinct().toList()
                : inherited;
    }

    /** The values that the property can have in this schema; none if it is not limited to listed strings. */
    List<String> evidentTags(FlatSchema schema, String property, int depth) {
        List<SchemaChoice> choices = types.shapes.choices(schema, SchemaChoice.Meaning.TYPES);
        if (choices.isEmpty() || depth > DEEPEST) {
            return listedValues(schema, property);
        }
        Set<String> tags = new LinkedHashSet<>();
        for (Node node : choices.get(0).branches) {
            FlatSchema branch = types.flattener.branch(schema, choices.get(0), node);
            List<String> some =
                    property.equals(propertyOf(schema)) && depth == 0 && types.shapes.kind(branch) != SchemaKind.UNION
                            ? tagsOfBranch(schema, branch, property)
                            : evidentTags(branch, property, depth + 1);
            if (some.isEmpty()) {
                return List.of();
            }
            tags.addAll(some);
        }
        return List.copyOf(tags);
    }

    List<String> listedValues(FlatSchema schema, String property) {
        List<Node> declared = schema.properties().get(property);
        if (declared == null) {
            return List.of();
        }
        FlatSchema values = types.flattener.flatten(declared);
        return types.shapes.kind(values) == SchemaKind.ENUM
                ? types.shapes.constants(values).stream()
                        .map(constant -> Nodes.textOf(constant.value()))
                        .distinct()
                        .toList()
                : List.of();
    }

    private List<String> mappedTo(Node target, FlatSchema owner) {
        List<String> tags = new ArrayList<>();
        mappingOf(owner).forEach((tag, entry) -> {
            if (leadsTo(entry, target)) {
                tags.add(tag);
            }
        });
        return tags;
    }
}
