package dev.scalaapi.runtime.internal.json;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.support.Binding;

/** The codec of a class of the spec, which Java sees through a facade. */
public abstract class FacadedCodec<A> extends JsonCodec<A> {
    public FacadedCodec() {}

    @Override
    public final BranchRank rank() {
        return BranchRank.SPECIFIC;
    }

    @Override
    public final Object toJava(A value) {
        return Binding.facadeOf(value);
    }

    @Override
    public final A fromJava(Object value) {
        return Casts.value(Binding.scalaValueOf(value));
    }
}
