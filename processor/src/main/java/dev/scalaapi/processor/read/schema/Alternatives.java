package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** All that a value of any of some types may be, with the branches of their unions and families laid side by side. */
final class Alternatives {
    final Map<ModelId, ObjectModel> objects = new LinkedHashMap<>();

    /** The types of the values of those that are maps. */
    final Set<Type> mapValues = new LinkedHashSet<>();

    /** Those that are no objects, without their rules. */
    final Set<Type> others = new LinkedHashSet<>();

    final Set<String> discriminators = new LinkedHashSet<>();

    private final Map<ModelId, Model> models;
    private final Set<ModelId> seen = new HashSet<>();

    Alternatives(Set<Type> types, Map<ModelId, Model> models) {
        this.models = models;
        types.forEach(this::add);
    }

    boolean hasObjects() {
        return !objects.isEmpty() || !mapValues.isEmpty();
    }

    private void add(Type described) {
        Type type = described.bare();
        Model model = type instanceof Type.Ref ref ? models.get(ref.id()) : null;
        if (model != null && !seen.add(model.id())) {
            return;
        }
        if (model instanceof ObjectModel object) {
            objects.put(object.id(), object);
            if (object.family() != null) {
                discriminators.add(object.family().discriminator());
                object.family().members().forEach(member -> add(new Type.Ref(member.id())));
            }
        } else if (model instanceof UnionModel || model instanceof AliasModel) {
            model.types().forEach(this::add);
            if (model instanceof UnionModel union && union.discriminator() != null) {
                discriminators.add(union.discriminator());
            }
        } else if (type instanceof Type.MapOf map) {
            mapValues.add(map.value());
        } else if (type.equals(new Type.FreeForm(true))) {
            mapValues.add(new Type.FreeForm());
        } else {
            others.add(type);
        }
    }
}
