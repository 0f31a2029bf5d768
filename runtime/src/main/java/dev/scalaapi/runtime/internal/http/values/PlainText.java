package dev.scalaapi.runtime.internal.http.values;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.Shaped;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One value as text without JSON's quotes. Null is the empty text; an object or array is its JSON. */
public final class PlainText {
    private static final Pattern JSON_NUMBER = Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][+-]?[0-9]+)?");
    private static final Pattern PADDING = Pattern.compile("^(?:\\+|(-))?0*(?=[0-9])");
    private static final int WIDEST_PLAIN_SCALE = 40;

    private PlainText() {}

    public static <A> String print(Shaped<A> type, A value) {
        if (type.shape().bare() == Shape.Scalar.STRING) {
            return (String) value;
        } else if (type.shape().bare() instanceof Shape.Distinct distinct) {
            return print(distinct.inner(), distinct.unwrap(value));
        }
        String json = new String(Json.write(type, value), StandardCharsets.UTF_8);
        return switch (json.charAt(0)) {
            case '"' ->
                json.indexOf('\\') < 0
                        ? json.substring(1, json.length() - 1)
                        : (String) Json.read(Shape.Scalar.STRING, json);
            case 'n' -> "";
            case '{', '[', 't', 'f' -> json;
            default -> withoutExponent(json);
        };
    }

    /** Many servers cannot read 1.0E7. */
    private static String withoutExponent(String number) {
        if (number.indexOf('E') < 0) {
            return number;
        }
        BigDecimal decimal = new BigDecimal(number).stripTrailingZeros();
        return Math.abs(decimal.scale()) <= WIDEST_PLAIN_SCALE ? decimal.toPlainString() : number;
    }

    /**
     * Where the type allows several readings, a number, boolean, object or array wins over a string.
     *
     * @throws DecodeException if the text is no value of the type
     */
    public static <A> A parse(Shaped<A> type, String text) {
        Shape shape = type.shape();
        if (shape.bare() == Shape.Scalar.STRING) {
            return Casts.value(text);
        } else if (shape.bare() instanceof Shape.Distinct distinct) {
            return Casts.value(distinct.wrap().apply(parse(distinct.inner(), text)));
        }
        boolean takesString = shape.accepts(JsonKind.STRING);
        boolean mayBeText = takesString && !(shape.core().plain() instanceof Shape.Quoted);
        String json = asOtherThanString(shape, mayBeText ? text : normalized(text));
        if (json != null) {
            try {
                return Json.read(type, json);
            } catch (DecodeException e) {
                if (!takesString) {
                    throw e;
                }
            }
        }
        try {
            return Json.read(type, Json.write(Shape.Scalar.STRING, text));
        } catch (DecodeException e) {
            if (text.isEmpty() && shape.accepts(JsonKind.NULL)) {
                return Json.read(type, "null");
            }
            throw e;
        } catch (IllegalArgumentException e) {
            throw new DecodeException("$", "the text is not valid Unicode");
        }
    }

    /** Takes {@code True}, {@code +1} and {@code 007}, which clients send and JSON forbids. */
    private static String normalized(String text) {
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return text.toLowerCase(Locale.ROOT);
        }
        boolean padded = text.startsWith("0") || text.startsWith("+") || text.startsWith("-0");
        return padded ? PADDING.matcher(text).replaceFirst("$1") : text;
    }

    private static @Nullable String asOtherThanString(Shape shape, String text) {
        JsonKind kind;
        if (text.equals("true") || text.equals("false")) {
            kind = JsonKind.BOOLEAN;
        } else if (text.startsWith("{") || text.startsWith("[")) {
            kind = text.startsWith("{") ? JsonKind.OBJECT : JsonKind.ARRAY;
        } else {
            return shape.accepts(JsonKind.NUMBER) && JSON_NUMBER.matcher(text).matches() ? text : null;
        }
        return shape.accepts(kind) ? text : null;
    }
}
