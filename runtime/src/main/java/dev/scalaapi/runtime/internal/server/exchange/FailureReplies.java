package dev.scalaapi.runtime.internal.server.exchange;

import dev.scalaapi.runtime.internal.http.Failures;
import dev.scalaapi.runtime.server.ErrorReply;
import dev.scalaapi.runtime.server.Reply;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** What a client hears when a handler or a middleware fails. */
public final class FailureReplies {
    /** Only the log of requests sees it. The number is that of nginx. */
    private static final int CALLER_LEFT = 499;

    private FailureReplies() {}

    /** Throws {@link ClassCastException} for a reply of the user's own class. */
    public static PreparedReply prepared(Reply reply) {
        return (PreparedReply) (reply instanceof ErrorReply error ? error.reply() : reply);
    }

    public static Reply replyOrRethrow(Throwable failure) {
        if (Failures.unwrap(failure) instanceof ErrorReply error) {
            return error.reply();
        }
        throw new CompletionException(Failures.unwrap(failure));
    }

    public static PreparedReply outcome(ActiveRequest request, @Nullable Reply given, @Nullable Throwable failure) {
        return given instanceof PreparedReply reply
                ? reply
                : failed(request, given instanceof ErrorReply error ? error : failure);
    }

    public static PreparedReply failed(ActiveRequest request, @Nullable Throwable failure) {
        Throwable cause =
                failure == null ? new IllegalStateException("a middleware gave no reply") : Failures.unwrap(failure);
        if (cause instanceof ErrorReply error && error.reply() instanceof PreparedReply reply) {
            return reply;
        } else if (cause instanceof CancellationException && request.exchange.departure.hasLeft()) {
            return PreparedReply.empty(CALLER_LEFT);
        }
        return crashed(request, cause);
    }

    public static PreparedReply crashed(ActiveRequest request, Throwable cause) {
        ErrorLog.report("Failed to serve " + request, cause);
        return ProblemJson.of(500, "The server failed to answer. Its log says why.");
    }
}
