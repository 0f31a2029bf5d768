package dev.scalaapi.processor.model;

import java.util.Map;

/**
 * A base URL. It may be relative, and may hold {@code {variables}}.
 *
 * @param variables their defaults, in declared order
 * @param name empty if it has none
 */
public record Server(String url, Map<String, String> variables, Meta meta, String name) {
    public Server(String url, Map<String, String> variables, Meta meta) {
        this(url, variables, meta, "");
    }
}
