package dev.scalaapi.runtime.internal.shape;

/** What has a shape, and so can be read and written in any format: a public codec, or a part of another shape. */
@SuppressWarnings("UnusedTypeParameter") // It gives a read its type.
public interface Shaped<A> {
    Shape shape();
}
