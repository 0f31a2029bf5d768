package dev.scalaapi.processor.render.template;

import com.samskivert.mustache.Mustache;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code {{#lambda.name}}} can do to the text inside it. */
public final class TemplateLambdas {
    private static final List<String> NAMES = List.of(
            "lowercase",
            "uppercase",
            "titlecase",
            "camelcase",
            "pascalcase",
            "snakecase",
            "kebabcase",
            "indent",
            "trim",
            "oneline",
            "json",
            "string",
            "comment",
            "xml",
            "url");

    private TemplateLambdas() {}

    public static List<String> names() {
        return NAMES;
    }

    static Map<String, Mustache.Lambda> with(Map<String, UnaryOperator<String>> more) {
        Map<String, Mustache.Lambda> lambdas = new HashMap<>();
        for (String name : NAMES) {
            lambdas.put(name, (fragment, out) -> out.write(apply(name, fragment.execute())));
        }
        more.forEach(
                (name, lambda) -> lambdas.put(name, (fragment, out) -> out.write(lambda.apply(fragment.execute()))));
        return lambdas;
    }

    /** What the built-in lambda of this name makes of the text. */
    public static String apply(String name, String text) {
        return switch (name) {
            case "lowercase" -> text.toLowerCase(Locale.ROOT);
            case "uppercase" -> text.toUpperCase(Locale.ROOT);
            case "titlecase" ->
                Stream.of(text.split(" ", -1)).map(TemplateLambdas::capital).collect(Collectors.joining(" "));
            case "camelcase" ->
                words(text).limit(1).collect(Collectors.joining())
                        + words(text).skip(1).map(TemplateLambdas::capital).collect(Collectors.joining());
            case "pascalcase" -> words(text).map(TemplateLambdas::capital).collect(Collectors.joining());
            case "snakecase" -> words(text).collect(Collectors.joining("_"));
            case "kebabcase" -> words(text).collect(Collectors.joining("-"));
            case "indent" -> indent(text, "  ");
            case "trim" -> text.strip();
            case "oneline" ->
                text.replaceAll("[\\s\\p{Cc}\\u2028\\u2029]+", " ").strip();
            case "json" -> new Node.Text(text, Location.NONE).toJson();
            case "string" -> stringLiteral(text);
            case "comment" ->
                text.replace("*/", "*&#47;").replace("/*", "&#47;*").replace("\\u", "&#92;u");
            case "xml" ->
                text.replace("&", "&amp;")
                        .replace("<", "&lt;")
                        .replace(">", "&gt;")
                        .replace("\"", "&quot;")
                        .replace("'", "&#39;");
            case "url" -> URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
            default -> throw new IllegalArgumentException(name);
        };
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

    /** In quotes, and the same text to Java, Scala 2 and Scala 3, whatever the encoding of the source. */
    private static String stringLiteral(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '"', '\\' -> out.append('\\').append(c);
                case '\n' -> out.append("\\n");
                case '\r' -> out.append("\\r");
                default ->
                    out.append(c < ' ' || c > '~' ? "\\u" + HexFormat.of().toHexDigits(c) : String.valueOf(c));
            }
        }
        return out.append('"').toString();
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.split("[^\\p{L}\\p{N}]+|(?<=[\\p{Ll}\\p{N}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT));
    }

    private static String capital(String word) {
        int first = word.isEmpty() ? 0 : word.offsetByCodePoints(0, 1);
        return word.substring(0, first).toUpperCase(Locale.ROOT) + word.substring(first);
    }
}
