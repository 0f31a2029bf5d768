package dev.scalaapi.runtime.server;

import dev.scalaapi.runtime.server.engine.EngineReply;
import dev.scalaapi.runtime.server.engine.Route;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.MappingMatch;

/** A framework that shares a servlet container with the services. See {@link ServletFilters#of}. */
public interface ServletHost {
    /**
     * Whether the framework takes a request although the API knows its path. It may be asked more than once. By default,
     * a servlet that is mapped to just this path wins over a template with a variable.
     */
    default boolean takes(HttpServletRequest request, Route route) {
        return request.getHttpServletMapping().getMappingMatch() == MappingMatch.EXACT
                && route.pathTemplate().filter(path -> path.contains("{")).isPresent();
    }

    /** The request to serve in place of this one. If that is another, it is routed again. */
    default HttpServletRequest adapt(HttpServletRequest request, Route route) {
        return request;
    }

    /** Runs inside the application's filters, before anything is sent. What it throws goes to them, with no reply. */
    default void beforeReply(HttpServletRequest request, EngineReply reply) {}
}
