package dev.scalaapi.runtime;

/** The Java facade of a generated enum. */
public interface JsonEnum<V> extends JsonModel {
    /** The value on the wire. */
    V getValue();
}
