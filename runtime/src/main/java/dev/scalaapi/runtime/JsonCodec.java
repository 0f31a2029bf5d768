package dev.scalaapi.runtime;

import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.JsonInput;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.JsonOutput;
import dev.scalaapi.runtime.internal.json.MappedCodec;
import dev.scalaapi.runtime.internal.json.Numbers;
import dev.scalaapi.runtime.internal.json.Rank;
import dev.scalaapi.runtime.internal.json.Scalars;
import dev.scalaapi.runtime.internal.json.TreeCodec;
import dev.scalaapi.runtime.internal.json.Trees;
import dev.scalaapi.runtime.internal.json.Validation;
import dev.scalaapi.runtime.support.Rule;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/**
 * Reads, writes and validates values of one type as JSON. Generated code has one for each model. The static methods
 * make one for a class of your own, for {@code typeMappings}. Do not extend this class.
 */
public abstract class JsonCodec<A> {
    protected JsonCodec() {}

    /** For a class that is a JSON string. An exception from {@code parse} refuses the value, with its message. */
    public static <A> JsonCodec<A> ofString(Function<String, A> parse, Function<A, String> print) {
        return new MappedCodec<>(Scalars.STRING, parse, print);
    }

    /** For a class that is a JSON number. An exception from {@code parse} refuses the value, with its message. */
    public static <A> JsonCodec<A> ofNumber(Function<BigDecimal, A> parse, Function<A, BigDecimal> print) {
        return new MappedCodec<>(
                Numbers.DECIMAL,
                number -> parse.apply(number.bigDecimal()),
                value -> Numbers.exact(print.apply(value)));
    }

    /** For a class of any JSON form. An exception from {@code parse} refuses the value, with its message. */
    public static <A> JsonCodec<A> ofJson(Function<JsonValue, A> parse, Function<A, JsonValue> print) {
        return new MappedCodec<>(
                TreeCodec.ANY, tree -> parse.apply(Trees.toJava(tree)), value -> Trees.fromJava(print.apply(value)));
    }

    /** For generated code: this codec with rules that validation checks. */
    public final JsonCodec<A> where(Rule... rules) {
        return new ConstrainedCodec<>(this, List.of(rules));
    }

    /** Internal. */
    public abstract A read(JsonInput in);

    /** Internal. */
    public abstract void write(A value, JsonOutput out);

    /** Internal: whether a value may be of this kind. */
    public abstract boolean accepts(JsonKind kind);

    /** Internal: how readily a choice takes this codec when several fit; see {@link Rank}. */
    public abstract Rank rank();

    /** Internal. */
    public void validate(A value, Validation validation) {}

    /** Internal: the value as a facade shows it. */
    public Object toJava(A value) {
        return value;
    }

    /** Internal: the reverse of {@link #toJava}. */
    public A fromJava(Object value) {
        return Casts.value(value);
    }
}
