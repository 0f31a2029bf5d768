package dev.scalaapi.runtime.internal.server.exchange;

import dev.scalaapi.runtime.server.ErrorReply;
import java.net.SocketTimeoutException;
import java.util.List;
import java.util.concurrent.TimeoutException;

/** The refusals of a request that several steps share. */
public final class Refusals {
    private Refusals() {}

    /** The server's own. {@link ErrorReply#problem} is for handlers, whose statuses the spec must declare. */
    public static ErrorReply of(int status, String detail) {
        return new ErrorReply(ProblemJson.of(status, detail));
    }

    public static ErrorReply badRequest(List<ProblemJson.Fault> faults) {
        String more = faults.size() > 1 ? " (and " + (faults.size() - 1) + " more)" : "";
        return new ErrorReply(ProblemJson.of(400, faults.get(0).toWords() + more, faults));
    }

    public static ErrorReply tooLarge(String what, long limit) {
        return of(413, what + " is larger than " + limit + " bytes.");
    }

    /** For a body that an engine failed to read. */
    public static ErrorReply unreadable(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof TimeoutException || cause instanceof SocketTimeoutException) {
                return of(408, "The body stalled.").withHeader("Connection", "close");
            }
        }
        return of(400, "The body broke off, or its chunks are malformed.");
    }
}
