package dev.scalaapi.runtime.internal.shape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.json4s.JNull$;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.Product;
import scala.Some;

/**
 * A case class. Its slots are its members in order, optional ones as {@code Option}s, and then the map of undeclared
 * properties if it keeps them.
 */
public final class ObjectShape extends ModelShape implements Shape {
    private static final MapOf UNKNOWN_PROPERTIES = new MapOf(FreeForm.ANY);

    private final Supplier<List<Member>> describe;
    private final Traits traits;
    private final Function<Object[], Object> constructor;
    private final @Nullable Function<Object, Product> flatten;
    // Made on first use, so that models can refer to each other. A race makes two equal ones.
    private @Nullable Index index;

    /** Whether a member must be there. */
    public enum Presence {
        REQUIRED,
        OPTIONAL,
        /** Held as an option, since it travels one way only, but required on that way. */
        DEMANDED,
        /** The map of undeclared properties. */
        ADDITIONAL,
        /** The same, where the spec has no place for them and the user keeps them all the same. */
        UNKNOWN
    }

    /**
     * A property that tells the type of an object.
     *
     * @param own the values that name this type, the usual one first; none if the value is the caller's alone
     * @param all the values that name this or another type
     */
    public record Tag(String name, List<String> own, Set<String> all) {}

    private record Traits(boolean closed, List<Tag> tags, Predicate<String> secrets, boolean keepsUnreadable) {}

    /**
     * One slot.
     *
     * @param shape of the value, without the option that an optional member adds
     * @param defaultJson for an optional member, what its absence means; for a required one, what a builder fills in
     * @param repairJson what a lenient read fills in
     */
    public record Member(
            String name,
            Shape shape,
            Presence presence,
            Direction onlyIn,
            @Nullable String defaultJson,
            @Nullable String repairJson) {
        /** Whether the slot holds an option. */
        public boolean isOptional() {
            return presence == Presence.OPTIONAL || presence == Presence.DEMANDED;
        }

        public boolean isRequiredIn(Direction direction) {
            return !isOptional() || (presence == Presence.DEMANDED && onlyIn == direction);
        }

        public boolean travelsIn(Direction direction) {
            return onlyIn == Direction.NONE || direction == Direction.NONE || onlyIn == direction;
        }

        /** Whether the value is itself an option, which is empty for null. */
        public boolean isNullable() {
            return shape instanceof OrNull;
        }

        /** The value for null, if the shape has one. */
        public @Nullable Object nullValue() {
            return isNullable() ? Option.empty() : shape.bare() == FreeForm.ANY ? JNull$.MODULE$ : null;
        }
    }

    private record Index(
            List<Member> members,
            Map<String, Integer> byName,
            @Nullable MapOf additional,
            boolean keepsUnknown) {}

    /**
     * @param closed whether the spec forbids undeclared properties
     * @param flatten gives the slots of a class that is too wide to have them as its own elements
     */
    public ObjectShape(
            Supplier<List<Member>> slots,
            boolean closed,
            Function<Object[], Object> constructor,
            @Nullable Function<Object, Product> flatten) {
        this(slots, new Traits(closed, List.of(), name -> false, false), constructor, flatten);
    }

    private ObjectShape(
            Supplier<List<Member>> slots,
            Traits traits,
            Function<Object[], Object> constructor,
            @Nullable Function<Object, Product> flatten) {
        this.describe = slots;
        this.traits = traits;
        this.constructor = constructor;
        this.flatten = flatten;
    }

    /** For a codec that the generator has made from a case class. */
    public static ObjectShape of(Shaped<?> model) {
        return (ObjectShape) model.shape().bare();
    }

    private Index index() {
        Index known = index;
        if (known == null) {
            List<Member> members = new ArrayList<>();
            Map<String, Integer> byName = new HashMap<>();
            MapOf additional = null;
            boolean keepsUnknown = false;
            for (Member slot : describe.get()) {
                if (slot.presence() == Presence.ADDITIONAL) {
                    additional = (MapOf) slot.shape();
                } else if (slot.presence() == Presence.UNKNOWN) {
                    keepsUnknown = true;
                } else {
                    byName.put(slot.name(), members.size());
                    members.add(slot);
                }
            }
            known = new Index(List.copyOf(members), byName, additional, keepsUnknown);
            index = known;
        }
        return known;
    }

