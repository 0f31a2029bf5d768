package dev.scalaapi.processor.examples;

import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Type;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How many models deep the shallowest value of each type is. Following the lowest way always ends a recursion. A model
 * whose smallest value is too large to make counts as one that has none.
 */
final class NestingDepths {
    static final int ENDLESS = Integer.MAX_VALUE / 2;

    private final Map<ModelId, Integer> ofModel = new HashMap<>();
    private final Map<ModelId, Model> models;
    private final SmallestSizes sizes;

    NestingDepths(Map<ModelId, Model> models, SmallestSizes sizes) {
        this.models = models;
        this.sizes = sizes;
        for (boolean lowered = true; lowered; ) {
            lowered = false;
            for (Model model : models.values()) {
                int height = 1 + below(model);
                if (height < ofModel.getOrDefault(model.id(), ENDLESS) && !sizes.isTooLarge(new Type.Ref(model.id()))) {
                    ofModel.put(model.id(), height);
                    lowered = true;
                }
            }
        }
    }

    int of(@Nullable Type type) {
        if (type instanceof Type.Ref ref) {
            return ofModel.getOrDefault(ref.id(), ENDLESS);
        } else if (type instanceof Type.Constrained constrained) {
            return of(constrained.value());
        }
        return type == null ? ENDLESS : 0;
    }

    /** The height of a family's member as itself, not as one of its subtypes. */
    int ofMember(ModelId id) {
        int height = 0;
        if (models.get(id) instanceof ObjectModel object) {
            for (Property property : object.properties()) {
                height = sizes.isNeeded(property) ? Math.max(height, of(property.type())) : height;
            }
        }
        return height;
    }

    private int below(Model model) {
        if (model instanceof ObjectModel object) {
            return object.family() == null
                    ? ofMember(object.id())
                    : object.family().members().stream()
                            .filter(member -> !member.tags().isEmpty())
                            .mapToInt(member -> ofMember(member.id()))
                            .min()
                            .orElse(ofMember(object.id()));
        } else if (model instanceof EnumModel) {
            return 0;
        }
        return model.types().stream().mapToInt(this::of).min().orElse(ENDLESS);
    }
}
