package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import dev.scalaapi.processor.model.Xml;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Derives the type of a merge patch (RFC 7396), in which each property may be left out, or be null to remove it. */
final class MergePatches {
    private final TypeResolver types;
    private final ModelRegistry registry;
    private final Set<ModelId> begun = new HashSet<>();
    private final Map<Set<Type>, Type> joined = new HashMap<>();

    MergePatches(TypeResolver types) {
        this.types = types;
        this.registry = types.registry;
    }

    /** The type itself if it can say all that already, or if a patch replaces such a value whole. */
    Type of(Type type) {
        return patchOf(type, null);
    }

    /** {@code place} is the property of another patch that has this type. */
    private Type patchOf(Type type, Origin.@Nullable Nested place) {
        if (type instanceof Type.OrNull orNull) {
            return new Type.OrNull(patchOf(orNull.value(), place));
        } else if (type.bare() instanceof Type.MapOf map) {
            return new Type.MapOf(removable(map.value(), place), map.key());
        }
        if (!(type.bare() instanceof Type.Ref ref)) {
            return type;
        }
        Model model = registry.built().get(ref.id());
        if (model instanceof AliasModel alias && begun.add(alias.id())) {
            Type patch = patchOf(alias.type(), place);
            begun.remove(alias.id());
            return patch.equals(alias.type()) ? type : patch;
        }
        if (model != null && isChoiceOfObjects(model)) {
            return join(Set.of(new Type.Ref(model.id())), patchId(model), originOf(model, place), model.meta());
        }
        if (!(model instanceof ObjectModel object) || isPatch(type, new HashSet<>())) {
            return type;
        }
        ModelId id = patchId(object);
        if (begun.add(id)) {
            addObject(new Alternatives(Set.of(ref), registry.built()), id, originOf(object, place), object.meta());
        }
        return new Type.Ref(id);
    }

    private boolean isChoiceOfObjects(Model model) {
        return (model instanceof UnionModel || (model instanceof ObjectModel object && object.family() != null))
                && new Alternatives(Set.of(new Type.Ref(model.id())), registry.built()).hasObjects()
                && reachIntoChoice(model.meta().location());
    }

    /** Whether the edition has patches of a union or family. If not, the one at this place gets a warning. */
    boolean reachIntoChoice(Location choice) {
        if (!types.edition.patchesUnions()) {
            types.problems.warning(
                    choice,
                    "a merge patch can only hold this choice whole: a part of it is refused, and a null inside it is"
                            + " dropped; edition = 3 gives it a patch of its own");
        }
        return types.edition.patchesUnions();
    }

    private Type removable(Type type, Origin.@Nullable Nested place) {
        Type patch = patchOf(type, place);
        return holdsNull(patch) ? patch : new Type.OrNull(patch);
    }

    private boolean isPatch(Type type, Set<ModelId> seen) {
        if (type.bare() instanceof Type.MapOf map) {
            return isRemovable(map.value(), seen);
        }
        Model model = type.bare() instanceof Type.Ref ref && seen.add(ref.id())
                ? registry.built().get(ref.id())
                : null;
        if (model instanceof AliasModel alias) {
            return isPatch(alias.type(), seen);
        } else if (model != null && isChoiceOfObjects(model)) {
            return false;
        }
        return !(model instanceof ObjectModel object)
                || object.family() != null
                || (object.properties().stream().allMatch(each -> !each.required() && isRemovable(each.type(), seen))
                        && (object.additional() == null || isRemovable(object.additional(), seen)));
    }

    private boolean isRemovable(Type type, Set<ModelId> seen) {
        return holdsNull(type) && isPatch(type, seen);
    }

    private static boolean holdsNull(Type type) {
        return type instanceof Type.OrNull || type.withoutSchemaRules().equals(new Type.FreeForm());
    }

    private static ModelId patchId(Model whole) {
        return new ModelId(whole.id().value() + " #patch");
    }

    private Origin originOf(Model whole, Origin.@Nullable Nested place) {
        Origin source = registry.origin(whole.id());
        if (source instanceof Origin.Nested && place != null) {
            return place;
        }
        return source instanceof Origin.OfOperation inline
                ? new Origin.OfOperation(inline.operationKey(), "patch")
                : new Origin.Referenced(source.name() + " patch");
    }

