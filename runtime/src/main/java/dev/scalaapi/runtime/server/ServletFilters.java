package dev.scalaapi.runtime.server;

import dev.scalaapi.runtime.internal.server.Dispatcher;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.servlet.ApiFilter;
import dev.scalaapi.runtime.internal.server.servlet.FrontFilter;
import dev.scalaapi.runtime.server.engine.ApiHandler;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContext;
import java.util.EnumSet;

/** Mounts services in a Jakarta Servlet container, such as Tomcat. */
public final class ServletFilters {
    private final Filter first;
    private final Filter last;

    private ServletFilters(ApiHandler api, ServletHost host) {
        first = new FrontFilter(api, host);
        last = new ApiFilter(api, host);
    }

    /**
     * Serves what the builder has, behind the filters that are there. It leaves paths that it does not know to the
     * application's servlets. The address, threads, idle timeout and graceful stop are the container's to configure; the
     * shutdown hooks run when the application stops.
     *
     * @param context one that is still starting, as in a {@code ServletContextListener}
     * @throws IllegalStateException if an authenticator is missing
     */
    public static void register(ServletContext context, ApiServer.Builder builder) {
        ServletFilters filters = of(builder, context.getContextPath(), new ServletHost() {});
        add(context, filters.first).addMappingForUrlPatterns(EnumSet.of(DispatcherType.REQUEST), false, "/*");
        add(context, filters.last).addMappingForUrlPatterns(EnumSet.allOf(DispatcherType.class), true, "/*");
    }

    private static FilterRegistration add(ServletContext context, Filter filter) {
        FilterRegistration.Dynamic registration =
                context.addFilter("scalaapi-" + context.getFilterRegistrations().size(), filter);
        registration.setAsyncSupported(true);
        return registration;
    }

    /**
     * For a framework that registers filters in its own way. Both are for all paths, and support asynchronous requests.
     *
     * @param contextPath where the application is deployed; a base path that begins with it does not repeat it
     * @throws IllegalStateException if an authenticator is missing
     */
    public static ServletFilters of(ApiServer.Builder builder, String contextPath, ServletHost host) {
        ServerSettings settings = ServerSettings.of(builder).copy();
        settings.warnOfEngineSettings();
        settings.isMounted = true;
        settings.contextPath = contextPath;
        return new ServletFilters(new Dispatcher(settings), host);
    }

    /** Goes before the application's filters, for {@code REQUEST}. It keeps the bytes of forms, and does CORS. */
    public Filter first() {
        return first;
    }

    /** Goes after them, for every {@link DispatcherType}. It serves, and its {@code destroy} runs the shutdown hooks. */
    public Filter last() {
        return last;
    }
}
