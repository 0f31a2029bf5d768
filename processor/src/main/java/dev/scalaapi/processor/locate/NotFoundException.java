package dev.scalaapi.processor.locate;

/** A file does not exist, or may not be read. The message is for the user. */
public final class NotFoundException extends Exception {
    private static final long serialVersionUID = 1L;

    NotFoundException(String message) {
        super(message);
    }
}
