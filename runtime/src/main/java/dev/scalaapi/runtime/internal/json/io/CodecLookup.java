package dev.scalaapi.runtime.internal.json.io;

import dev.scalaapi.runtime.internal.shape.Shape;

/** Gives the codec of a shape. A codec is handed one for its parts, and so need not know all other codecs. */
public interface CodecLookup {
    ValueCodec<Object> of(Shape shape);
}
