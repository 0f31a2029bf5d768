package dev.scalaapi.runtime.server;

import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.servlet.ApiFilter;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContext;
import java.util.EnumSet;

/** Mounts services in a Jakarta Servlet container, such as Tomcat. */
public final class ServletFilters {
    private ServletFilters() {}

    /**
     * Adds a filter for what the builder serves, after the filters that are there. It leaves paths that it does not
     * know to the application's servlets. The address, threads, idle timeout and graceful stop are the container's to
     * configure; the shutdown hooks run when the application stops.
     *
     * @param context one that is still starting, as in a {@code ServletContextListener}
     * @throws IllegalStateException if an authenticator is missing
     */
    public static void register(ServletContext context, ApiServer.Builder builder) {
        ServerSettings.of(builder).warnOfEngineSettings();
        ApiFilter filter = new ApiFilter(builder.handler(), request -> false);
        FilterRegistration.Dynamic registration =
                context.addFilter("scalaapi-" + context.getFilterRegistrations().size(), filter);
        registration.setAsyncSupported(true);
        registration.addMappingForUrlPatterns(EnumSet.allOf(DispatcherType.class), true, "/*");
    }
}
