package dev.scalaapi.runtime.internal.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import scala.Product;

/** A sealed union, or a family of subtypes. The kind of a value and its discriminator narrow the branches down. */
public final class UnionShape extends ModelShape implements Shape {
    public static final String NONE_LISTED = "the value is none of the choices that the spec lists";

    /** Up to this many, comparing with each class is quicker than hashing. */
    private static final int MOST_SCANNED = 8;

    private final @Nullable String discriminator;
    private final boolean demandsTag;
    private final Supplier<List<UnionBranch>> describe;
    // Made on first use, so that models can refer to each other. A race makes two equal ones.
    private @Nullable Index index;

    /** Which values a branch takes. */
    public enum Role {
        LISTED,
        /** Those with a discriminator that chooses no other, and those of {@link #REMAINDER}. */
        FALLBACK,
        /** What no listed branch has a place for, in a lenient read or as a part of {@link #SEVERAL}. */
        REMAINDER,
        /** Those that no one branch holds whole. It holds a list of the union, whose items are one value on the wire. */
        SEVERAL
    }

    /**
     * One branch of a union, or one member of a family.
     *
     * @param type the Scala class of the values of this branch
     * @param shape of what the branch holds; null for a result without a body
     * @param wrap from what the branch holds (anything, if there is no shape) to the union's value
     * @param wrapped false for a member of a family, which is the union's value itself
     * @param tags the discriminator values that choose it
     * @param byDefault whether the spec names it for a missing or unlisted discriminator value
     */
    public record UnionBranch(
            Class<?> type,
            @Nullable Shape shape,
            Function<Object, Object> wrap,
            boolean wrapped,
            List<String> tags,
            Role role,
            boolean byDefault) {
        public UnionBranch withTags(List<String> others) {
            return new UnionBranch(type, shape, wrap, wrapped, others, role, byDefault);
        }

        public UnionBranch asDefault() {
            return new UnionBranch(type, shape, wrap, wrapped, tags, role, true);
        }

        public UnionBranch withRole(Role other) {
            return new UnionBranch(type, shape, wrap, wrapped, tags, other, byDefault);
        }

        /** Whether the spec has it. In a family, the fallback is the parent itself. */
        public boolean isListed() {
            return role == Role.LISTED || !wrapped;
        }

        /** The shape, for a branch that has one. */
        public Shape held() {
            return Objects.requireNonNull(shape, "this result has no body, so it has no JSON form");
        }

        /** The case class that the branch holds, if that is what it holds. */
        public @Nullable ObjectShape object() {
            return shape != null && shape.bare() instanceof ObjectShape object ? object : null;
        }

        /** What a value of this branch holds. Only for a branch with a shape. */
        public Object unwrap(Object value) {
            return wrapped ? ((Product) value).productElement(0) : value;
        }
    }

    /** The branches by what a look at a value can tell. Each list is in order of preference. */
    private static final class Index {
        final List<UnionBranch> all;
        final Class<?>[] types;
        final IdentityHashMap<Class<?>, Integer> byType = new IdentityHashMap<>();
        final List<UnionBranch> ranked;
        final List<UnionBranch> defaults;
        final Map<JsonKind, List<UnionBranch>> byKind = new EnumMap<>(JsonKind.class);
        final Map<String, List<UnionBranch>> byTag = new LinkedHashMap<>();

        Index(List<UnionBranch> branches) {
            all = List.copyOf(branches);
            types = all.stream().map(UnionBranch::type).toArray(Class<?>[]::new);
            for (int i = 0; i < types.length; i++) {
                byType.put(types[i], i);
            }
            ranked = all.stream()
                    .filter(branch -> branch.shape() != null && branch.isListed())
                    .sorted(Comparator.comparing(branch -> branch.held().rank()))
                    .toList();
            defaults = ranked.stream().filter(UnionBranch::byDefault).toList();
            for (JsonKind kind : JsonKind.values()) {
                byKind.put(
                        kind,
                        ranked.stream()
                                .filter(branch -> branch.held().accepts(kind))
                                .toList());
            }
            for (UnionBranch branch : ranked) {
                for (String tag : branch.tags()) {
                    byTag.computeIfAbsent(tag, unused -> new ArrayList<>()).add(branch);
                }
            }
        }
    }

    /** The branches are in declared order. In a family, the parent itself is first. */
    public UnionShape(@Nullable String discriminator, Supplier<List<UnionBranch>> branches) {
        this(discriminator, branches, false);
    }

    /** With {@code demandsTag}, no branch takes an object without the discriminator. */
    public UnionShape(@Nullable String discriminator, Supplier<List<UnionBranch>> branches, boolean demandsTag) {
        this.discriminator = discriminator;
        this.demandsTag = demandsTag;
        this.describe = branches;
    }

    /** For a codec that the generator has made from a union. */
    public static UnionShape of(Shaped<?> union) {
        return (UnionShape) union.shape();
    }

    private Index index() {
        Index known = index;
        if (known == null) {
            known = new Index(describe.get());
            index = known;
        }
        return known;
    }

    public @Nullable String discriminator() {
        return discriminator;
    }

    public List<UnionBranch> branches() {
        return index().all;
    }

    /** The branches that the spec has, in order of preference. */
    public List<UnionBranch> listed() {
        return index().ranked;
    }

    /** The values of the discriminator that choose a branch. */
    public Set<String> tags() {
        return index().byTag.keySet();
    }

    public @Nullable UnionBranch withRole(Role role) {
        return first(branch -> branch.role() == role);
    }

