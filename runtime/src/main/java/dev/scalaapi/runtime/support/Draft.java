package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.internal.json.collections.MapBuilder;
import dev.scalaapi.runtime.internal.json.objects.JsonObjectCodec;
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
    private final JsonObjectCodec<Object> model;
    private final List<Field> fields;
    private final @Nullable Object[] slots;

    Draft(ModelBinding<F> binding) {
        this.binding = binding;
        this.model = binding.model();
        this.fields = model.fields();
        this.slots = new Object[fields.size() + (model.additional() == null ? 0 : 1)];
    }

    Draft(ModelBinding<F> binding, Product start) {
        this(binding);
        Arrays.setAll(slots, start::productElement);
    }

    /** Null is JSON's null where the property may be null, else leaves an optional property out. */
    public void set(int index, @Nullable Object value) {
        if (index == fields.size()) {
            slots[index] = Objects.requireNonNull(model.additional())
                    .fromJava(Objects.requireNonNull(value, "additionalProperties must not be null"));
            return;
        }
        Field field = fields.get(index);
        Object held;
        if (field.isNullable()) {
            held = field.codec().fromJava(Optional.ofNullable(value));
        } else if (value != null) {
            held = field.codec().fromJava(value);
        } else if (field.isOptional()) {
            unset(index);
            return;
        } else {
            throw new NullPointerException(name() + ": the required property " + field.name() + " must not be null");
        }
        slots[index] = field.isOptional() ? new Some<>(held) : held;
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
                missing.add(fields.get(i).name());
            } else {
                complete[i] = slot;
            }
        }
        if (!missing.isEmpty()) {
            throw new IllegalStateException(name() + " is missing the required "
                    + (missing.size() == 1 ? "property " : "properties ") + String.join(", ", missing));
        }
        return binding.wrap(model.construct(complete));
    }

    private @Nullable Object whenUnset(int index) {
        if (index == fields.size()) {
            return new MapBuilder<>().result();
        }
        return fields.get(index).isOptional()
                ? Option.empty()
                : fields.get(index).defaultValue();
    }

    private String name() {
        return binding.facadeClass().getSimpleName();
    }
}
