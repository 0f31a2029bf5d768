package dev.scalaapi.processor.read.values;

import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Notation;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides at generation time what the generated code will say about a value. In doubt, it refuses. */
public final class ValueValidator {
    /** Well within the depth that the codecs read. */
    private static final int DEEPEST = 100;

    private final Map<ModelId, Model> models;
    private final ConstraintChecks rules = new ConstraintChecks();

    private enum Mode {
        DECODE,
        REQUEST,
        RESPONSE
    }

    public ValueValidator(Map<ModelId, Model> models) {
        this.models = models;
    }

    /** Whether the type's codec accepts the value. */
    public boolean decodes(Node value, Type type) {
        return new Check(Mode.DECODE).fits(value, type);
    }

    /** Whether the value decodes, breaks no constraint, and has the properties that travel in this direction. */
    public boolean satisfies(Node value, Type type, boolean request) {
        return new Check(request ? Mode.REQUEST : Mode.RESPONSE).fits(value, type);
    }

    /** A tag is known as text, though its property may be a number or a boolean. */
    public Optional<Node> tagAs(String tag, Type type) {
        return spellings(tag).filter(each -> decodes(each, type)).findFirst();
    }

    /** Whether the text decodes as a key of the map. */
    public boolean isKey(String text, Type.MapOf map) {
        return map.key() == null || tagAs(text, map.key()).isPresent();
    }

    /** The values that a discriminator of any type could have for this tag. */
    public static Stream<Node> spellings(String tag) {
        if (tag.equals("true") || tag.equals("false")) {
            return Stream.of(NodeValues.text(tag), new Node.Bool(tag.equals("true"), Location.NONE));
        }
        return tag.matches("-?\\d+(\\.\\d+)?")
                ? Stream.of(NodeValues.text(tag), NodeValues.number(new BigDecimal(tag)))
                : Stream.of(NodeValues.text(tag));
    }

    public static boolean travels(Property property, boolean request) {
        return property.access() != (request ? Property.Access.READ_ONLY : Property.Access.WRITE_ONLY);
    }

    /** The discriminator values that name this model in the families of its ancestors, by property. */
    public Map<String, List<String>> inheritedTags(ObjectModel model) {
        Map<String, List<String>> tags = new LinkedHashMap<>();
        Set<ModelId> seen = new HashSet<>();
        Deque<ModelId> pending = new ArrayDeque<>(List.of(model.id()));
        while (!pending.isEmpty()) {
            if (models.get(pending.remove()) instanceof ObjectModel ancestor && seen.add(ancestor.id())) {
                pending.addAll(ancestor.parents());
                ObjectModel.Family family = ancestor.family();
                if (family != null) {
                    family.members().stream()
                            .filter(member -> member.id().equals(model.id())
                                    && !member.tags().isEmpty())
                            .forEach(member -> tags.putIfAbsent(family.discriminator(), member.tags()));
                }
            }
        }
        return tags;
    }

    private final class Check {
        private final Mode mode;

        /** Each value meets each union once, which keeps nested unions from taking exponential time. */
        private final IdentityHashMap<Node, Map<ModelId, Boolean>> verdicts = new IdentityHashMap<>(4);

        private final IdentityHashMap<Node, Map<Type, Boolean>> placedVerdicts = new IdentityHashMap<>(2);
        private int depth;

        Check(Mode mode) {
            this.mode = mode;
        }

        boolean fits(Node value, Type type) {
            if (type instanceof Type.OrNull orNull) {
                return value instanceof Node.Null || fits(value, orNull.value());
            } else if (type instanceof Type.Constrained constrained) {
                return fits(value, constrained.value())
                        && (mode == Mode.DECODE
                                || rules.hold(
                                        constrained.constraints(),
                                        asDecoded(value, constrained.bare()),
                                        notationOf(type)));
            } else if (type instanceof Type.Scalar scalar) {
                return NotationSyntax.accepts(scalar, value);
            } else if (type instanceof Type.Ref ref) {
                return fits(value, models.get(ref.id()));
            } else if (type instanceof Type.FreeForm free) {
                return (!free.objectOnly() || value instanceof Node.Mapping)
                        && allFit(value.items(), new Type.FreeForm())
                        && allFit(value.members().values(), new Type.FreeForm());
            } else if (type instanceof Type.MapOf map) {
                return value instanceof Node.Mapping
                        && allFit(value.members().values(), map.value())
                        && keysFit(value.members(), map.value())
                        && value.members().keySet().stream().allMatch(key -> isKey(key, map));
            }
            return value instanceof Node.Sequence
                    && allFit(value.items(), type.inner().orElseThrow())
                    && positionsFit(value.items(), type.inner().orElseThrow());
        }

