package dev.scalaapi.runtime.client;

import org.jspecify.annotations.Nullable;

/** A call that failed. This class itself is thrown when no token could be had, or the thread was interrupted. */
public class ClientException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String operationId;

    public ClientException(String operationId, String message, @Nullable Throwable cause) {
        super(operationId + ": " + message, cause);
        this.operationId = operationId;
    }

    /** The spec's operationId, or the generated method's name if there is none. */
    public final String operationId() {
        return operationId;
    }
}
