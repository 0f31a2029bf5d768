package dev.scalaapi.runtime.internal.server.servlet;

import dev.scalaapi.runtime.internal.server.Dispatcher;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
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
 * Hands a container's requests to a dispatcher. It is a filter so that it can share paths with the application's
 * servlets. It must be mapped for every {@link DispatcherType}.
 */
public final class ApiFilter implements Filter {
    private final ServerSettings settings;
    private final Dispatcher dispatcher;
    private final Predicate<HttpServletRequest> isServedElsewhere;
    private final String exchangeAttribute = ApiFilter.class.getName() + "@" + System.identityHashCode(this);

    /** {@code isServedElsewhere} is asked about a request that has one of our paths, but none of its methods. */
    public ApiFilter(ServerSettings settings, Predicate<HttpServletRequest> isServedElsewhere) {
        this.settings = settings;
        this.dispatcher = new Dispatcher(settings);
        this.isServedElsewhere = isServedElsewhere;
        settings.warnOfEngineSettings();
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
        if (!dispatcher.dispatch(
                exchange, status -> status == 404 || (status == 405 && isServedElsewhere.test(request)))) {
            return false;
        }
        request.setAttribute(exchangeAttribute, exchange);
        exchange.proceed();
        return true;
    }

    @Override
    public void destroy() {
        settings.runShutdownHooks();
    }
}