        /** Checked even for decoding alone: the codec of a tuple may refuse an item in the wrong position. */
        private boolean positionsFit(List<Node> items, Type item) {
            Constraint.Placed tuple = Constraint.Placed.of(item).orElse(null);
            for (int i = 0; tuple != null && i < items.size(); i++) {
                if (!fitsPlace(
                        items.get(i),
                        i < tuple.types().size() ? List.of(tuple.types().get(i)) : List.of(),
                        tuple)) {
                    return false;
                }
            }
            return true;
        }

        private boolean keysFit(Map<String, Node> members, Type value) {
            Constraint.Placed keyed = Constraint.Placed.of(value).orElse(null);
            return keyed == null
                    || members.entrySet().stream()
                            .allMatch(member ->
                                    fitsPlace(member.getValue(), rules.typesUnder(member.getKey(), keyed), keyed));
        }

        private boolean fitsPlace(Node value, List<Type> declared, Constraint.Placed places) {
            Type otherwise = places.otherwise();
            return declared.isEmpty()
                    ? !places.closed() && (otherwise == null || placedFits(value, otherwise))
                    : declared.stream().allMatch(type -> placedFits(value, type));
        }

        /** A value with a place is checked twice, which would double with each level of a model that holds itself. */
        private boolean placedFits(Node child, Type type) {
            Map<Type, Boolean> known = placedVerdicts.computeIfAbsent(child, unused -> new IdentityHashMap<>(2));
            Boolean fits = known.get(type);
            if (fits == null) {
                fits = childFits(child, type);
                known.put(type, fits);
            }
            return fits;
        }

        private boolean allFit(Collection<Node> children, Type type) {
            for (Node child : children) {
                if (!childFits(child, type)) {
                    return false;
                }
            }
            return true;
        }

        private boolean childFits(Node child, Type type) {
            boolean fits = ++depth <= DEEPEST && fits(child, type);
            depth--;
            return fits;
        }

        private boolean obeys(Node value, List<Constraint> constraints) {
            return mode == Mode.DECODE || rules.hold(constraints, value);
        }

        private boolean fits(Node value, @Nullable Model model) {
            if (model instanceof AliasModel alias) {
                return fits(value, alias.type());
            } else if (model instanceof EnumModel choice) {
                return ScalarSyntax.accepts(choice.kind(), value) && isInRange(value, choice);
            } else if (model instanceof UnionModel union) {
                Map<ModelId, Boolean> known = verdicts.computeIfAbsent(value, unused -> new HashMap<>());
                // A union that is its own branch gains nothing from that branch.
                if (known.putIfAbsent(union.id(), false) == null) {
                    known.put(union.id(), fitsUnion(value, union));
                }
                return known.getOrDefault(union.id(), false);
            }
            return model instanceof ObjectModel object && value instanceof Node.Mapping && fitsFamily(value, object);
        }

        private boolean fitsUnion(Node value, UnionModel union) {
            String tag = tag(value, union.discriminator());
            boolean known = tag != null
                    && union.branches().stream()
                            .anyMatch(branch -> branch.tags().contains(tag));
            if (tag == null && union.demandsTag()) {
                return false;
            }
            boolean anyBranch = tag == null
                    && (mode == Mode.DECODE || union.discriminator() == null || !(value instanceof Node.Mapping));
            boolean hasDefault =
                    value instanceof Node.Mapping && union.branches().stream().anyMatch(UnionModel.Branch::byDefault);
            for (UnionModel.Branch branch : union.branches()) {
                Type type = branch.type();
                boolean open = known
                        ? branch.tags().contains(tag)
                        : hasDefault
                                ? branch.byDefault()
                                : anyBranch || branch.tags().isEmpty();
                if (open && type != null && fits(known ? withoutForeignTag(value, type, union) : value, type)) {
                    return true;
                }
            }
            return false;
        }

