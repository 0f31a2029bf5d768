package dev.scalaapi.runtime.internal.client.exchange;

import dev.scalaapi.runtime.client.ClientException;
import dev.scalaapi.runtime.client.TransportException;
import dev.scalaapi.runtime.client.TransportException.Kind;
import java.io.InterruptedIOException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.UnknownHostException;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.util.Objects;
import java.util.stream.Stream;
import javax.net.ssl.SSLHandshakeException;

/** Puts a transport's faults into words; the JDK's often have no message at all. */
public final class TransportFaults {
    private TransportFaults() {}

    public static TransportException of(
            String operationId, URI uri, Throwable fault, String note, Redaction redaction) {
        Kind kind = Kind.CONNECT;
        String origin = Urls.origin(uri);
        String detail = redaction.excerpt(messageOf(fault));
        String message;
        if (has(fault, UnresolvedAddressException.class) || has(fault, UnknownHostException.class)) {
            message = "cannot connect to " + origin + ": the host is unknown";
        } else if (has(fault, HttpConnectTimeoutException.class)) {
            message = "cannot connect to " + origin + ": timed out";
        } else if (has(fault, SSLHandshakeException.class)) {
            message = "the TLS handshake with " + origin + " failed: " + detail;
        } else if (has(fault, ConnectException.class)) {
            message = "cannot connect to " + origin + ": " + (detail.isEmpty() ? "connection refused" : detail);
        } else if (isTimeout(fault)) {
            kind = Kind.TIMEOUT;
            message = "timed out waiting for " + origin + ": " + detail;
        } else {
            kind = Kind.BROKEN;
            message = "the connection to " + origin + " broke" + (detail.isEmpty() ? "" : ": " + detail);
        }
        return new TransportException(operationId, kind, message + note, shows(fault, redaction) ? null : fault);
    }

    public static boolean isTimeout(Throwable fault) {
        return has(fault, HttpTimeoutException.class) || has(fault, SocketTimeoutException.class);
    }

    /** The message without an operation. */
    public static String describe(URI uri, Throwable fault, Redaction redaction) {
        return String.valueOf(of("", uri, fault, "", redaction).getMessage()).replaceFirst("^: ", "");
    }

    /** Whether no connection was made, so that the server has seen nothing. */
    public static boolean sentNothing(URI uri, Throwable fault) {
        return of("", uri, fault, "", new Redaction()).kind() == Kind.CONNECT;
    }

    /** Keeps the thread's interrupt for its owner to see. */
    public static ClientException interrupted(String operationId, InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new ClientException(operationId, "interrupted", cause);
    }

    /** The same inside a stream. */
    public static InterruptedIOException interrupted() {
        Thread.currentThread().interrupt();
        return new InterruptedIOException("interrupted");
    }

    public static String messageOf(Throwable fault) {
        return causes(fault)
                .map(Throwable::getMessage)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse("");
    }

    private static boolean shows(Throwable fault, Redaction redaction) {
        return causes(fault).anyMatch(cause -> redaction.shows(cause.toString()));
    }

    private static boolean has(Throwable fault, Class<? extends Throwable> type) {
        return causes(fault).anyMatch(type::isInstance);
    }

    private static Stream<Throwable> causes(Throwable fault) {
        return Stream.iterate(fault, Objects::nonNull, Throwable::getCause).limit(10);
    }
}
