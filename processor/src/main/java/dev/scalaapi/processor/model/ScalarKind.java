package dev.scalaapi.processor.model;

/** The kinds of single value that a schema's {@code type} and {@code format} come to. */
public enum ScalarKind {
    STRING("string"),
    BOOLEAN("boolean"),
    INT32("integer"),
    INT64("integer"),
    BIG_INTEGER("integer"),
    FLOAT("number"),
    DOUBLE("number"),
    DECIMAL("number"),
    DATE("string"),
    DATE_TIME("string"),
    TIMESTAMP("string"),
    LOCAL_TIME("string"),
    LOCAL_DATE_TIME("string"),
    UUID("string"),
    /** Base64 text. */
    BYTES("string"),
    /** A file or raw body, which may be streamed. */
    BINARY("string");

    private final String jsonType;

    ScalarKind(String jsonType) {
        this.jsonType = jsonType;
    }

    /** One of string, boolean, integer and number. */
    public String jsonType() {
        return jsonType;
    }
}
