package dev.scalaapi.runtime.internal.server.mock;

import dev.scalaapi.runtime.Headers;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a request's {@code Prefer} header (RFC 7240) asks of the mock. */
public record Preference(@Nullable String code, @Nullable String example) {
    private static final Pattern PAIR = Pattern.compile("([^\\s,;=]++)\\s*+(?:=\\s*+(?:\"([^\"]*+)\"|([^,;]*+)))?");

    public static Preference of(Headers headers) {
        String header = String.join(",", headers.all("Prefer"));
        return new Preference(valueOf("code", header), valueOf("example", header));
    }

    private static @Nullable String valueOf(String name, String header) {
        Matcher pair = PAIR.matcher(header);
        while (pair.find()) {
            if (pair.group(1).equalsIgnoreCase(name)) {
                return pair.group(2) != null
                        ? pair.group(2)
                        : pair.group(3) == null ? "" : pair.group(3).strip();
            }
        }
        return null;
    }
}
