package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import dev.scalaapi.processor.read.document.Nodes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Builds the model of one {@code oneOf}, {@code anyOf} or type list. What stands beside a choice joins each branch. */
final class UnionBuilder {
    /** Several choices in one schema multiply. */
    private static final int MOST_COMBINATIONS = 256;

    private final TypeResolver types;
    private final FlatSchema schema;
    private final Discriminators discriminators;
    private int unnamedObjects;

    UnionBuilder(TypeResolver types, FlatSchema schema) {
        this.types = types;
        this.schema = schema;
        this.discriminators = new Discriminators(types);
    }

    UnionModel build(ModelId id, Origin origin, Meta meta) {
        List<SchemaChoice> choices = types.shapes.choices(schema, SchemaChoice.Meaning.TYPES);
        List<FlatSchema> options = choices.isEmpty() ? optionsByType() : optionsOf(choices);
        String declared = choices.isEmpty() ? null : declaredDiscriminator(choices.get(0));
        String discriminator = declared != null ? declared : evidentDiscriminator(options);
        Map<Map.Entry<Type, String>, UnionModel.Branch> branches = new LinkedHashMap<>();
        for (FlatSchema option : options) {
            List<String> tags = List.of();
            if (discriminator != null && isObjectLike(option)) {
                tags = declared != null
                        ? discriminators.tagsOfBranch(schema, option, declared)
                        : discriminators.evidentTags(option, discriminator, 0);
            }
            boolean byDefault = declared != null && discriminators.isDefaultBranch(schema, option);
            String name = nameOf(option, tags);
            String role = types.shapes.kind(option) == SchemaKind.LIST ? " item" : " value";
            Type type = types.nonNullTypeOf(option, new UseSite(new Origin.Nested(id, name + role), schema.anchor()));
            if (tags.size() > 1 && lacksDiscriminator(option, declared)) {
                // The object cannot remember which of its tags it came with, so the case must.
                tags.forEach(tag -> branches.putIfAbsent(
                        Map.entry(type, tag),
                        new UnionModel.Branch(tag, type, List.of(tag), MetadataReader.of(option), byDefault)));
            } else {
                branches.putIfAbsent(
                        Map.entry(type, ""),
                        new UnionModel.Branch(name, type, tags, MetadataReader.of(option), byDefault));
            }
        }
        return new UnionModel(id, origin, meta, List.copyOf(branches.values()), discriminator);
    }

    private List<FlatSchema> optionsByType() {
        List<EnumModel.Constant> listed = types.shapes.constants(schema);
        List<String> all = types.shapes.types(schema);
        List<String> possible = all.stream()
                .filter(type -> listed.stream().anyMatch(each -> EnumValues.isOfType(each.value(), type)))
                .toList();
        return (possible.isEmpty() ? all : possible)
                .stream().map(schema::withOnlyType).toList();
    }

    private List<FlatSchema> optionsOf(List<SchemaChoice> choices) {
        SchemaChoice first = choices.get(0);
        FlatSchema around = schema;
        long combinations = first.branches.size();
        for (SchemaChoice later : choices.subList(1, choices.size())) {
            combinations *= later.branches.size();
            if (combinations > MOST_COMBINATIONS) {
                combinations = MOST_COMBINATIONS;
                types.warn(
                        later.list,
                        "with the other choices of its schema this one gives more than " + MOST_COMBINATIONS
                                + " combinations, so its properties are kept as free-form JSON");
                around = keepingOthers(around.settling(List.of(later)), later);
            }
        }
        FlatSchema rest = around;
        return withMappedBranches(first).stream()
                .map(branch -> types.flattener.branch(rest, first, branch))
                .toList();
    }

    private static FlatSchema keepingOthers(FlatSchema around, SchemaChoice dropped) {
        Location place = dropped.list.location();
        return around.withPart(new Node.Mapping(Map.of("additionalProperties", new Node.Bool(true, place)), place));
    }

    /** The listed branches, and any further schema that the mapping names. */
    private List<Node> withMappedBranches(SchemaChoice choice) {
        List<Node> branches = new ArrayList<>(choice.branches);
        for (Node entry : Discriminators.entriesOf(choice.owner.get("discriminator"))) {
            Node target = types.flattener.mappingTarget(entry).orElse(null);
            if (target != null
                    && !schema.includes(target)
                    && branches.stream().noneMatch(branch -> reaches(branch, target, 0))) {
                types.flattener.mappingReference(entry).ifPresent(branches::add);
            }
        }
        return branches;
    }

