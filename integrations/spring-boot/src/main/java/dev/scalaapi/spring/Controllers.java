package dev.scalaapi.spring;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.springframework.context.ApplicationContext;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;

/** The application's own controllers, which may serve other methods of a path that the spec has. */
final class Controllers {
    private final List<HandlerMapping> mappings;

    Controllers(ApplicationContext beans) {
        mappings = beans.getBeanProvider(HandlerMapping.class).stream()
                .filter(each -> each instanceof RequestMappingHandlerMapping || each instanceof RouterFunctionMapping)
                .toList();
    }

    boolean serve(HttpServletRequest request) {
        ServletRequestPathUtils.parseAndCache(request);
        return mappings.stream().anyMatch(mapping -> serves(mapping, request));
    }

    private static boolean serves(HandlerMapping mapping, HttpServletRequest request) {
        try {
            return mapping.getHandler(request) != null;
        } catch (HttpRequestMethodNotSupportedException e) {
            return false;
        } catch (Exception refusedByController) {
            // It has the path and method, and will say what else is wrong.
            return true;
        }
    }
}
