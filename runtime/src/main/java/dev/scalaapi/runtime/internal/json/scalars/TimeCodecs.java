package dev.scalaapi.runtime.internal.json.scalars;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReader;
import com.github.plokhotnyuk.jsoniter_scala.core.JsonReaderException;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalQuery;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The codecs of dates and times, in RFC 3339 form. Seconds are always written. */
public final class TimeCodecs {
    private static final Pattern EXCESS_DIGITS = Pattern.compile("(\\.\\d{9})\\d+");

    /** After a time: UTC by name, or an offset with or without a colon; then perhaps the name of its zone. */
    private static final Pattern OFFSET = Pattern.compile("(?i)(.{10}[T ]\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?) ?"
            + "(?:(?:UTC|GMT)?([+-])(\\d\\d?)(?::?(\\d\\d))?(?: [A-Z]{3,5})?|Z|UTC?|GMT)(?:\\[[\\w/+-]+])?");

    public static final ValueCodec<LocalDate> DATE =
            new TimeCodec<>("a date", "2020-01-02", DateTimeFormatter.ISO_LOCAL_DATE, LocalDate::from) {
                @Override
                LocalDate readUsual(JsonReader reader) {
                    return reader.readLocalDate(null);
                }

                @Override
                public void write(LocalDate value, JsonOutput out) {
                    out.writer.writeVal(value);
                }
            };

    public static final ValueCodec<OffsetDateTime> DATE_TIME =
            new TimeCodec<>(
                    "a date-time",
                    "2020-01-02T03:04:05Z",
                    DateTimeFormatter.ISO_OFFSET_DATE_TIME,
                    OffsetDateTime::from) {
                @Override
                OffsetDateTime readUsual(JsonReader reader) {
                    return reader.readOffsetDateTime(null);
                }

                @Override
                public void write(OffsetDateTime value, JsonOutput out) {
                    if (value.getOffset().getTotalSeconds() % 60 != 0) {
                        // RFC 3339 has no seconds in an offset.
                        write(value.withOffsetSameInstant(ZoneOffset.UTC), out);
                    } else if (isWholeMinute(value.toLocalTime())) {
                        out.writer.writeNonEscapedAsciiVal(value.toLocalDateTime() + ":00" + value.getOffset());
                    } else {
                        out.writer.writeVal(value);
                    }
                }
            };

    public static final ValueCodec<Instant> TIMESTAMP =
            new TimeCodec<>(
                    "a timestamp", "2020-01-02T03:04:05Z", DateTimeFormatter.ISO_OFFSET_DATE_TIME, Instant::from) {
                @Override
                Instant readUsual(JsonReader reader) {
                    return reader.readInstant(null);
                }

                @Override
                public void write(Instant value, JsonOutput out) {
                    out.writer.writeVal(value);
                }
            };

    public static final ValueCodec<LocalTime> LOCAL_TIME =
            new TimeCodec<>("a time", "03:04:05", DateTimeFormatter.ISO_LOCAL_TIME, LocalTime::from) {
                @Override
                LocalTime readUsual(JsonReader reader) {
                    return reader.readLocalTime(null);
                }

                @Override
                public void write(LocalTime value, JsonOutput out) {
                    if (isWholeMinute(value)) {
                        out.writer.writeNonEscapedAsciiVal(value + ":00");
                    } else {
                        out.writer.writeVal(value);
                    }
                }
            };

    public static final ValueCodec<LocalDateTime> LOCAL_DATE_TIME =
            new TimeCodec<>(
                    "a local date-time",
                    "2020-01-02T03:04:05",
                    DateTimeFormatter.ISO_LOCAL_DATE_TIME,
                    LocalDateTime::from) {
                @Override
                LocalDateTime readUsual(JsonReader reader) {
                    return reader.readLocalDateTime(null);
                }

                @Override
                public void write(LocalDateTime value, JsonOutput out) {
                    if (isWholeMinute(value.toLocalTime())) {
                        out.writer.writeNonEscapedAsciiVal(value + ":00");
                    } else {
                        out.writer.writeVal(value);
                    }
                }
            };

    private TimeCodecs() {}

    private static String withUsualOffset(String text) {
        Matcher parts = OFFSET.matcher(text);
        if (!parts.matches()) {
            return text;
        } else if (parts.group(2) == null) {
            return parts.group(1) + "Z";
        }
        String hours = (parts.group(3).length() == 1 ? "0" : "") + parts.group(3);
        return parts.group(1) + parts.group(2) + hours + ":" + Objects.requireNonNullElse(parts.group(4), "00");
    }

    /** Both jsoniter and java.time leave the seconds out of such a time. */
    private static boolean isWholeMinute(LocalTime time) {
        return time.getSecond() == 0 && time.getNano() == 0;
    }

    private abstract static class TimeCodec<A> extends ScalarCodec<A> {
        private final String hint;
        private final DateTimeFormatter format;
        private final TemporalQuery<A> query;

        TimeCodec(String expected, String example, DateTimeFormatter format, TemporalQuery<A> query) {
            super(JsonKind.STRING, expected);
            this.hint = "expected " + expected + " such as " + example;
            this.format = format;
            this.query = query;
        }

        abstract A readUsual(JsonReader reader);

        @Override
        public final A read(JsonInput in) {
            byte first = in.peek();
            if (first != '"') {
                throw refusal(first, hint);
            }
            in.reader.setMark();
            try {
                return readUsual(in.reader);
            } catch (JsonReaderException e) {
                in.reader.rollbackToMark();
                String text = in.reader.readString(null);
                return readUnusual(text, in.strictness == Strictness.CLIENT ? withUsualOffset(text.strip()) : text);
            }
        }

        /** What RFC 3339 allows and jsoniter does not: lower case, a space, a leap second, over nine digits. */
        private A readUnusual(String text, String respelt) {
            String usual = EXCESS_DIGITS.matcher(respelt).replaceFirst("$1").replace(' ', 'T');
            try {
                if (!usual.contains(":60")) {
                    return format.parse(usual, query);
                }
                String lastSecond = usual.replaceFirst("(\\d\\d:\\d\\d):60", "$1:59");
                LocalTime utc = OffsetDateTime.parse(lastSecond)
                        .withOffsetSameInstant(ZoneOffset.UTC)
                        .toLocalTime();
                if (utc.getHour() == 23 && utc.getMinute() == 59) {
                    return format.parse(lastSecond, query);
                }
                throw new DateTimeException("no leap second");
            } catch (DateTimeException e) {
                throw new DecodeFailure(hint + ", got " + JsonPaths.quote(text));
            }
        }
    }
}
