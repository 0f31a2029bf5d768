package dev.scalaapi.runtime;

import dev.scalaapi.runtime.internal.text.DurationText;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import java.io.Serializable;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A string of format {@code duration}. Unlike {@link Duration} it can hold years and months. One that was read or parsed
 * is written as it came; any other in the notation that the spec shows. Two are equal if they are as long.
 */
public final class JsonDuration implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Period period;
    private final Duration time;
    private final @Nullable String text;

    private JsonDuration(Period period, Duration time, @Nullable String text) {
        this.period = Objects.requireNonNull(period);
        this.time = Objects.requireNonNull(time);
        this.text = text;
    }

    public static JsonDuration of(Duration duration) {
        return new JsonDuration(Period.ZERO, duration, null);
    }

    public static JsonDuration of(Period period) {
        return new JsonDuration(period, Duration.ZERO, null);
    }

    /**
     * Takes ISO 8601's {@code P1DT2H}, .NET's {@code 1.02:00:00}, protobuf's {@code 3.5s} and Go's {@code 1h30m}.
     *
     * @throws IllegalArgumentException for anything else
     */
    public static JsonDuration parse(String text) {
        DurationText parts = DurationText.parse(text);
        if (parts == null) {
            throw new IllegalArgumentException("not a duration: " + JsonPaths.quote(text));
        }
        return new JsonDuration(parts.period(), parts.time(), text);
    }

    /** The years, months and days. A week is seven days. */
    public Period getPeriod() {
        return period;
    }

    /** What comes on top of {@link #getPeriod}. */
    public Duration getTime() {
        return time;
    }

    /**
     * The whole length, with days of 24 hours.
     *
     * @throws DateTimeException if it has years or months, whose length varies
     */
    public Duration toDuration() {
        if (period.toTotalMonths() != 0) {
            throw new DateTimeException(this + " has years or months, and so no fixed length");
        }
        return time.plusDays(period.get(ChronoUnit.DAYS));
    }

    /** The text that it was read or parsed from, if it was. */
    public Optional<String> getText() {
        return Optional.ofNullable(text);
    }

    @Override
    public String toString() {
        return getText().orElseGet(() -> new DurationText(period, time).print(DurationText.Form.ISO));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JsonDuration that && length().equals(that.length());
    }

    @Override
    public int hashCode() {
        return length().hashCode();
    }

    /** In parts that cannot overflow. */
    private List<Long> length() {
        long seconds = time.toSeconds();
        return List.of(
                period.toTotalMonths(),
                period.get(ChronoUnit.DAYS) + Math.floorDiv(seconds, 86_400L),
                Math.floorMod(seconds, 86_400L),
                (long) time.toNanosPart());
    }
}
