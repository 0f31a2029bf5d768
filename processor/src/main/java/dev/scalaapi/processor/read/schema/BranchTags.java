package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the discriminator of a union, and the values of it that choose each branch. */
final class BranchTags {
    private final TypeResolver types;
    private final FlatSchema schema;
    private final List<FlatSchema> options;
    private final Discriminators discriminators;

    /** {@code byOption} has none for a branch that only reading the value can tell. */
    record Tags(@Nullable String discriminator, List<List<String>> byOption) {}

    BranchTags(TypeResolver types, FlatSchema schema, List<FlatSchema> options) {
        this.types = types;
        this.schema = schema;
        this.options = options;
        this.discriminators = new Discriminators(types);
    }

    /** By the union's own discriminator, or else by the enums of its branches. */
    Tags stated(@Nullable String declared) {
        String property = declared != null ? declared : evidentDiscriminator();
        return tagsBy(
                property,
                option -> declared != null
                        ? discriminators.tagsOfBranch(schema, option, declared)
                        : discriminators.evidentTags(option, Objects.requireNonNull(property), 0));
    }

    /** The same, with what the branches and their parents say. springdoc and Swashbuckle say it only there. */
    Tags withInherited(Tags stated, boolean isDeclared) {
        if (isDeclared) {
            String property = Objects.requireNonNull(stated.discriminator());
            return mostSpecific(tagsBy(property, option -> {
                List<String> own = discriminators.tagsOfBranch(schema, option, property);
                return discriminators.isMapped(schema, option)
                        ? own
                        : discriminators.withInherited(own, option, property);
            }));
        }
        Tags best = stated;
        for (String property : inheritedProperties()) {
            Tags inherited = mostSpecific(tagsBy(property, option -> discriminators.inheritedTags(option, property)));
            if (toldApart(inherited) > Math.max(1, toldApart(best))
                    || (best.discriminator() == null && namesOneSubtype(inherited))) {
                best = inherited;
            }
        }
        return best.discriminator() == null ? besideBase().orElse(best) : best;
    }

    /** Beside other kinds of value, one subtype still must not take its siblings. */
    private boolean namesOneSubtype(Tags tags) {
        List<FlatSchema> tagged = IntStream.range(0, options.size())
                .filter(index -> !tags.byOption().get(index).isEmpty())
                .mapToObj(options::get)
                .toList();
        Node target = tagged.size() == 1 ? discriminators.targetOf(tagged.get(0)) : null;
        return target != null && !types.families.parentsOf(target).isEmpty();
    }

    /** ASP.NET lists a concrete base type, which has no tag, beside its subtypes, which require theirs. */
    private Optional<Tags> besideBase() {
        List<FlatSchema> objects = options.stream().filter(this::isObjectLike).toList();
        FlatSchema base = objects.stream()
                .min(Comparator.comparingInt(each -> each.properties().size()))
                .orElse(null);
        List<FlatSchema> subtypes = objects.stream()
                .filter(each -> base != null && !Nodes.same(each.anchor(), base.anchor()))
                .toList();
        if (base == null
                || subtypes.isEmpty()
                || objects.stream().anyMatch(each -> types.shapes.kind(each) != SchemaKind.OBJECT)
                || !types.additional.valueSchemas(base).isEmpty()
                || !subtypes.stream()
                        .allMatch(each -> each.properties()
                                .keySet()
                                .containsAll(base.properties().keySet()))) {
            return Optional.empty();
        }
        return subtypes.get(0).required().keySet().stream()
                .filter(property -> !base.properties().containsKey(property))
                .filter(property -> subtypes.stream()
                        .allMatch(each -> each.required().containsKey(property)
                                && discriminators.listedValues(each, property).size() == 1))
                .map(property -> tagsBy(property, option -> discriminators.listedValues(option, property)))
                .filter(tags -> toldApart(tags) == subtypes.size())
                .findFirst();
    }

    private Set<String> inheritedProperties() {
        Set<String> properties = new LinkedHashSet<>();
        for (FlatSchema option : options) {
            properties.addAll(Discriminators.propertiesOf(option));
            discriminators.objectsIn(option).forEach(each -> properties.addAll(Discriminators.propertiesOf(each)));
        }
        return properties;
    }

    private Tags tagsBy(@Nullable String property, Function<FlatSchema, List<String>> ofObject) {
        return new Tags(
                property,
                options.stream()
                        .map(option ->
                                property != null && isObjectLike(option) ? ofObject.apply(option) : List.<String>of())
                        .toList());
    }

