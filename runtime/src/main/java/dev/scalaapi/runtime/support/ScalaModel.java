package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.internal.jackson.ThroughCodec;

/** Marks a generated Scala model, enum or union that has a codec, so that Jackson uses it. */
@ThroughCodec
public interface ScalaModel {}
