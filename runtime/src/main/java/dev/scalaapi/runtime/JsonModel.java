package dev.scalaapi.runtime;

import dev.scalaapi.runtime.internal.jackson.ThroughCodec;
import java.io.Serializable;

/** The Java facade of a generated model, enum or union. */
@ThroughCodec
public interface JsonModel extends Serializable {}
