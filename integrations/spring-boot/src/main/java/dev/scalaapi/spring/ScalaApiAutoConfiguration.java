package dev.scalaapi.spring;

import dev.scalaapi.runtime.server.ServletFilters;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import java.util.EnumSet;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;

/** Serves every bean that implements a generated service. {@code scalaapi.server.enabled=false} turns it off. */
@AutoConfiguration
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnProperty(name = "scalaapi.server.enabled", matchIfMissing = true)
public class ScalaApiAutoConfiguration {
    @Bean
    BeanServer scalaApiServer(ApplicationContext beans) {
        return new BeanServer(beans);
    }

    @Bean
    FilterRegistrationBean<Filter> scalaApiFrontFilter(BeanServer server) {
        FilterRegistrationBean<Filter> registration = new FirstRegistration();
        registration.setFilter(server.filter(ServletFilters::first));
        registration.setName("scalaapi-front");
        registration.setDispatcherTypes(DispatcherType.REQUEST);
        registration.setOrder(0);
        return registration;
    }

    /** Comes even before the filters that ask for the highest precedence, as those that log requests do. */
    private static final class FirstRegistration extends FilterRegistrationBean<Filter> implements PriorityOrdered {}

    /** It comes last, so that the application's filters wrap the services as they wrap its controllers. */
    @Bean
    FilterRegistrationBean<Filter> scalaApiFilter(BeanServer server) {
        FilterRegistrationBean<Filter> registration =
                new FilterRegistrationBean<>(SpringHost.reportingSuspension(server.filter(ServletFilters::last)));
        registration.setName("scalaapi");
        registration.setDispatcherTypes(EnumSet.allOf(DispatcherType.class));
        registration.setMatchAfter(true);
        registration.setOrder(Ordered.LOWEST_PRECEDENCE);
        return registration;
    }
}
