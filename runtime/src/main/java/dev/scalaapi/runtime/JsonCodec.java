package dev.scalaapi.runtime;

import dev.scalaapi.runtime.internal.facades.JavaValues;
import dev.scalaapi.runtime.internal.json.io.LibraryCheck;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.Shaped;
import dev.scalaapi.runtime.support.Rule;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/**
 * Reads, writes and validates values of one type as JSON. Generated code has one for each model. The static methods
 * make one for a class of your own, for {@code typeMappings}. Do not extend this class.
 */
public class JsonCodec<A> implements Shaped<A> {
    static {
        LibraryCheck.requireUsableVersions();
    }

    private final Shape shape;

    /** Internal. */
    protected JsonCodec(Shape shape) {
        this.shape = shape;
    }

    /** Internal. */
    public static <A> JsonCodec<A> of(Shape shape) {
        return new JsonCodec<>(shape);
    }

    /** For a class that is a JSON string. An exception from {@code parse} refuses the value, with its message. */
    public static <A> JsonCodec<A> ofString(Function<String, A> parse, Function<A, String> print) {
        return converted(Shape.Scalar.STRING, parse, print);
    }

    /** For a class that is a JSON number. An exception from {@code parse} refuses the value, with its message. */
    public static <A> JsonCodec<A> ofNumber(Function<BigDecimal, A> parse, Function<A, BigDecimal> print) {
        return converted(Shape.Scalar.DECIMAL, parse, print);
    }

    /** For a class of any JSON form. An exception from {@code parse} refuses the value, with its message. */
    public static <A> JsonCodec<A> ofJson(Function<JsonValue, A> parse, Function<A, JsonValue> print) {
        return converted(Shape.FreeForm.ANY, parse, print);
    }

    /** The user's functions see the wire's value as Java does. */
    private static <W, A> JsonCodec<A> converted(Shape wire, Function<W, A> parse, Function<A, W> print) {
        return of(new Shape.Converted(
                wire,
                raw -> parse.apply(Casts.value(JavaValues.TO_JAVA.convert(wire, raw))),
                value -> JavaValues.TO_SCALA.convert(wire, print.apply(Casts.value(value)))));
    }

    /** For generated code: this codec with rules that validation checks. */
    public final JsonCodec<A> where(Rule... rules) {
        return of(Rule.constraining(shape, List.of(rules)));
    }

    /** Internal. */
    @Override
    public final Shape shape() {
        return shape;
    }

    /** Internal: the value as a facade shows it. */
    public final Object toJava(A value) {
        return JavaValues.TO_JAVA.convert(shape, value);
    }

    /** Internal: the reverse of {@link #toJava}. */
    public final A fromJava(Object value) {
        return Casts.value(JavaValues.TO_SCALA.convert(shape, value));
    }
}
