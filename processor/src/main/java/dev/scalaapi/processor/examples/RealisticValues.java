package dev.scalaapi.processor.examples;

import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.values.NodeValues;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes values look real: they suit their property's name, or resemble the spec's example. */
final class RealisticValues {
    private final ExampleGenerator generator;
    private final NamedValues named;

    RealisticValues(ExampleGenerator generator, NamedValues named) {
        this.generator = generator;
        this.named = named;
    }

    static NamedValues.Label labelOf(Model owner, Property property) {
        boolean isNamed = owner.origin() instanceof Origin.Declared || owner.origin() instanceof Origin.Referenced;
        return new NamedValues.Label(isNamed ? owner.origin().name() : "", property.name());
    }

    /** Empty if the name suggests nothing that the schema allows. */
    Optional<Node> suiting(Type.Scalar type, List<Constraint> constraints, ExampleGenerator.Spot spot) {
        if (spot.mustDiffer() && spot.variant() >= NamedValues.VARIANTS) {
            return Optional.empty();
        }
        Type whole = new Type.Constrained(type, constraints);
        Optional<Node> suggested = type.kind() == ScalarKind.STRING
                ? named.knownText(spot.label(), spot.variant())
                        .or(() -> named.anyText(spot.label(), spot.variant()))
                        .filter(text -> !ScalarExamples.shapes(type))
                : named.number(spot.label(), spot.variant());
        return suggested.filter(value -> generator.fits(value, whole));
    }

    /** The spec's example as the spot's variant has it. Empty if that is better made up. */
    Optional<Node> of(Node example, Type type, ExampleGenerator.Spot spot) {
        if (spot.variant() == 0) {
            return Optional.of(example);
        }
        return Optional.ofNullable(spot.mustDiffer() ? null : example)
                .flatMap(given -> varied(given, type, spot))
                .filter(value -> generator.fits(value, type));
    }

    private Optional<Node> varied(Node example, Type type, ExampleGenerator.Spot spot) {
        Type shape = generator.api.resolve(type);
        Model model = shape instanceof Type.Ref ref ? generator.api.model(ref.id()) : null;
        if (model instanceof ObjectModel object && example instanceof Node.Mapping) {
            Map<String, Node> members = new LinkedHashMap<>(example.members());
            for (Property property : object.properties()) {
                ExampleGenerator.Spot own = spot.labelled(labelOf(object, property));
                members.computeIfPresent(
                        property.name(),
                        (name, member) -> named.tellsApart(name)
                                ? of(member, property.type(), own).orElse(member)
                                : member);
            }
            return members.equals(example.members()) ? Optional.empty() : Optional.of(NodeValues.object(members));
        } else if (model instanceof EnumModel || (spot.inList() && spot.label().equals(NamedValues.Label.NONE))) {
            return Optional.empty();
        }
        if (!(shape instanceof Type.Scalar scalar)
                || !named.tellsApart(spot.label().property())) {
            return Optional.of(example);
        }
        boolean isPlainText = scalar.kind() == ScalarKind.STRING && !ScalarExamples.shapes(scalar);
        return isPlainText
                ? named.knownText(spot.label(), spot.variant())
                        .or(() -> Optional.of(NamedValues.next(example, spot.variant())))
                : Optional.of(example)
                        .filter(Node.Numeral.class::isInstance)
                        .map(number -> NamedValues.next(number, spot.variant()));
    }
}
