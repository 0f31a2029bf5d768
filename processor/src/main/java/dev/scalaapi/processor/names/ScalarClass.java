package dev.scalaapi.processor.names;

import dev.scalaapi.processor.model.Notation;
import dev.scalaapi.processor.model.ScalarKind;
import dev.scalaapi.processor.model.Type;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The class of a scalar in each language, and its codec. All are qualified names.
 *
 * @param kind null for a class that is no kind's own
 * @param codecOwner the object or class that has the codec as {@code codecMember}
 */
public record ScalarClass(@Nullable ScalarKind kind, String scala, String java, String codecOwner, String codecMember) {
    private static final String CODECS = "dev.scalaapi.runtime.support.Codecs";

    static final ScalarClass DURATION = ofText("dev.scalaapi.runtime.JsonDuration", "duration");
    static final ScalarClass FIXED_DURATION = ofText("java.time.Duration", "fixedDuration");
    static final ScalarClass TIME = ofText("dev.scalaapi.runtime.TimeOfDay", "time");

    /** The classes for strings that are no kind's own. */
    static final List<ScalarClass> OF_TEXTS = List.of(
            DURATION,
            FIXED_DURATION,
            TIME,
            ofText("java.time.Period", "period"),
            ofText("java.time.OffsetTime", "offsetTime"),
            ofText("java.net.URI", "uri"));

    public static ScalarClass of(ScalarKind kind) {
        return switch (kind) {
            case STRING -> same(kind, "java.lang.String", "string");
            case BOOLEAN -> of(kind, "scala.Boolean", "java.lang.Boolean", "boolean");
            case INT32 -> of(kind, "scala.Int", "java.lang.Integer", "int");
            case INT64 -> of(kind, "scala.Long", "java.lang.Long", "long");
            case BIG_INTEGER -> of(kind, "scala.BigInt", "java.math.BigInteger", "bigInt");
            case FLOAT -> of(kind, "scala.Float", "java.lang.Float", "float");
            case DOUBLE -> of(kind, "scala.Double", "java.lang.Double", "double");
            case DECIMAL -> of(kind, "scala.BigDecimal", "java.math.BigDecimal", "decimal");
            case DATE -> same(kind, "java.time.LocalDate", "date");
            case DATE_TIME -> same(kind, "java.time.OffsetDateTime", "dateTime");
            case TIMESTAMP -> same(kind, "java.time.Instant", "timestamp");
            case LOCAL_TIME -> same(kind, "java.time.LocalTime", "localTime");
            case LOCAL_DATE_TIME -> same(kind, "java.time.LocalDateTime", "localDateTime");
            case UUID -> same(kind, "java.util.UUID", "uuid");
            case BYTES -> same(kind, "dev.scalaapi.runtime.Bytes", "bytes");
            case BINARY -> same(kind, "dev.scalaapi.runtime.Binary", "binary");
        };
    }

    private static ScalarClass same(ScalarKind kind, String className, String codec) {
        return of(kind, className, className, codec);
    }

    private static ScalarClass of(ScalarKind kind, String scala, String java, String codec) {
        return new ScalarClass(kind, scala, java, CODECS, codec);
    }

    private static ScalarClass ofText(String className, String codec) {
        return new ScalarClass(null, className, className, CODECS, codec);
    }

    /** This class, with the codec that reads and writes it as the scalar is written. */
    ScalarClass writing(Type.Scalar scalar) {
        if (equals(DURATION) || equals(FIXED_DURATION)) {
            return withCodec(durationsIn(scalar.notation()) + codecMember);
        } else if (!isNumber()) {
            return this;
        }
        String numbers = switch (scalar.notation()) {
            case QUOTABLE -> "quotable.";
            case NON_FINITE -> "nonFinite.";
            case QUOTABLE_NON_FINITE -> "quotableNonFinite.";
            default -> scalar.jsonType().equals("string") ? "quoted." : "";
        };
        return withCodec(numbers + codecMember);
    }

    /** A string, with the codec whose validation demands a value in this notation. */
    static ScalarClass checkedText(Notation notation) {
        String held = notation.quotedKind().map(ScalarClass::of).orElse(TIME).codecMember();
        boolean isDuration = notation != Notation.TIME && notation.quotedKind().isEmpty();
        return of(ScalarKind.STRING).withCodec(isDuration ? durationsIn(notation) + "string" : "holding." + held);
    }

    boolean isNumber() {
        return kind != null
                && (kind.jsonType().equals("integer") || kind.jsonType().equals("number"));
    }

    private static String durationsIn(Notation notation) {
        return notation == Notation.TIME_SPAN ? "timeSpan." : notation == Notation.SECONDS ? "seconds." : "iso.";
    }

    private ScalarClass withCodec(String member) {
        return new ScalarClass(kind, scala, java, codecOwner, member);
    }
}
