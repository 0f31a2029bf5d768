package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Placeholders;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the key of a callback adds to the receiver's URL, as a path template: {@code /orders/{id}} for
 * {@code {$request.query.url}/orders/{$response.body#/id}}.
 *
 * @param expressions the runtime expression behind each placeholder
 */
record CallbackUrl(String path, Map<String, String> expressions) {
    /** A scheme and host, or an expression that stands for them. */
    private static final Pattern RECEIVER =
            Pattern.compile("^(?:[^/{]*//(?:%1$s|[^/?{]++)*|%1$s)".formatted(Placeholders.PATTERN));

    static CallbackUrl of(String key) {
        String rest = key.startsWith("$") ? "" : RECEIVER.matcher(key.strip()).replaceFirst("");
        Map<String, String> expressions = new LinkedHashMap<>();
        String path = Placeholders.PATTERN
                .matcher(rest)
                .replaceAll(found -> Matcher.quoteReplacement("{" + nameOf(found, expressions) + "}"))
                .replaceFirst("(?s)#.*", "")
                .replaceFirst("^&", "?");
        return new CallbackUrl(path.matches("(?s)[^/?].*") ? "/" + path : path, expressions);
    }

    private static String nameOf(MatchResult placeholder, Map<String, String> taken) {
        String last = placeholder.group(1).replaceFirst("(?s).*[./]", "").replaceAll("[^\\w-]", "");
        String name = last.isEmpty() ? "value" : last;
        while (!taken.getOrDefault(name, placeholder.group(1)).equals(placeholder.group(1))) {
            name += "2";
        }
        taken.put(name, placeholder.group(1));
        return name;
    }
}
