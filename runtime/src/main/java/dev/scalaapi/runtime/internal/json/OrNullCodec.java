package dev.scalaapi.runtime.internal.json;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.validation.Validation;
import java.util.Optional;
import scala.Option;
import scala.Some;

/** A value or JSON's null, as an {@code Option}. */
public final class OrNullCodec<A> extends JsonCodec<Option<A>> {
    private final JsonCodec<A> inner;

    public OrNullCodec(JsonCodec<A> inner) {
        this.inner = inner;
    }

    public JsonCodec<A> inner() {
        return inner;
    }

    @Override
    public Option<A> read(JsonInput in) {
        return in.takeNull() ? Option.empty() : new Some<>(inner.read(in));
    }

    @Override
    public void write(Option<A> value, JsonOutput out) {
        if (value.isEmpty()) {
            out.writer.writeNull();
        } else {
            inner.write(value.get(), out);
        }
    }

    @Override
    public void validate(Option<A> value, Validation validation) {
        if (value.isDefined()) {
            inner.validate(value.get(), validation);
        }
    }

    @Override
    public boolean accepts(JsonKind kind) {
        return kind == JsonKind.NULL || inner.accepts(kind);
    }

    @Override
    public BranchRank rank() {
        return inner.rank();
    }

    @Override
    public Object toJava(Option<A> value) {
        return value.isEmpty() ? Optional.empty() : Optional.of(inner.toJava(value.get()));
    }

    @Override
    public Option<A> fromJava(Object value) {
        Optional<?> optional = (Optional<?>) value;
        return optional.isEmpty() ? Option.empty() : new Some<>(inner.fromJava(optional.get()));
    }
}
