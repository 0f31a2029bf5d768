package dev.scalaapi.runtime.support;

/** How a body is written. */
public enum Format {
    JSON,
    /** {@code application/x-www-form-urlencoded}. */
    FORM,
    MULTIPART,
    /** The plain text of a scalar or enum. */
    TEXT,
    /** The codec is that of {@code Binary}. */
    BINARY,
    /** The codec is that of a stream. */
    JSON_LINES,
    /** The codec is that of a stream; data of type string is plain text, any other is JSON. */
    EVENTS,
    /** The representation has the layout. */
    XML
}
