package dev.scalaapi.runtime.internal.json;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.validation.JsonPaths;
import java.util.Objects;
import java.util.function.Function;

/** A user's own class, over the codec of its JSON form. */
public final class MappedCodec<W, A> extends JsonCodec<A> {
    private final JsonCodec<W> wire;
    private final Function<W, A> parse;
    private final Function<A, W> print;

    public MappedCodec(JsonCodec<W> wire, Function<W, A> parse, Function<A, W> print) {
        this.wire = wire;
        this.parse = parse;
        this.print = print;
    }

    @Override
    public A read(JsonInput in) {
        W raw = wire.read(in);
        try {
            return Objects.requireNonNull(parse.apply(raw), "the codec gave null");
        } catch (RuntimeException e) {
            throw new DecodeFailure(
                    "not a valid value: " + JsonPaths.quote(Objects.toString(e.getMessage(), e.toString())));
        }
    }

    @Override
    public void write(A value, JsonOutput out) {
        wire.write(print.apply(value), out);
    }

    @Override
    public boolean accepts(JsonKind kind) {
        return kind != JsonKind.NULL && wire.accepts(kind);
    }

    @Override
    public BranchRank rank() {
        return BranchRank.SPECIFIC;
    }
}
