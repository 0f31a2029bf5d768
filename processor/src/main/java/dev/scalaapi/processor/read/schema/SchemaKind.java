package dev.scalaapi.processor.read.schema;

/** What a schema becomes. */
enum SchemaKind {
    ANY,
    ANY_OBJECT,
    SCALAR,
    LIST,
    MAP,
    ENUM,
    OBJECT,
    UNION;

    /** Whether it needs a model even where it is written inline. */
    boolean isNominal() {
        return this == ENUM || this == OBJECT || this == UNION;
    }
}
