package dev.scalaapi.processor.generators;

import dev.scalaapi.processor.examples.WireForms;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.SecurityScheme;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The environment variables of request files, and where each security scheme puts them. */
final class HttpCredentials {
    static final String BASE_URL = "baseUrl";

    private final Set<String> variables = new LinkedHashSet<>();
    private final Map<String, Credential> byScheme = new HashMap<>();

    /** A header, query parameter or cookie. */
    record Credential(Parameter.In in, WireForms.Pair pair) {}

    HttpCredentials(List<SecurityScheme> schemes) {
        for (SecurityScheme scheme : schemes) {
            String key = WireForms.escape(scheme.key());
            switch (scheme.kind()) {
                case API_KEY_HEADER -> add(scheme, Parameter.In.HEADER, key, variable(scheme, ""));
                case API_KEY_QUERY -> add(scheme, Parameter.In.QUERY, key, variable(scheme, ""));
                case API_KEY_COOKIE -> add(scheme, Parameter.In.COOKIE, key, variable(scheme, ""));
                // Both tools encode a name and password that are written like this.
                case BASIC ->
                    authorize(scheme, "Basic " + variable(scheme, "_username") + " " + variable(scheme, "_password"));
                case BEARER, OAUTH2 -> authorize(scheme, "Bearer " + variable(scheme, "_token"));
                case OTHER_HTTP -> authorize(scheme, key + " " + variable(scheme, ""));
                case MUTUAL_TLS -> {}
            }
        }
    }

    Set<String> variables() {
        return Collections.unmodifiableSet(variables);
    }

    /** Those of the operation's first alternative that needs any. */
    List<Credential> of(Operation operation) {
        return operation.security().stream()
                .filter(alternative -> !alternative.isEmpty())
                .limit(1)
                .flatMap(List::stream)
                .map(requirement -> byScheme.get(requirement.scheme()))
                .filter(Objects::nonNull)
                .toList();
    }

    private void authorize(SecurityScheme scheme, String value) {
        add(scheme, Parameter.In.HEADER, "Authorization", value);
    }

    private void add(SecurityScheme scheme, Parameter.In in, String name, String value) {
        byScheme.put(scheme.name(), new Credential(in, new WireForms.Pair(name, value)));
    }

    private String variable(SecurityScheme scheme, String suffix) {
        String name = HttpFile.variableName(scheme.name() + suffix);
        while (!variables.add(name)) {
            name += "_";
        }
        return "{{" + name + "}}";
    }
}
