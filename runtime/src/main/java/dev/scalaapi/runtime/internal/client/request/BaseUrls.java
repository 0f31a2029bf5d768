package dev.scalaapi.runtime.internal.client.request;

import dev.scalaapi.runtime.internal.client.exchange.Urls;
import dev.scalaapi.runtime.internal.client.settings.ClientSettings;
import dev.scalaapi.runtime.internal.http.Placeholders;
import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.BaseUrl;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.OperationTable;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out where a client's calls go, from the spec's servers and the configuration. */
public final class BaseUrls {

    private final ApiInfo api;
    private final ClientSettings settings;
    private final @Nullable Base configured;

    /**
     * Where the paths of operations are added.
     *
     * @param prefix has no slash at its end, unless it is the whole URL of a webhook
     * @param query encoded, or empty
     */
    record Base(String prefix, String query) {
        private static Base of(String url, String what) {
            URI uri = Urls.absolute(url.strip(), what);
            String prefix = uri.getScheme() + "://" + uri.getRawAuthority() + uri.getRawPath();
            return new Base(prefix.replaceFirst("/+$", ""), Objects.requireNonNullElse(uri.getRawQuery(), ""));
        }
    }

    /** Fails at once if no operation of the table could be called. */
    public BaseUrls(OperationTable table, ClientSettings settings) {
        this.api = table.apiInfo();
        this.settings = settings;
        String url = settings.baseUrl;
        configured = url == null ? null : Base.of(url, "the base URL");
        settings.serverUrls.values().forEach(each -> Base.of(each, "a server's URL"));
        if (configured == null
                && table.hasWebhooks()
                && ownServers(table).findAny().isEmpty()) {
            throw lacksReceiver();
        } else if (configured == null) {
            checkVariables(table);
            try {
                resolve(api.servers(), settings.server);
            } catch (IllegalArgumentException e) {
                if (ownServers(table).findAny().isEmpty()) {
                    throw e;
                }
            }
        }
    }

    public Base of(Operation operation) {
        List<BaseUrl> own = operation.servers();
        if (operation.isWebhook()) {
            return receiverOf(operation);
        } else if (own.isEmpty()) {
            return configured != null ? configured : resolve(api.servers(), settings.server);
        }
        int index = settings.server < own.size() ? settings.server : 0;
        String template = own.get(index).template();
        // An operation that only repeats one of the API's servers, even with another scheme, follows the base URL.
        boolean moves = settings.movesOwnServers
                || api.servers().stream()
                        .anyMatch(server -> hostAndPath(server.template()).equals(hostAndPath(template)));
        return configured != null && moves && !settings.serverUrls.containsKey(template)
                ? configured
                : resolve(own, index);
    }

    /** A webhook without a path goes to the very URL that was given, with any slash at its end. */
    private Base receiverOf(Operation webhook) {
        String url = settings.baseUrl;
        if (configured == null || url == null) {
            if (webhook.servers().isEmpty()) {
                throw lacksReceiver();
            }
            return resolve(webhook.servers(), 0);
        }
        boolean keepsSlash = !webhook.path().startsWith("/")
                && Urls.absolute(url.strip(), "the base URL").getRawPath().matches("(.*/)?");
        return keepsSlash ? new Base(configured.prefix() + "/", configured.query()) : configured;
    }

    private static IllegalArgumentException lacksReceiver() {
        return new IllegalArgumentException("give the sender the URL of its receiver");
    }

    private static String hostAndPath(String url) {
        return url.replaceFirst("^[a-z]+://", "").replaceFirst("/+$", "");
    }

    private Base resolve(List<BaseUrl> servers, int index) {
        if (servers.isEmpty()) {
            throw new IllegalArgumentException("the spec names no server, so give the client a base URL");
        } else if (index < 0 || index >= servers.size()) {
            throw new IllegalArgumentException("the spec has no server at index " + index + "; it has "
                    + servers.stream().map(BaseUrl::template).toList());
        }
        BaseUrl server = servers.get(index);
        String replacement = settings.serverUrls.get(server.template());
        if (replacement != null) {
            return Base.of(replacement, "the URL for the server " + server.template());
        }
        String url = Placeholders.PATTERN
                .matcher(server.template())
                .replaceAll(variable -> Matcher.quoteReplacement(valueOf(server, variable.group(1))));
        if (!url.contains("://") && !url.startsWith("//")) {
            if (configured != null) {
                // A path's own server may be only another base path.
                return Base.of(
                        Urls.origin(URI.create(configured.prefix())) + "/" + url.replaceFirst("^\\.?/", ""),
                        "the spec's server " + url);
            }
            throw new IllegalArgumentException("the spec's server \"" + server.template()
                    + "\" names no host, so give the client a base URL that includes this path");
        }
        return Base.of(url.startsWith("//") ? "https:" + url : url, "the spec's server " + server.template());
    }

    private String valueOf(BaseUrl server, String variable) {
        String value = settings.serverVariables.getOrDefault(
                variable, server.defaults().get(variable));
        if (value == null) {
            throw new IllegalArgumentException("the spec's server " + server.template() + " has no default for "
                    + variable + "; set it with ClientConfig.withServerVariable, or give the client a base URL");
        }
        return value;
    }

    private void checkVariables(OperationTable table) {
        for (String name : settings.serverVariables.keySet()) {
            if (variables(api.servers().stream()).noneMatch(name::equals)
                    && variables(ownServers(table)).noneMatch(name::equals)) {
                throw new IllegalArgumentException("the spec's servers have no variable called " + name + "; they have "
                        + variables(Stream.concat(api.servers().stream(), ownServers(table)))
                                .distinct()
                                .toList());
            }
        }
    }

    private static Stream<String> variables(Stream<BaseUrl> servers) {
        return servers.flatMap(server ->
                        Placeholders.PATTERN.matcher(server.template()).results())
                .map(variable -> variable.group(1));
    }

    private static Stream<BaseUrl> ownServers(OperationTable table) {
        return table.operationsByName().values().stream().flatMap(operation -> operation.servers().stream());
    }
}
