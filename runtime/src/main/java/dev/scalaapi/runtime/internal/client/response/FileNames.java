package dev.scalaapi.runtime.internal.client.response;

import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.PercentEncoding;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the name of a download. */
final class FileNames {
    private static final Pattern EXTENDED = Pattern.compile("(?i)utf-8'[^']*'(.*)");

    private FileNames() {}

    /** From a Content-Disposition header, in which RFC 6266 has {@code filename*} win over {@code filename}. */
    static Optional<String> of(String disposition) {
        Map<String, String> parameters = MediaType.parametersOf(disposition);
        Optional<String> plain = Optional.ofNullable(parameters.get("filename"));
        Matcher extended = EXTENDED.matcher(parameters.getOrDefault("filename*", ""));
        try {
            return extended.matches() ? Optional.of(PercentEncoding.decode(extended.group(1))) : plain;
        } catch (IllegalArgumentException malformed) {
            return plain;
        }
    }
}
