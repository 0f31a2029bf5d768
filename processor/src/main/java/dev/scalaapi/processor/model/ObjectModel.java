package dev.scalaapi.processor.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An object with named properties.
 *
 * @param properties all of them, inherited ones first
 * @param additional the type of undeclared properties, if they are kept
 * @param closed whether the spec forbids undeclared properties
 * @param parents the models with a discriminator that this one directly extends
 * @param family the subtypes, if this model has any; it then stands for itself or any of them
 */
public record ObjectModel(
        ModelId id,
        Origin origin,
        Meta meta,
        List<Property> properties,
        @Nullable Type additional,
        boolean closed,
        List<Constraint> constraints,
        List<ModelId> parents,
        @Nullable Family family)
        implements Model {

    /** For a model that no schema describes, and that has nothing but properties. */
    public static ObjectModel of(ModelId id, Origin origin, Meta meta, List<Property> properties) {
        return new ObjectModel(id, origin, meta, properties, null, false, List.of(), List.of(), null);
    }

    /** Internal. */
    public ObjectModel with(Origin newOrigin, List<Property> newProperties) {
        return new ObjectModel(id, newOrigin, meta, newProperties, additional, closed, constraints, parents, family);
    }

    /**
     * The types that a discriminator chooses from.
     *
     * @param members every descendant, and the model itself
     */
    public record Family(String discriminator, List<Member> members) {}

    /**
     * A type in a family, with the discriminator values that name it. The first is the usual one.
     *
     * @param byDefault whether a missing or unlisted discriminator value names it too
     */
    public record Member(ModelId id, List<String> tags, boolean byDefault) {}

    @Override
    public List<Type> types() {
        List<Type> types = new ArrayList<>();
        properties.forEach(property -> types.add(property.type()));
        if (additional != null) {
            types.add(additional);
        }
        parents.forEach(parent -> types.add(new Type.Ref(parent)));
        if (family != null) {
            family.members().forEach(member -> types.add(new Type.Ref(member.id())));
        }
        return types;
    }
}