    /**
     * The patch of a value that may be of any of these types. It need not say which, and to turn one into another it sets
     * properties of both. So all objects among them have one patch, which stands in a union with the other types.
     */
    private Type join(Set<Type> choices, ModelId id, Origin origin, Meta meta) {
        Alternatives all = new Alternatives(choices, registry.built());
        if (all.others.contains(new Type.FreeForm())) {
            return new Type.FreeForm();
        } else if (!all.hasObjects() && all.others.size() == 1) {
            return all.others.iterator().next();
        }
        Type known = joined.putIfAbsent(choices, new Type.Ref(id));
        if (known != null) {
            return known;
        } else if (all.others.isEmpty()) {
            addObject(all, id, origin, meta);
            return new Type.Ref(id);
        }
        registry.reserve(id, origin);
        List<UnionModel.Branch> branches = new ArrayList<>();
        all.others.forEach(other -> branches.add(branch(wordFor(other), other, meta)));
        if (all.hasObjects()) {
            ModelId fields = new ModelId(id.value() + " #");
            addObject(all, fields, new Origin.Nested(id, "fields value"), meta);
            branches.add(branch("fields", new Type.Ref(fields), meta));
        }
        registry.add(new UnionModel(id, origin, Meta.at(meta.location()), branches, null));
        return new Type.Ref(id);
    }

    private static UnionModel.Branch branch(String name, Type type, Meta whole) {
        return new UnionModel.Branch(name, type, List.of(), Meta.at(whole.location()));
    }

    private String wordFor(Type type) {
        if (type instanceof Type.Ref ref) {
            return "known " + registry.origin(ref.id()).name();
        }
        return (type instanceof Type.Scalar scalar ? scalar.kind().name().toLowerCase(Locale.ROOT) : "list") + " value";
    }

    private void addObject(Alternatives all, ModelId id, Origin origin, Meta whole) {
        registry.reserve(id, origin);
        Map<String, List<Property>> byName = new LinkedHashMap<>();
        Set<Type> undeclared = new LinkedHashSet<>(all.mapValues);
        for (String tag : all.discriminators) {
            Type text = new Type.Scalar(ScalarKind.STRING, "");
            byName.put(
                    tag,
                    List.of(new Property(
                            tag, text, false, Property.Access.READ_WRITE, null, Meta.at(whole.location()))));
        }
        for (ObjectModel object : all.objects.values()) {
            object.properties().stream()
                    .filter(each -> !all.discriminators.contains(each.name()))
                    .forEach(each -> byName.computeIfAbsent(each.name(), unused -> new ArrayList<>())
                            .add(each));
            if (object.additional() != null) {
                undeclared.add(object.additional());
            }
        }
        List<Property> properties =
                byName.values().stream().map(alike -> property(alike, id)).toList();
        Type additional =
                undeclared.isEmpty() ? null : member(undeclared, new Origin.Nested(id, "additional property"), whole);
        boolean closed =
                all.mapValues.isEmpty() && all.objects.values().stream().allMatch(ObjectModel::closed);
        Meta meta = new Meta(
                whole.location(),
                "A merge patch. A property that is left out stays as it is, and one that is null is removed.",
                whole.deprecated(),
                List.of(),
                Map.of(),
                Xml.NONE);
        registry.add(new ObjectModel(id, origin, meta, properties, additional, closed, List.of(), List.of(), null));
    }

    /** For the properties of one name in all the objects. */
    private Property property(List<Property> alike, ModelId owner) {
        Property first = alike.get(0);
        Set<Type> choices = alike.stream()
                .map(each -> alike.size() == 1 ? each.type() : each.type().withoutSchemaRules())
                .collect(Collectors.toCollection(LinkedHashSet::new));
        boolean agree = alike.stream().allMatch(each -> each.access() == first.access());
        Type type = member(choices, new Origin.Nested(owner, first.name()), first.meta());
        return new Property(
                first.name(), type, false, agree ? first.access() : Property.Access.READ_WRITE, null, first.meta());
    }

    private Type member(Set<Type> choices, Origin.Nested place, Meta meta) {
        if (choices.size() == 1) {
            return removable(choices.iterator().next(), place);
        }
        Type patch = join(choices, new ModelId(place.owner().value() + " #" + place.name()), place, meta);
        return holdsNull(patch) ? patch : new Type.OrNull(patch);
    }
}
