package dev.scalaapi.runtime.internal.http;

import dev.scalaapi.runtime.internal.http.Structure.Value;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Style;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Spells parameters in OpenAPI's styles. Each name and value is encoded once, and the delimiters are put between them
 * afterwards, so a comma inside a value stays apart from one that joins two.
 */
public final class Styles {
    /** With {@code allowReserved}: the reserved characters that cannot end the value or change its meaning. */
    private static final String RESERVED_IN_QUERY = ":/?@!$'()*,;=%";

    private static final String RESERVED_IN_PATH = ":/@!$&'()*+,;=%";

    /** Few servers decode cookies, so all that a cookie can hold stays as it is, but for the percent sign. */
    private static final String COOKIE_SYMBOLS = "!#$&'()*+/:<=>?@[]^`{|}";

    private Styles() {}

    /** Whether the argument is required, and yet would be left out if it were an empty list. */
    public static boolean mustLeaveTrace(Argument argument) {
        return (argument.isRequired() || argument.isNeededInBody())
                && argument.in() != Argument.In.BODY
                && (argument.explode() || argument.style() == Style.DEEP_OBJECT)
                && (argument.mediaType() == null || (argument.in() == Argument.In.FORM && !isJson(argument)));
    }

    /** In the simple, label or matrix style. */
    public static String inPath(Argument argument, Value value) {
        UnaryOperator<String> encode = keeping(argument.allowsReserved() ? RESERVED_IN_PATH : "");
        Structure structure = structureOf(argument, value);
        if (argument.style() == Style.MATRIX) {
            List<String> pairs = new ArrayList<>();
            addPairs(pairs, argument, structure, encode);
            return pairs.stream()
                    .map(pair -> ";" + (pair.endsWith("=") ? pair.substring(0, pair.length() - 1) : pair))
                    .collect(Collectors.joining());
        } else if (argument.style() == Style.LABEL) {
            boolean dotsDivide = argument.explode() && !(structure instanceof Structure.Text);
            return "."
                    + (dotsDivide
                            ? joined(
                                    structure,
                                    ".",
                                    true,
                                    text -> encode.apply(text).replace(".", "%2E"))
                            : joined(structure, ",", false, encode));
        }
        return joined(structure, encodedDelimiter(argument.style()), argument.explode(), encode);
    }

    /** A path parameter that the path's template has in its query. */
    public static String inQueryTemplate(Value value) {
        return joined(value.structure(), ",", false, PercentEncoding::encode);
    }

    public static String inHeader(Argument argument, Value value) {
        String text = joined(
                structureOf(argument, value),
                delimiter(argument.style()),
                argument.explode(),
                UnaryOperator.identity());
        return isJson(argument) ? asciiJson(text) : text;
    }

    /** Adds {@code name=value} pairs for a query or a URL-encoded form. */
    public static void addToQuery(List<String> pairs, Argument argument, Value value) {
        UnaryOperator<String> encode = keeping(argument.allowsReserved() ? RESERVED_IN_QUERY : "");
        if (argument.style() == Style.DEEP_OBJECT && argument.mediaType() == null) {
            addDeep(pairs, PercentEncoding.encode(argument.name()), value, encode);
        } else {
            addPairs(pairs, argument, structureOf(argument, value), encode);
        }
    }

    public static void addToCookies(List<String> pairs, Argument argument, Value value) {
        addPairs(pairs, argument, structureOf(argument, value), keeping(COOKIE_SYMBOLS));
    }

    /** The items of a list in one text, with nothing encoded. */
    static String unencoded(Structure structure, Style style) {
        return joined(structure, delimiter(style), false, UnaryOperator.identity());
    }

