package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.Xml;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Derives the type of a merge patch (RFC 7396), in which each property may be left out, or be null to remove it. */
final class MergePatches {
    private static final String DESCRIPTION =
            "A merge patch. A property that is left out stays as it is, and one that is null is removed.";

    private final ModelRegistry registry;
    private final Set<ModelId> begun = new HashSet<>();

    MergePatches(ModelRegistry registry) {
        this.registry = registry;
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
            return new Type.MapOf(removable(map.value(), place));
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
        return model instanceof ObjectModel object && !isPatch(type, new HashSet<>())
                ? new Type.Ref(derive(object, place))
                : type;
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
        return type instanceof Type.OrNull || type.equals(new Type.FreeForm());
    }

    private ModelId derive(ObjectModel whole, Origin.@Nullable Nested place) {
        ModelId id = new ModelId(whole.id().value() + " #patch");
        if (!begun.add(id)) {
            return id;
        }
        Origin source = registry.origin(whole.id());
        Origin origin = source instanceof Origin.Nested && place != null
                ? place
                : source instanceof Origin.OfOperation inline
                        ? new Origin.OfOperation(inline.operationKey(), "patch")
                        : new Origin.Referenced(source.name() + " patch");
        registry.reserve(id, origin);
        List<Property> properties = whole.properties().stream()
                .map(each -> new Property(
                        each.name(), member(each.type(), id, each.name()), false, each.access(), null, each.meta()))
                .toList();
        Type additional = whole.additional() == null ? null : member(whole.additional(), id, "additional property");
        Meta meta = new Meta(
                whole.meta().location(), DESCRIPTION, whole.meta().deprecated(), List.of(), Map.of(), Xml.NONE);
        registry.add(
                new ObjectModel(id, origin, meta, properties, additional, whole.closed(), List.of(), List.of(), null));
        return id;
    }

    private Type member(Type type, ModelId owner, String name) {
        return removable(type, new Origin.Nested(owner, name));
    }
}
