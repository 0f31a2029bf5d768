package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.internal.http.PercentEncoding;
import dev.scalaapi.runtime.support.BaseUrl;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.OperationTable;
import dev.scalaapi.runtime.support.RouteTable;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a server serves, by path. Making it checks that the server may start. */
final class Routing {
    private static final Pattern ORIGIN = Pattern.compile("^(?:[^/]*:)?//[^/]*|^[^/]+[.:][^/]*");

    private final Router<Endpoint> router = new Router<>();
    private final String basePath;

    Routing(ServerSettings settings) {
        Guard.requireAuthenticators(settings);
        Set<OperationTable> tables = new HashSet<>();
        for (RouteTable routes : settings.routes) {
            if (!tables.add(routes.operations())) {
                throw new StartFailure("The tag " + routes.tag() + " is served twice.");
            }
            for (Operation operation : routes.operations().operationsByName().values()) {
                Endpoint endpoint = new Endpoint(routes, operation, settings);
                for (String base : basePaths(routes, operation, settings)) {
                    add(base, endpoint);
                }
            }
        }
        basePath = settings.routes.isEmpty() ? "" : basePath(settings.routes.get(0), settings);
    }

    String basePath() {
        return basePath;
    }

    private void add(String base, Endpoint endpoint) {
        String method = endpoint.operation().method();
        List<PathTemplate.Segment> above =
                base.isEmpty() ? List.of() : PathTemplate.parse(base, List.of()).segments();
        List<PathTemplate.Segment> own = endpoint.template().segments();
        router.add(Stream.concat(above.stream(), own.stream()).toList(), method, endpoint);
        if (!above.isEmpty() && own.size() == 1 && own.get(0).literals().equals(List.of(""))) {
            router.add(above, method, endpoint);
        }
    }

    /** A mock also answers at the root, so that it does not matter whether a client keeps the base path. */
    private static Set<String> basePaths(RouteTable routes, Operation operation, ServerSettings settings) {
        Set<String> paths = new LinkedHashSet<>(List.of(basePath(routes, settings)));
        if (settings.basePath == null && !operation.servers().isEmpty()) {
            paths.add(pathOf(operation.servers().get(0)));
        }
        if (routes.kind() == RouteTable.Kind.MOCK) {
            paths.add("");
        }
        return paths;
    }

    private static String basePath(RouteTable routes, ServerSettings settings) {
        List<BaseUrl> servers = routes.operations().apiInfo().servers();
        if (settings.basePath != null) {
            return normalized(settings.basePath);
        }
        return servers.isEmpty() ? "" : pathOf(servers.get(0));
    }

    private static String pathOf(BaseUrl server) {
        String url = server.template();
        for (Map.Entry<String, String> variable : server.defaults().entrySet()) {
            url = url.replace("{" + variable.getKey() + "}", variable.getValue());
        }
        return normalized(ORIGIN.matcher(url).replaceFirst("").replaceFirst("[?#].*", ""));
    }

    private static String normalized(String path) {
        return Stream.of(path.split("/"))
                .filter(segment -> !segment.isEmpty() && !segment.equals("."))
                .map(segment -> "/" + PercentEncoding.encode(segment, "!$&'()*+,;=:@%"))
                .collect(Collectors.joining());
    }

    /** Binds the request to its operation, if there is one. A HEAD goes to the GET unless the spec has its own. */
    boolean bind(ActiveRequest request) {
        return bind(request, request.method()) || (request.method().equals("HEAD") && bind(request, "GET"));
    }

    private boolean bind(ActiveRequest request, String method) {
        return router.find(request.path(), (byMethod, values) -> {
            Endpoint chosen = choose(byMethod.getOrDefault(method, List.of()), request, values);
            if (chosen != null) {
                request.bind(chosen, values);
            }
            return chosen != null;
        });
    }

    /** Of operations that share a method and path: by their templates' queries, then by what they can read. */
    private static @Nullable Endpoint choose(List<Endpoint> candidates, ActiveRequest request, List<String> values) {
        if (candidates.size() == 1) {
            return candidates.get(0).conditionsMet(request) < 0 ? null : candidates.get(0);
        }
        int most = candidates.stream()
                .mapToInt(each -> each.conditionsMet(request))
                .max()
                .orElse(-1);
        return candidates.stream()
                .filter(each -> most >= 0 && each.conditionsMet(request) == most)
                .max(Comparator.comparingInt(each -> each.fit(request, values)))
                .orElse(null);
    }

    /** The methods that the request's path and query can be used with. */
    Set<String> allowedMethods(ActiveRequest request) {
        Set<String> allowed = new TreeSet<>();
        router.find(request.path(), (byMethod, values) -> {
            byMethod.forEach((method, endpoints) -> {
                if (endpoints.stream().anyMatch(each -> each.conditionsMet(request) >= 0)) {
                    allowed.addAll(method.equals("GET") ? List.of("GET", "HEAD") : List.of(method));
                }
            });
            return false;
        });
        return allowed;
    }
}
