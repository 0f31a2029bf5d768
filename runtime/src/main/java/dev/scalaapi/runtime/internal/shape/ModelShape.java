package dev.scalaapi.runtime.internal.shape;

import org.jspecify.annotations.Nullable;

/** The shape of a generated class. There is one for each class, so it is compared by identity. */
public abstract class ModelShape {
    /** What a format has built from this shape, to build it once. A race makes two equal ones. */
    public @Nullable Object compiled;

    ModelShape() {}
}
