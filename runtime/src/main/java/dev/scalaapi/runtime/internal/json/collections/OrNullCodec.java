package dev.scalaapi.runtime.internal.json.collections;

import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import scala.Option;
import scala.Some;

/** A value or JSON's null, as an {@code Option}. */
public final class OrNullCodec extends ValueCodec<Option<Object>> {
    private final ValueCodec<Object> inner;

    public OrNullCodec(ValueCodec<Object> inner) {
        this.inner = inner;
    }

    @Override
    public Option<Object> read(JsonInput in) {
        return in.takeNull() ? Option.empty() : new Some<>(inner.read(in));
    }

    @Override
    public void write(Option<Object> value, JsonOutput out) {
        if (value.isEmpty()) {
            out.writer.writeNull();
        } else {
            inner.write(value.get(), out);
        }
    }
}
