package dev.scalaapi.runtime;

/** JSON that is malformed, or not of the type that was asked for. */
public final class DecodeException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    private final String path;
    private final String reason;

    public DecodeException(String path, String reason) {
        super(path + ": " + reason);
        this.path = path;
        this.reason = reason;
    }

    /** The place of the fault, such as {@code $.items[2].name}. */
    public String path() {
        return path;
    }

    /** What is wrong there. */
    public String reason() {
        return reason;
    }
}
