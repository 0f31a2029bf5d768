package dev.scalaapi.processor.examples;

import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Makes up one value. Its outer objects show their optional properties; deeper ones hold only what they must. */
final class Maker {
    /** Objects this deep have no optional properties. */
    static final int BARE_DEPTH = 2;

    /** Once this many values are made, nested objects get no more optional properties. */
    private static final int ROOMY = 40;

    /** Past this many values or this many models deep, constraints give way so that making ends. */
    private static final int MOST_VALUES = 20_000;

    private static final int DEEPEST = 40;
    private static final int SPARE_VARIANTS = 20;

    private final Api api;
    private final Conformance conformance;
    private final Scalars scalars;
    private final Heights heights;
    private final boolean request;
    private final List<ModelId> enclosing = new ArrayList<>();
    private final Structures structures;
    private int values;

    /**
     * Where a value goes.
     *
     * @param depth the number of objects around it
     * @param variant tells apart the items of a list
     */
    record Spot(int depth, int variant) {
        Spot inside() {
            return new Spot(depth + 1, variant);
        }
    }

    Maker(Api api, Conformance conformance, Scalars scalars, Heights heights, boolean request) {
        this.api = api;
        this.conformance = conformance;
        this.scalars = scalars;
        this.heights = heights;
        this.request = request;
        this.structures = new Structures(this, api, conformance, heights, request);
    }

    Node make(Type type) {
        return make(type, List.of(), new Spot(0, 0));
    }

    Optional<Node> firstFitting(List<Node> candidates, Type type) {
        return candidates.stream()
                .map(each -> oneWay(each, type))
                .filter(each -> fits(each, type))
                .findFirst();
    }

    boolean fits(Node value, Type type) {
        return conformance.satisfies(value, type, request);
    }

    boolean exhausted() {
        return values > MOST_VALUES || enclosing.size() > DEEPEST;
    }

    /** One example often serves both directions; this drops the properties that belong to the other. */
    private Node oneWay(Node value, Type type) {
        Type shape = api.resolve(type);
        if (shape instanceof Type.ListOf list && value instanceof Node.Sequence) {
            return Values.list(value.items().stream()
                    .map(item -> oneWay(item, list.item()))
                    .toList());
        } else if (shape instanceof Type.Ref ref
                && api.model(ref.id()) instanceof ObjectModel object
                && value instanceof Node.Mapping) {
            Map<String, Node> members = new LinkedHashMap<>(value.members());
            for (Property property : object.properties()) {
                members.computeIfPresent(
                        property.name(),
                        (name, member) ->
                                Conformance.travels(property, request) ? oneWay(member, property.type()) : null);
            }
            return Values.object(members);
        }
        return value;
    }

    Node make(Type type, List<Constraint> constraints, Spot spot) {
        values++;
        if (type instanceof Type.Constrained constrained) {
            List<Constraint> all = Stream.concat(constraints.stream(), constrained.constraints().stream())
                    .toList();
            return listed(all, type, spot).orElseGet(() -> make(constrained.value(), all, spot));
        } else if (type instanceof Type.OrNull orNull) {
            Node value = canEnter(orNull.value(), spot) ? make(orNull.value(), constraints, spot) : Values.NULL;
            return fits(value, type) ? value : Values.NULL;
        } else if (type instanceof Type.Scalar scalar) {
            return scalars.make(scalar, constraints, spot.variant());
        } else if (type instanceof Type.Ref ref) {
            return heights.of(ref) == Heights.ENDLESS ? Values.object(Map.of()) : model(ref, constraints, spot);
        } else if (type instanceof Type.MapOf || type instanceof Type.FreeForm) {
            Map<String, Node> members = new LinkedHashMap<>();
            Type value = type.inner().orElse(type);
            boolean shown = spot.variant() > 0 || (!(value instanceof Type.FreeForm) && isWorthShowing(value, spot));
            Type filler = value instanceof Type.FreeForm ? new Type.Scalar(ScalarKind.STRING, "") : value;
            Rules.requiredSet(constraints, 0)
                    .forEach(name -> members.put(name, make(filler, List.of(), spot.inside())));
            fill(members, count(constraints, "Properties", shown), filler, spot);
            return Values.object(members);
        }
        return list(type.inner().orElseThrow(), constraints, spot);
    }

    private Optional<Node> listed(List<Constraint> constraints, Type type, Spot spot) {
        for (Constraint constraint : constraints) {
            if (constraint instanceof Constraint.Among among) {
                return variant(among.values(), new Type.Constrained(type, constraints), spot);
            }
        }
        return Optional.empty();
    }

