package dev.scalaapi.runtime.internal.json.scalars;

import dev.scalaapi.runtime.internal.json.io.CodecLookup;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import dev.scalaapi.runtime.internal.text.NumberText;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads a number that may stand in a string, and writes it as its {@link Shape.Quoting} says. */
public final class QuotedCodec extends ValueCodec<Object> {
    private static final Pattern INTEGER = Pattern.compile("-?(?:0|[1-9]\\d*+)");
    private static final Pattern NUMBER = Pattern.compile(INTEGER.pattern() + "(?:\\.\\d++)?(?:[eE][+-]?\\d++)?");
    private static final Set<String> NON_FINITE = Set.of("NaN", "Infinity", "-Infinity");
    private static final int WIDEST_PLAIN_SCALE = 400;

    private final Shape.Scalar held;
    private final Shape.Quoting quoting;
    private final ValueCodec<Object> bare;
    private final boolean isInteger;
    private final boolean hasNames;

    public QuotedCodec(Shape.Quoted shape, CodecLookup codecs) {
        this.held = shape.held();
        this.quoting = shape.quoting();
        this.bare = codecs.of(held);
        this.isInteger = held == Shape.Scalar.INT || held == Shape.Scalar.LONG || held == Shape.Scalar.BIG_INT;
        this.hasNames = (held == Shape.Scalar.FLOAT || held == Shape.Scalar.DOUBLE)
                && (quoting == Shape.Quoting.NON_FINITE || quoting == Shape.Quoting.READ_AND_NON_FINITE);
    }

    @Override
    public Object read(JsonInput in) {
        byte first = in.peek();
        if (held == Shape.Scalar.STRING) {
            return JsonInput.kindOf(first) == JsonKind.NUMBER ? textOf(NumberCodecs.DECIMAL.read(in)) : bare.read(in);
        } else if (first != '"') {
            return bare.read(in);
        }
        String text = ScalarCodecs.readString(in);
        if (quoting == Shape.Quoting.WRITTEN) {
            return readText(text, bare, in);
        } else if (hasNames && NON_FINITE.contains(text)) {
            return held == Shape.Scalar.FLOAT ? (Object) Float.valueOf(text) : (Object) Double.valueOf(text);
        } else if (quoting == Shape.Quoting.NON_FINITE
                || !(isInteger ? INTEGER : NUMBER).matcher(text).matches()) {
            throw new DecodeFailure(
                    "expected " + (isInteger ? "an integer" : "a number") + ", got " + JsonPaths.quote(text));
        }
        return in.readWhole(bare::read, text.getBytes(StandardCharsets.US_ASCII));
    }

    /** By the codec of the bare number, so that both forms have the same limits. */
    static <A> A readText(String text, ValueCodec<A> number, JsonInput in) {
        BigDecimal value = NumberText.parse(text);
        if (value == null) {
            throw new DecodeFailure("expected a number in the string, got " + JsonPaths.quote(text));
        }
        return in.readWhole(number::read, value.toString().getBytes(StandardCharsets.US_ASCII));
    }

    @Override
    public void write(Object value, JsonOutput out) {
        boolean isFinite =
                !(value instanceof Double || value instanceof Float) || Double.isFinite(((Number) value).doubleValue());
        if (isFinite ? quoting == Shape.Quoting.WRITTEN : hasNames) {
            out.writer.writeVal(textOf(value));
        } else {
            bare.write(value, out);
        }
    }

    /** Many servers cannot read an exponent in a decimal. */
    private static String textOf(Object value) {
        return value instanceof scala.math.BigDecimal decimal && Math.abs((long) decimal.scale()) <= WIDEST_PLAIN_SCALE
                ? decimal.bigDecimal().toPlainString()
                : value.toString();
    }
}
