package dev.scalaapi.runtime.internal.shape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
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
    private final Supplier<List<Member>> describe;
    private final boolean closed;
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
        ADDITIONAL
    }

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
            @Nullable MapOf additional) {}

    /**
     * @param closed whether the spec forbids undeclared properties
     * @param flatten gives the slots of a class that is too wide to have them as its own elements
     */
    public ObjectShape(
            Supplier<List<Member>> slots,
            boolean closed,
            Function<Object[], Object> constructor,
            @Nullable Function<Object, Product> flatten) {
        this.describe = slots;
        this.closed = closed;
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
            for (Member slot : describe.get()) {
                if (slot.presence() == Presence.ADDITIONAL) {
                    additional = (MapOf) slot.shape();
                } else {
                    byName.put(slot.name(), members.size());
                    members.add(slot);
                }
            }
            known = new Index(List.copyOf(members), byName, additional);
            index = known;
        }
        return known;
    }

    public ObjectShape asClosed() {
        return new ObjectShape(describe, true, constructor, flatten);
    }

    /** The members, and the map of undeclared properties. */
    public List<Member> slots() {
        return describe.get();
    }

    /** The declared properties. */
    public List<Member> members() {
        return index().members;
    }

    /** The last slot, if undeclared properties are kept. */
    public @Nullable MapOf additional() {
        return index().additional;
    }

    public int slotCount() {
        return members().size() + (additional() == null ? 0 : 1);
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
        return closed;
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
        return additional() == null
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
