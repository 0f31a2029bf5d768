package dev.scalaapi.runtime.internal.client;

import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.BaseUrl;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.OperationTable;
import java.net.URI;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out where a client's calls go, from the spec's servers and the configuration. */
final class BaseUrls {
    private static final Pattern VARIABLE = Pattern.compile("\\{([^{}]*)}");

    private final ApiInfo api;
    private final Settings settings;
    private final @Nullable Base configured;

    /**
     * Where the paths of operations are added.
     *
     * @param prefix has no slash at its end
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
    BaseUrls(OperationTable table, Settings settings) {
        this.api = table.apiInfo();
        this.settings = settings;
        String url = settings.baseUrl();
        configured = url == null ? null : Base.of(url, "the base URL");
        if (configured == null) {
            checkVariables(table);
            try {
                resolve(api.servers(), settings.server());
            } catch (IllegalArgumentException e) {
                if (ownServers(table).findAny().isEmpty()) {
                    throw e;
                }
            }
        }
    }

    Base of(Operation operation) {
        List<BaseUrl> own = operation.servers();
        if (configured != null) {
            return configured;
        }
        return own.isEmpty()
                ? resolve(api.servers(), settings.server())
                : resolve(own, settings.server() < own.size() ? settings.server() : 0);
    }

    private Base resolve(List<BaseUrl> servers, int index) {
        if (servers.isEmpty()) {
            throw new IllegalArgumentException("the spec names no server, so give the client a base URL");
        } else if (index < 0 || index >= servers.size()) {
            throw new IllegalArgumentException("the spec has no server at index " + index + "; it has "
                    + servers.stream().map(BaseUrl::template).toList());
        }
        BaseUrl server = servers.get(index);
        String url = VARIABLE.matcher(server.template())
                .replaceAll(variable -> Matcher.quoteReplacement(valueOf(server, variable.group(1))));
        if (!url.contains("://") && !url.startsWith("//")) {
            throw new IllegalArgumentException("the spec's server \"" + server.template()
                    + "\" names no host, so give the client a base URL that includes this path");
        }
        return Base.of(url.startsWith("//") ? "https:" + url : url, "the spec's server " + server.template());
    }

    private String valueOf(BaseUrl server, String variable) {
        String value = settings.serverVariables()
                .getOrDefault(variable, server.defaults().get(variable));
        if (value == null) {
            throw new IllegalArgumentException("the spec's server " + server.template() + " has no default for "
                    + variable + "; set it with ClientConfig.withServerVariable, or give the client a base URL");
        }
        return value;
    }

    private void checkVariables(OperationTable table) {
        for (String name : settings.serverVariables().keySet()) {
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
        return servers.flatMap(server -> VARIABLE.matcher(server.template()).results())
                .map(variable -> variable.group(1));
    }

    private static Stream<BaseUrl> ownServers(OperationTable table) {
        return table.operationsByName().values().stream().flatMap(operation -> operation.servers().stream());
    }
}