    private Optional<Node> variant(List<Node> choices, Type type, Spot spot) {
        return choices.stream()
                .filter(each -> fits(each, type))
                .limit(spot.variant() + 1L)
                .reduce((a, b) -> b);
    }

    /** Whether a value that could be left out may be made. */
    boolean canEnter(Type type, Spot spot) {
        Optional<ModelId> model = type.referencedModel();
        return heights.of(type) < Heights.ENDLESS
                && !exhausted()
                && (model.isEmpty()
                        || api.model(model.get()) instanceof EnumModel
                        || (spot.depth() <= BARE_DEPTH && !enclosing.contains(model.get())));
    }

    private boolean isWorthShowing(Type type, Spot spot) {
        return spot.depth() <= BARE_DEPTH && canEnter(type, spot);
    }

    private static int count(List<Constraint> constraints, String of, boolean shown) {
        return Math.min(
                Rules.size(constraints, "max" + of), Math.max(Rules.size(constraints, "min" + of), shown ? 1 : 0));
    }

    private Node list(Type item, List<Constraint> constraints, Spot spot) {
        int least = Rules.size(constraints, "minItems");
        int count = count(constraints, "Items", spot.variant() > 0 ? canEnter(item, spot) : isWorthShowing(item, spot));
        if (item.referencedModel()
                .filter(id -> Collections.frequency(enclosing, id) > 2)
                .isPresent()) {
            // A model that needs items of itself has no finite value that satisfies it.
            return Values.list(List.of());
        }
        boolean unique = constraints.contains(new Constraint.UniqueItems());
        List<Node> items = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int i = 0; items.size() < count && i - SPARE_VARIANTS < count && !exhausted(); i++) {
            Node value = make(item, List.of(), new Spot(spot.depth(), spot.variant() + (unique ? i : 0)));
            if (least == 0 ? !fits(value, item) : !conformance.decodes(value, item)) {
                break;
            } else if (!unique || seen.add(Values.identity(value))) {
                items.add(value);
            }
        }
        return Values.list(items);
    }

    void fill(Map<String, Node> members, int count, Type type, Spot spot) {
        for (int i = 1; members.size() < count && !exhausted(); i++) {
            Node value = make(type, List.of(), spot.inside());
            if (!fits(value, type)) {
                return;
            }
            members.putIfAbsent(i == 1 ? "key" : "key" + i, value);
        }
    }

    private Node model(Type.Ref ref, List<Constraint> constraints, Spot wanted) {
        Model model = api.model(ref.id());
        Type type = new Type.Constrained(ref, constraints);
        Optional<Node> given = wanted.variant() == 0 ? firstFitting(model.meta().examples(), type) : Optional.empty();
        if (given.isPresent() && isSmallEnough(given.get(), wanted)) {
            return given.get();
        }
        Spot spot = enclosing.contains(ref.id()) ? new Spot(wanted.depth() + BARE_DEPTH + 1, wanted.variant()) : wanted;
        enclosing.add(ref.id());
        Node value;
        if (model instanceof AliasModel alias) {
            value = make(alias.type(), constraints, spot);
        } else if (model instanceof EnumModel choice) {
            List<Node> all =
                    choice.constants().stream().map(EnumModel.Constant::value).toList();
            value = variant(all, type, spot).orElse(all.isEmpty() ? Values.NULL : all.get(0));
        } else if (model instanceof UnionModel union) {
            value = best(structures.branches(union, constraints, spot), type);
        } else {
            value = best(structures.members((ObjectModel) model, constraints, spot), type);
        }
        enclosing.remove(enclosing.size() - 1);
        return value;
    }

    private static boolean isSmallEnough(Node example, Spot spot) {
        return spot.depth() == 0 || example.toJson().length() < 2000;
    }

    /** The first that satisfies the type, else the first that decodes. */
    private Node best(List<Supplier<Node>> ways, Type type) {
        Node decodable = null;
        for (Supplier<Node> way : ways) {
            Node value = way.get();
            if (fits(value, type)) {
                return value;
            } else if (decodable == null && conformance.decodes(value, type)) {
                decodable = value;
            }
            if (exhausted() && (decodable != null || values > 2 * MOST_VALUES)) {
                break;
            }
        }
        return decodable == null ? Values.NULL : decodable;
    }

    boolean hasRoom() {
        return values < ROOMY;
    }

    Node property(Property property, Spot spot) {
        List<Node> given = new ArrayList<>(property.meta().examples());
        Stream.ofNullable(property.defaultValue()).forEach(given::add);
        values++;
        return firstFitting(spot.variant() == 0 ? given : List.of(), property.type())
                .orElseGet(() -> make(property.type(), List.of(), spot.inside()));
    }
}
