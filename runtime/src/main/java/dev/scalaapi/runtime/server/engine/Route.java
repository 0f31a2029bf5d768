package dev.scalaapi.runtime.server.engine;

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

    /** The base path and the operation's path, such as {@code /v1/pets/{id}}, if the request has an operation. */
    Optional<String> pathTemplate();

    /**
     * Serves the request; call it at most once. The future never fails: a failure is a reply too. Cancel it if the caller
     * has left, which cancels the handler and closes any later reply.
     */
    CompletableFuture<EngineReply> answer();
}
