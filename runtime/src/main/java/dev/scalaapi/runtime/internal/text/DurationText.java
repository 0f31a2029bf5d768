package dev.scalaapi.runtime.internal.text;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A duration in the notations that servers use. Years, months and days stay apart from the time. */
public record DurationText(Period period, Duration time) {
    private static final String WHOLE = "([+-]?\\d{1,19})";
    private static final String DECIMAL = "([+-]?\\d{1,19}(?:[.,]\\d{1,19})?)";
    private static final Pattern ISO = Pattern.compile(
            "([+-]?)P(?!$)(?:#Y)?(?:#M)?(?:#W)?(?:@D)?(?:T(?!$)(?:@H)?(?:@M)?(?:@S)?)?"
                    .replace("#", WHOLE)
                    .replace("@", DECIMAL),
            Pattern.CASE_INSENSITIVE);
    private static final Pattern TIME_SPAN =
            Pattern.compile("(-?)(?:(\\d{1,9})\\.)?([01]?\\d|2[0-3]):([0-5]\\d):([0-5]\\d(?:\\.\\d{1,9})?)");
    private static final Pattern UNIT = Pattern.compile("(\\d{1,19}(?:\\.\\d{1,19})?)(ns|us|\u00b5s|ms|s|m|h)");
    private static final Pattern UNITS = Pattern.compile("[+-]?(?:" + UNIT.pattern() + "){1,6}");

    /** How a duration is written. */
    public enum Form {
        /** {@code PT1H30M} */
        ISO,
        /** .NET's {@code 01:30:00}. */
        TIME_SPAN,
        /** Protobuf's {@code 5400s}, which Go reads too. */
        SECONDS
    }

    /** Null if the text is in none of the forms, or says more than a period and a duration can hold. */
    public static @Nullable DurationText parse(String text) {
        try {
            Matcher iso = ISO.matcher(text);
            Matcher span = TIME_SPAN.matcher(text);
            DurationText size = iso.matches() ? ofIso(iso) : span.matches() ? ofTimeSpan(span) : ofUnits(text);
            return size != null && text.startsWith("-")
                    ? new DurationText(size.period.negated(), size.time.negated())
                    : size;
        } catch (ArithmeticException tooLarge) {
            return null;
        }
    }

    private static DurationText ofIso(Matcher parts) {
        BigDecimal[] days =
                times(parts.group(4), 7).add(times(parts.group(5), 1)).divideAndRemainder(BigDecimal.ONE);
        return new DurationText(
                Period.of(
                        times(parts.group(2), 1).intValueExact(),
                        times(parts.group(3), 1).intValueExact(),
                        days[0].intValueExact()),
                ofSeconds(days[1].multiply(BigDecimal.valueOf(86_400)).add(secondsOf(parts, 6))));
    }

    private static DurationText ofTimeSpan(Matcher parts) {
        return new DurationText(
                Period.ofDays(times(parts.group(2), 1).intValueExact()), ofSeconds(secondsOf(parts, 3)));
    }

    private static @Nullable DurationText ofUnits(String text) {
        if (!UNITS.matcher(text).matches()) {
            return null;
        }
        BigDecimal nanos = BigDecimal.ZERO;
        for (Matcher part = UNIT.matcher(text); part.find(); ) {
            long unit = switch (part.group(2)) {
                case "h" -> 3_600_000_000_000L;
                case "m" -> 60_000_000_000L;
                case "s" -> 1_000_000_000;
                case "ms" -> 1_000_000;
                case "ns" -> 1;
                default -> 1_000;
            };
            nanos = nanos.add(times(part.group(1), unit));
        }
        return new DurationText(Period.ZERO, ofSeconds(nanos.movePointLeft(9)));
    }

    /** The sum of three groups: hours, minutes and seconds. */
    private static BigDecimal secondsOf(Matcher parts, int hours) {
        return times(parts.group(hours), 3600)
                .add(times(parts.group(hours + 1), 60))
                .add(times(parts.group(hours + 2), 1));
    }

    private static BigDecimal times(@Nullable String number, long factor) {
        return number == null
                ? BigDecimal.ZERO
                : new BigDecimal(number.replace(',', '.')).multiply(BigDecimal.valueOf(factor));
    }

    private static Duration ofSeconds(BigDecimal seconds) {
        BigDecimal[] parts = seconds.divideAndRemainder(BigDecimal.ONE);
        return Duration.ofSeconds(
                parts[0].longValueExact(), parts[1].movePointRight(9).longValue());
    }

    /** Only ISO 8601 has years and months, so a duration with those is always written in it. */
    public String print(Form form) {
        if (form == Form.ISO || period.toTotalMonths() != 0) {
            return iso();
        }
        Duration whole = time.plusDays(period.get(ChronoUnit.DAYS));
        Duration size = whole.abs();
        String sign = whole.isNegative() ? "-" : "";
        String fraction = BigDecimal.valueOf(size.toNanosPart(), 9)
                .stripTrailingZeros()
                .toPlainString()
                .substring(1);
        if (form == Form.SECONDS) {
            return sign + size.toSeconds() + fraction + "s";
        }
        return sign
                + (size.toDays() == 0 ? "" : size.toDays() + ".")
                + String.format(
                        Locale.ROOT, "%02d:%02d:%02d", size.toHoursPart(), size.toMinutesPart(), size.toSecondsPart())
                + fraction;
    }

    /** Few servers read the signs that java.time puts inside. */
    private String iso() {
        if (period.isZero()) {
            return time.isNegative() ? "-" + time.negated() : time.toString();
        }
        boolean isNegative = period.isNegative() && !period.negated().isNegative();
        return (isNegative ? "-" + period.negated() : period.toString())
                + (time.isZero()
                        ? ""
                        : (isNegative ? time.negated() : time).toString().substring(1));
    }
}
