package dev.scalaapi.spring;

import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.runtime.server.Routes;
import dev.scalaapi.runtime.server.ServerSetup;
import dev.scalaapi.runtime.server.ServletFilters;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.SmartLifecycle;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.context.WebApplicationContext;

/** The server for an application's service beans. It gathers them once all beans exist, which is after filters do. */
final class BeanServer implements SmartLifecycle {
    private final ApplicationContext beans;
    private volatile @Nullable ServletFilters filters;
    private volatile boolean isRunning;

    BeanServer(ApplicationContext beans) {
        this.beans = beans;
    }

    /** Stands for one of the filters, which do not exist yet. */
    Filter filter(Function<ServletFilters, Filter> which) {
        return (request, response, chain) -> {
            ServletFilters started = filters;
            if (started == null) {
                chain.doFilter(request, response);
            } else {
                which.apply(started).doFilter(request, response, chain);
            }
        };
    }

    @Override
    public void start() {
        ApiServer.Builder builder = ApiServer.builder().requestLog(RequestLog.none());
        builder.middleware(SpringMiddleware::nameObservation);
        beans.getBeanProvider(ServerSetup.class).orderedStream().forEach(setup -> configure(builder, setup));
        builder.middleware(SpringMiddleware::translateExceptions);
        beans.getBeanProvider(Routes.class).orderedStream().forEach(builder::serve);
        builder.serveServicesAmong(interfacesOfBeans(), beans::getBean);
        // An application that only calls APIs keeps all its paths.
        filters = builder.hasRoutes() ? ServletFilters.of(builder, contextPath(), new SpringHost(beans)) : null;
        isRunning = true;
    }

    private static void configure(ApiServer.Builder builder, ServerSetup setup) {
        try {
            setup.configure(builder);
        } catch (Exception e) {
            throw new IllegalStateException(setup.getClass().getName() + " failed to configure the server", e);
        }
    }

    /** A test without a container has the paths that the application would have in one. */
    private String contextPath() {
        ServletContext context = beans instanceof WebApplicationContext web ? web.getServletContext() : null;
        if (context != null && !SpringHost.isMock(context)) {
            return context.getContextPath();
        }
        return StringUtils.trimTrailingCharacter(
                beans.getEnvironment().getProperty("server.servlet.context-path", ""), '/');
    }

    private Set<Class<?>> interfacesOfBeans() {
        Deque<Class<?>> waiting = new ArrayDeque<>();
        for (String name : beans.getBeanNamesForType(Object.class, true, false)) {
            Stream.ofNullable(beans.getType(name, false))
                    .forEach(type -> waiting.addAll(ClassUtils.getAllInterfacesForClassAsSet(type)));
        }
        Set<Class<?>> interfaces = new LinkedHashSet<>();
        while (!waiting.isEmpty()) {
            Class<?> next = waiting.remove();
            if (interfaces.add(next)) {
                waiting.addAll(List.of(next.getInterfaces()));
            }
        }
        return interfaces;
    }

    @Override
    public void stop() {
        isRunning = false;
        ServletFilters started = filters;
        if (started != null) {
            started.last().destroy();
        }
    }

    @Override
    public boolean isRunning() {
        return isRunning;
    }

    /** Far below the web server's, so that this starts before it listens and stops after its last request. */
    @Override
    public int getPhase() {
        return 0;
    }
}
