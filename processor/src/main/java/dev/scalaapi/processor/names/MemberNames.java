package dev.scalaapi.processor.names;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Property;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The names of properties and enum constants. */
public final class MemberNames {
    private final Api api;
    private final NameMappings mappings;
    private final Map<ModelId, OfObject> objects = new HashMap<>();
    private final Map<ModelId, OfEnum> enums = new HashMap<>();

    // Java's getters capitalise the first letter, so "a" and "A" collide.
    private final Namespace ofEveryObject = new Namespace(name -> List.of(Words.capitalized(name)))
            .reserve(ReservedNames.OF_OBJECTS)
            .reserve(ReservedNames.OF_CASE_CLASSES);

    /**
     * The members of an object.
     *
     * @param properties in the model's order
     * @param orDefaults the accessor of the effective value, by the index of each property that has one
     * @param parts the fields that hold the parts, if there are any
     */
    public record OfObject(
            List<MemberName> properties,
            Map<Integer, MemberName> orDefaults,
            MemberName additional,
            List<String> parts) {}

    /** The constants of an enum in each language, in the model's order, and the Scala classes of unlisted values and of combined flags. */
    public record OfEnum(List<String> scala, List<String> java, String unrecognized, String combined) {}

    MemberNames(Api api, NameMappings mappings) {
        this.api = api;
        this.mappings = mappings;
    }

    public OfObject of(ObjectModel model) {
        OfObject names = objects.get(model.id());
        if (names == null) {
            names = allocate(model);
            objects.put(model.id(), names);
        }
        return names;
    }

    public OfEnum of(EnumModel model) {
        return enums.computeIfAbsent(model.id(), unused -> allocate(model));
    }

    private OfObject allocate(ObjectModel model) {
        Map<String, String> inherited = new HashMap<>();
        for (ModelId id : model.parents()) {
            ObjectModel parent = (ObjectModel) api.model(id);
            List<MemberName> names = of(parent).properties();
            for (int i = 0; i < names.size(); i++) {
                inherited.putIfAbsent(
                        parent.properties().get(i).name(), names.get(i).plain());
            }
        }
        Namespace namespace = ofEveryObject.copy();
        List<String> names = namespace.grant(model.properties().stream()
                .map(property -> wishFor(model, property.name(), inherited.get(property.name())))
                .toList());
        Map<Integer, MemberName> orDefaults = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            Property property = model.properties().get(i);
            if (property.defaultValue() != null && !property.alwaysPresent()) {
                orDefaults.put(i, MemberName.of(namespace.grant(names.get(i) + "OrDefault")));
            }
        }
        return new OfObject(
                names.stream().map(MemberName::of).toList(),
                orDefaults,
                MemberName.of(namespace.grant("additionalProperties")),
                IntStream.rangeClosed(1, ConstructorParts.count(model))
                        .mapToObj(number -> namespace.grant("part" + number))
                        .toList());
    }

    private Namespace.Wish wishFor(ObjectModel model, String source, @Nullable String inherited) {
        Optional<String> chosen = Optional.ofNullable(inherited).or(() -> mappings.member(api, model, source));
        String name = chosen.orElseGet(() -> Words.memberName(source));
        return new Namespace.Wish(
                inherited != null ? 0 : chosen.isPresent() ? 1 : 2,
                source,
                name,
                () -> ReservedNames.OF_OBJECTS.contains(name) || ReservedNames.OF_CASE_CLASSES.contains(name)
                        ? List.of(name + "Value")
                        : List.of(Words.memberName(Words.spelledOut(source))));
    }

    private OfEnum allocate(EnumModel model) {
        Namespace namespace = Namespace.caseBlind();
        List<String> scala = namespace.grant(model.constants().stream()
                .map(constant -> wishFor(model, constant))
                .toList());
        List<String> java = Namespace.exact()
                .grant(scala.stream()
                        .map(name -> new Namespace.Wish(0, name, Words.constantName(name), List::of))
                        .toList());
        return new OfEnum(scala, java, namespace.grant("Unrecognized"), namespace.grant("Combined"));
    }

    private Namespace.Wish wishFor(EnumModel model, EnumModel.Constant constant) {
        String value = Objects.requireNonNullElse(constant.value().asText(), "");
        Optional<String> chosen = mappings.member(api, model, value);
        String source = constant.name().isBlank() ? value : constant.name();
        return new Namespace.Wish(
                chosen.isPresent() ? 0 : 1,
                source,
                chosen.orElseGet(() -> Words.typeName(source, "Value", 60)),
                () -> List.of(Words.typeName(Words.spelledOut(source), "Value", 60)));
    }
}
