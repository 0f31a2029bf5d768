package dev.scalaapi.spring;

import dev.scalaapi.runtime.server.ServletHost;
import dev.scalaapi.runtime.server.engine.EngineReply;
import dev.scalaapi.runtime.server.engine.Route;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.context.ApplicationContext;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockServletContext;
import org.springframework.util.ClassUtils;
import org.springframework.web.context.request.async.StandardServletAsyncWebRequest;
import org.springframework.web.context.request.async.WebAsyncUtils;
import org.springframework.web.filter.ShallowEtagHeaderFilter;
import org.springframework.web.util.WebUtils;

/** Tells Spring's filters what Spring MVC would tell them of a controller. */
final class SpringHost implements ServletHost {
    private static final boolean HAS_MOCKS = ClassUtils.isPresent(
            "org.springframework.mock.web.MockHttpServletRequest", SpringHost.class.getClassLoader());

    private static final String SERVED = SpringHost.class.getName() + ".served";

    private final Controllers controllers;

    SpringHost(ApplicationContext beans) {
        controllers = new Controllers(beans);
    }

    static boolean isMock(Object servletContext) {
        return HAS_MOCKS && servletContext instanceof MockServletContext;
    }

    /** Spring's filters take a response for complete when the chain returns, unless Spring itself suspended it. */
    static Filter reportingSuspension(Filter filter) {
        return (request, response, chain) -> {
            filter.doFilter(request, response, chain);
            if (request.isAsyncStarted()
                    && !WebAsyncUtils.getAsyncManager(request).isConcurrentHandlingStarted()
                    && request.getAttribute(SERVED) != null) {
                WebAsyncUtils.getAsyncManager(request)
                        .setAsyncWebRequest(
                                new StandardServletAsyncWebRequest(
                                        (HttpServletRequest) request, (HttpServletResponse) response) {
                                    @Override
                                    public boolean isAsyncStarted() {
                                        return getRequest().isAsyncStarted();
                                    }
                                });
            }
        };
    }

    @Override
    public boolean takes(HttpServletRequest request, Route route) {
        return route.match() == Route.Match.PATH
                ? controllers.serve(request)
                : route.pathTemplate()
                        .filter(template -> controllers.serveMoreSpecifically(request, template))
                        .isPresent();
    }

    @Override
    public HttpServletRequest adapt(HttpServletRequest request, Route route) {
        request.setAttribute(SERVED, true);
        MockHttpServletRequest mock =
                HAS_MOCKS ? WebUtils.getNativeRequest(request, MockHttpServletRequest.class) : null;
        return mock == null ? request : MockedRequest.of(request, mock, route);
    }

    @Override
    public void beforeReply(HttpServletRequest request, EngineReply reply) {
        if (request.getAttribute(SecurityRefusals.ATTRIBUTE) instanceof RuntimeException refusal
                && (reply.status() == 401 || reply.status() == 403)
                && SecurityRefusals.isForEntryPoint(refusal)) {
            throw refusal;
        } else if (reply.wholeBody().isEmpty() && reply.length().isEmpty()) {
            ShallowEtagHeaderFilter.disableContentCaching(request);
        }
    }
}
