package dev.scalaapi.processor.render.template;

import com.samskivert.mustache.Mustache;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code {{#lambda.name}}} can do to the text inside it. */
public final class TemplateLambdas {
    private TemplateLambdas() {}

    /** By name. They are made on demand, since no template of the default path uses one. */
    public static Map<String, UnaryOperator<String>> builtIn() {
        Map<String, UnaryOperator<String>> all = new HashMap<>();
        all.put("lowercase", text -> text.toLowerCase(Locale.ROOT));
        all.put("uppercase", text -> text.toUpperCase(Locale.ROOT));
        all.put("titlecase", text -> capitals(Stream.of(text.split(" ", -1)), " "));
        all.put(
                "camelcase",
                text -> words(text).findFirst().orElse("")
                        + capitals(words(text).skip(1), ""));
        all.put("pascalcase", text -> capitals(words(text), ""));
        all.put("snakecase", text -> words(text).collect(Collectors.joining("_")));
        all.put("kebabcase", text -> words(text).collect(Collectors.joining("-")));
        all.put("indent", text -> indent(text, "  "));
        all.put("trim", String::strip);
        all.put("oneline", TemplateLambdas::oneLine);
        all.put("json", text -> new Node.Text(text, Location.NONE).toJson());
        all.put("string", Literals::quoted);
        all.put(
                "comment",
                text -> text.replace("*/", "*&#47;").replace("/*", "&#47;*").replace("\\u", "&#92;u"));
        all.put(
                "xml",
                text -> text.replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;")
                        .replace("\"", "&quot;")
                        .replace("'", "&#39;"));
        all.put("url", text -> URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20"));
        return all;
    }

    static Map<String, Mustache.Lambda> with(Map<String, UnaryOperator<String>> more) {
        Map<String, UnaryOperator<String>> all = builtIn();
        all.putAll(more);
        Map<String, Mustache.Lambda> lambdas = new HashMap<>();
        all.forEach(
                (name, lambda) -> lambdas.put(name, (fragment, out) -> out.write(lambda.apply(fragment.execute()))));
        return lambdas;
    }

    public static String oneLine(String text) {
        return text.replaceAll("[\\s\\p{Cc}\\u2028\\u2029]+", " ").strip();
    }

    /** Indents each line that is not empty. */
    static String indent(String text, String indent) {
        StringBuilder out = new StringBuilder(text.length() + text.length() / 8);
        for (int start = 0; start < text.length(); ) {
            int newline = text.indexOf('\n', start);
            int end = newline < 0 ? text.length() : newline + 1;
            out.append(newline == start ? "" : indent).append(text.substring(start, end));
            start = end;
        }
        return out.toString();
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.split("[^\\p{L}\\p{N}]+|(?<=[\\p{Ll}\\p{N}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT));
    }

    private static String capitals(Stream<String> words, String separator) {
        return words.map(TemplateLambdas::capital).collect(Collectors.joining(separator));
    }

    private static String capital(String word) {
        int first = word.isEmpty() ? 0 : word.offsetByCodePoints(0, 1);
        return word.substring(0, first).toUpperCase(Locale.ROOT) + word.substring(first);
    }
}
