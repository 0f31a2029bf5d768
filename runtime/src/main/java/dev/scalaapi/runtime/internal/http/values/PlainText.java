package dev.scalaapi.runtime.internal.http.values;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.rules.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.scalars.ScalarCodecs;
import dev.scalaapi.runtime.internal.validation.Direction;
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

    public static <A> String print(JsonCodec<A> codec, A value) {
        if (ConstrainedCodec.bare(codec).equals(ScalarCodecs.STRING)) {
            return (String) value;
        }
        String json = new String(Json.write(codec, value, Direction.NONE), StandardCharsets.UTF_8);
        return switch (json.charAt(0)) {
            case '"' ->
                json.indexOf('\\') < 0 ? json.substring(1, json.length() - 1) : Json.read(ScalarCodecs.STRING, json);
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
    public static <A> A parse(JsonCodec<A> codec, String text) {
        if (ConstrainedCodec.bare(codec).equals(ScalarCodecs.STRING)) {
            return Casts.value(text);
        }
        boolean takesString = codec.accepts(JsonKind.STRING);
        String json = asOtherThanString(codec, takesString ? text : normalized(text));
        if (json != null) {
            try {
                return Json.read(codec, json);
            } catch (DecodeException e) {
                if (!takesString) {
                    throw e;
                }
            }
        }
        try {
            return Json.read(codec, Json.write(ScalarCodecs.STRING, text, Direction.NONE));
        } catch (DecodeException e) {
            if (text.isEmpty() && codec.accepts(JsonKind.NULL)) {
                return Json.read(codec, "null");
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

    private static @Nullable String asOtherThanString(JsonCodec<?> codec, String text) {
        JsonKind kind;
        if (text.equals("true") || text.equals("false")) {
            kind = JsonKind.BOOLEAN;
        } else if (text.startsWith("{") || text.startsWith("[")) {
            kind = text.startsWith("{") ? JsonKind.OBJECT : JsonKind.ARRAY;
        } else {
            return codec.accepts(JsonKind.NUMBER) && JSON_NUMBER.matcher(text).matches() ? text : null;
        }
        return codec.accepts(kind) ? text : null;
    }
}
