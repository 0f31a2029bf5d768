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
import dev.scalaapi.processor.read.values.NodeValues;
import dev.scalaapi.processor.read.values.ValueValidator;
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
final class ExampleGenerator {
    /** Objects this deep have no optional properties. */
    static final int BARE_DEPTH = 2;

    /** Once this many values are made, nested objects get no more optional properties. */
    private static final int ROOMY = 40;

    /** Past this many values or this many models deep, constraints give way so that making ends. */
    static final int MOST_VALUES = 20_000;

    /** Past this many, even required models are left empty. A property counts twice. */
    private static final int LAST_VALUE = 5 * MOST_VALUES;

    private static final int DEEPEST = 40;
    private static final int SPARE_VARIANTS = 20;

    /** The items of a response's outermost lists. */
    private static final int A_FEW = 3;

    final Api api;
    final ValueValidator validator;
    final NestingDepths depths;
    final boolean request;
    private final ScalarExamples scalars;
    private final List<ModelId> enclosing = new ArrayList<>();
    private final ObjectCandidates objects = new ObjectCandidates(this);
    private final RealisticValues realistic;
    private int values;

    /** The values in all but the last item of each list. They take no room, so that the items are alike. */
    private int repeated;

    /**
     * Where a value goes.
     *
     * @param depth the number of objects around it
     * @param variant tells apart the items of a list
     * @param mustDiffer whether a list needs the value to differ from other variants, at the cost of looks
     * @param inList whether there is a list around it
     */
    record Spot(int depth, int variant, boolean mustDiffer, boolean inList, NamedValues.Label label) {
        static final Spot TOP = new Spot(0, 0, false, false, NamedValues.Label.NONE);

        Spot inside() {
            return deeper(1);
        }

        Spot deeper(int levels) {
            return new Spot(depth + levels, variant, mustDiffer, inList, label);
        }

        Spot item(int index, boolean unique) {
            return new Spot(depth, variant + index, mustDiffer || (unique && index > 0), true, label);
        }

        Spot labelled(NamedValues.Label other) {
            return new Spot(depth, variant, mustDiffer, inList, other);
        }
    }

    ExampleGenerator(
            Api api,
            ValueValidator validator,
            ScalarExamples scalars,
            NestingDepths depths,
            NamedValues named,
            boolean request) {
        this.api = api;
        this.validator = validator;
        this.scalars = scalars;
        this.depths = depths;
        this.request = request;
        this.realistic = new RealisticValues(this, named);
    }

    Node make(Type type) {
        return make(type, List.of(), Spot.TOP);
    }

    Optional<Node> firstFitting(List<Node> candidates, Type type) {
        return candidates.stream()
                .map(each -> oneWay(each, type))
                .filter(each -> fits(each, type))
                .findFirst();
    }

    boolean fits(Node value, Type type) {
        return validator.satisfies(value, type, request);
    }

    boolean exhausted() {
        return values > MOST_VALUES || enclosing.size() > DEEPEST;
    }

