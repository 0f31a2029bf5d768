package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * The models of a run. A model gets its id at once and its content later, so that schemas can refer to each other in
 * cycles and chains of any length.
 */
final class ModelRegistry {
    private final Map<ModelId, Origin> origins = new HashMap<>();
    private final Set<ModelId> namedForGood = new HashSet<>();
    private final Set<ModelId> provisional = new HashSet<>();
    private final Map<ModelId, Model> models = new TreeMap<>();
    private final Deque<Supplier<Model>> pending = new ArrayDeque<>();

    /**
     * Asks for a model. Several sites may share one inline schema, by inheritance or reference. The site where it is
     * written names it, whichever asks first, so that names do not depend on order.
     */
    Type.Ref claim(ModelId id, UseSite site, Node schema, Supplier<Model> build) {
        if (origins.putIfAbsent(id, site.origin()) == null) {
            pending.add(build);
            if (site.isProvisional()) {
                provisional.add(id);
            }
        } else if (!site.isProvisional()
                && provisional.contains(id)
                && !namedForGood.contains(id)
                && !isInside(site.origin(), id)) {
            provisional.remove(id);
            origins.put(id, site.origin());
        }
        if (!namedForGood.contains(id) && site.holds(schema) && !isInside(site.origin(), id)) {
            namedForGood.add(id);
            origins.put(id, site.origin());
        }
        return new Type.Ref(id);
    }

    /** Fixes the origins of all models so far, and gives their ids. */
    Set<ModelId> settle() {
        namedForGood.addAll(built().keySet());
        return Set.copyOf(models.keySet());
    }

    private boolean isInside(Origin origin, ModelId id) {
        return origin instanceof Origin.Nested nested
                && (nested.owner().equals(id) || isInside(origin(nested.owner()), id));
    }

    void reserve(ModelId id, Origin origin) {
        origins.put(id, origin);
    }

    void add(Model model) {
        origins.put(model.id(), model.origin());
        models.put(model.id(), model);
    }

    Origin origin(ModelId id) {
        return Objects.requireNonNull(origins.get(id), id.value());
    }

    /** All models so far, complete but for origins that a later claim may change. */
    Map<ModelId, Model> built() {
        while (!pending.isEmpty()) {
            Model model = pending.remove().get();
            models.put(model.id(), model);
        }
        return models;
    }

    Map<ModelId, Model> finish() {
        built().replaceAll((id, model) -> withOrigin(model, origin(id)));
        return models;
    }

    private static Model withOrigin(Model model, Origin origin) {
        if (model instanceof ObjectModel it) {
            return it.with(origin, it.properties());
        } else if (model instanceof EnumModel it) {
            return new EnumModel(it.id(), origin, it.meta(), it.kind(), it.constants(), it.range());
        } else if (model instanceof UnionModel it) {
            return it.with(origin, it.branches());
        }
        return model;
    }
}
