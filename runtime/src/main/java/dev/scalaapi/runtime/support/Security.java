package dev.scalaapi.runtime.support;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One way to be allowed to call an operation: all of these schemes, each with its scopes. */
public record Security(Map<String, List<String>> scopesByScheme) {
    /** No credentials are needed. */
    public static Security anonymous() {
        return new Security(Map.of());
    }

    public static Security of(String scheme, String... scopes) {
        return anonymous().and(scheme, scopes);
    }

    public Security and(String scheme, String... scopes) {
        Map<String, List<String>> all = new LinkedHashMap<>(scopesByScheme);
        all.put(scheme, List.of(scopes));
        return new Security(Collections.unmodifiableMap(all));
    }
}
