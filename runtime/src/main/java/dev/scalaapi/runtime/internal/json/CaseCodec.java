package dev.scalaapi.runtime.internal.json;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.validation.Validation;

/** One case of an enum or union, over the codec of the whole. */
public final class CaseCodec<A> extends JsonCodec<A> {
    private final JsonCodec<Object> whole;
    private final Class<?> type;

    public CaseCodec(JsonCodec<?> whole, Class<?> type) {
        this.whole = Casts.codec(whole);
        this.type = type;
    }

    @Override
    public A read(JsonInput in) {
        Object value = whole.read(in);
        if (!type.isInstance(value)) {
            throw new DecodeFailure("expected " + type.getSimpleName() + ", got "
                    + value.getClass().getSimpleName());
        }
        return Casts.value(value);
    }

    @Override
    public void write(A value, JsonOutput out) {
        whole.write(value, out);
    }

    @Override
    public void validate(A value, Validation validation) {
        whole.validate(value, validation);
    }

    @Override
    public boolean accepts(JsonKind kind) {
        return whole.accepts(kind);
    }

    @Override
    public BranchRank rank() {
        return whole.rank();
    }
}
