package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.internal.shape.Casts;

/** The content of a model's slots, on its way into the constructor. */
public final class Values {
    private final Object[] slots;

    public Values(Object[] slots) {
        this.slots = slots;
    }

    @SuppressWarnings("TypeParameterUnusedInFormals")
    public <T> T apply(int index) {
        return Casts.value(slots[index]);
    }
}
