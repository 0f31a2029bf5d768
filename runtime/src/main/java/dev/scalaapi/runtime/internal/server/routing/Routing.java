package dev.scalaapi.runtime.internal.server.routing;

import dev.scalaapi.runtime.internal.http.PercentEncoding;
import dev.scalaapi.runtime.internal.http.styles.StyleParser;
import dev.scalaapi.runtime.internal.server.exchange.ErrorLog;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.exchange.StartFailure;
import dev.scalaapi.runtime.internal.server.security.SecurityGuard;
import dev.scalaapi.runtime.support.BaseUrl;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.OperationTable;
import dev.scalaapi.runtime.support.RouteTable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a server serves, by path. Making it checks that the server may start. */
public final class Routing {
    private static final Pattern ORIGIN = Pattern.compile("^(?:[^/]*:)?//[^/]*|^[^/]+[.:][^/]*");

    private final PathTree<Endpoint> tree = new PathTree<>();
    private final AmbiguousPaths ambiguousPaths = new AmbiguousPaths(tree);
    private final List<Map.Entry<String, Endpoint>> endpointsWithBase = new ArrayList<>();
    private final String basePath;

    public Routing(ServerSettings settings) {
        SecurityGuard.requireAuthenticators(settings);
        Set<Map.Entry<OperationTable, String>> tables = new HashSet<>();
        for (RouteTable routes : settings.routes) {
            if (!tables.add(Map.entry(routes.operations(), basePath(routes, settings)))) {
                throw new StartFailure("The tag " + routes.tag() + " is served twice.");
            }
            for (List<Operation> variants : byBaseName(routes.operations())) {
                Endpoint endpoint = Endpoint.of(routes, variants, settings);
                for (String base : basePaths(routes, endpoint.operation(), settings)) {
                    add(base, endpoint);
                }
            }
        }
        basePath = settings.routes.stream()
                .filter(routes -> !routes.operations().hasWebhooks())
                .findFirst()
                .map(routes -> basePath(routes, settings))
                .orElse("");
    }

    /** A table lists each operation before its variants. */
    private static Collection<List<Operation>> byBaseName(OperationTable table) {
        return table.operationsByName().values().stream()
                .collect(Collectors.groupingBy(Operation::baseName, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    public String basePath() {
        return basePath;
    }

    /** A new map, in the form of {@code ApiHandler.methodsByPath}. */
    public Map<String, Set<String>> methodsByPath() {
        Map<String, Set<String>> all = new TreeMap<>();
        for (Map.Entry<String, Endpoint> each : endpointsWithBase) {
            Operation operation = each.getValue().operation();
            String path = each.getKey() + each.getValue().template().outline(operation.arguments());
            all.computeIfAbsent(path, unused -> new TreeSet<>())
                    .addAll(operation.method().equals("GET") ? List.of("GET", "HEAD") : List.of(operation.method()));
        }
        return all;
    }

    /** In the form of {@code ApiHandler.parametersThatNeedRawUrl}. */
    public Set<String> parametersThatNeedRawUrl() {
        Set<String> all = new TreeSet<>();
        for (Map.Entry<String, Endpoint> each : endpointsWithBase) {
            Operation operation = each.getValue().operation();
            operation.arguments().stream()
                    .filter(StyleParser::needsRawUrl)
                    .map(argument -> operation.id() + ": " + argument.name())
                    .forEach(name -> all.add(
                            ErrorLog.appendPrintable(new StringBuilder(), name).toString()));
        }
        return all;
    }

    private void add(String base, Endpoint endpoint) {
        endpointsWithBase.add(Map.entry(base, endpoint));
        String method = endpoint.operation().method();
        List<PathTemplate.Segment> above =
                base.isEmpty() ? List.of() : PathTemplate.parse(base, List.of()).segments();
        List<PathTemplate.Segment> own = endpoint.template().segments();
        tree.add(Stream.concat(above.stream(), own.stream()).toList(), method, endpoint);
        if (!above.isEmpty() && own.size() == 1 && own.get(0).literals().equals(List.of(""))) {
            tree.add(above, method, endpoint);
        }
    }

    /** A mock also answers at the root, so that it does not matter whether a client keeps the base path. */
    private static Set<String> basePaths(RouteTable routes, Operation operation, ServerSettings settings) {
        Set<String> paths = new LinkedHashSet<>(List.of(basePath(routes, settings)));
        if (operation.isWebhook()) {
            paths.add(basePath(routes, settings) + normalized(operation.id()));
        } else if (settings.basePath == null
                && routes.path() == null
                && !operation.servers().isEmpty()) {
            paths.add(belowContext(pathOf(operation.servers().get(0)), settings));
        }
        if (routes.kind() == RouteTable.Kind.MOCK) {
            paths.add("");
        }
        return paths;
    }

    public static String basePath(RouteTable routes, ServerSettings settings) {
        return belowContext(declaredPath(routes, settings), settings);
    }

    /** A spec's server URL names the whole path, the container's part too. */
    private static String belowContext(String path, ServerSettings settings) {
        String context = normalized(settings.contextPath);
        return (path + "/").startsWith(context + "/") ? path.substring(context.length()) : path;
    }

    private static String declaredPath(RouteTable routes, ServerSettings settings) {
        List<BaseUrl> servers = routes.operations().apiInfo().servers();
        if (routes.path() != null) {
            return normalized(routes.path());
        } else if (routes.operations().hasWebhooks()) {
            return "/" + routes.tag();
        } else if (settings.basePath != null) {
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
    public boolean bind(RoutedRequest request) {
        String path = request.path();
        if (bindAt(path, request)) {
            return true;
        }
        String opened = EscapedNames.opened(path);
        if (!opened.equals(path) && bindAt(opened, request) && EscapedNames.explainPathOf(request)) {
            return true;
        }
        request.unbind();
        return false;
    }

    private boolean bindAt(String path, RoutedRequest request) {
        return bindAt(path, request, request.method())
                || (request.method().equals("HEAD") && bindAt(path, request, "GET"));
    }

    /** Why a guard in front of us may have seen another path than the bound request has; null if it cannot. */
    public @Nullable String ambiguityOf(RoutedRequest request) {
        return ambiguousPaths.faultOf(request);
    }

    private boolean bindAt(String path, RoutedRequest request, String method) {
        return tree.find(path, (byMethod, values) -> {
            List<Endpoint> candidates = byMethod.getOrDefault(method, List.of());
            if (candidates.size() > 1
                    && candidates.stream().allMatch(each -> each.operation().isWebhook())) {
                request.bindAll(candidates, values);
                return true;
            }
            Endpoint chosen = choose(candidates, request, values);
            if (chosen != null) {
                request.bind(chosen, values);
            }
            return chosen != null;
        });
    }

    /** Of operations that share a method and path: by their templates' queries, then by what they can read. */
    private static @Nullable Endpoint choose(List<Endpoint> candidates, RoutedRequest request, List<String> values) {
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

    /** The operations that the request's path and query can be used with, by their methods in order. */
    public Map<String, List<Endpoint>> endpointsOf(RoutedRequest request) {
        Map<String, List<Endpoint>> found = new TreeMap<>();
        tree.find(request.path(), (byMethod, values) -> {
            byMethod.forEach((method, endpoints) -> {
                List<Endpoint> usable = endpoints.stream()
                        .filter(each -> each.conditionsMet(request) >= 0)
                        .toList();
                if (!usable.isEmpty()) {
                    found.putIfAbsent(method, usable);
                }
            });
            return false;
        });
        if (found.containsKey("GET")) {
            found.putIfAbsent("HEAD", found.get("GET"));
        }
        return found;
    }
}
