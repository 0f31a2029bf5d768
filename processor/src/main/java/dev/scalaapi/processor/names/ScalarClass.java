package dev.scalaapi.processor.names;

import dev.scalaapi.processor.model.ScalarKind;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The class of a scalar in each language, and its codec. All are qualified names.
 *
 * @param kind null for a class of the user's
 * @param codecOwner the object or class that has the codec as {@code codecMember}
 */
public record ScalarClass(@Nullable ScalarKind kind, String scala, String java, String codecOwner, String codecMember) {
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
        return new ScalarClass(kind, scala, java, "dev.scalaapi.runtime.support.Codecs", codec);
    }
}
