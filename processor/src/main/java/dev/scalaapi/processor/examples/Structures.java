package dev.scalaapi.processor.examples;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import java.math.BigDecimal;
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

/** The ways in which a {@link Maker} can make an object or a union, the most promising first. */
final class Structures {
    private final Maker maker;
    private final Api api;
    private final Conformance conformance;
    private final Heights heights;
    private final boolean request;

    Structures(Maker maker, Api api, Conformance conformance, Heights heights, boolean request) {
        this.maker = maker;
        this.api = api;
        this.conformance = conformance;
        this.heights = heights;
        this.request = request;
    }

    List<Supplier<Node>> branches(UnionModel union, List<Constraint> constraints, Maker.Spot spot) {
        int own = heights.of(new Type.Ref(union.id()));
        boolean free = spot.depth() <= Maker.BARE_DEPTH && !maker.exhausted();
        List<Supplier<Node>> ways = new ArrayList<>();
        for (UnionModel.Branch branch : union.branches()) {
            Type type = branch.type();
            if (type != null && (heights.of(type) < own || (free && maker.canEnter(type, spot)))) {
                ways.add(() -> tagged(maker.make(type, constraints, spot), union, branch));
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
                .flatMap(Structures::spellings)
                .map(tag -> {
                    Map<String, Node> members = new LinkedHashMap<>(value.members());
                    members.put(discriminator, tag);
                    return Values.object(members);
                })
                .filter(each -> conformance.decodes(each, new Type.Ref(union.id())))
                .findFirst()
                .orElse(value);
    }

    /** The values that a discriminator of any type could have for this tag. */
    private static Stream<Node> spellings(String tag) {
        if (tag.equals("true") || tag.equals("false")) {
            return Stream.of(Values.text(tag), new Node.Bool(tag.equals("true"), Location.NONE));
        }
        return tag.matches("-?\\d+(\\.\\d+)?")
                ? Stream.of(Values.text(tag), Values.number(new BigDecimal(tag)))
                : Stream.of(Values.text(tag));
    }

    /** A subtype shows more than the base of its family does, so the base comes last. */
    List<Supplier<Node>> members(ObjectModel base, List<Constraint> constraints, Maker.Spot spot) {
        List<ModelId> ids = new ArrayList<>();
        if (base.family() != null) {
            int own = heights.of(new Type.Ref(base.id()));
            base.family().members().stream()
                    .map(ObjectModel.Member::id)
                    .filter(id -> !id.equals(base.id()) && heights.ofMember(id) < own)
                    .forEach(ids::add);
        }
        if (heights.ofMember(base.id()) < heights.of(new Type.Ref(base.id()))) {
            ids.add(base.id());
        }
        List<Supplier<Node>> ways = new ArrayList<>();
        for (ModelId id : ids) {
            ObjectModel object = (ObjectModel) api.model(id);
            List<Constraint> all = Stream.concat(constraints.stream(), object.constraints().stream())
                    .toList();
            int sets = all.stream()
                    .mapToInt(each -> each instanceof Constraint.RequiredSets required
                            ? required.sets().size()
                            : 1)
                    .max()
                    .orElse(1);
            for (int set = 0; set < sets; set++) {
                Set<String> demanded = Rules.requiredSet(all, set);
                ways.add(() -> object(object, all, demanded, spot));
            }
        }
        return ways;
    }

    private Node object(ObjectModel object, List<Constraint> constraints, Set<String> demanded, Maker.Spot spot) {
        Map<String, List<String>> tags = conformance.inheritedTags(object);
        Set<String> contested = new HashSet<>();
        constraints.forEach(each -> {
            if (each instanceof Constraint.RequiredSets required && required.exactlyOne()) {
                required.sets().forEach(contested::addAll);
            }
        });
        Map<String, Node> members = new HashMap<>();
        List<Property> optional = new ArrayList<>();
        for (Property property : object.properties()) {
            if (tags.containsKey(property.name())) {
                tags.get(property.name()).stream()
                        .flatMap(Structures::spellings)
                        .filter(tag -> conformance.decodes(tag, property.type()))
                        .findFirst()
                        .ifPresent(tag -> members.put(property.name(), tag));
            }
            if (members.containsKey(property.name()) || !Conformance.travels(property, request)) {
                continue;
            }
            if (property.required() || (demanded.contains(property.name()) && !maker.exhausted())) {
                members.put(property.name(), maker.property(property, spot));
            } else if (!contested.contains(property.name())) {
                optional.add(property);
            }
        }
        int least = Math.max(Rules.size(constraints, "minProperties"), spot.variant() > 0 ? members.size() + 1 : 0);
        int most = Rules.size(constraints, "maxProperties");
        for (Property property : optional) {
            boolean shown = (spot.depth() == 0 || (spot.depth() < Maker.BARE_DEPTH && maker.hasRoom()))
                    && !property.meta().deprecated();
            if (members.size() < most
                    && (members.size() < least ? !maker.exhausted() : shown && maker.canEnter(property.type(), spot))) {
                Node value = maker.property(property, spot);
                if (maker.fits(value, property.type())) {
                    members.put(property.name(), value);
                }
            }
        }
        Map<String, Node> ordered = new LinkedHashMap<>();
        object.properties().stream()
                .map(Property::name)
                .filter(members::containsKey)
                .forEach(name -> ordered.put(name, members.get(name)));
        tags.forEach((name, all) -> ordered.putIfAbsent(name, Values.text(all.get(0))));
        Type other = Objects.requireNonNullElse(object.additional(), new Type.Scalar(ScalarKind.STRING, ""));
        Set<String> undeclared = new LinkedHashSet<>(demanded);
        object.properties().forEach(property -> undeclared.remove(property.name()));
        undeclared.stream()
                .filter(name -> !maker.exhausted())
                .forEach(name -> ordered.put(name, maker.make(other, List.of(), spot.inside())));
        maker.fill(ordered, Rules.size(constraints, "minProperties"), other, spot);
        return Values.object(ordered);
    }
}
