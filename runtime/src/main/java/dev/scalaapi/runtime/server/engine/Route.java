package dev.scalaapi.runtime.server.engine;

import dev.scalaapi.runtime.Headers;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** What an API makes of a request. An engine that has other routes leaves to them what it does not want answered. */
public interface Route {
    /** How much of a request the API knows. */
    enum Match {
        /** An operation, a preflight for one, or a path of the server's own, such as {@code /_ready}. */
        FULL,
        /** The path, but not with this method. The answer is 405. */
        PATH,
        /** The answer is 404. */
        NONE
    }

    Match match();

    /** The base path and the operation's path, such as {@code /v1/pets/{id}}, if the request has an operation, or is a preflight for one. */
    Optional<String> pathTemplate();

    /** The headers that let the calling page read a response, for one that the engine or its filters send themselves. */
    Headers corsHeaders();

    /** For an engine that cannot tell where a parameter was sent: whether the operation looks for it in a form or a part. */
    boolean takesInForm(String name);

    /**
     * Serves the request; call it at most once. The future never fails: a failure is a reply too. Cancel it if the caller
     * has left, which cancels the handler and closes any later reply.
     */
    CompletableFuture<EngineReply> answer();
}
