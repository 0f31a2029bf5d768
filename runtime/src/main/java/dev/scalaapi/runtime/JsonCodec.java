package dev.scalaapi.runtime;

import dev.scalaapi.runtime.internal.json.BranchRank;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.JsonInput;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.JsonOutput;
import dev.scalaapi.runtime.internal.json.LibraryCheck;
import dev.scalaapi.runtime.internal.json.MappedCodec;
import dev.scalaapi.runtime.internal.json.rules.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.scalars.NumberCodecs;
import dev.scalaapi.runtime.internal.json.scalars.ScalarCodecs;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.validation.Validation;
import dev.scalaapi.runtime.support.Rule;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/**
 * Reads, writes and validates values of one type as JSON. Generated code has one for each model. The static methods
 * make one for a class of your own, for {@code typeMappings}. Do not extend this class.
 */
public abstract class JsonCodec<A> {
    static {
        LibraryCheck.requireUsableVersions();
    }

    protected JsonCodec() {}

    /** For a class that is a JSON string. An exception from {@code parse} refuses the value, with its message. */
    public static <A> JsonCodec<A> ofString(Function<String, A> parse, Function<A, String> print) {
        return new MappedCodec<>(ScalarCodecs.STRING, parse, print);
    }

    /** For a class that is a JSON number. An exception from {@code parse} refuses the value, with its message. */
    public static <A> JsonCodec<A> ofNumber(Function<BigDecimal, A> parse, Function<A, BigDecimal> print) {
        return new MappedCodec<>(
                NumberCodecs.DECIMAL,
                number -> parse.apply(number.bigDecimal()),
                value -> NumberCodecs.exact(print.apply(value)));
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

    /** Internal: how readily a choice takes this codec when several fit; see {@link BranchRank}. */
    public abstract BranchRank rank();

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
