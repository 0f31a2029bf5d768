package dev.scalaapi.processor.examples;

import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.values.ValueValidator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** How many values the smallest value of each type is made of. Models that each require the next twice double it. */
final class SmallestSizes {
    private static final long TOO_LARGE = ExampleGenerator.MOST_VALUES + 1L;
    private static final long ENDLESS = Long.MAX_VALUE;

    private final Map<ModelId, Long> ofModel = new HashMap<>();
    private final boolean request;

    SmallestSizes(Map<ModelId, Model> models, boolean request) {
        this.request = request;
        for (boolean lowered = true; lowered; ) {
            lowered = false;
            for (Model model : models.values()) {
                long size = of(model);
                if (size < ofModel.getOrDefault(model.id(), ENDLESS)) {
                    ofModel.put(model.id(), size);
                    lowered = true;
                }
            }
        }
    }

    /** False for a type that has no finite value at all. */
    boolean isTooLarge(Type type) {
        return of(type, List.of()) == TOO_LARGE;
    }

    boolean isNeeded(Property property) {
        return property.required() && ValueValidator.travels(property, request);
    }

    private long of(Model model) {
        if (model instanceof ObjectModel object) {
            long size = 1;
            for (Property property : object.properties()) {
                size = isNeeded(property) ? sum(size, 1, of(property.type(), List.of())) : size;
            }
            return size;
        }
        long least = model instanceof EnumModel ? 1 : ENDLESS;
        for (Type type : model.types()) {
            least = Math.min(least, of(type, List.of()));
        }
        return least;
    }

    private long of(Type type, List<Constraint> constraints) {
        if (type instanceof Type.Constrained constrained) {
            return of(constrained.value(), constrained.constraints());
        } else if (type instanceof Type.Ref ref) {
            return ofModel.getOrDefault(ref.id(), ENDLESS);
        } else if (type instanceof Type.ListOf || type instanceof Type.MapOf) {
            int count = new Demands(constraints).size(type instanceof Type.ListOf ? "minItems" : "minProperties");
            return count == 0 ? 1 : sum(1, count, of(type.inner().orElseThrow(), List.of()));
        }
        return 1;
    }

    private static long sum(long size, int count, long each) {
        return size == ENDLESS || each == ENDLESS ? ENDLESS : Math.min(TOO_LARGE, size + count * each);
    }
}
