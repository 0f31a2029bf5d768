package dev.scalaapi.runtime.internal.http.styles;

import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.PercentEncoding;
import dev.scalaapi.runtime.internal.http.ResourceName;
import dev.scalaapi.runtime.internal.http.values.HttpDates;
import dev.scalaapi.runtime.internal.http.values.ValueParts;
import dev.scalaapi.runtime.internal.http.values.ValueParts.Value;
import dev.scalaapi.runtime.internal.text.ExactText;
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
public final class StyleWriter {
    /** With {@code allowReserved}: the reserved characters that cannot end the value or change its meaning. */
    private static final String RESERVED_IN_QUERY = ":/?@!$'()*,;=%";

    private static final String RESERVED_IN_PATH = ":/@!$&'()*+,;=%";

    /** Few servers decode cookies, so all that a cookie can hold stays as it is, but for the percent sign. */
    private static final String COOKIE_SYMBOLS = "!#$&'()*+/:<=>?@[]^`{|}";

    private StyleWriter() {}

    /** Whether the argument is required, and yet would be left out if it were an empty list. */
    public static boolean mustLeaveTrace(Argument argument) {
        return (argument.isRequired() || argument.isNeededInBody())
                && argument.in() != Argument.In.BODY
                && (argument.explode() || argument.style() == Style.DEEP_OBJECT)
                && (argument.mediaType() == null || (argument.in() == Argument.In.FORM && !isJson(argument)));
    }

    /** Whether the value of a path parameter keeps its slashes, as by convention those of {key+} and {+key} do. */
    public static boolean spansSegments(Argument argument) {
        return argument.allowsReserved()
                || argument.name().endsWith("+")
                || argument.name().startsWith("+");
    }

    /** In the simple, label or matrix style. */
    public static String inPath(Argument argument, Value value) {
        String form = argument.resourceName();
        if (form != null) {
            if (!new ResourceName(form).fits(value.text())) {
                throw new IllegalArgumentException("the path parameter " + argument.name() + " must have the form "
                        + form + ", as anything else would name another path");
            }
            return PercentEncoding.encode(value.text(), "/");
        }
        UnaryOperator<String> encode =
                keeping(argument.allowsReserved() ? RESERVED_IN_PATH : spansSegments(argument) ? "/" : "");
        ValueParts parts = partsOf(argument, value);
        if (argument.style() == Style.MATRIX) {
            List<String> pairs = new ArrayList<>();
            addPairs(pairs, argument, parts, encode);
            return pairs.stream()
                    .map(pair -> ";" + (pair.endsWith("=") ? pair.substring(0, pair.length() - 1) : pair))
                    .collect(Collectors.joining());
        } else if (argument.style() == Style.LABEL) {
            boolean dotsDivide = argument.explode() && !(parts instanceof ValueParts.Text);
            return "."
                    + (dotsDivide
                            ? joined(
                                    parts, ".", true, text -> encode.apply(text).replace(".", "%2E"))
                            : joined(parts, ",", false, encode));
        }
        return joined(parts, encodedDelimiter(argument.style()), argument.explode(), encode);
    }

    /** A path parameter that the path's template has in its query. */
    public static String inQueryTemplate(Value value) {
        return joined(value.parts(), ",", false, PercentEncoding::encode);
    }

    public static String inHeader(Argument argument, Value value) {
        String text = joined(
                partsOf(argument, value), delimiter(argument.style()), argument.explode(), UnaryOperator.identity());
        return isJson(argument)
                ? asciiJson(text)
                : HttpDates.write(argument.headerName(), value).orElse(text);
    }

    /** Adds {@code name=value} pairs for a query or a URL-encoded form. */
    public static void addToQuery(List<String> pairs, Argument argument, Value value) {
        UnaryOperator<String> encode = keeping(argument.allowsReserved() ? RESERVED_IN_QUERY : "");
        if (argument.style() == Style.DEEP_OBJECT && argument.mediaType() == null) {
            addDeep(pairs, PercentEncoding.encode(argument.name()), value, encode);
        } else {
            addPairs(pairs, argument, partsOf(argument, value), encode);
        }
    }

