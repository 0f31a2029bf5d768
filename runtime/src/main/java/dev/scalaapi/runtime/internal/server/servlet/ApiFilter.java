package dev.scalaapi.runtime.internal.server.servlet;

import dev.scalaapi.runtime.server.ServletHost;
import dev.scalaapi.runtime.server.engine.ApiHandler;
import dev.scalaapi.runtime.server.engine.Route;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * Hands a container's requests to an API. It is a filter so that it can share paths with the application's
 * servlets. It must be mapped for every {@link DispatcherType}.
 */
public final class ApiFilter implements Filter {
    private final ApiHandler api;
    private final ServletHost host;
    private final String exchangeAttribute = ApiFilter.class.getName() + "@" + System.identityHashCode(this);

    public ApiFilter(ApiHandler api, ServletHost host) {
        this.api = api;
        this.host = host;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        boolean isOurs = request instanceof HttpServletRequest httpRequest
                && response instanceof HttpServletResponse httpResponse
                && serve(httpRequest, httpResponse);
        if (!isOurs) {
            chain.doFilter(request, response);
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean serve(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (request.getDispatcherType() != DispatcherType.REQUEST) {
            return request.getAttribute(exchangeAttribute) instanceof ServletExchange begun
                    && begun.resume(request.getDispatcherType(), response);
        }
        ContainerRequest sent = new ContainerRequest(request, response);
        Route route = api.route(sent);
        if (route.match() == Route.Match.NONE || host.takes(request, route)) {
            return false;
        }
        HttpServletRequest adapted = host.adapt(request, route);
        if (adapted != request) {
            sent = new ContainerRequest(adapted, response);
            route = api.route(sent);
        }
        ServletExchange exchange = new ServletExchange(sent, response, host);
        request.setAttribute(exchangeAttribute, exchange);
        exchange.serve(
                KeptForm.hidFields(request)
                        ? api.refuse(sent, 413, "The form is too large, or has too many fields.")
                        : route.answer());
        return true;
    }

    @Override
    public void destroy() {
        api.close();
    }
}
