package dev.scalaapi.runtime.internal.json.io;

/** Who reads JSON, which decides how much is forgiven. */
public enum Strictness {
    /** Refuses undeclared properties where the spec forbids them. */
    SERVER,
    /** Refuses all that is not of the declared type. */
    SERIALIZER,
    /** Also takes what has one certain meaning, such as a nullable property that is missing. */
    CLIENT
}
