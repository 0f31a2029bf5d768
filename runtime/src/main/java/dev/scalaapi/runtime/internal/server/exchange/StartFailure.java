package dev.scalaapi.runtime.internal.server.exchange;

/** Why a server does not start, in words that a main prints without a stack trace. */
public final class StartFailure extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    public StartFailure(String message) {
        super(message);
    }

    public StartFailure(String message, Throwable cause) {
        super(message, cause);
    }
}
