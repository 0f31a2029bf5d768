package dev.scalaapi.runtime.internal.server.servlet;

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
import java.util.function.Predicate;

/**
 * Hands a container's requests to an API. It is a filter so that it can share paths with the application's
 * servlets. It must be mapped for every {@link DispatcherType}.
 */
public final class ApiFilter implements Filter {
    private final ApiHandler api;
    private final Predicate<HttpServletRequest> isServedElsewhere;
    private final String exchangeAttribute = ApiFilter.class.getName() + "@" + System.identityHashCode(this);

    /** {@code isServedElsewhere} is asked about a request that has one of our paths, but none of its methods. */
    public ApiFilter(ApiHandler api, Predicate<HttpServletRequest> isServedElsewhere) {
        this.api = api;
        this.isServedElsewhere = isServedElsewhere;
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

    private boolean serve(HttpServletRequest request, HttpServletResponse response) throws IOException {
        if (request.getDispatcherType() != DispatcherType.REQUEST) {
            return request.getAttribute(exchangeAttribute) instanceof ServletExchange begun
                    && begun.resume(request.getDispatcherType(), response);
        }
        ServletExchange exchange = new ServletExchange(request, response);
        Route route = api.route(exchange);
        if (route.match() == Route.Match.NONE
                || (route.match() == Route.Match.PATH && isServedElsewhere.test(request))) {
            return false;
        }
        request.setAttribute(exchangeAttribute, exchange);
        exchange.send(route.answer());
        exchange.proceed();
        return true;
    }

    @Override
    public void destroy() {
        api.close();
    }
}
