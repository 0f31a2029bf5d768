package dev.scalaapi.runtime.internal.client.paging;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the next page in the {@code Link} header of RFC 8288. */
final class LinkHeader {
    private static final Pattern TARGET = Pattern.compile("[\\s,]*+<([^>]*+)>");
    private static final Pattern PARAMETER =
            Pattern.compile("\\s*+;\\s*+([^\\s=;,]*+)\\s*+(?:=\\s*+(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|([^;,]*+)))?");

    private LinkHeader() {}

    /** Null if there is none. Throws {@link IllegalArgumentException} if a malformed part may hide it. */
    static @Nullable String next(List<String> values) {
        String header = String.join(",", values);
        Matcher target = TARGET.matcher(header);
        Matcher parameter = PARAMETER.matcher(header);
        int at = 0;
        while (target.region(at, header.length()).lookingAt()) {
            Map<String, String> parameters = new HashMap<>();
            for (at = target.end(); parameter.region(at, header.length()).lookingAt(); at = parameter.end()) {
                String value = parameter.group(2) != null ? parameter.group(2) : parameter.group(3);
                parameters.putIfAbsent(lower(parameter.group(1)), value == null ? "" : lower(value.strip()));
            }
            if (isNext(parameters)) {
                return target.group(1);
            }
        }
        if (lower(header.substring(at)).contains("next")) {
            throw new IllegalArgumentException("the Link header is malformed");
        }
        return null;
    }

    /** An anchor makes it the link of another resource. Some servers always name a next page, and say if it is empty. */
    private static boolean isNext(Map<String, String> parameters) {
        return List.of(parameters.getOrDefault("rel", "").split("[\\s']+", -1)).contains("next")
                && !parameters.containsKey("anchor")
                && !"false".equals(parameters.get("results"));
    }

    private static String lower(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
