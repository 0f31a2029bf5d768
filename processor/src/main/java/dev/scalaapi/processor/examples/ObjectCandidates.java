package dev.scalaapi.processor.examples;

import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import dev.scalaapi.processor.read.values.NodeValues;
import dev.scalaapi.processor.read.values.ValueValidator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The ways in which a {@link ExampleGenerator} can make an object or a union, the most promising first. */
final class ObjectCandidates {
    private final ExampleGenerator generator;

    ObjectCandidates(ExampleGenerator generator) {
        this.generator = generator;
    }

    List<Supplier<Node>> branches(UnionModel union, List<Constraint> constraints, ExampleGenerator.Spot spot) {
        int own = generator.depths.of(new Type.Ref(union.id()));
        boolean free = spot.depth() <= ExampleGenerator.BARE_DEPTH && !generator.exhausted();
        List<Supplier<Node>> ways = new ArrayList<>();
        for (UnionModel.Branch branch : union.branches()) {
            Type type = branch.type();
            if (type != null && (generator.depths.of(type) < own || (free && generator.canEnter(type, spot)))) {
                ways.add(() -> tagged(generator.make(type, constraints, spot), union, branch));
            }
        }
        Collections.rotate(ways, -spot.variant());
        return ways;
    }

    private Node tagged(Node value, UnionModel union, UnionModel.Branch branch) {
        String discriminator = union.discriminator();
        if (discriminator == null || !(value instanceof Node.Mapping)) {
            return value;
        }
        Node present = value.get(discriminator);
        if (present != null && present.asText() != null && branch.tags().contains(present.asText())) {
            return value;
        }
        return branch.tags().stream()
                .flatMap(ValueValidator::spellings)
                .map(tag -> {
                    Map<String, Node> members = new LinkedHashMap<>(value.members());
                    members.put(discriminator, tag);
                    return NodeValues.object(members);
                })
                .filter(each -> generator.validator.decodes(each, new Type.Ref(union.id())))
                .findFirst()
                .orElse(value);
    }

    /** A subtype shows more than the base of its family does, so the base comes last. */
    List<Supplier<Node>> members(ObjectModel base, List<Constraint> constraints, ExampleGenerator.Spot spot) {
        List<ModelId> ids = new ArrayList<>();
        if (base.family() != null) {
            int own = generator.depths.of(new Type.Ref(base.id()));
            base.family().members().stream()
                    .map(ObjectModel.Member::id)
                    .filter(id -> !id.equals(base.id()) && generator.depths.ofMember(id) < own)
                    .forEach(ids::add);
        }
        if (generator.depths.ofMember(base.id()) < generator.depths.of(new Type.Ref(base.id()))) {
            ids.add(base.id());
        }
        List<Supplier<Node>> ways = new ArrayList<>();
        for (ModelId id : ids) {
            ObjectModel object = (ObjectModel) generator.api.model(id);
            Demands all = new Demands(Stream.concat(constraints.stream(), object.constraints().stream())
                    .toList());
            int sets = all.requiredSets.stream()
                    .mapToInt(each -> each.sets().size())
                    .reduce(1, Math::max);
            for (int set = 0; set < sets; set++) {
                Set<String> demanded = all.requiredSet(set);
                ways.add(() -> object(object, all, demanded, spot));
            }
        }
        return ways;
    }

    private Node object(ObjectModel object, Demands demands, Set<String> demanded, ExampleGenerator.Spot spot) {
        Map<String, List<String>> tags = generator.validator.inheritedTags(object);
        Set<String> contested = new HashSet<>();
        demands.requiredSets.stream()
                .filter(Constraint.RequiredSets::exactlyOne)
                .forEach(required -> required.sets().forEach(contested::addAll));
        Map<String, Node> members = new HashMap<>();
        List<Property> optional = new ArrayList<>();
        for (Property property : object.properties()) {
            if (tags.containsKey(property.name())) {
                tags.get(property.name()).stream()
                        .flatMap(tag -> generator.validator.tagAs(tag, property.type()).stream())
                        .findFirst()
                        .ifPresent(tag -> members.put(property.name(), tag));
            }
            if (members.containsKey(property.name()) || !ValueValidator.travels(property, generator.request)) {
                continue;
            }
            if (property.required() || (demanded.contains(property.name()) && !generator.exhausted())) {
                members.put(property.name(), generator.property(object, property, spot));
            } else if (!contested.contains(property.name())) {
                optional.add(property);
            }
        }
        int least = Math.max(demands.size("minProperties"), spot.mustDiffer() ? members.size() + 1 : 0);
        int most = demands.size("maxProperties");
        for (Property property : optional) {
            boolean shown = (spot.depth() == 0 || (spot.depth() < ExampleGenerator.BARE_DEPTH && generator.hasRoom()))
                    && !property.meta().deprecated();
            if (members.size() < most
                    && (members.size() < least
                            ? !generator.exhausted()
                            : shown && generator.canEnter(property.type(), spot))) {
                Node value = generator.property(object, property, spot);
                if (generator.fits(value, property.type())) {
                    members.put(property.name(), value);
                }
            }
        }
        Map<String, Node> ordered = new LinkedHashMap<>();
        object.properties().stream()
                .map(Property::name)
                .filter(members::containsKey)
                .forEach(name -> ordered.put(name, members.get(name)));
        tags.forEach((name, all) -> ordered.putIfAbsent(name, NodeValues.text(all.get(0))));
        Type other = Objects.requireNonNullElse(object.additional(), new Type.Scalar(ScalarKind.STRING, ""));
        Set<String> undeclared = new LinkedHashSet<>(demanded);
        object.properties().forEach(property -> undeclared.remove(property.name()));
        undeclared.stream()
                .filter(name -> !generator.exhausted())
                .forEach(name -> ordered.put(name, generator.make(other, List.of(), spot.inside())));
        generator.fill(ordered, demands.size("minProperties"), other, spot);
        return NodeValues.object(ordered);
    }
}
