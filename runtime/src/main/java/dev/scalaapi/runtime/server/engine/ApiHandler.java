package dev.scalaapi.runtime.server.engine;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/**
 * All that a builder serves, with its routing, security, validation and limits. {@code ApiServer.Builder.handler()} makes
 * one; do not implement it. It is thread-safe.
 */
public interface ApiHandler extends AutoCloseable {
    /** Looks at the method, the URL and the headers. Nothing happens to the request until the route is answered. */
    Route route(EngineRequest request);

    /** For a request that the engine itself refuses, such as one with too many headers: the reply in the API's form. */
    CompletableFuture<EngineReply> refuse(EngineRequest request, int status, String detail);

    /** The path that the operations are under, such as {@code /v1}, or the empty text. */
    String basePath();

    /**
     * The methods of each path that {@link #route} may match in full, for a router that must know them beforehand. A
     * segment is escaped text, or {@code {name}} if any part of it varies. {@code {;name}} marks one whose syntax has
     * semicolons, and {@code {name+}} one that may span several.
     */
    Map<String, Set<String>> methodsByPath();

    /**
     * The parameters, each as {@code operationId: name}, in which an escape tells an item's text from a separator, as in
     * {@code a%2Cb,c}. An engine that has a URL only decoded cannot pass such an item on, and should say so at start.
     */
    Set<String> parametersThatNeedRawUrl();

    /** Turns {@code /_ready} to 503. Completes when no request is left in flight. */
    CompletableFuture<?> drain();

    /** Drains for at most the builder's {@code shutdownGrace}, and then closes on a thread that may block. */
    CompletableFuture<?> stop();

    /** Runs the shutdown hooks, once, on the calling thread. They may block. */
    @Override
    void close();
}
