package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.values.ValueValidator;
import dev.scalaapi.processor.report.Problems;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps the defaults that are values of their type, mends those that are only misquoted, and warns of the rest. */
final class DefaultValues {
    private final Map<ModelId, Model> models;
    private final ValueValidator validator;
    private final Problems problems;

    DefaultValues(Map<ModelId, Model> models, Problems problems) {
        this.models = models;
        this.validator = new ValueValidator(models);
        this.problems = problems;
    }

    @Nullable
    Node checked(@Nullable Node value, Type type) {
        // "default: null" is how many tools say that there is none.
        if (value == null || value instanceof Node.Null) {
            return null;
        }
        List<Node> readings = new ArrayList<>(List.of(value));
        Stream.of("integer", "number", "boolean", "string")
                .forEach(each -> readings.add(EnumValues.coerce(value, each)));
        for (Node reading : readings) {
            if (validator.decodes(reading, type)) {
                return reading;
            }
        }
        problems.warning(value.location(), "this default is not a value of its schema, so it is ignored");
        return null;
    }

    void checkProperties() {
        models.replaceAll((id, model) -> model instanceof ObjectModel object ? checked(object) : model);
    }

    private @Nullable Node defaultOf(Property property) {
        Node value = property.defaultValue();
        boolean startsAsNull =
                value instanceof Node.Null && property.alwaysPresent() && property.type() instanceof Type.OrNull;
        return startsAsNull ? value : checked(value, property.type());
    }

    private ObjectModel checked(ObjectModel it) {
        List<Property> properties = it.properties().stream()
                .map(property -> new Property(
                        property.name(),
                        property.type(),
                        property.required(),
                        property.access(),
                        defaultOf(property),
                        property.meta()))
                .toList();
        return it.with(it.origin(), properties);
    }
}
