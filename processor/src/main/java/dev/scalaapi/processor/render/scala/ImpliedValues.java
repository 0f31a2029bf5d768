package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.read.values.ValueValidator;
import dev.scalaapi.processor.render.RenderContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The values of a model that its spec settles, so that nobody need spell them out. */
final class ImpliedValues {
    private final RenderContext context;
    private final ObjectModel model;
    private final ValueValidator values;
    private final Map<String, List<String>> tags;

    ImpliedValues(RenderContext context, ObjectModel model) {
        this.context = context;
        this.model = model;
        this.values = new ValueValidator(context.api().models());
        this.tags = model.parents().isEmpty() && model.family() == null ? Map.of() : values.inheritedTags(model);
    }

    /** What a required property is if it is left out: the subtype's tag, the only possible value, or the default. */
    @Nullable
    Node of(Property property) {
        Optional<String> tag = tagFor(property.name());
        if (tag.isPresent()) {
            // A default that the parent gives its discriminator names one subtype only.
            return values.tagAs(tag.get(), property.type()).orElse(null);
        }
        return context.fixedValueOf(property)
                .map(choice -> choice.constants().get(0).value())
                .orElse(property.defaultValue());
    }

    /** The discriminators of the model's families, that of the root first. */
    List<String> discriminators() {
        List<String> names = new ArrayList<>(tags.keySet());
        Collections.reverse(names);
        return names;
    }

    /** The root of a family has none: its values are those that no subtype claims. */
    Optional<String> tagFor(String property) {
        boolean isInherited = model.parents().stream()
                .anyMatch(parent -> context.api().model(parent) instanceof ObjectModel object
                        && (values.inheritedTags(object).containsKey(property)
                                || (object.family() != null
                                        && object.family().discriminator().equals(property))));
        return tags.getOrDefault(property, List.of()).stream().findFirst().filter(unused -> isInherited);
    }
}
