package dev.scalaapi.runtime.internal.http;

import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/** Reads dates as HTTP's own headers spell them. Specs call those a date-time all the same. */
public final class HttpDates {
    private HttpDates() {}

    /** Empty unless the text is such as {@code Sun, 06 Nov 1994 08:49:37 GMT}. */
    public static Optional<OffsetDateTime> parse(String text) {
        try {
            return Optional.of(OffsetDateTime.parse(text, DateTimeFormatter.RFC_1123_DATE_TIME));
        } catch (DateTimeParseException other) {
            return Optional.empty();
        }
    }

    /** The same time as a date-time of JSON. */
    static Optional<String> asDateTime(String text) {
        return parse(text).map(DateTimeFormatter.ISO_OFFSET_DATE_TIME::format);
    }
}