    private static void addPairs(
            List<String> pairs, Argument argument, Structure structure, UnaryOperator<String> encode) {
        String name = encodedName(argument, argument.name());
        if (argument.explode() && structure instanceof Structure.Items list) {
            list.items().forEach(item -> pairs.add(name + "=" + piece(item, encode)));
        } else if (argument.explode() && structure instanceof Structure.Members object) {
            object.members().forEach((key, member) -> {
                List<Value> each = member.structure() instanceof Structure.Items list ? list.items() : List.of(member);
                each.forEach(item -> pairs.add(encodedName(argument, key) + "=" + piece(item, encode)));
            });
        } else {
            pairs.add(name + "=" + joined(structure, encodedDelimiter(argument.style()), false, encode));
        }
    }

    /** OpenAPI defines one level. Below it, this is the convention of Rails, PHP and qs: {@code a[b][0]=c}. */
    private static void addDeep(List<String> pairs, String name, Value value, UnaryOperator<String> encode) {
        Structure structure = value.structure();
        if (structure instanceof Structure.Members object) {
            object.members()
                    .forEach((key, member) ->
                            addDeep(pairs, name + "%5B" + PercentEncoding.encode(key) + "%5D", member, encode));
        } else if (structure instanceof Structure.Items list) {
            for (int i = 0; i < list.items().size(); i++) {
                addDeep(pairs, name + "%5B" + i + "%5D", list.items().get(i), encode);
            }
        } else {
            pairs.add(name + "=" + encode.apply(value.text()));
        }
    }

    private static String joined(Structure structure, String delimiter, boolean explode, UnaryOperator<String> encode) {
        if (structure instanceof Structure.Text scalar) {
            return encode.apply(scalar.text());
        } else if (structure instanceof Structure.File file) {
            return encode.apply(file.content().text());
        }
        StringJoiner text = new StringJoiner(delimiter);
        if (structure instanceof Structure.Items list) {
            list.items().forEach(item -> text.add(piece(item, encode)));
        } else if (structure instanceof Structure.Members object) {
            object.members()
                    .forEach((key, member) ->
                            text.add(encode.apply(key) + (explode ? "=" : delimiter) + piece(member, encode)));
        }
        return text.toString();
    }

    /** No style says how to nest, so an object or list inside another is JSON. */
    private static String piece(Value value, UnaryOperator<String> encode) {
        return encode.apply(value.text());
    }

    /** A parameter with {@code content} is one text, whatever its type. */
    private static Structure structureOf(Argument argument, Value value) {
        if (argument.mediaType() == null) {
            return value.structure();
        } else if (isJson(argument)) {
            return new Structure.Text(new String(value.json(), StandardCharsets.UTF_8));
        }
        Structure structure = value.structure();
        return argument.in() == Argument.In.FORM && structure instanceof Structure.Items
                ? structure
                : new Structure.Text(value.text());
    }

    private static boolean isJson(Argument argument) {
        String type = argument.mediaType();
        return type != null && MediaType.parse(type).isJson();
    }

    private static String asciiJson(String json) {
        StringBuilder ascii = new StringBuilder();
        json.chars()
                .forEach(c -> ascii.append(
                        c < 0x7F ? (char) c : "\\u" + HexFormat.of().toHexDigits((char) c)));
        return ascii.toString();
    }

    /** Names such as {@code $filter} are matched undecoded by some servers, and are legal as they are. */
    private static String encodedName(Argument argument, String name) {
        return PercentEncoding.encode(name, argument.in() == Argument.In.COOKIE ? "!#$&'*+^`|" : "$");
    }

    private static UnaryOperator<String> keeping(String kept) {
        return text -> PercentEncoding.encode(text, kept);
    }

    private static String encodedDelimiter(Style style) {
        return PercentEncoding.encode(delimiter(style), ",");
    }

    private static String delimiter(Style style) {
        return switch (style) {
            case SPACE_DELIMITED -> " ";
            case PIPE_DELIMITED -> "|";
            case TAB_DELIMITED -> "\t";
            case SIMPLE, LABEL, MATRIX, FORM, DEEP_OBJECT -> ",";
        };
    }
}