    private boolean reaches(Node branch, Node target, int depth) {
        FlatSchema flattened = types.flatten(branch);
        return flattened.includes(target)
                || flattened.targets().stream()
                        .anyMatch(each -> Nodes.containsSame(types.families.descendantsOf(each), target))
                || (depth < 3
                        && flattened.choices().stream()
                                .flatMap(choice -> choice.branches.stream())
                                .anyMatch(inner -> reaches(inner, target, depth + 1)));
    }

    /** A discriminator belongs to the choice beside it, or else to the first choice of a schema that has it. */
    private @Nullable String declaredDiscriminator(SchemaChoice choice) {
        if (choice.owner.get("discriminator") != null) {
            return Discriminators.propertyOf(types.flatten(choice.owner));
        }
        return schema.settled().isEmpty() && FlatSchema.lastIn(schema.own(), "discriminator") != null
                ? Discriminators.propertyOf(schema)
                : null;
    }

    /** A property whose listed values tell the object branches apart spares the reader from trying each. */
    private @Nullable String evidentDiscriminator(List<FlatSchema> options) {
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

    private boolean lacksDiscriminator(FlatSchema option, @Nullable String discriminator) {
        return discriminator != null
                && types.shapes.kind(option) == SchemaKind.OBJECT
                && !option.properties().containsKey(discriminator)
                && option.targets().stream().noneMatch(types.families::isMember);
    }

    private boolean isObjectLike(FlatSchema option) {
        SchemaKind kind = types.shapes.kind(option);
        return kind != SchemaKind.SCALAR && kind != SchemaKind.ENUM && kind != SchemaKind.LIST;
    }

    /** A word that comes from the branch itself, so that reordering the branches renames none. */
    private String nameOf(FlatSchema option, List<String> tags) {
        FlatSchema alone = option.onlyType() != null && Nodes.same(option.anchor(), schema.anchor())
                ? option
                : types.flatten(option.anchor());
        String title = alone.onlyType() != null ? "" : Nodes.textOf(FlatSchema.lastIn(alone.own(), "title"));
        if (!alone.targets().isEmpty() && (title.isEmpty() || alone.anchor().get("$ref") != null)) {
            return types.declarations.wordFor(alone.targets().get(0));
        } else if (!title.isEmpty() && title.length() <= 48) {
            return title;
        }
        return tags.size() == 1 ? tags.get(0) : describe(option, alone, 0);
    }

    private String describe(FlatSchema option, FlatSchema alone, int depth) {
        return switch (types.shapes.kind(option)) {
            case SCALAR -> describeScalar(option);
            case ENUM -> {
                List<EnumModel.Constant> constants = types.shapes.constants(option);
                yield constants.size() == 1
                        ? Nodes.textOf(constants.get(0).value())
                        : "known " + describeScalar(option);
            }
            case LIST -> describeItem(option.last("items"), depth) + " list";
            case MAP -> describeItem(option.last("additionalProperties"), depth) + " map";
            case OBJECT -> {
                if (types.edition.hasStableBranchNames()) {
                    // Properties come and go between versions of a spec, so the branch is named by its position.
                    yield ++unnamedObjects == 1 ? "fields" : "fields " + unnamedObjects;
                }
                Set<String> names = alone.required().isEmpty()
                        ? alone.properties().keySet()
                        : alone.required().keySet();
                yield names.isEmpty()
                        ? "other"
                        : "with " + names.stream().sorted().limit(2).collect(Collectors.joining(" and "));
            }
            case UNION -> "choice";
            case ANY, ANY_OBJECT -> "json";
        };
    }

    private String describeItem(@Nullable Node item, int depth) {
        if (item == null || depth > 2) {
            return "json";
        }
        FlatSchema held = types.flatten(item);
        if (!held.targets().isEmpty()) {
            return types.declarations.wordFor(held.targets().get(0));
        }
        return types.shapes.kind(held) == SchemaKind.OBJECT ? "object" : describe(held, held, depth + 1);
    }

    /** Not "string" or "boolean": a case of that name would hide the type of its own value. */
    private String describeScalar(FlatSchema option) {
        String type = types.shapes.types(option).get(0);
        return switch (ScalarKinds.of(option, type)) {
            case STRING -> "text";
            case BOOLEAN -> "bool";
            case INT32, INT64, BIG_INTEGER, FLOAT, DOUBLE, DECIMAL -> type;
            case BINARY -> "file";
            case BYTES -> "base64";
            default -> option.text("format");
        };
    }
}
