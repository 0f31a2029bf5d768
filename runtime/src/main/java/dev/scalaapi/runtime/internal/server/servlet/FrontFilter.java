package dev.scalaapi.runtime.internal.server.servlet;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.server.ServletHost;
import dev.scalaapi.runtime.server.engine.ApiHandler;
import dev.scalaapi.runtime.server.engine.Route;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/**
 * Does what cannot wait until the application's filters have run. They may consume a form, they would refuse a preflight
 * for its lack of credentials, and a page must be able to read their refusals. No handler runs here.
 */
public final class FrontFilter implements Filter {
    private final ApiHandler api;
    private final ServletHost host;

    public FrontFilter(ApiHandler api, ServletHost host) {
        this.api = api;
        this.host = host;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request instanceof HttpServletRequest httpRequest
                && response instanceof HttpServletResponse httpResponse
                && (httpRequest.getHeader("Origin") != null || KeptForm.suits(httpRequest))) {
            prepare(httpRequest, httpResponse, chain);
        } else {
            chain.doFilter(request, response);
        }
    }

    private void prepare(HttpServletRequest given, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        ContainerRequest sent = new ContainerRequest(given, response);
        Route route = api.route(sent);
        if (route.match() != Route.Match.FULL) {
            chain.doFilter(given, response);
            return;
        }
        HttpServletRequest request = KeptForm.suits(given) ? KeptForm.keep(given) : given;
        Headers cors = route.corsHeaders();
        if (cors.contains(ResponseHeaders.ALLOW_ORIGIN) && !host.takes(request, route)) {
            if (isPreflight(sent)) {
                new ServletExchange(sent, response, host).serve(route.answer());
                return;
            }
            ResponseHeaders.add(cors, response);
        }
        chain.doFilter(request, response);
    }

    /** Judged by the headers that the API saw. Any other OPTIONS is for a handler, and must pass the filters. */
    private static boolean isPreflight(ContainerRequest sent) {
        return sent.method().equals("OPTIONS")
                && sent.headers().contains("Origin")
                && sent.headers().contains("Access-Control-Request-Method");
    }
}
