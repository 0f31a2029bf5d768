package dev.scalaapi.runtime.internal.server.exchange;

/** An HTTP server that is listening, and hands its requests to a {@code Dispatcher}. */
public interface HttpEngine {
    int port();

    /** Takes no more connections, and closes each open one after its next response. */
    void stopAccepting();

    /** Closes all connections, and interrupts what is still running. */
    void stop();
}