    /** Where a parent stands beside its subtype, the subtype's values are not the parent's. */
    private Tags mostSpecific(Tags tags) {
        List<List<String>> narrowed = new ArrayList<>();
        for (int i = 0; i < options.size(); i++) {
            Node parent = discriminators.targetOf(options.get(i));
            List<Node> below = parent == null ? List.of() : types.families.descendantsOf(parent);
            List<String> own = new ArrayList<>(tags.byOption().get(i));
            for (int other = 0; other < options.size() && !below.isEmpty(); other++) {
                Node target = discriminators.targetOf(options.get(other));
                if (target != null && Nodes.containsSame(below, target)) {
                    own.removeAll(tags.byOption().get(other));
                }
            }
            narrowed.add(own.isEmpty() ? tags.byOption().get(i) : List.copyOf(own));
        }
        return new Tags(tags.discriminator(), narrowed);
    }

    private static long toldApart(Tags tags) {
        return tags.byOption().stream()
                .flatMap(own -> own.stream().limit(1))
                .distinct()
                .count();
    }

    /** Whether each object has values that no other has. */
    boolean tellsApart(Tags tags) {
        Set<String> seen = new HashSet<>();
        return IntStream.range(0, options.size())
                .filter(index -> isObjectLike(options.get(index)))
                .mapToObj(tags.byOption()::get)
                .allMatch(own -> !own.isEmpty() && own.stream().allMatch(seen::add));
    }

    /** For each branch, whether a missing or unlisted tag may choose it. */
    List<Boolean> defaults(Tags tags, boolean isDeclared) {
        if (isDeclared) {
            return options.stream()
                    .map(option -> discriminators.isDefaultBranch(schema, option))
                    .toList();
        }
        List<Boolean> tagged = IntStream.range(0, options.size())
                .mapToObj(index -> isDefault(options.get(index), tags.byOption().get(index)))
                .toList();
        // A parent's default says nothing against a branch from outside its family.
        return IntStream.range(0, options.size())
                .mapToObj(index -> tags.byOption().get(index).isEmpty()
                        ? isObjectLike(options.get(index)) && tagged.contains(true)
                        : tagged.get(index))
                .toList();
    }

    /** springdoc leaves the names of its subtypes out of the spec, and the closed editions read those by fit. */
    private boolean isDefault(FlatSchema option, List<String> tags) {
        return !tags.isEmpty()
                && discriminators.objectsIn(option).stream()
                        .anyMatch(each -> discriminators.isDefaultBranch(each, each)
                                || (!types.edition.hasEasyUnions() && discriminators.hasOnlyItsName(each, tags)));
    }

    /** A discriminator belongs to the choice beside it, or else to the first choice of a schema that has it. */
    @Nullable
    String declaredDiscriminator(SchemaChoice choice) {
        if (choice.owner.get("discriminator") != null) {
            return Discriminators.propertyOf(types.flatten(choice.owner));
        }
        return schema.settled().isEmpty() && FlatSchema.lastIn(schema.own(), "discriminator") != null
                ? Discriminators.propertyOf(schema)
                : null;
    }

    /** A property whose listed values tell the object branches apart spares the reader from trying each. */
    private @Nullable String evidentDiscriminator() {
        List<FlatSchema> objects = options.stream().filter(this::isObjectLike).toList();
        FlatSchema plain = objects.stream()
                .filter(option -> types.shapes.kind(option) == SchemaKind.OBJECT)
                .findFirst()
                .orElse(null);
        if (objects.size() < 2 || plain == null) {
            return null;
        }
        String best = null;
        int mostTold = 1;
        for (String property : new TreeSet<>(plain.properties().keySet())) {
            Set<List<String>> told = new HashSet<>();
            for (FlatSchema option : objects) {
                if (told.add(discriminators.evidentTags(option, property, 0)) && told.contains(List.<String>of())) {
                    break;
                }
            }
            if (!told.contains(List.<String>of()) && told.size() > mostTold) {
                best = property;
                mostTold = told.size();
            }
        }
        return best;
    }

    private boolean isObjectLike(FlatSchema option) {
        SchemaKind kind = types.shapes.kind(option);
        return kind != SchemaKind.SCALAR && kind != SchemaKind.ENUM && kind != SchemaKind.LIST;
    }
}
