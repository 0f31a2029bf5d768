package dev.scalaapi.runtime.support;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A server of the spec. Its URL may be relative, and may hold {@code {variables}}, which have defaults. */
public record BaseUrl(String template, Map<String, String> defaults) {
    public static BaseUrl of(String template) {
        return new BaseUrl(template, Map.of());
    }

    public BaseUrl variable(String name, String defaultValue) {
        Map<String, String> all = new LinkedHashMap<>(defaults);
        all.put(name, defaultValue);
        return new BaseUrl(template, Collections.unmodifiableMap(all));
    }
}
