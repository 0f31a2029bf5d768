package dev.scalaapi.runtime.server;

import dev.scalaapi.runtime.server.engine.EngineReply;
import dev.scalaapi.runtime.server.engine.Route;
import jakarta.servlet.http.HttpServletRequest;

/** A framework that shares a servlet container with the services. See {@link ServletFilters#of}. */
public interface ServletHost {
    /** Whether the framework takes a request although the API knows its path. It may be asked more than once. */
    default boolean takes(HttpServletRequest request, Route route) {
        return false;
    }

    /** The request to serve in place of this one. If that is another, it is routed again. */
    default HttpServletRequest adapt(HttpServletRequest request, Route route) {
        return request;
    }

    /** Runs inside the application's filters, before anything is sent. What it throws goes to them, with no reply. */
    default void beforeReply(HttpServletRequest request, EngineReply reply) {}
}