        /** A discriminator that the branch does not declare belongs to the union. */
        private Node withoutForeignTag(Node value, Type branch, UnionModel union) {
            if (branch.bare() instanceof Type.Ref ref
                    && models.get(ref.id()) instanceof ObjectModel object
                    && object.family() == null
                    && object.properties().stream()
                            .noneMatch(each -> each.name().equals(union.discriminator()))) {
                Map<String, Node> members = new LinkedHashMap<>(value.members());
                members.remove(union.discriminator());
                return NodeValues.object(members);
            }
            return value;
        }

        private boolean fitsFamily(Node value, ObjectModel object) {
            ObjectModel.Family family = object.family();
            if (family == null) {
                return fitsObject(value, object) && (mode == Mode.DECODE || isTaggedAs(value, object));
            }
            String tag = tag(value, family.discriminator());
            List<ObjectModel.Member> named = family.members().stream()
                    .filter(member -> tag != null && member.tags().contains(tag))
                    .toList();
            if (!named.isEmpty()) {
                return named.stream()
                        .anyMatch(member -> models.get(member.id()) instanceof ObjectModel chosen
                                && (member.equals(named.get(0)) || isTaggedAs(value, chosen))
                                && fitsObject(value, chosen));
            }
            for (ObjectModel.Member member : family.members()) {
                if (member.byDefault()) {
                    return models.get(member.id()) instanceof ObjectModel chosen && fitsObject(value, chosen);
                }
            }
            return tag == null && fitsObject(value, object);
        }

        private boolean isTaggedAs(Node value, ObjectModel object) {
            return object.parents().isEmpty()
                    || inheritedTags(object).entrySet().stream().allMatch(tags -> {
                        String tag = tag(value, tags.getKey());
                        return tag == null || tags.getValue().contains(tag);
                    });
        }

        private boolean fitsObject(Node value, ObjectModel object) {
            Map<String, Node> undeclared = new HashMap<>(value.members());
            for (Property property : object.properties()) {
                undeclared.remove(property.name());
                if (!fitsProperty(value.get(property.name()), property)) {
                    return false;
                }
            }
            if (object.closed() && mode != Mode.DECODE && !undeclared.isEmpty()) {
                return false;
            }
            Type additional = Objects.requireNonNullElseGet(object.additional(), Type.FreeForm::new);
            return allFit(undeclared.values(), additional)
                    && keysFit(undeclared, additional)
                    && obeys(value, object.constraints());
        }

        private boolean fitsProperty(@Nullable Node member, Property property) {
            if (mode == Mode.DECODE) {
                boolean absent = member == null || member instanceof Node.Null;
                return (absent && !property.alwaysPresent()) || (member != null && childFits(member, property.type()));
            }
            boolean travels = travels(property, mode == Mode.REQUEST);
            return member == null ? !(property.required() && travels) : travels && childFits(member, property.type());
        }
    }

    private static boolean isInRange(Node value, EnumModel choice) {
        String identity = NodeValues.identity(value);
        return choice.range() == EnumModel.Range.OPEN
                || choice.constants().stream()
                        .anyMatch(each -> NodeValues.identity(each.value()).equals(identity))
                || (choice.range() == EnumModel.Range.FLAGS && FlagValues.isCombination(choice, value));
    }

    private Notation notationOf(Type type) {
        if (type.bare() instanceof Type.Ref ref && models.get(ref.id()) instanceof AliasModel alias) {
            return notationOf(alias.type());
        }
        return type.bare() instanceof Type.Scalar scalar ? scalar.notation() : Notation.PLAIN;
    }

    /** Constraints see a float or double after it was rounded. */
    private static Node asDecoded(Node value, Type type) {
        if (value instanceof Node.Numeral number && type instanceof Type.Scalar scalar) {
            return switch (scalar.kind()) {
                case FLOAT ->
                    NodeValues.number(
                            new BigDecimal(Float.toString(number.value().floatValue())));
                case DOUBLE ->
                    NodeValues.number(BigDecimal.valueOf(number.value().doubleValue()));
                default -> value;
            };
        }
        return value;
    }

    private static @Nullable String tag(Node value, @Nullable String discriminator) {
        Node tag = discriminator == null ? null : value.get(discriminator);
        return tag == null ? null : tag.asText();
    }
}
