package dev.scalaapi.runtime.internal.server.servlet;

import jakarta.servlet.http.HttpServletRequest;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** Forms as a container reads them: names with decoded values. */
final class Forms {
    private Forms() {}

    static boolean isForm(HttpServletRequest request) {
        return hasType(request, "application/x-www-form-urlencoded");
    }

    static boolean hasType(HttpServletRequest request, String type) {
        String header = request.getContentType();
        return header != null && header.regionMatches(true, 0, type, 0, type.length());
    }

    static Map<String, List<String>> parse(String form, Charset charset) {
        Map<String, List<String>> fields = new LinkedHashMap<>();
        for (String pair : form.split("&", -1)) {
            String[] halves = pair.split("=", 2);
            try {
                String value = halves.length < 2 ? "" : URLDecoder.decode(halves[1], charset);
                if (!halves[0].isEmpty()) {
                    fields.computeIfAbsent(URLDecoder.decode(halves[0], charset), unused -> new ArrayList<>())
                            .add(value);
                }
            } catch (IllegalArgumentException malformed) {
                // Containers leave such a field out.
            }
        }
        return fields;
    }

    /**
     * The form that the request's parameters show, after those of the query. What may separate the items of a list is not
     * escaped, since a list is likelier than an item that holds its own separator.
     */
    static String fieldsOf(HttpServletRequest request) {
        Map<String, List<String>> query =
                parse(Objects.requireNonNullElse(request.getQueryString(), ""), StandardCharsets.UTF_8);
        StringJoiner form = new StringJoiner("&");
        request.getParameterMap()
                .forEach((name, values) -> Stream.of(values)
                        .skip(query.getOrDefault(name, List.of()).size())
                        .forEach(value ->
                                form.add(escaped(name) + "=" + escaped(Objects.requireNonNullElse(value, "")))));
        return form.toString();
    }

    private static String escaped(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8)
                .replace("%2C", ",")
                .replace("%7C", "|");
    }
}
