package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.facades.JavaValues;
import dev.scalaapi.runtime.internal.http.values.PlainText;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.Shape;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** Makes and reads a scalar that is a type of its own, for its facade. */
@SuppressWarnings("TypeParameterUnusedInFormals")
public final class DistinctBinding<F extends Facade> extends Binding<F> {
    private DistinctBinding(MethodHandles.Lookup lookup, Function<Object, F> wrap) {
        super(lookup, wrap);
    }

    public static <F extends Facade> DistinctBinding<F> of(MethodHandles.Lookup lookup, Function<Object, F> wrap) {
        return register(new DistinctBinding<>(lookup, wrap));
    }

    public F holding(Object value) {
        Object held = JavaValues.TO_SCALA.convert(shape().inner(), Objects.requireNonNull(value, "value"));
        return wrap(shape().wrap().apply(held));
    }

    /** Throws {@link DecodeException} if the text is no such value, or breaks a constraint. */
    public F parse(String text) {
        return wrap(parseValid(codec(), Objects.requireNonNull(text, "text")));
    }

    static <A> A parseValid(JsonCodec<A> codec, String text) {
        A value = PlainText.parse(codec, text);
        List<Violation> broken = Json.validate(codec, value, Direction.NONE, 1);
        if (!broken.isEmpty()) {
            throw new DecodeException(broken.get(0).path(), broken.get(0).message());
        }
        return value;
    }

    public <T> T value(F facade) {
        return Casts.value(JavaValues.TO_JAVA.convert(shape().inner(), shape().unwrap(facade.scalaValue)));
    }

    public int compare(F one, F other) {
        return this.<Comparable<Object>>value(one).compareTo(value(other));
    }

    private Shape.Distinct shape() {
        return (Shape.Distinct) codec().shape();
    }
}
