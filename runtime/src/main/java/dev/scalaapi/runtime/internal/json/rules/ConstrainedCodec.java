package dev.scalaapi.runtime.internal.json.rules;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.BranchRank;
import dev.scalaapi.runtime.internal.json.JsonInput;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.JsonOutput;
import dev.scalaapi.runtime.internal.validation.Validation;
import dev.scalaapi.runtime.support.Rule;
import java.util.List;

/** A codec with rules, which only validation looks at. */
public final class ConstrainedCodec<A> extends JsonCodec<A> {
    private final JsonCodec<A> inner;
    private final List<Rule> rules;

    public ConstrainedCodec(JsonCodec<A> inner, List<Rule> rules) {
        this.inner = inner;
        this.rules = rules;
    }

    /** The codec without any rules around it. */
    public static <A> JsonCodec<A> bare(JsonCodec<A> codec) {
        return codec instanceof ConstrainedCodec<A> constrained ? bare(constrained.inner) : codec;
    }

    public JsonCodec<A> inner() {
        return inner;
    }

    public List<Rule> rules() {
        return rules;
    }

    @Override
    public A read(JsonInput in) {
        return inner.read(in);
    }

    @Override
    public void write(A value, JsonOutput out) {
        inner.write(value, out);
    }

    @Override
    public void validate(A value, Validation validation) {
        CheckedValue.check(rules, inner, value, validation);
        inner.validate(value, validation);
    }

    @Override
    public boolean accepts(JsonKind kind) {
        return inner.accepts(kind);
    }

    @Override
    public BranchRank rank() {
        return inner.rank();
    }

    @Override
    public Object toJava(A value) {
        return inner.toJava(value);
    }

    @Override
    public A fromJava(Object value) {
        return inner.fromJava(value);
    }
}
