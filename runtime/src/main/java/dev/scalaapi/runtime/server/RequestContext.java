package dev.scalaapi.runtime.server;

import dev.scalaapi.runtime.Headers;
import java.util.Optional;

/** The request that is being served, and what a handler can add to its response. Methods may be added to it. */
public interface RequestContext {
    /** For a unit test that calls a service itself: an anonymous request without headers. */
    static TestRequestContext forTest() {
        return new TestRequestContext();
    }

    /** The operationId, or the name of the generated method if the spec gives none. */
    String operationId();

    String method();

    /** The path as it was sent, still percent-encoded. */
    String path();

    /** The operation's path as the spec has it, such as {@code /pets/{id}}. It suits the label of a metric. */
    default String pathTemplate() {
        return path();
    }

    /** The query as it was sent, without the question mark. */
    Optional<String> query();

    Headers headers();

    /** The address of the peer, which may be a proxy. */
    String remoteAddress();

    /** Who is calling, as the authenticator said. If the operation needs several schemes, this is from the first. */
    Optional<Object> principal();

    /** The first principal of this class. */
    <P> Optional<P> principal(Class<P> type);

    /** A value that a middleware, or a filter or handler of the surrounding server, left for this request. */
    Optional<Object> attribute(String name);

    void setAttribute(String name, Object value);

    /**
     * Of the media types that the handler's result may have, the one that the Accept header wants most. A handler needs
     * it only for text or a file that comes in several. Empty if there is no body, or the spec gives only a range.
     */
    default Optional<String> responseType() {
        return Optional.empty();
    }

    /**
     * Runs the task once if the caller leaves before the response has ended, so that work for it can stop. It runs on
     * another thread than a handler that blocks.
     */
    default void onCancel(Runnable task) {}

    /** Chooses among the successful statuses that share the result's type, or within a range such as 2XX. */
    void setStatus(int status);

    /** Throws {@link IllegalArgumentException} for what a header cannot hold, such as a line break. */
    void addResponseHeader(String name, String value);

    /** The context of an operation whose successful responses declare headers, of which {@code H} is the model. */
    interface WithHeaders<H> extends RequestContext {
        void setResponseHeaders(H headers);
    }
}
