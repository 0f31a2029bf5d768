package dev.scalaapi.processor.names;

import dev.scalaapi.processor.model.AliasModel;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the models of one API that another has too: of the same name, and of the same shape all the way down. */
public final class ModelMatcher {
    private final Api ours;
    private final Api theirs;
    private final Map<ModelId, ModelId> matched = new TreeMap<>();
    private final List<Model> differing = new ArrayList<>();

    /** The pairs of one attempt. Models may refer to each other, so a pair counts as equal while it is compared. */
    private final Map<ModelId, ModelId> assumed = new HashMap<>();

    private final Deque<Map.Entry<ModelId, ModelId>> pending = new ArrayDeque<>();

    public ModelMatcher(Api ours, Api theirs) {
        this.ours = ours;
        this.theirs = theirs;
        Map<String, List<Model>> byName = theirs.models().values().stream()
                .filter(ModelMatcher::isNamed)
                .collect(Collectors.groupingBy(model -> model.origin().name()));
        for (Model model : ours.models().values()) {
            List<Model> namesakes =
                    isNamed(model) ? byName.getOrDefault(model.origin().name(), List.of()) : List.of();
            if (!namesakes.isEmpty() && namesakes.stream().noneMatch(other -> match(model, other))) {
                differing.add(model);
            }
        }
    }

    /** From our ids to theirs. Aliases are no classes, so each package keeps its own. */
    public Map<ModelId, ModelId> matched() {
        return matched;
    }

    /** Our models that have a namesake of another shape. */
    public List<Model> differing() {
        return differing;
    }

    private static boolean isNamed(Model model) {
        return !(model instanceof AliasModel)
                && (model.origin() instanceof Origin.Declared || model.origin() instanceof Origin.Referenced);
    }

    private boolean match(Model one, Model other) {
        assumed.clear();
        pending.clear();
        boolean same = assume(one.id(), other.id());
        while (same && !pending.isEmpty()) {
            Map.Entry<ModelId, ModelId> pair = pending.remove();
            same = sameModel(ours.model(pair.getKey()), theirs.model(pair.getValue()));
        }
        if (same) {
            matched.putAll(assumed);
        }
        return same;
    }

    private boolean assume(ModelId one, ModelId other) {
        ModelId known = matched.getOrDefault(one, assumed.get(one));
        if (known == null) {
            assumed.put(one, other);
            pending.add(Map.entry(one, other));
        }
        return known == null || known.equals(other);
    }

    private boolean sameModel(Model one, Model other) {
        if (!sameOrigin(one.origin(), other.origin()) || !sameMeta(one.meta(), other.meta())) {
            return false;
        } else if (one instanceof ObjectModel a && other instanceof ObjectModel b) {
            return a.closed() == b.closed()
                    && pairwise(a.properties(), b.properties(), this::sameProperty)
                    && sameType(a.additional(), b.additional())
                    && pairwise(a.constraints(), b.constraints(), this::sameConstraint)
                    && pairwise(a.parents(), b.parents(), this::assume)
                    && sameFamily(a.family(), b.family());
        } else if (one instanceof EnumModel a && other instanceof EnumModel b) {
            return a.kind() == b.kind()
                    && pairwise(
                            a.constants(),
                            b.constants(),
                            (x, y) -> x.name().equals(y.name()) && sameJson(x.value(), y.value()));
        }
        return one instanceof UnionModel a
                && other instanceof UnionModel b
                && Objects.equals(a.discriminator(), b.discriminator())
                && pairwise(
                        a.branches(),
                        b.branches(),
                        (x, y) -> x.tags().equals(y.tags())
                                && x.byDefault() == y.byDefault()
                                && sameType(x.type(), y.type()));
    }

    private boolean sameOrigin(Origin one, Origin other) {
        if (one instanceof Origin.Nested a && other instanceof Origin.Nested b) {
            return a.name().equals(b.name()) && assume(a.owner(), b.owner());
        }
        return one.name().equals(other.name()) && !(one instanceof Origin.Nested || other instanceof Origin.Nested);
    }

    private boolean sameProperty(Property one, Property other) {
        return one.name().equals(other.name())
                && one.required() == other.required()
                && one.access() == other.access()
                && sameJson(one.defaultValue(), other.defaultValue())
                && sameMeta(one.meta(), other.meta())
                && sameType(one.type(), other.type());
    }

    private boolean sameFamily(ObjectModel.@Nullable Family one, ObjectModel.@Nullable Family other) {
        if (one == null || other == null) {
            return one == null && other == null;
        }
        return one.discriminator().equals(other.discriminator())
                && pairwise(
                        one.members(),
                        other.members(),
                        (x, y) ->
                                x.tags().equals(y.tags()) && x.byDefault() == y.byDefault() && assume(x.id(), y.id()));
    }

    private boolean sameType(@Nullable Type ourType, @Nullable Type theirType) {
        if (ourType == null || theirType == null) {
            return ourType == null && theirType == null;
        }
        Type one = unaliased(ours, ourType);
        Type other = unaliased(theirs, theirType);
        if (one instanceof Type.Ref a && other instanceof Type.Ref b) {
            return assume(a.id(), b.id());
        } else if (one instanceof Type.Constrained a && other instanceof Type.Constrained b) {
            return pairwise(a.constraints(), b.constraints(), this::sameConstraint) && sameType(a.value(), b.value());
        }
        return one.inner().isEmpty()
                ? one.equals(other)
                : one.getClass() == other.getClass()
                        && sameType(one.inner().orElseThrow(), other.inner().orElseThrow());
    }

    private static Type unaliased(Api api, Type type) {
        return type instanceof Type.Ref ref && api.model(ref.id()) instanceof AliasModel alias
                ? unaliased(api, alias.type())
                : type;
    }

    private boolean sameConstraint(Constraint one, Constraint other) {
        if (one instanceof Constraint.Placed a && other instanceof Constraint.Placed b) {
            return a.patterns().equals(b.patterns())
                    && a.closed() == b.closed()
                    && pairwise(a.allTypes(), b.allTypes(), this::samePlace);
        }
        return (one instanceof Constraint.Among a && other instanceof Constraint.Among b)
                ? pairwise(a.values(), b.values(), ModelMatcher::sameJson)
                : one.equals(other);
    }

    /** A tuple may hold itself through an alias. What that stands for is compared with the union of the places. */
    private boolean samePlace(Type one, Type other) {
        boolean hasAlias = one.referencedModel()
                .map(ours::model)
                .filter(AliasModel.class::isInstance)
                .isPresent();
        return hasAlias ? one.referencedModel().equals(other.referencedModel()) : sameType(one, other);
    }

    private static boolean sameMeta(Meta one, Meta other) {
        return one.deprecated() == other.deprecated() && one.xml().equals(other.xml());
    }

    private static boolean sameJson(@Nullable Node one, @Nullable Node other) {
        return one == null ? other == null : other != null && one.toJson().equals(other.toJson());
    }

    private static <A> boolean pairwise(List<A> one, List<A> other, BiPredicate<A, A> same) {
        return one.size() == other.size()
                && IntStream.range(0, one.size()).allMatch(i -> same.test(one.get(i), other.get(i)));
    }
}
