package dev.scalaapi.runtime.internal.json.scalars;

import dev.scalaapi.runtime.JsonDuration;
import dev.scalaapi.runtime.TimeOfDay;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Check;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.text.DurationText;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import java.net.URI;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Period;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Function;

/** The shapes of strings with a format: as a class of their own, or as text that validation checks. */
public final class TextShapes {
    private static final String A_TIME = "a time such as 03:04:05 or 03:04:05Z";

    public static final Shape TIME = parsed(A_TIME, TimeOfDay::parse, TimeOfDay::toString);
    public static final Shape OFFSET_TIME = parsed(
            "a time with an offset, such as 03:04:05Z",
            text -> TimeOfDay.parse(text).toOffsetTime().orElseThrow(),
            time -> TimeOfDay.of(time).toString());
    public static final Shape PERIOD = parsed(
            "a period such as P1Y2M3D",
            Period::parse,
            period -> JsonDuration.of(period).toString());
    public static final Shape URI_REFERENCE = parsed("a URI", URI::create, URI::toString);

    private TextShapes() {}

    public static Shape duration(DurationText.Form form) {
        return parsed("a duration such as " + exampleOf(form), JsonDuration::parse, value -> print(value, form));
    }

    /** As a {@link Duration}. */
    public static Shape fixedDuration(DurationText.Form form) {
        return parsed(
                "a duration without years or months, such as " + exampleOf(form),
                text -> JsonDuration.parse(text).toDuration(),
                value -> print(JsonDuration.of(value), form));
    }

    private static String exampleOf(DurationText.Form form) {
        return print(JsonDuration.of(Duration.ofMinutes(90)), form);
    }

    private static String print(JsonDuration value, DurationText.Form form) {
        return value.getText().orElseGet(() -> new DurationText(value.getPeriod(), value.getTime()).print(form));
    }

    /** A string that validation demands to be readable as the {@link #duration} or {@link #TIME}. */
    public static Shape checkedAs(Shape typed) {
        return checked(Shape.Scalar.STRING, ((Shape.Converted) typed).parse()::apply);
    }

    /** A string that validation demands to hold such a number. It is read from a bare number too. */
    public static Shape checkedAs(ValueCodec<?> number) {
        return checked(
                new Shape.Quoted(Shape.Scalar.STRING, Shape.Quoting.WRITTEN),
                text -> QuotedCodec.readText(text, number, new JsonInput(Strictness.SERIALIZER)));
    }

    private static Shape checked(Shape string, Function<String, ?> read) {
        Check check = value -> {
            try {
                Object unused = read.apply(Objects.requireNonNull(value.text()));
                return null;
            } catch (DecodeFailure refusal) {
                return refusal.reason();
            }
        };
        return new Shape.Constrained(string, List.of(check), null);
    }

    private static <A> Shape parsed(String expected, Function<String, A> parse, Function<A, String> print) {
        return new Shape.Converted(
                Shape.Scalar.STRING,
                text -> {
                    try {
                        return parse.apply((String) text);
                    } catch (IllegalArgumentException
                            | DateTimeException
                            | ArithmeticException
                            | NoSuchElementException e) {
                        throw new DecodeFailure("expected " + expected + ", got " + JsonPaths.quote((String) text));
                    }
                },
                value -> print.apply(Casts.value(value)));
    }
}
