package dev.scalaapi.processor.read.schema;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.settings.Edition;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the kind of a scalar from its type and format, and for an integer from the values that it must hold. */
final class ScalarKinds {
    private static final BigDecimal INT_END = BigDecimal.valueOf(1L << 31);
    private static final BigDecimal LONG_END = new BigDecimal(BigInteger.ONE.shiftLeft(63));

    /** What the limits of a long become in a spec that went through a double. */
    private static final BigDecimal ROUNDED_LONG_END = new BigDecimal("9223372036854776000");

    private static final Pattern NEEDS_LONG = Pattern.compile("uint|uint32|.*64.*|.*long.*|.*time.*|.*epoch.*");

    private static final Pattern NAMES_A_WIDTH = Pattern.compile(".*(8|16|32).*|u?(byte|short)");

    private static final Pattern OF_INTEGERS = Pattern.compile("(u-?|s)?int(8|16|32|64)|s?fixed(32|64)|integer|bigint");

    private ScalarKinds() {}

    /** Whether a format is one of integers or of other numbers, as a JSON type; null if of neither. */
    static @Nullable String numberTypeOf(String format) {
        return switch (format) {
            case "" -> null;
            case "float", "double", "decimal", "decimal128" -> "number";
            default -> OF_INTEGERS.matcher(format).matches() ? "integer" : null;
        };
    }

    /** Strings are how integers of any size travel, so one that names no width has none. */
    static ScalarKind ofQuotedInteger(FlatSchema schema) {
        String format = schema.text("format");
        return format.equals("integer") || format.equals("bigint")
                ? ScalarKind.BIG_INTEGER
                : withUnsigned(of(schema, "integer"), schema);
    }

    /** Protobuf's fixed32 and fixed64 have no sign. */
    private static ScalarKind withUnsigned(ScalarKind kind, FlatSchema schema) {
        if (schema.has("maximum")) {
            return kind;
        }
        return switch (schema.text("format")) {
            case "fixed32" -> kind == ScalarKind.INT32 ? ScalarKind.INT64 : kind;
            case "fixed64" -> ScalarKind.BIG_INTEGER;
            default -> kind;
        };
    }

    static ScalarKind of(FlatSchema schema, String type) {
        String format = schema.text("format");
        return switch (type) {
            case "boolean" -> ScalarKind.BOOLEAN;
            case "integer" -> ofInteger(schema, format.toLowerCase(Locale.ROOT).replace("-", ""));
            case "number" ->
                switch (format) {
                    case "float" -> ScalarKind.FLOAT;
                    case "double" -> ScalarKind.DOUBLE;
                    default -> ScalarKind.DECIMAL;
                };
            default -> ofString(schema, format);
        };
    }

    /** As {@link #of(Schema, String)}, but a long for an integer that nothing bounds, if the edition has that. */
    static ScalarKind of(FlatSchema schema, String type, Edition edition) {
        ScalarKind kind = edition.retypesDialects() && type.equals("integer")
                ? withUnsigned(of(schema, type), schema)
                : of(schema, type);
        boolean isUnbounded = kind == ScalarKind.INT32
                && !NAMES_A_WIDTH
                        .matcher(schema.text("format").toLowerCase(Locale.ROOT))
                        .matches()
                && schema.parts().stream()
                        .noneMatch(part -> part.get("maximum") instanceof Node.Numeral
                                || part.get("exclusiveMaximum") instanceof Node.Numeral);
        return isUnbounded && edition.widensIntegers() ? ScalarKind.INT64 : kind;
    }

    private static ScalarKind ofString(FlatSchema schema, String format) {
        if (schema.text("type").equals("file")) {
            return ScalarKind.BINARY;
        }
        return switch (format) {
            case "date" -> ScalarKind.DATE;
            case "date-time" -> ScalarKind.DATE_TIME;
            case "timestamp" -> ScalarKind.TIMESTAMP;
            case "local-time", "time-local" -> ScalarKind.LOCAL_TIME;
            case "local-date-time", "date-time-local" -> ScalarKind.LOCAL_DATE_TIME;
            case "uuid" -> ScalarKind.UUID;
            case "byte" -> ScalarKind.BYTES;
            case "binary" -> ScalarKind.BINARY;
            default -> schema.text("contentEncoding").equals("base64") ? ScalarKind.BYTES : ScalarKind.STRING;
        };
    }

    private static ScalarKind ofInteger(FlatSchema schema, String format) {
        boolean isLong = NEEDS_LONG.matcher(format).matches();
        List<BigDecimal> needed = new ArrayList<>();
        for (Node part : schema.parts()) {
            for (String keyword : List.of("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum")) {
                if (part.get(keyword) instanceof Node.Numeral bound
                        && !(format.equals("int64") && bound.value().abs().compareTo(ROUNDED_LONG_END) <= 0)) {
                    boolean openEnd = keyword.equals("exclusiveMaximum")
                            || (keyword.equals("maximum") && Nodes.isTrue(part.get("exclusiveMaximum")));
                    needed.add(
                            openEnd ? bound.value().subtract(BigDecimal.ONE, MathContext.DECIMAL128) : bound.value());
                }
            }
            Stream.of("default", "example", "x-example", "const", "examples", "enum")
                    .map(part::get)
                    .filter(Objects::nonNull)
                    .flatMap(value -> value instanceof Node.Sequence ? value.items().stream() : Stream.of(value))
                    .forEach(value -> {
                        if (EnumValues.coerce(value, "number") instanceof Node.Numeral number) {
                            needed.add(number.value());
                        }
                    });
        }
        if (!fitWithin(needed, LONG_END) || (format.equals("uint64") && !schema.has("maximum"))) {
            return ScalarKind.BIG_INTEGER;
        }
        return isLong || !fitWithin(needed, INT_END) ? ScalarKind.INT64 : ScalarKind.INT32;
    }

    static boolean fitsInt(BigDecimal value) {
        return fitWithin(List.of(value), INT_END);
    }

    private static boolean fitWithin(List<BigDecimal> values, BigDecimal end) {
        return values.stream().allMatch(value -> value.compareTo(end) < 0 && value.compareTo(end.negate()) >= 0);
    }
}
