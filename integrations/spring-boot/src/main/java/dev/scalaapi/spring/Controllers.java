package dev.scalaapi.spring;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.http.server.RequestPath;
import org.springframework.web.HttpRequestMethodNotSupportedException;
import org.springframework.web.filter.ServerHttpObservationFilter;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.function.support.RouterFunctionMapping;
import org.springframework.web.servlet.mvc.method.RequestMappingInfoHandlerMapping;
import org.springframework.web.util.ServletRequestPathUtils;
import org.springframework.web.util.pattern.PathPattern;
import org.springframework.web.util.pattern.PathPatternParser;

/** The application's own controllers, which may serve other methods of a spec's path, or a special case of it. */
final class Controllers {
    private static final Pattern VARIABLES = Pattern.compile("(\\{[^{}]*})+");

    private final List<HandlerMapping> mappings;
    private final Map<String, PathPattern> templates = new ConcurrentHashMap<>();

    Controllers(ApplicationContext beans) {
        mappings = beans.getBeanProvider(HandlerMapping.class)
                .orderedStream()
                .filter(each ->
                        each instanceof RequestMappingInfoHandlerMapping || each instanceof RouterFunctionMapping)
                .toList();
    }

    boolean serve(HttpServletRequest request) {
        try {
            return handles(new Probe(request));
        } catch (HttpRequestMethodNotSupportedException e) {
            return false;
        } catch (Exception refusedByController) {
            // It has the path and method, and will say what else is wrong.
            return true;
        }
    }

    /** Whether Spring would choose a controller over one that had the template. On a tie, the service wins. */
    boolean serveMoreSpecifically(HttpServletRequest request, String template) {
        if (template.indexOf('{') < 0) {
            return false;
        }
        try {
            Probe probe = new Probe(request);
            return handles(probe)
                    && probe.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE) instanceof String theirs
                    && wins(probe, theirs, templates.computeIfAbsent(template, Controllers::patternOf));
        } catch (Exception fitsNoController) {
            return false;
        }
    }

    private boolean handles(Probe probe) throws Exception {
        for (HandlerMapping mapping : mappings) {
            if (mapping.getHandler(probe) != null) {
                return true;
            }
        }
        return false;
    }

    private static boolean wins(Probe probe, String pattern, PathPattern ours) {
        // A controller's pattern lacks the path of its servlet.
        String servlet = probe.path
                .contextPath()
                .value()
                .substring(probe.getContextPath().length());
        PathPattern theirs = PathPatternParser.defaultInstance.parse(servlet + pattern);
        RequestPath path = probe.path.modifyContextPath(probe.getContextPath());
        // A value that spans segments may do so in ways that a pattern cannot tell.
        return ours.matches(path.pathWithinApplication())
                ? PathPattern.SPECIFICITY_COMPARATOR.compare(theirs, ours) < 0
                : !theirs.hasPatternSyntax();
    }

    /** Spring allows fewer names than a spec does. */
    private static PathPattern patternOf(String template) {
        String path = template.replaceFirst("[?#].*", "");
        Matcher variables = VARIABLES.matcher(path);
        return PathPatternParser.defaultInstance.parse(variables.replaceAll(found -> {
            boolean takesTheRest =
                    found.end() == path.length() && path.endsWith("+}") && path.charAt(found.start() - 1) == '/';
            return (takesTheRest ? "{*v" : "{v") + found.start() + "}";
        }));
    }

    /** Keeps from the request what a mapping notes of its match, since another may serve it. */
    private static final class Probe extends HttpServletRequestWrapper {
        private final Map<String, @Nullable Object> attributes = new HashMap<>();
        private final RequestPath path;

        Probe(HttpServletRequest request) {
            super(request);
            attributes.put(ServerHttpObservationFilter.CURRENT_OBSERVATION_CONTEXT_ATTRIBUTE, null);
            path = ServletRequestPathUtils.parseAndCache(this);
        }

        @Override
        public @Nullable Object getAttribute(String name) {
            return attributes.containsKey(name) ? attributes.get(name) : super.getAttribute(name);
        }

        @Override
        public void setAttribute(String name, @Nullable Object value) {
            attributes.put(name, value);
        }

        @Override
        public void removeAttribute(String name) {
            attributes.put(name, null);
        }
    }
}
