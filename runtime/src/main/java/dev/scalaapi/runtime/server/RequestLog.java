package dev.scalaapi.runtime.server;

import dev.scalaapi.runtime.internal.server.exchange.ConsoleLog;

/** Hears of each request when its response has been sent, on the thread that sent it. It must not block. */
@FunctionalInterface
public interface RequestLog {
    /**
     * Records one request.
     *
     * @param operationId a dash if no operation matched
     */
    void record(String operationId, RequestContext request, int status, long nanos);

    /** The default: one line for each request, without its query, written in batches to standard output. */
    static RequestLog console() {
        return ConsoleLog.INSTANCE;
    }

    static RequestLog none() {
        return (operationId, request, status, nanos) -> {};
    }
}
