package dev.scalaapi.runtime.client;

import org.jspecify.annotations.Nullable;

/** No whole response came. Unless the kind is {@link Kind#CONNECT}, the server may have acted on the request. */
public final class TransportException extends ClientException {
    private static final long serialVersionUID = 1L;

    private final Kind kind;

    /** What went wrong. */
    public enum Kind {
        /** The host is unknown, refused the connection, did not take it in time, or failed the TLS handshake. */
        CONNECT,
        /** The server was too slow. */
        TIMEOUT,
        /** The connection was closed or reset, or what came was not HTTP. */
        BROKEN
    }

    public TransportException(String operationId, Kind kind, String message, @Nullable Throwable cause) {
        super(operationId, message, cause);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
