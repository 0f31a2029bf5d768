package dev.scalaapi.runtime.internal.http.values;

import dev.scalaapi.runtime.internal.shape.Shape;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Dates as HTTP's own headers spell them. Specs call those a date-time all the same. */
public final class HttpDates {
    private static final Set<String> HEADERS = Set.of(
            "date",
            "expires",
            "last-modified",
            "if-modified-since",
            "if-unmodified-since",
            "if-range",
            "retry-after",
            "sunset",
            "accept-datetime",
            "memento-datetime");

    /** Unlike the JDK's form for RFC 1123, this gives the day two digits. */
    private static final DateTimeFormatter FIXED = inGmt("EEE, dd MMM uuuu HH:mm:ss 'GMT'");

    /** RFC 9110 has recipients take two obsolete forms too. */
    private static final List<DateTimeFormatter> READ = List.of(
            DateTimeFormatter.RFC_1123_DATE_TIME,
            new DateTimeFormatterBuilder()
                    .appendPattern("EEEE, dd-MMM-")
                    .appendValueReduced(ChronoField.YEAR, 2, 2, 1970)
                    .appendPattern(" HH:mm:ss 'GMT'")
                    .toFormatter(Locale.US)
                    .withZone(ZoneOffset.UTC),
            inGmt("EEE MMM ppd HH:mm:ss uuuu"));

    private HttpDates() {}

    private static DateTimeFormatter inGmt(String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.US).withZone(ZoneOffset.UTC);
    }

    /** Empty unless the text is such as {@code Sun, 06 Nov 1994 08:49:37 GMT}. */
    public static Optional<OffsetDateTime> parse(String text) {
        return READ.stream().flatMap(form -> parse(text, form).stream()).findFirst();
    }

    private static Optional<OffsetDateTime> parse(String text, DateTimeFormatter form) {
        try {
            return Optional.of(ZonedDateTime.parse(text, form).toOffsetDateTime());
        } catch (DateTimeParseException other) {
            return Optional.empty();
        }
    }

    /** The text as a value of the shape's type of time, if it is an HTTP date. */
    public static Optional<Object> read(Shape shape, String text) {
        OffsetDateTime time = parse(text).orElse(null);
        if (time == null) {
            return Optional.empty();
        }
        for (DateTimeFormatter form : List.of(
                DateTimeFormatter.ISO_OFFSET_DATE_TIME,
                DateTimeFormatter.ISO_LOCAL_DATE_TIME,
                DateTimeFormatter.ISO_LOCAL_DATE)) {
            DecodedValue read = DecodedValue.text(shape, form.format(time));
            if (read.value() != null) {
                return Optional.of(read.value());
            }
        }
        return Optional.empty();
    }

    public static String write(Instant time) {
        return FIXED.format(time);
    }

    /** The value as an HTTP date, if it is a time and HTTP fixes the form of this header. One without an offset is in GMT. */
    public static Optional<String> write(String header, ValueParts.Value value) {
        if (!HEADERS.contains(header.toLowerCase(Locale.ROOT))
                || Shape.Distinct.plainValue(value.shape(), value.content()) instanceof String) {
            return Optional.empty();
        }
        String text = value.text();
        return Stream.of(text, text + "Z", text + "T00:00:00Z")
                .flatMap(each -> parse(each, DateTimeFormatter.ISO_OFFSET_DATE_TIME).stream())
                .findFirst()
                .map(FIXED::format);
    }
}
