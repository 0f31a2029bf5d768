package dev.scalaapi.processor.model;

/** Where a model comes from, which decides what it is called. */
public sealed interface Origin {
    /** The spec's own word for the model. */
    String name();

    /** A schema under {@code definitions} or {@code components/schemas}. */
    record Declared(String name) implements Origin {}

    /** A schema that a reference reaches elsewhere, or the inline schema of a shared parameter, body or response. */
    record Referenced(String name) implements Origin {}

    /** An inline schema inside another model; {@code name} is that of its property or branch. */
    record Nested(ModelId owner, String name) implements Origin {}

    /** An inline schema of an operation; {@code name} is its role there, such as "request" or a parameter's name. */
    record OfOperation(String operationKey, String name) implements Origin {}
}
