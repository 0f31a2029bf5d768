package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.server.exchange.Exchange;
import dev.scalaapi.runtime.internal.server.exchange.PreparedReply;
import dev.scalaapi.runtime.internal.server.exchange.ProblemJson;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.routing.Endpoint;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.RouteTable;
import dev.scalaapi.runtime.support.Scheme;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lets pages of other origins call the operations, by the CORS protocol of the Fetch standard. */
public final class Cors {
    private static final String ANY = "*";
    private static final String PREFLIGHT_SECONDS = "600";
    private static final Pattern ORIGIN =
            Pattern.compile("[a-z][a-z0-9+.-]*://([a-z0-9._-]+|\\[[0-9a-f:.]+])(:\\d{1,5})?");
    private static final Pattern LOOPBACK =
            Pattern.compile("https?://(([a-z0-9.-]+\\.)?localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d{1,5})?");

    /** Exposing these has no effect: a page can read them anyway, or never can. */
    private static final Pattern NOT_EXPOSED =
            Pattern.compile("access-control-.*|cache-control|connection|content-(type|length)|set-cookie|vary");

    private final ServerSettings settings;

    Cors(ServerSettings settings) {
        this.settings = settings;
    }

    /** The origin as a browser sends it. */
    public static String normalized(String origin) {
        String plain = origin.toLowerCase(Locale.ROOT)
                .replaceFirst("/$", "")
                .replaceFirst("^(http://.*):80$|^(https://.*):443$", "$1$2");
        if (!plain.equals(ANY) && !ORIGIN.matcher(plain).matches()) {
            throw new IllegalArgumentException(JsonPaths.quote(origin)
                    + " is no origin; give a scheme and a host, such as https://app.example.com, or * for all");
        }
        return plain;
    }

    boolean isOn() {
        return settings.allowsLoopbackOrigins || !settings.origins.isEmpty();
    }

    boolean isPreflight(Exchange exchange) {
        return isOn()
                && exchange.method().equals("OPTIONS")
                && exchange.header("Origin") != null
                && exchange.header("Access-Control-Request-Method") != null;
    }

    private boolean isListed(String origin) {
        return settings.origins.contains(origin)
                || (settings.allowsLoopbackOrigins && LOOPBACK.matcher(origin).matches());
    }

    /** {@code endpoints} are those of the request's path, by method. */
    PreparedReply preflight(Exchange exchange, Map<String, List<Endpoint>> endpoints) {
        String origin = Objects.requireNonNull(exchange.header("Origin"));
        if (!isListed(origin) && !settings.origins.contains(ANY)) {
            return ProblemJson.of(403, "Pages of " + origin + " may not call this server.");
        }
        Set<String> headers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        headers.addAll(settings.crossOriginHeaders);
        endpoints
                .getOrDefault(exchange.header("Access-Control-Request-Method"), List.of())
                .forEach(endpoint -> addRequestHeaders(endpoint, headers));
        headers.removeIf(name -> !name.matches("[\\w!#$%&'+.^`|~-]+"));
        return PreparedReply.empty(204)
                .withHeader("Access-Control-Allow-Methods", String.join(", ", endpoints.keySet()))
                .withHeader("Access-Control-Allow-Headers", String.join(", ", headers))
                .withHeader("Access-Control-Max-Age", PREFLIGHT_SECONDS)
                .withHeader("Vary", "Access-Control-Request-Method");
    }

    private static void addRequestHeaders(Endpoint endpoint, Set<String> headers) {
        Operation operation = endpoint.operation();
        headers.add("Accept");
        headers.addAll(endpoint.template().hints().keySet());
        operation.arguments().stream()
                .filter(argument -> argument.in() == Argument.In.HEADER)
                .forEach(argument -> headers.add(argument.name()));
        if (operation.body() != null) {
            headers.add("Content-Type");
        }
        if (operation.responses().stream()
                .flatMap(response -> Stream.ofNullable(response.body()))
                .anyMatch(body -> body.format() == Format.EVENTS)) {
            headers.add("Last-Event-ID");
        }
        if (endpoint.routes().kind() == RouteTable.Kind.MOCK) {
            headers.add("Prefer");
        }
        for (Scheme scheme : endpoint.routes().operations().apiInfo().schemes()) {
            if (operation.security().stream()
                    .anyMatch(way -> way.scopesByScheme().containsKey(scheme.name()))) {
                switch (scheme.kind()) {
                    case API_KEY_HEADER -> headers.add(scheme.key());
                    case BASIC, BEARER, OTHER_HTTP, OAUTH2 -> headers.add("Authorization");
                    case API_KEY_QUERY, API_KEY_COOKIE, MUTUAL_TLS -> {}
                }
            }
        }
    }

    /** The headers of a response, with those that let the calling page read it. */
    Headers completed(Exchange exchange, Headers headers) {
        if (!isOn()) {
            return headers;
        }
        String origin = Objects.requireNonNullElse(exchange.header("Origin"), "");
        Headers all = headers.added("Vary", "Origin");
        if (isListed(origin)) {
            all = all.updated("Access-Control-Allow-Origin", origin)
                    .updated("Access-Control-Allow-Credentials", "true");
        } else if (settings.origins.contains(ANY)) {
            // Never with credentials, or any site could act as a user who is logged in.
            all = all.updated("Access-Control-Allow-Origin", ANY);
        } else {
            return all;
        }
        String exposed = headers.toMap().keySet().stream()
                .filter(name -> !NOT_EXPOSED.matcher(name).matches())
                .collect(Collectors.joining(", "));
        return exposed.isEmpty() ? all : all.added("Access-Control-Expose-Headers", exposed);
    }
}
