package dev.scalaapi.spring;

import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.launch.ServiceFinder;
import dev.scalaapi.runtime.internal.server.servlet.ApiFilter;
import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.runtime.server.Routes;
import dev.scalaapi.runtime.server.ServerSetup;
import dev.scalaapi.runtime.support.RouteTable;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.SmartLifecycle;
import org.springframework.util.ClassUtils;

/** The server for an application's service beans. It gathers them once all beans exist, which is after filters do. */
final class BeanServer implements SmartLifecycle {
    private final ApplicationContext beans;
    private volatile @Nullable ApiFilter filter;
    private volatile boolean isRunning;

    BeanServer(ApplicationContext beans) {
        this.beans = beans;
    }

    void filter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        ApiFilter started = filter;
        if (started == null) {
            chain.doFilter(request, response);
        } else {
            started.doFilter(request, response, chain);
        }
    }

    @Override
    public void start() {
        ApiServer.Builder builder = ApiServer.builder().requestLog(RequestLog.none());
        ServerSettings settings = ServerSettings.of(builder);
        builder.middleware(SpringMiddleware::nameObservation);
        beans.getBeanProvider(ServerSetup.class).orderedStream().forEach(setup -> configure(builder, setup));
        builder.middleware(SpringMiddleware::translateExceptions);
        beans.getBeanProvider(Routes.class).orderedStream().forEach(builder::serve);
        List<RouteTable> chosen = List.copyOf(settings.routes);
        for (Class<?> service : serviceTypes()) {
            RouteTable routes = ServiceFinder.routesOf(service, beans.getBean(service));
            // Webhooks wait for a Routes bean, lest they be served without the check of their signature.
            if (!routes.operations().hasWebhooks()
                    && chosen.stream().noneMatch(each -> each.operations().equals(routes.operations()))) {
                builder.serve(routes);
            }
        }
        settings.warnOfEngineSettings();
        // An application that only calls APIs keeps all its paths.
        filter = settings.routes.isEmpty() ? null : new ApiFilter(builder.handler(), new Controllers(beans)::serve);
        isRunning = true;
    }

    private static void configure(ApiServer.Builder builder, ServerSetup setup) {
        try {
            setup.configure(builder);
        } catch (Exception e) {
            throw new IllegalStateException(setup.getClass().getName() + " failed to configure the server", e);
        }
    }

    /** The generated interfaces and traits that some bean implements. */
    private List<Class<?>> serviceTypes() {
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
        return interfaces.stream().filter(ServiceFinder::isService).toList();
    }

    @Override
    public void stop() {
        isRunning = false;
        ApiFilter started = filter;
        if (started != null) {
            started.destroy();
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
