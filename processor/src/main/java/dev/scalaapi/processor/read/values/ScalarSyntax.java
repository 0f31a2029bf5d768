package dev.scalaapi.processor.read.values;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ScalarKind;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Whether a value is one that the codec of a scalar reads. */
public final class ScalarSyntax {
    private static final int MOST_DIGITS = 300;
    private static final int LARGEST_SCALE = 6000;
    private static final String DATE = "\\d{4}-\\d\\d-\\d\\d";
    private static final String TIME = "\\d\\d:\\d\\d:\\d\\d(\\.\\d{1,9})?";
    private static final Pattern LOCAL_DATE = Pattern.compile(DATE);
    private static final Pattern LOCAL_TIME = Pattern.compile(TIME);
    private static final Pattern LOCAL_DATE_TIME = Pattern.compile(DATE + "T" + TIME);
    private static final Pattern DATE_TIME = Pattern.compile(DATE + "T" + TIME + "(Z|[+-]\\d\\d:\\d\\d)");
    private static final Pattern UUID_TEXT = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");
    private static final Pattern BASE64 = Pattern.compile("[A-Za-z0-9+/]*+={0,2}");

    private ScalarSyntax() {}

    public static boolean accepts(ScalarKind kind, Node value) {
        if (value instanceof Node.Numeral number) {
            return accepts(kind, number.value());
        } else if (value instanceof Node.Text text) {
            return accepts(kind, text.value());
        }
        return value instanceof Node.Bool && kind == ScalarKind.BOOLEAN;
    }

    private static boolean accepts(ScalarKind kind, BigDecimal number) {
        return switch (kind) {
            case INT32 -> number.scale() == 0 && number.unscaledValue().bitLength() < Integer.SIZE;
            case INT64 -> number.scale() == 0 && number.unscaledValue().bitLength() < Long.SIZE;
            case BIG_INTEGER -> number.scale() == 0 && number.precision() <= MOST_DIGITS;
            case FLOAT -> Float.isFinite(number.floatValue());
            case DOUBLE -> Double.isFinite(number.doubleValue());
            case DECIMAL -> number.precision() <= MOST_DIGITS && Math.abs((long) number.scale()) <= LARGEST_SCALE;
            default -> false;
        };
    }

    private static boolean accepts(ScalarKind kind, String text) {
        return switch (kind) {
            case STRING, BINARY -> StandardCharsets.UTF_8.newEncoder().canEncode(text);
            case DATE -> parses(text, LOCAL_DATE, LocalDate::parse);
            case DATE_TIME, TIMESTAMP -> parses(text, DATE_TIME, OffsetDateTime::parse);
            case LOCAL_TIME -> parses(text, LOCAL_TIME, LocalTime::parse);
            case LOCAL_DATE_TIME -> parses(text, LOCAL_DATE_TIME, LocalDateTime::parse);
            case UUID -> UUID_TEXT.matcher(text).matches();
            case BYTES -> text.length() % 4 == 0 && BASE64.matcher(text).matches();
            default -> false;
        };
    }

    private static boolean parses(String text, Pattern shape, Function<String, ?> parser) {
        try {
            return shape.matcher(text).matches() && parser.apply(text) != null;
        } catch (DateTimeException e) {
            return false;
        }
    }
}
