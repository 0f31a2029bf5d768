package dev.scalaapi.runtime.server;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import java.util.Optional;

/**
 * Ends a request with a response that is not the handler's result. Throw it, or fail the future with it. The
 * {@code Errors} of a generated service make one for each response that the spec declares. It is itself a reply, so
 * a test can read it, and a middleware or the hook for refusals can return it.
 */
public final class ErrorReply extends RuntimeException implements Reply {
    private static final long serialVersionUID = 1L;

    private final transient Reply reply;

    public ErrorReply(Reply reply) {
        super("status " + reply.status(), null, false, false);
        this.reply = reply instanceof ErrorReply error ? error.reply : reply;
    }

    /** With the body of {@link Reply#problem}. The caller gets to read the detail. */
    public static ErrorReply problem(int status, String detail) {
        return new ErrorReply(Reply.problem(status, detail));
    }

    @Override
    public ErrorReply withHeader(String name, String value) {
        return new ErrorReply(reply.withHeader(name, value));
    }

    public Reply reply() {
        return reply;
    }

    @Override
    public int status() {
        return reply.status();
    }

    @Override
    public Headers headers() {
        return reply.headers();
    }

    @Override
    public Optional<String> contentType() {
        return reply.contentType();
    }

    @Override
    public Binary body() {
        return reply.body();
    }

    @Override
    public String bodyText() {
        return reply.bodyText();
    }

    @Override
    public <T> T bodyAs(Class<T> type) {
        return reply.bodyAs(type);
    }
}