    /** One example often serves both directions; this drops the properties that belong to the other. */
    private Node oneWay(Node value, Type type) {
        Type shape = api.resolve(type);
        if (shape instanceof Type.ListOf list && value instanceof Node.Sequence) {
            return NodeValues.list(value.items().stream()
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
                                ValueValidator.travels(property, request) ? oneWay(member, property.type()) : null);
            }
            return NodeValues.object(members);
        }
        return value;
    }

    Node make(Type type, List<Constraint> constraints, Spot spot) {
        values++;
        if (type instanceof Type.Constrained constrained) {
            List<Constraint> all = Stream.concat(constraints.stream(), constrained.constraints().stream())
                    .toList();
            return new Demands(all)
                    .listedValues.stream()
                            .findFirst()
                            .flatMap(listed -> variant(listed, new Type.Constrained(type, all), spot))
                            .orElseGet(() -> make(constrained.value(), all, spot));
        } else if (type instanceof Type.OrNull orNull) {
            Node value = canEnter(orNull.value(), spot) ? make(orNull.value(), constraints, spot) : NodeValues.NULL;
            return fits(value, type) ? value : NodeValues.NULL;
        } else if (type instanceof Type.Scalar scalar) {
            return (request ? Optional.<Node>empty() : realistic.suiting(scalar, constraints, spot))
                    .orElseGet(() -> scalars.make(scalar, constraints, spot.variant()));
        } else if (type instanceof Type.Ref ref) {
            return depths.of(ref) == NestingDepths.ENDLESS || values > LAST_VALUE
                    ? NodeValues.object(Map.of())
                    : model(ref, constraints, spot);
        } else if (type instanceof Type.MapOf || type instanceof Type.FreeForm) {
            Map<String, Node> members = new LinkedHashMap<>();
            Type value = type.inner().orElse(type);
            boolean shown = spot.mustDiffer() || (!(value instanceof Type.FreeForm) && isWorthShowing(value, spot));
            Type filler = value instanceof Type.FreeForm ? new Type.Scalar(ScalarKind.STRING, "") : value;
            Demands demands = new Demands(constraints);
            demands.requiredSet(0).forEach(name -> members.put(name, make(filler, List.of(), spot.inside())));
            fill(members, count(demands, "Properties", shown), filler, spot);
            return NodeValues.object(type instanceof Type.MapOf map ? withKeysOf(map, members, spot) : members);
        }
        return list(type.inner().orElseThrow(), new Demands(constraints), spot);
    }

    /** Replaces the keys that the map's own type of key cannot hold. */
    private Map<String, Node> withKeysOf(Type.MapOf map, Map<String, Node> members, Spot spot) {
        Type type = map.key();
        Map<String, Node> fitting = new LinkedHashMap<>();
        members.forEach((key, value) -> fitting.putIfAbsent(
                type == null || validator.isKey(key, map)
                        ? key
                        : WireForms.text(make(type, List.of(), spot.item(fitting.size(), true))),
                value));
        return fitting;
    }

    private Optional<Node> variant(List<Node> choices, Type type, Spot spot) {
        List<Node> fitting = choices.stream()
                .filter(each -> fits(each, type))
                .limit(spot.variant() + 1L)
                .toList();
        return fitting.isEmpty() ? Optional.empty() : Optional.of(fitting.get(spot.variant() % fitting.size()));
    }

    /** Whether a value that could be left out may be made. */
    boolean canEnter(Type type, Spot spot) {
        Optional<ModelId> model = type.referencedModel();
        return depths.of(type) < NestingDepths.ENDLESS
                && !exhausted()
                && (model.isEmpty()
                        || api.model(model.get()) instanceof EnumModel
                        || (spot.depth() <= BARE_DEPTH && !enclosing.contains(model.get())));
    }

    private boolean isWorthShowing(Type type, Spot spot) {
        return spot.depth() <= BARE_DEPTH && canEnter(type, spot);
    }

    private static int count(Demands demands, String of, boolean shown) {
        return Math.min(demands.size("max" + of), Math.max(demands.size("min" + of), shown ? 1 : 0));
    }

    private Node list(Type item, Demands demands, Spot spot) {
        int least = demands.size("minItems");
        int count = count(demands, "Items", spot.mustDiffer() ? canEnter(item, spot) : isWorthShowing(item, spot));
        int distinct = request || spot.inList() || spot.depth() > 1 ? 1 : A_FEW;
        count = count == 0 ? 0 : Math.min(Math.max(count, distinct), demands.size("maxItems"));
        if (item.referencedModel()
                .filter(id -> Collections.frequency(enclosing, id) > 2)
                .isPresent()) {
            // A model that needs items of itself has no finite value that satisfies it.
            return NodeValues.list(List.of());
        }
        Constraint.Placed tuple = Constraint.Placed.of(item).orElse(null);
        List<Type> positions = tuple == null ? List.of() : tuple.types();
        if (tuple != null) {
            int whole = tuple.closed() ? positions.size() : Math.max(count, positions.size());
            count = count == 0 ? 0 : Math.min(whole, demands.size("maxItems"));
        }
        Type rest = tuple == null || tuple.otherwise() == null ? item : tuple.otherwise();
        boolean unique = demands.uniqueItems;
        List<Node> items = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        int roomUsed = values - repeated;
        for (int i = 0; items.size() < count && i - SPARE_VARIANTS < count && !exhausted(); i++) {
            repeated = values - roomUsed;
            Type own = items.size() < positions.size() ? positions.get(items.size()) : rest;
            if (tuple != null && items.size() >= least && !canEnter(own, spot)) {
                break;
            }
            Node value = make(own, List.of(), spot.item(unique ? i : i % distinct, unique));
            if (items.size() >= least ? !fits(value, own) : !validator.decodes(value, own)) {
                break;
            } else if (seen.add(NodeValues.identity(value))
                    || (!unique && items.size() < Math.max(least, positions.size()))) {
                items.add(value);
            } else if (!unique) {
                break;
            }
        }
        return NodeValues.list(items);
    }

    void fill(Map<String, Node> members, int count, Type type, Spot spot) {
        Constraint.Placed keyed = Constraint.Placed.of(type).orElse(null);
        if (keyed != null) {
            fillByPatterns(members, count, type, keyed, spot);
            return;
        }
        for (int i = 1; members.size() < count && !exhausted(); i++) {
            Node value = make(type, List.of(), spot.inside());
            if (!fits(value, type)) {
                return;
            }
            members.putIfAbsent(i == 1 ? "key" : "key" + i, value);
        }
    }

    /** Takes the patterns in turn. A key may match another of them too, so each entry is checked. */
    private void fillByPatterns(Map<String, Node> members, int count, Type type, Constraint.Placed keyed, Spot spot) {
        int patterns = keyed.patterns().size();
        for (int i = 0; members.size() < count && i - SPARE_VARIANTS < count && !exhausted(); i++) {
            List<Constraint> pattern =
                    List.of(new Constraint.Matches(keyed.patterns().get(i % patterns)));
            String key = WireForms.text(scalars.make(new Type.Scalar(ScalarKind.STRING, ""), pattern, i / patterns));
            Node value = make(keyed.types().get(i % patterns), List.of(), spot.inside());
            if (fits(NodeValues.object(Map.of(key, value)), new Type.MapOf(type))) {
                members.putIfAbsent(key, value);
            }
        }
    }

    private Node model(Type.Ref ref, List<Constraint> constraints, Spot wanted) {
        Model model = api.model(ref.id());
        Type type = new Type.Constrained(ref, constraints);
        Optional<Node> given =
                firstFitting(model.meta().examples(), type).flatMap(example -> realistic.of(example, type, wanted));
        if (given.isPresent() && isSmallEnough(given.get(), wanted)) {
            return given.get();
        }
        Spot spot = enclosing.contains(ref.id()) ? wanted.deeper(BARE_DEPTH + 1) : wanted;
        enclosing.add(ref.id());
        Node value;
        if (model instanceof AliasModel alias) {
            value = make(alias.type(), constraints, spot);
        } else if (model instanceof EnumModel choice) {
            List<Node> all =
                    choice.constants().stream().map(EnumModel.Constant::value).toList();
            value = variant(all, type, spot).orElse(all.isEmpty() ? NodeValues.NULL : all.get(0));
        } else if (model instanceof UnionModel union) {
            value = best(objects.branches(union, constraints, spot), type);
        } else {
            value = best(objects.members((ObjectModel) model, constraints, spot), type);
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
            } else if (decodable == null && validator.decodes(value, type)) {
                decodable = value;
            }
            if (exhausted() && (decodable != null || values > 2 * MOST_VALUES)) {
                break;
            }
        }
        return decodable == null ? NodeValues.NULL : decodable;
    }

    boolean hasRoom() {
        return values - repeated < ROOMY;
    }

    Node property(Model owner, Property property, Spot outer) {
        Spot spot = outer.inside().labelled(RealisticValues.labelOf(owner, property));
        List<Node> given = new ArrayList<>(property.meta().examples());
        if (property.defaultValue() != null && !(property.defaultValue() instanceof Node.Null) && spot.variant() == 0) {
            given.add(property.defaultValue());
        }
        values++;
        return firstFitting(given, property.type())
                .flatMap(example -> realistic.of(example, property.type(), spot))
                .orElseGet(() -> make(property.type(), List.of(), spot));
    }
}
