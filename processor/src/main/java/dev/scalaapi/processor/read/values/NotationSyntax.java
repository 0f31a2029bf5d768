package dev.scalaapi.processor.read.values;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Notation;
import dev.scalaapi.processor.model.Type;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Whether a text is one that the runtime reads in a notation. In doubt, it is not. */
public final class NotationSyntax {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,300}(\\.\\d{0,300})?|\\.\\d{1,300})([eE][+-]?\\d{1,2})?");
    private static final Pattern ISO = Pattern.compile(
            "-?P(?!$)(#Y)?(#M)?(#W)?(#D)?(T(?!$)(#H)?(#M)?(\\d{1,15}(\\.\\d{1,9})?S)?)?".replace("#", "\\d{1,8}"));
    private static final Pattern TIME_SPAN =
            Pattern.compile("-?(\\d{1,9}\\.)?([01]?\\d|2[0-3]):[0-5]\\d:[0-5]\\d(\\.\\d{1,9})?");
    private static final Pattern UNITS = Pattern.compile("-?(\\d{1,12}(\\.\\d{1,9})?(ns|us|ms|s|m|h)){1,6}");
    private static final Pattern TIME =
            Pattern.compile("([01]\\d|2[0-3]):[0-5]\\d(:[0-5]\\d(\\.\\d{1,9})?)?(Z|[+-](0\\d|1[0-7])(:?[0-5]\\d)?)?");

    private NotationSyntax() {}

    /** The number in a string. */
    public static Optional<BigDecimal> numberIn(String text) {
        return NUMBER.matcher(text).matches() ? Optional.of(new BigDecimal(text)) : Optional.empty();
    }

    /** The notation that a duration is written in, if the text is one. */
    public static Optional<Notation> ofDuration(String text) {
        if (ISO.matcher(text).matches()) {
            return Optional.of(Notation.ISO_DURATION);
        } else if (TIME_SPAN.matcher(text).matches()) {
            return Optional.of(Notation.TIME_SPAN);
        }
        return UNITS.matcher(text).matches() ? Optional.of(Notation.SECONDS) : Optional.empty();
    }

    public static boolean isNonFinite(Node value) {
        return value instanceof Node.Text text
                && List.of("NaN", "Infinity", "-Infinity").contains(text.value());
    }

    public static boolean isTime(String text) {
        return TIME.matcher(text).matches();
    }

    /** Whether the value is of the scalar, in the form in which that is written. */
    public static boolean accepts(Type.Scalar type, Node value) {
        String text = value instanceof Node.Text it ? it.value() : "";
        return switch (type.notation()) {
            case PLAIN, QUOTABLE -> ScalarSyntax.accepts(type.kind(), value);
            case NON_FINITE, QUOTABLE_NON_FINITE -> isNonFinite(value) || ScalarSyntax.accepts(type.kind(), value);
            case ISO_DURATION, TIME_SPAN, SECONDS -> ofDuration(text).isPresent();
            case TIME -> isTime(text);
            case QUOTED_INT32, QUOTED_INT64, QUOTED_BIG_INTEGER, QUOTED_DECIMAL ->
                numberIn(text)
                        .filter(number -> ScalarSyntax.accepts(
                                type.notation().quotedKind().orElseThrow(), NodeValues.number(number)))
                        .isPresent();
        };
    }
}
