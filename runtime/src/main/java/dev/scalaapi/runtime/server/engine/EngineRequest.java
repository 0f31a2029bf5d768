package dev.scalaapi.runtime.server.engine;

import dev.scalaapi.runtime.Headers;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;

/**
 * A request whose headers have arrived. An engine implements the first four methods, and of the others those that it
 * can. They may be called on any thread, and after the reply was sent.
 */
public interface EngineRequest {
    String method();

    /**
     * The path, and any {@code ?} and query, as they were sent: still percent-encoded, and not tidied. It lacks the path
     * at which the API is mounted.
     */
    String target();

    /** All that were sent, {@code Content-Type} and {@code Content-Length} too. */
    Headers headers();

    /**
     * It gets at most one subscriber, who asks for one buffer at a time and keeps it. Without a body it just completes.
     * A {@code TimeoutException} gives 408. The reply may come before all is read.
     */
    Flow.Publisher<ByteBuffer> body();

    /** Whether the engine fails a body that stalls. If not, the API does so after the builder's {@code idleTimeout}. */
    default boolean timesOutBody() {
        return false;
    }

    /** Whether the body, once it is read, had other bytes than were sent. No signature is then checked against it. */
    default boolean isBodyRebuilt() {
        return false;
    }

    /** The lines of one header. Override it if that is faster than gathering them all. */
    default List<String> header(String name) {
        return headers().all(name);
    }

    default String remoteAddress() {
        return "";
    }

    /** What the surrounding server left for this request, which a handler finds on its context. */
    default Optional<Object> attribute(String name) {
        return Optional.empty();
    }

    /** Hears of what is set on the context, so that the surrounding server can see it too. */
    default void setAttribute(String name, Object value) {}

    /**
     * Runs all that may block: authenticators, middleware, handlers, and the reading of files. If the calling thread may
     * block, it can run the task at once. Without one, the API has up to {@code maxThreads} threads of its own, and blocks
     * no other: neither the engine's, nor one that completes a handler's future.
     */
    default Optional<Executor> executor() {
        return Optional.empty();
    }

    /**
     * Asks the engine to watch the connection, and to run the task if the caller seems to have left. It is called at most
     * once, and only if there is something to cancel. A reply still follows.
     */
    default void whenCallerLeaves(Runnable task) {}
}
