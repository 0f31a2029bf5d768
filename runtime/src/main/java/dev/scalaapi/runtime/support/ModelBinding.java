package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.objects.JsonObjectCodec;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import scala.Some;

/** Reads the properties of a model for its facade. Properties are counted in declared order. */
@SuppressWarnings("TypeParameterUnusedInFormals")
public final class ModelBinding<F extends Facade> extends Binding<F> {
    private ModelBinding(MethodHandles.Lookup lookup, Function<Object, F> wrap) {
        super(lookup, wrap);
    }

    public static <F extends Facade> ModelBinding<F> of(MethodHandles.Lookup lookup, Function<Object, F> wrap) {
        return register(new ModelBinding<>(lookup, wrap));
    }

    /** A property; an {@code Optional} if it may be absent or null. After the last comes the map of undeclared ones. */
    public <T> T get(F facade, int index) {
        return Casts.value(javaValue(facade.scalaValue, index));
    }

    /** An optional property, or its default if it is absent. */
    public <T> T getOrDefault(F facade, int index) {
        Field field = model().fields().get(index);
        Object value = slot(facade.scalaValue, index) instanceof Some<?> some ? some.value() : field.defaultValue();
        return Casts.value(field.codec().toJava(Objects.requireNonNull(value)));
    }

    /** Whether an optional property is there, even as null. */
    public boolean has(F facade, int index) {
        return slot(facade.scalaValue, index) instanceof Some<?>;
    }

    public Draft<F> draft() {
        return new Draft<>(this);
    }

    public Draft<F> draft(F facade) {
        return new Draft<>(this, model().slotsOf(facade.scalaValue));
    }

    JsonObjectCodec<Object> model() {
        return (JsonObjectCodec<Object>) codec();
    }

    private Object slot(Object scalaValue, int index) {
        return model().slotsOf(scalaValue).productElement(index);
    }

    private Object javaValue(Object scalaValue, int index) {
        JsonObjectCodec<Object> model = model();
        Object slot = slot(scalaValue, index);
        if (index == model.fields().size()) {
            return Casts.codec(Objects.requireNonNull(model.additional())).toJava(slot);
        }
        Field field = model.fields().get(index);
        if (!field.isOptional()) {
            return field.codec().toJava(slot);
        }
        if (!(slot instanceof Some<?> some)) {
            return Optional.empty();
        }
        Object value = field.codec().toJava(some.value());
        return field.isNullable() ? value : Optional.of(value);
    }

    @Override
    String show(Object scalaValue) {
        StringJoiner text = new StringJoiner(", ", facadeClass().getSimpleName() + "{", "}");
        List<Field> fields = model().fields();
        for (int i = 0; i < fields.size(); i++) {
            if (!fields.get(i).isOptional() || slot(scalaValue, i) instanceof Some<?>) {
                Object value = javaValue(scalaValue, i);
                text.add(fields.get(i).name() + "=" + (value instanceof Optional<?> held ? held.orElse(null) : value));
            }
        }
        if (model().additional() != null) {
            ((Map<?, ?>) javaValue(scalaValue, fields.size())).forEach((key, value) -> text.add(key + "=" + value));
        }
        return text.toString();
    }
}
