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
import dev.scalaapi.processor.report.OptionalChecks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the model of one {@code oneOf}, {@code anyOf} or type list. What stands beside a choice joins each branch. */
final class UnionBuilder {
    /** Several choices in one schema multiply. */
    private static final int MOST_COMBINATIONS = 256;

    private static final Set<String> BESIDE_A_TAG =
            Set.of("type", "oneOf", "anyOf", "discriminator", "required", "properties");

    private final TypeResolver types;
    private final FlatSchema schema;

    UnionBuilder(TypeResolver types, FlatSchema schema) {
        this.types = types;
        this.schema = schema;
    }

    UnionModel build(ModelId id, Origin origin, Meta meta) {
        List<SchemaChoice> choices = types.shapes.choices(schema, SchemaChoice.Meaning.TYPES);
        List<FlatSchema> options = choices.isEmpty() ? optionsByType() : optionsOf(choices);
        BranchTags tagging = new BranchTags(types, schema, options);
        String declared = choices.isEmpty() ? null : tagging.declaredDiscriminator(choices.get(0));
        BranchTags.Tags stated = tagging.stated(declared);
        BranchTags.Tags decisive = tagging.withInherited(stated, declared != null);
        boolean isNewest = types.edition.hasEasyUnions();
        List<String> names = new BranchNames(types, schema, options).of((isNewest ? decisive : stated).byOption());
        boolean leavesTagToUnion =
                isNewest && declared != null && options.stream().allMatch(option -> onlyGainsTag(option, declared));
        List<Boolean> defaults = tagging.defaults(decisive, declared != null);
        Map<Map.Entry<Type, String>, UnionModel.Branch> branches = new LinkedHashMap<>();
        Map<Map.Entry<Type, String>, List<FlatSchema>> optionsByCase = new HashMap<>();
        for (int i = 0; i < options.size(); i++) {
            FlatSchema option = leavesTagToUnion ? types.flatten(options.get(i).anchor()) : options.get(i);
            List<String> tags = decisive.byOption().get(i);
            boolean byDefault = defaults.get(i);
            String name = names.get(i);
            String role = types.shapes.kind(option) == SchemaKind.LIST ? " item" : " value";
            Type type = types.nonNullTypeOf(option, new UseSite(new Origin.Nested(id, name + role), schema.anchor()));
            List<String> own = stated.byOption().get(i);
            if (own.size() > 1 && lacksDiscriminator(option, declared)) {
                // The object cannot remember which of its tags it came with, so the case must.
                own.forEach(tag -> branches.putIfAbsent(
                        Map.entry(type, tag),
                        new UnionModel.Branch(
                                tag, type, List.of(tag), MetadataReader.of(option, types.version), byDefault)));
            } else {
                Map.Entry<Type, String> key = Map.entry(isNewest ? type : type.withoutSchemaRules(), "");
                List<FlatSchema> alike = optionsByCase.computeIfAbsent(key, unused -> new ArrayList<>());
                alike.add(option);
                branches.merge(
                        key,
                        new UnionModel.Branch(name, type, tags, MetadataReader.of(option, types.version), byDefault),
                        (first, later) -> joined(first, later, alike));
            }
        }
        boolean keepsOverlapCases = !isNewest && !decisive.equals(stated) && !tagging.tellsApart(stated);
        return new UnionModel(
                id,
                origin,
                meta,
                List.copyOf(branches.values()),
                decisive.discriminator(),
                leavesTagToUnion && schema.required().containsKey(declared),
                keepsOverlapCases);
    }

    /** Older editions have one case for branches that differ only in their conditions. A value need fit just one of them. */
    private UnionModel.Branch joined(UnionModel.Branch first, UnionModel.Branch later, List<FlatSchema> alike) {
        Type type = Objects.requireNonNull(first.type());
        if (type.equals(later.type())) {
            return first;
        }
        alike.stream()
                .flatMap(option -> option.parts().stream())
                .forEach(part -> OptionalChecks.giveUpBelow(
                        types.problems, part.location(), "branches of one type are one case before edition 3"));
        return new UnionModel.Branch(
                first.name(), type.withoutSchemaRules(), first.tags(), first.meta(), first.byDefault());
    }

    /**
     * Whether the branch is a reference, and what stands beside the choice only declares or requires the tag. The union can
     * see to that itself, so the branch need not be a copy of its model.
     */
    private boolean onlyGainsTag(FlatSchema option, String tag) {
        FlatSchema alone = types.flatten(option.anchor());
        return alone.anchor().get("$ref") != null
                && types.shapes.kind(alone) == SchemaKind.OBJECT
                && option.choices().isEmpty()
                && option.parts().stream()
                        .filter(part -> !alone.includes(part))
                        .allMatch(part -> Keywords.usesOnly(part, BESIDE_A_TAG)
                                && Set.of(tag).containsAll(Nodes.texts(part.get("required")))
                                && Set.of(tag)
                                        .containsAll(Nodes.members(part, "properties")
                                                .keySet()));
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

    private boolean lacksDiscriminator(FlatSchema option, @Nullable String discriminator) {
        return discriminator != null
                && types.shapes.kind(option) == SchemaKind.OBJECT
                && !option.properties().containsKey(discriminator)
                && option.targets().stream().noneMatch(types.families::isMember);
    }
}
