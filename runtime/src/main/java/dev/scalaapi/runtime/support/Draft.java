package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.internal.facades.JavaValues;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.collections.MapBuilder;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.Product;
import scala.Some;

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
            slots[index] = JavaValues.TO_SCALA.convert(
                    Objects.requireNonNull(model.additional()),
                    Objects.requireNonNull(value, "additionalProperties must not be null"));
            return;
        }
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

    public void unset(int index) {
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
