package dev.scalaapi.runtime.internal.server.mock;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The JSON that was chosen for one operation when the code was generated. */
public final class MockAnswers {
    /** The name under which a response has the body that it gives unless an example is asked for. */
    public static final String USUAL = "";

    /** Of the first successful response. */
    public @Nullable String body;

    /** The model of the successful responses' headers. */
    public @Nullable String headers;

    private final Map<String, Map<String, String>> byStatus = new LinkedHashMap<>();

    public void add(String status, String name, String json) {
        byStatus.computeIfAbsent(status, unused -> new LinkedHashMap<>()).put(name, json);
    }

    /** The bodies of a response by the names of their examples. {@code status} is as the spec has it. */
    public Map<String, String> of(String status) {
        return byStatus.getOrDefault(status, Map.of());
    }
}
