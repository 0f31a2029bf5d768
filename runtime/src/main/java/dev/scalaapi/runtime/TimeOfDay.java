package dev.scalaapi.runtime;

import dev.scalaapi.runtime.internal.text.JsonPaths;
import java.io.Serializable;
import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A string of format {@code time}. RFC 3339 gives it an offset, and many frameworks send none, so it may have one or not.
 * One that was read or parsed is written as it came.
 */
public final class TimeOfDay implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final Pattern SYNTAX =
            Pattern.compile("(\\d\\d:\\d\\d)(?::(\\d\\d)(?:(\\.\\d{1,9})\\d{0,30})?)?([Zz]|[+-]\\d\\d(?::?\\d\\d)?)?");

    private final LocalTime time;
    private final @Nullable ZoneOffset offset;
    private final String text;

    private TimeOfDay(LocalTime time, @Nullable ZoneOffset offset, String text) {
        this.time = time;
        this.offset = offset;
        this.text = text;
    }

    public static TimeOfDay of(LocalTime time) {
        return new TimeOfDay(time, null, DateTimeFormatter.ISO_LOCAL_TIME.format(time));
    }

    public static TimeOfDay of(OffsetTime time) {
        // RFC 3339 has no seconds in an offset.
        OffsetTime usual =
                time.getOffset().getTotalSeconds() % 60 == 0 ? time : time.withOffsetSameInstant(ZoneOffset.UTC);
        return new TimeOfDay(usual.toLocalTime(), usual.getOffset(), DateTimeFormatter.ISO_OFFSET_TIME.format(usual));
    }

    /**
     * Takes {@code 09:30:15+01:00}; the seconds and the offset may be missing. A leap second counts as the one before it.
     *
     * @throws IllegalArgumentException for anything else
     */
    public static TimeOfDay parse(String text) {
        Matcher parts = SYNTAX.matcher(text);
        try {
            if (parts.matches()) {
                ZoneOffset offset = parts.group(4) == null
                        ? null
                        : ZoneOffset.of(parts.group(4).toUpperCase(Locale.ROOT));
                String seconds = Objects.requireNonNullElse(parts.group(2), "00");
                LocalTime time = LocalTime.parse(parts.group(1) + ":" + seconds.replace("60", "59")
                        + Objects.requireNonNullElse(parts.group(3), ""));
                LocalTime utc = time.minusSeconds(offset == null ? 0 : offset.getTotalSeconds());
                if (!seconds.equals("60") || (utc.getHour() == 23 && utc.getMinute() == 59)) {
                    return new TimeOfDay(time, offset, text);
                }
            }
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("not a time: " + JsonPaths.quote(text), e);
        }
        throw new IllegalArgumentException("not a time: " + JsonPaths.quote(text));
    }

    /** The time on the clock, whatever the offset. */
    public LocalTime toLocalTime() {
        return time;
    }

    /** Empty if it has no offset. */
    public Optional<OffsetTime> toOffsetTime() {
        return Optional.ofNullable(offset).map(time::atOffset);
    }

    @Override
    public String toString() {
        return text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TimeOfDay that && time.equals(that.time) && Objects.equals(offset, that.offset);
    }

    @Override
    public int hashCode() {
        return Objects.hash(time, offset);
    }
}