    public static void addToCookies(List<String> pairs, Argument argument, Value value) {
        addPairs(
                pairs,
                argument,
                partsOf(argument, value),
                argument.style() == Style.COOKIE ? text -> rawCookie(argument, text) : keeping(COOKIE_SYMBOLS));
    }

    private static String rawCookie(Argument argument, String text) {
        if (text.chars().anyMatch(c -> c < ' ' || c > '~' || c == ';')) {
            throw new IllegalArgumentException("the cookie " + argument.name()
                    + " is sent as it is, so it cannot hold a semicolon, a control character or anything but ASCII");
        }
        return text;
    }

    /** One value as the whole query. Plain text is a format of the service's own, whose delimiters must stay. */
    public static String asQuery(Argument argument, Value value) {
        String type = argument.mediaType();
        boolean plain = type == null
                || type.startsWith("text/plain")
                || MediaType.parse(type).subtype().equals("x-www-form-urlencoded");
        return joined(partsOf(argument, value), ",", false, keeping(plain ? "&=" : ""));
    }

    /** The items of a list in one text, with nothing encoded. */
    public static String unencoded(ValueParts parts, Style style) {
        return joined(parts, delimiter(style), false, UnaryOperator.identity());
    }

    private static void addPairs(
            List<String> pairs, Argument argument, ValueParts parts, UnaryOperator<String> encode) {
        String name = encodedName(argument, argument.name());
        if (argument.explode() && parts instanceof ValueParts.Items list) {
            list.items().forEach(item -> pairs.add(name + "=" + piece(item, encode)));
        } else if (argument.explode() && parts instanceof ValueParts.Members object) {
            object.members().forEach((key, member) -> {
                List<Value> each = member.parts() instanceof ValueParts.Items list ? list.items() : List.of(member);
                each.forEach(item -> pairs.add(encodedName(argument, key) + "=" + piece(item, encode)));
            });
        } else {
            pairs.add(name + "=" + joined(parts, encodedDelimiter(argument.style()), false, encode));
        }
    }

    /** OpenAPI defines one level. Below it, this is the convention of Rails, PHP and qs: {@code a[b][0]=c}. */
    private static void addDeep(List<String> pairs, String name, Value value, UnaryOperator<String> encode) {
        ValueParts parts = value.parts();
        if (parts instanceof ValueParts.Members object) {
            object.members()
                    .forEach((key, member) ->
                            addDeep(pairs, name + "%5B" + PercentEncoding.encode(key) + "%5D", member, encode));
        } else if (parts instanceof ValueParts.Items list) {
            for (int i = 0; i < list.items().size(); i++) {
                addDeep(pairs, name + "%5B" + i + "%5D", list.items().get(i), encode);
            }
        } else {
            pairs.add(name + "=" + encode.apply(value.text()));
        }
    }

    private static String joined(ValueParts parts, String delimiter, boolean explode, UnaryOperator<String> encode) {
        if (parts instanceof ValueParts.Text scalar) {
            return encode.apply(scalar.text());
        } else if (parts instanceof ValueParts.File file) {
            return encode.apply(ExactText.of(file.content().bytes(), StandardCharsets.UTF_8));
        }
        StringJoiner text = new StringJoiner(delimiter);
        if (parts instanceof ValueParts.Items list) {
            list.items().forEach(item -> text.add(piece(item, encode)));
        } else if (parts instanceof ValueParts.Members object) {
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
    private static ValueParts partsOf(Argument argument, Value value) {
        if (argument.mediaType() == null) {
            return value.parts();
        } else if (isJson(argument)) {
            return new ValueParts.Text(new String(value.json(), StandardCharsets.UTF_8));
        }
        ValueParts parts = value.parts();
        return argument.in() == Argument.In.FORM && parts instanceof ValueParts.Items
                ? parts
                : new ValueParts.Text(value.text());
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
            case SIMPLE, LABEL, MATRIX, FORM, DEEP_OBJECT, COOKIE -> ",";
        };
    }
}