    /** The case that holds free-form JSON, if the union has one. */
    public @Nullable UnionBranch remainder() {
        return first(branch -> !branch.isListed() && branch.role() != Role.SEVERAL);
    }

    private @Nullable UnionBranch first(Predicate<UnionBranch> wanted) {
        return branches().stream().filter(wanted).findFirst().orElse(null);
    }

    /** The listed branches for a value of this kind, in order of preference. */
    public List<UnionBranch> accepting(JsonKind kind) {
        return Objects.requireNonNull(index().byKind.get(kind));
    }

    /** The same for an object with this discriminator, or with none. An unknown one may leave no branch. */
    public List<UnionBranch> forTag(@Nullable String tag) {
        List<UnionBranch> named = index().byTag.get(tag);
        if (named != null) {
            return named;
        } else if (tag == null && demandsTag) {
            return List.of();
        }
        List<UnionBranch> respelt = tag == null ? List.of() : byNameInAnySpelling(tag);
        if (respelt.size() == 1) {
            return respelt;
        } else if (!index().defaults.isEmpty()) {
            return index().defaults;
        } else if (tag == null) {
            boolean isFamily = !branches().get(0).wrapped();
            return isFamily ? List.of(branches().get(0)) : accepting(JsonKind.OBJECT);
        }
        // ASP.NET's "$type" is no data that a base class without it could pass over.
        boolean isReserved = "$type".equals(discriminator);
        return accepting(JsonKind.OBJECT).stream()
                .filter(branch -> branch.tags().isEmpty() && branch.wrapped())
                .filter(branch ->
                        !isReserved || !(branch.held().bare() instanceof ObjectShape base) || base.declares("$type"))
                .toList();
    }

    /**
     * The same, but where branches share a tag, the discriminators further down in their family decide.
     *
     * @param tagOf gives the text of a property of the object, or null
     */
    public List<UnionBranch> forTags(Function<String, @Nullable String> tagOf) {
        String tag = tagOf.apply(Objects.requireNonNull(discriminator));
        List<UnionBranch> named = forTag(tag);
        if (named.size() < 2 || !tags().contains(tag)) {
            return named;
        }
        List<UnionBranch> left = new ArrayList<>();
        int most = 0;
        for (UnionBranch branch : named) {
            int matches = furtherMatches(branch, tagOf);
            if (matches > most) {
                most = matches;
                left.clear();
            }
            if (matches == most) {
                left.add(branch);
            }
        }
        return left;
    }

    /** How many of the branch's other discriminators name it; -1 if one does not. */
    private int furtherMatches(UnionBranch branch, Function<String, @Nullable String> tagOf) {
        ObjectShape model = branch.object();
        int matches = 0;
        for (ObjectShape.Tag tag : model == null ? List.<ObjectShape.Tag>of() : model.tags()) {
            String sent = tag.own().isEmpty() || tag.name().equals(discriminator) ? null : tagOf.apply(tag.name());
            if (sent != null && !tag.own().contains(sent)) {
                return -1;
            }
            matches += sent == null ? 0 : 1;
        }
        return matches;
    }

    /**
     * Without a mapping the tag is the schema's name, which servers often spell in their own way: {@code gift_card} for
     * GiftCard. Only a model that holds the tag can send that spelling back.
     */
    private List<UnionBranch> byNameInAnySpelling(String tag) {
        String letters = tag.replace("_", "").replace("-", "");
        return listed().stream()
                .filter(branch -> {
                    String name = branch.type().getSimpleName();
                    ObjectShape model = branch.object();
                    return name.equalsIgnoreCase(letters)
                            && branch.tags().contains(name)
                            && model != null
                            && model.declares(Objects.requireNonNull(discriminator));
                })
                .toList();
    }

    /** How the branch writes the discriminator, which has this name. */
    public ObjectShape.Tag tagOf(UnionBranch branch, String name) {
        ObjectShape model = branch.object();
        ObjectShape.Member member = model == null ? null : model.member(name);
        // Where a missing tag means something, or an enum offers a choice, a value would be made up.
        boolean isCallersChoice = member != null
                && (index().defaults.equals(List.of(branch))
                        || (!branch.wrapped() && indexOf(branch.type()) == 0)
                        || (branch.wrapped()
                                && branch.tags().size() > 1
                                && member.shape().core() instanceof EnumShape));
        return new ObjectShape.Tag(name, isCallersChoice ? List.of() : branch.tags(), tags());
    }

    /** The index of the branch whose values have this class. */
    public int indexOf(Class<?> type) {
        Index known = index();
        if (known.types.length <= MOST_SCANNED) {
            for (int i = 0; i < known.types.length; i++) {
                if (known.types[i] == type) {
                    return i;
                }
            }
        }
        Integer found = known.byType.get(type);
        if (found == null) {
            throw new IllegalArgumentException(type.getName() + " is not a type that the spec declares");
        }
        return found;
    }

    public UnionBranch branchOf(Object value) {
        return branches().get(indexOf(value.getClass()));
    }

    /** The value itself, or the values that it is made of if it fits several branches. */
    public List<Object> partsOf(Object value) {
        UnionBranch branch = branchOf(value);
        if (branch.role() != Role.SEVERAL) {
            return List.of(value);
        }
        List<Object> parts = new ArrayList<>();
        Casts.items(branch.unwrap(value)).forEach(part -> parts.addAll(partsOf(part)));
        return parts;
    }

    @Override
    public <P, R> R visit(Visitor<P, R> visitor, P input) {
        return visitor.union(this, input);
    }

    @Override
    public boolean accepts(JsonKind kind) {
        return !accepting(kind).isEmpty();
    }
}
