package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.internal.facades.JavaValues;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.collections.LeftOutValues;
import dev.scalaapi.runtime.internal.json.collections.MapBuilder;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.Product;
import scala.Some;
import scala.Tuple2;

/** What the builder of a facade has been given so far. */
public final class Draft<F extends Facade> {
    private final ModelBinding<F> binding;
    private final ObjectShape model;
    private final List<Member> members;
    private final @Nullable Object[] slots;

    Draft(ModelBinding<F> binding) {
        this.binding = binding;
        this.model = binding.model();
        this.members = model.members();
        this.slots = new Object[model.slotCount()];
    }

    Draft(ModelBinding<F> binding, Product start) {
        this(binding);
        Arrays.setAll(slots, start::productElement);
    }

    /** Null is JSON's null where the property may be null, else leaves an optional property out. */
    public void set(int index, @Nullable Object value) {
        if (index == members.size()) {
            Object given = Objects.requireNonNull(value, "additionalProperties must not be null");
            Object map = JavaValues.TO_SCALA.convert(Objects.requireNonNull(model.others()), given);
            slots[index] = LeftOutValues.attach(Casts.value(map), leftOut());
            return;
        }
        forgetLeftOut(index);
        Member member = members.get(index);
        Object held;
        if (member.isNullable()) {
            held = JavaValues.TO_SCALA.convert(member.shape(), Optional.ofNullable(value));
        } else if (value != null) {
            held = JavaValues.TO_SCALA.convert(member.shape(), value);
        } else if (member.isOptional()) {
            unset(index);
            return;
        } else {
            throw new NullPointerException(name() + ": the required property " + member.name() + " must not be null");
        }
        slots[index] = member.isOptional() ? new Some<>(held) : held;
    }

    /** Adds an item to the list that a property holds. */
    public void add(int index, Object item) {
        Member member = members.get(index);
        Object present = slots[index];
        while (present instanceof Some<?> some) {
            present = some.value();
        }
        List<Object> items = new ArrayList<>();
        if (present instanceof scala.collection.immutable.List<?> list) {
            items.addAll(Casts.<List<Object>>value(
                    JavaValues.TO_JAVA.convert(member.shape().core(), list)));
        }
        items.add(item);
        set(index, items);
    }

    /** Adds one undeclared property. */
    public void put(String name, Object value) {
        if (model.declares(name)) {
            throw new IllegalArgumentException(name() + " declares " + name + ", so it has a setter of its own");
        }
        Object held = JavaValues.TO_SCALA.convert(
                Objects.requireNonNull(model.others()).value(), Objects.requireNonNull(value, "value"));
        slots[members.size()] = others().$plus(new Tuple2<>(name, held));
    }

    private scala.collection.immutable.Map<String, Object> others() {
        Object map = model.others() == null ? null : slots[members.size()];
        return map == null ? new MapBuilder<>().result() : Casts.value(map);
    }

    private Map<String, LeftOutValues.Original> leftOut() {
        LeftOutValues kept = LeftOutValues.of(others());
        return kept == null ? new HashMap<>() : kept.originals();
    }

    /** What the caller sets stands, even if that is nothing. */
    private void forgetLeftOut(int index) {
        if (slots.length > members.size() && slots[members.size()] != null) {
            Map<String, LeftOutValues.Original> originals = leftOut();
            if (originals.remove(members.get(index).name()) != null) {
                slots[members.size()] = LeftOutValues.attach(others(), originals);
            }
        }
    }

    public void unset(int index) {
        forgetLeftOut(index);
        slots[index] = null;
    }

    public F build() {
        Object[] complete = new Object[slots.length];
        List<String> missing = new ArrayList<>();
        for (int i = 0; i < slots.length; i++) {
            Object slot = slots[i] != null ? slots[i] : whenUnset(i);
            if (slot == null) {
                missing.add(members.get(i).name());
            } else {
                complete[i] = slot;
            }
        }
        if (!missing.isEmpty()) {
            throw new IllegalStateException(name() + " is missing the required "
                    + (missing.size() == 1 ? "property " : "properties ") + String.join(", ", missing));
        }
        return binding.wrap(model.constructor().apply(complete));
    }

    private @Nullable Object whenUnset(int index) {
        if (index == members.size()) {
            return new MapBuilder<>().result();
        }
        return members.get(index).isOptional() ? Option.empty() : Json.defaultOf(members.get(index));
    }

    private String name() {
        return binding.facadeClass().getSimpleName();
    }
}
