package dev.scalaapi.runtime.internal.http.forms;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.PercentEncoding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the headers of one part of a multipart body say. */
public record PartHead(@Nullable String name, @Nullable String fileName, Headers headers) {
    static PartHead parse(List<String> lines) {
        Map<String, List<String>> fields = new LinkedHashMap<>();
        for (String line : lines) {
            String[] halves = line.split(":", 2);
            if (halves.length == 2) {
                fields.computeIfAbsent(halves[0], unused -> new ArrayList<>()).add(halves[1].strip());
            }
        }
        Headers headers = Headers.copyOf(fields);
        Map<String, String> disposition =
                MediaType.parametersOf(headers.first("Content-Disposition").orElse(""));
        return new PartHead(unescape(disposition.get("name")), fileName(disposition), headers);
    }

    public @Nullable String contentType() {
        return headers.first("Content-Type").orElse(null);
    }

    /** In lower case, or empty. */
    String transferEncoding() {
        return headers.first("Content-Transfer-Encoding").orElse("").toLowerCase(Locale.ROOT);
    }

    public boolean isBase64() {
        return transferEncoding().equals("base64");
    }

    private static @Nullable String fileName(Map<String, String> disposition) {
        String extended = disposition.getOrDefault("filename*", "");
        if (extended.regionMatches(true, 0, "UTF-8'", 0, 6)) {
            return PercentEncoding.decode(extended.substring(extended.indexOf('\'', 6) + 1));
        }
        return unescape(disposition.get("filename"));
    }

    /** Senders escape quotes and backslashes so. They escape line breaks as well, which are safer left that way. */
    private static @Nullable String unescape(@Nullable String name) {
        return name == null ? null : name.replace("%22", "\"").replace("%5C", "\\");
    }
}
