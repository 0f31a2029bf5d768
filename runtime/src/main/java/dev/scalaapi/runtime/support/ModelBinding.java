package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.internal.facades.JavaValues;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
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
        Member member = model().members().get(index);
        Object value = slot(facade.scalaValue, index) instanceof Some<?> some ? some.value() : Json.defaultOf(member);
        return Casts.value(JavaValues.TO_JAVA.convert(member.shape(), Objects.requireNonNull(value)));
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

    ObjectShape model() {
        return ObjectShape.of(codec());
    }

    private Object slot(Object scalaValue, int index) {
        return model().slotsOf(scalaValue).productElement(index);
    }

    private Object javaValue(Object scalaValue, int index) {
        ObjectShape model = model();
        Object slot = slot(scalaValue, index);
        if (index == model.members().size()) {
            return JavaValues.TO_JAVA.convert(Objects.requireNonNull(model.others()), slot);
        }
        Member member = model.members().get(index);
        if (!member.isOptional()) {
            return JavaValues.TO_JAVA.convert(member.shape(), slot);
        }
        if (!(slot instanceof Some<?> some)) {
            return Optional.empty();
        }
        Object value = JavaValues.TO_JAVA.convert(member.shape(), some.value());
        return member.isNullable() ? value : Optional.of(value);
    }

    @Override
    String show(Object scalaValue) {
        StringJoiner text = new StringJoiner(", ", facadeClass().getSimpleName() + "{", "}");
        List<Member> members = model().members();
        for (int i = 0; i < members.size(); i++) {
            if (!members.get(i).isOptional() || slot(scalaValue, i) instanceof Some<?>) {
                Object value = model().isSecret(members.get(i).name()) ? "***" : javaValue(scalaValue, i);
                text.add(members.get(i).name() + "=" + (value instanceof Optional<?> held ? held.orElse(null) : value));
            }
        }
        if (model().others() != null) {
            ((Map<?, ?>) javaValue(scalaValue, members.size()))
                    .forEach((key, value) -> text.add(key + "=" + (model().isSecret((String) key) ? "***" : value)));
        }
        return text.toString();
    }
}
