package dev.scalaapi.runtime.internal.shape;

/** Where a value travels, which decides what happens to readOnly and writeOnly properties. */
public enum Direction {
    /** Nowhere: all properties are written, and neither kind is demanded. */
    NONE,
    /** readOnly properties are not written; required writeOnly ones are demanded by validation. */
    REQUEST,
    /** writeOnly properties are not written; required readOnly ones are demanded by validation. */
    RESPONSE
}
