package dev.scalaapi.spring;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Arrays;
import java.util.List;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.WebSecurityCustomizer;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.firewall.StrictHttpFirewall;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.cors.UrlBasedCorsConfigurationSource;
import org.springframework.web.filter.CorsFilter;
import org.springframework.web.filter.ShallowEtagHeaderFilter;

/** What stands in front of both the services and the controller. */
@EnableMethodSecurity(proxyTargetClass = true)
public class TwinFilters {
    /** Allowed by the builder, and for {@code /search} by a filter of Spring's too. */
    public static final String PAGE_OF_BOTH = "https://both.example.com";

    static final String PAGE_OF_SPRING = "https://spring.example.com";
    static final SecretKey KEY = new SecretKeySpec(new byte[32], "HmacSHA256");

    @Bean
    Script script() {
        return new Script();
    }

    @Bean
    ShallowEtagHeaderFilter etags() {
        return new ShallowEtagHeaderFilter();
    }

    @Bean
    JwtDecoder tokens() {
        return NimbusJwtDecoder.withSecretKey(KEY).build();
    }

    @Bean
    SecurityFilterChain security(HttpSecurity http) throws Exception {
        return http.csrf(csrf -> csrf.disable())
                // A response that may not be stored gets no ETag.
                .headers(headers -> headers.cacheControl(cache -> cache.disable()))
                .cors(cors -> cors.configurationSource(allowing("/mvc/**", TwinController.PAGE)))
                .authorizeHttpRequests(rules -> rules.requestMatchers("/*/private/**", "/private/**")
                        .authenticated()
                        .anyRequest()
                        .permitAll())
                .oauth2ResourceServer(server -> server.jwt(Customizer.withDefaults()))
                .build();
    }

    @Bean
    WebSecurityCustomizer sessionsInUrls() {
        StrictHttpFirewall firewall = new StrictHttpFirewall();
        firewall.setAllowSemicolon(true);
        return web -> web.httpFirewall(firewall);
    }

    @Bean
    FilterRegistrationBean<Filter> springsCors() {
        FilterRegistrationBean<Filter> registration =
                at(-200, new CorsFilter(allowing("/**", PAGE_OF_BOTH, PAGE_OF_SPRING)));
        registration.addUrlPatterns("/v1/search", "/mvc/search");
        return registration;
    }

    private static UrlBasedCorsConfigurationSource allowing(String paths, String... origins) {
        CorsConfiguration allowed = new CorsConfiguration().applyPermitDefaultValues();
        allowed.setAllowedOrigins(List.of(origins));
        allowed.setAllowCredentials(true);
        UrlBasedCorsConfigurationSource source = new UrlBasedCorsConfigurationSource();
        source.registerCorsConfiguration(paths, allowed);
        return source;
    }

    /** Asks for a parameter, as a check against CSRF does. */
    @Bean
    FilterRegistrationBean<Filter> usualReader() {
        return at(Ordered.HIGHEST_PRECEDENCE, reader("X-Read"));
    }

    /** Does so before any filter of ours can keep the bytes. */
    @Bean
    FilterRegistrationBean<Filter> firstReader() {
        FilterRegistrationBean<Filter> registration = new VeryFirst();
        registration.setFilter(reader("X-Read-First"));
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE);
        return registration;
    }

    private static final class VeryFirst extends FilterRegistrationBean<Filter> implements PriorityOrdered {}

    @Bean
    FilterRegistrationBean<Filter> outermost(Script script) {
        return at(Ordered.HIGHEST_PRECEDENCE, (request, response, chain) -> {
            chain.doFilter(request, response);
            if (request.isAsyncStarted()) {
                script.suspensions.add("");
            }
        });
    }

    private static Filter reader(String header) {
        return (request, response, chain) -> {
            String name = ((HttpServletRequest) request).getHeader(header);
            if (name != null) {
                ((HttpServletResponse) response).setHeader("X-Seen", Arrays.toString(request.getParameterValues(name)));
            }
            chain.doFilter(request, response);
        };
    }

    private static FilterRegistrationBean<Filter> at(int order, Filter filter) {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(filter);
        registration.setOrder(order);
        return registration;
    }
}
