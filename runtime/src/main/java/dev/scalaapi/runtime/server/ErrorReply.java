package dev.scalaapi.runtime.server;

/**
 * Ends a request with a response that is not the handler's result. Throw it, or fail the future with it. The
 * {@code Errors} of a generated service make one for each response that the spec declares.
 */
public final class ErrorReply extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Reply reply;

    public ErrorReply(Reply reply) {
        super("status " + reply.status(), null, false, false);
        this.reply = reply;
    }

    /** With a body of {@code application/problem+json}. The caller gets to read the detail. */
    public static ErrorReply problem(int status, String detail) {
        return new ErrorReply(Reply.problem(status, detail));
    }

    public ErrorReply withHeader(String name, String value) {
        return new ErrorReply(reply.withHeader(name, value));
    }

    public Reply reply() {
        return reply;
    }
}
