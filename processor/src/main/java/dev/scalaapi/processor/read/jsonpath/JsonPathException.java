package dev.scalaapi.processor.read.jsonpath;

/** An expression is not well formed, or takes too long. The message is for the user. */
public final class JsonPathException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    JsonPathException(String message) {
        super(message, null, false, false);
    }
}
