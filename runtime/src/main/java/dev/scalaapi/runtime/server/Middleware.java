package dev.scalaapi.runtime.server;

import java.util.concurrent.CompletionStage;

/** Wraps every operation: its authentication, its validation and its handler. It may block. */
@FunctionalInterface
public interface Middleware {
    /**
     * Gives the reply to send: that of {@code next}, changed or not, or one of its own. Refusals and an
     * {@link ErrorReply} arrive as replies. Any other exception of the handler fails the stage, wrapped in a
     * {@link java.util.concurrent.CompletionException}, and becomes a 500 unless a middleware recovers from it.
     */
    CompletionStage<Reply> around(RequestContext context, Next next) throws Exception;

    /** The rest of the request. */
    interface Next {
        /** Call it at most once. */
        CompletionStage<Reply> proceed();
    }
}