    public ObjectShape asClosed() {
        return with(new Traits(true, traits.tags, traits.secrets, traits.keepsUnreadable));
    }

    public ObjectShape withTag(Tag tag) {
        List<Tag> tags = new ArrayList<>(traits.tags);
        tags.add(tag);
        return with(new Traits(traits.closed, List.copyOf(tags), traits.secrets, traits.keepsUnreadable));
    }

    public ObjectShape withSecrets(Predicate<String> more) {
        return with(new Traits(traits.closed, traits.tags, traits.secrets.or(more), traits.keepsUnreadable));
    }

    public ObjectShape keepingUnreadable() {
        return with(new Traits(traits.closed, traits.tags, traits.secrets, true));
    }

    private ObjectShape with(Traits others) {
        return new ObjectShape(describe, others, constructor, flatten);
    }

    /** The discriminators of the families that the model is in. */
    public List<Tag> tags() {
        return traits.tags;
    }

    /** Whether {@code toString} hides the property's value. */
    public boolean isSecret(String name) {
        return traits.secrets.test(name);
    }

    /** The members, and the map of undeclared properties. */
    public List<Member> slots() {
        return describe.get();
    }

    /** The declared properties. */
    public List<Member> members() {
        return index().members;
    }

    /** The last slot, if the spec has a place for undeclared properties. */
    public @Nullable MapOf additional() {
        return index().additional;
    }

    /** Whether the last slot keeps what the spec has no place for. That counts for nothing when a branch is chosen. */
    public boolean keepsUnknown() {
        return index().keepsUnknown;
    }

    /** Whether the last slot also carries the values that a lenient read left out. */
    public boolean keepsUnreadable() {
        return traits.keepsUnreadable || keepsUnknown();
    }

    /** The last slot, if undeclared properties are kept for either reason. */
    public @Nullable MapOf others() {
        return keepsUnknown() ? UNKNOWN_PROPERTIES : additional();
    }

    public int slotCount() {
        return members().size() + (others() == null ? 0 : 1);
    }

    /** The index of the member with this name on the wire, or -1. */
    public int indexOf(String name) {
        return index().byName.getOrDefault(name, -1);
    }

    public boolean declares(String name) {
        return indexOf(name) >= 0;
    }

    public @Nullable Member member(String name) {
        return declares(name) ? members().get(indexOf(name)) : null;
    }

    public boolean isClosed() {
        return traits.closed;
    }

    /** Makes a value from the content of its slots. */
    public Function<Object[], Object> constructor() {
        return constructor;
    }

    public Product slotsOf(Object value) {
        return flatten == null ? (Product) value : flatten.apply(value);
    }

    /** Gives each member that the value has and that travels this way, without its option. A user may have put in null. */
    public void forEachPresent(Object value, Direction direction, BiConsumer<Member, Object> action) {
        Product slots = slotsOf(value);
        int position = 0;
        for (Member member : members()) {
            Object slot = slots.productElement(position++);
            if (member.travelsIn(direction) && !(member.isOptional() && slot instanceof scala.None$)) {
                action.accept(member, member.isOptional() && slot instanceof Some<?> some ? some.value() : slot);
            }
        }
    }

    /** The undeclared properties of the value; none if they are not kept. */
    public scala.collection.immutable.Map<String, Object> othersOf(Object value) {
        return others() == null
                ? scala.collection.immutable.Map$.MODULE$.empty()
                : Casts.value(slotsOf(value).productElement(members().size()));
    }

    @Override
    public <P, R> R visit(Visitor<P, R> visitor, P input) {
        return visitor.object(this, input);
    }

    @Override
    public boolean accepts(JsonKind kind) {
        return kind == JsonKind.OBJECT;
    }
}
