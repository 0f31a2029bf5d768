package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.JsonModel;
import org.jspecify.annotations.Nullable;

/** The base of the Java facades of models and unions. Each is a view of an immutable Scala value. */
public abstract class Facade implements JsonModel {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("serial") // Every Scala model is Serializable.
    final Object scalaValue;

    protected Facade(Object scalaValue) {
        this.scalaValue = scalaValue;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Facade facade && scalaValue.equals(facade.scalaValue);
    }

    @Override
    public final int hashCode() {
        return scalaValue.hashCode();
    }

    @Override
    public final String toString() {
        return Binding.of(getClass()).show(scalaValue);
    }
}
