package dev.scalaapi.runtime.internal.json.scalars;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReaderException;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import scala.math.BigInt;

/** The codecs of numbers. None of them rounds an integer or loses a digit of a decimal. */
public final class NumberCodecs {
    /** Arithmetic on longer numbers, or larger exponents, takes time that hostile input could exploit. */
    static final int MAX_DIGITS = 1000;

    static final int MAX_SCALE = 6178;

    public static final ValueCodec<Integer> INT = new ScalarCodec<>(JsonKind.NUMBER, "an integer") {
        @Override
        public Integer read(JsonInput in) {
            in.reader.setMark();
            try {
                int value = in.reader.readInt();
                return value == 0 && goesOn(in)
                        ? readUnusualInteger(in, Integer.SIZE).intValue()
                        : value;
            } catch (JsonReaderException e) {
                return readUnusualInteger(in, Integer.SIZE).intValue();
            }
        }

        @Override
        public void write(Integer value, JsonOutput out) {
            out.writer.writeVal(value.intValue());
        }
    };

    public static final ValueCodec<Long> LONG = new ScalarCodec<>(JsonKind.NUMBER, "an integer") {
        @Override
        public Long read(JsonInput in) {
            in.reader.setMark();
            try {
                long value = in.reader.readLong();
                return value == 0 && goesOn(in)
                        ? readUnusualInteger(in, Long.SIZE).longValue()
                        : value;
            } catch (JsonReaderException e) {
                return readUnusualInteger(in, Long.SIZE).longValue();
            }
        }

        @Override
        public void write(Long value, JsonOutput out) {
            out.writer.writeVal(value.longValue());
        }
    };

    public static final ValueCodec<BigInt> BIG_INT = new ScalarCodec<>(JsonKind.NUMBER, "an integer") {
        @Override
        public BigInt read(JsonInput in) {
            in.reader.setMark();
            try {
                BigInt value = in.reader.readBigInt(null, MAX_DIGITS + 1);
                return value.signum() == 0 && goesOn(in)
                        ? BigInt.apply(readUnusualInteger(in, Integer.MAX_VALUE))
                        : value;
            } catch (JsonReaderException e) {
                return BigInt.apply(readUnusualInteger(in, Integer.MAX_VALUE));
            }
        }

        @Override
        public void write(BigInt value, JsonOutput out) {
            out.writer.writeVal(value);
        }
    };

    public static final ValueCodec<Float> FLOAT = new ScalarCodec<>(JsonKind.NUMBER, "a number") {
        @Override
        public Float read(JsonInput in) {
            in.reader.setMark();
            try {
                float value = in.reader.readFloat();
                if (Float.isInfinite(value)) {
                    throw new DecodeFailure("the number is too large for a float");
                }
                return value;
            } catch (JsonReaderException e) {
                throw refusal(in.peekAtMark(), "malformed JSON: illegal number");
            }
        }

        @Override
        public void write(Float value, JsonOutput out) {
            out.writer.writeVal(value.floatValue());
        }
    };

    public static final ValueCodec<Double> DOUBLE = new ScalarCodec<>(JsonKind.NUMBER, "a number") {
        @Override
        public Double read(JsonInput in) {
            in.reader.setMark();
            try {
                double value = in.reader.readDouble();
                if (Double.isInfinite(value)) {
                    throw new DecodeFailure("the number is too large for a double");
                }
                return value;
            } catch (JsonReaderException e) {
                throw refusal(in.peekAtMark(), "malformed JSON: illegal number");
            }
        }

        @Override
        public void write(Double value, JsonOutput out) {
            out.writer.writeVal(value.doubleValue());
        }
    };

    public static final ValueCodec<scala.math.BigDecimal> DECIMAL = new ScalarCodec<>(JsonKind.NUMBER, "a number") {
        @Override
        public scala.math.BigDecimal read(JsonInput in) {
            in.reader.setMark();
            try {
                return exact(in.reader
                        .readBigDecimal(null, MathContext.UNLIMITED, MAX_SCALE + 1, MAX_DIGITS + 1)
                        .bigDecimal());
            } catch (JsonReaderException e) {
                throw refusal(
                        in.peekAtMark(),
                        "expected a number of at most " + MAX_DIGITS + " digits, with an exponent of at most "
                                + MAX_SCALE);
            }
        }

        @Override
        public void write(scala.math.BigDecimal value, JsonOutput out) {
            out.writer.writeVal(value);
        }
    };

    private NumberCodecs() {}

    /** Keeps every digit, with a precision under which division still ends. */
    public static scala.math.BigDecimal exact(BigDecimal value) {
        return scala.math.BigDecimal.exact(value);
    }

    /** After a zero, jsoniter stops without a look for a fraction or an exponent. */
    private static boolean goesOn(JsonInput in) {
        byte next;
        try {
            next = in.reader.nextByte();
        } catch (JsonReaderException endOfInput) {
            // Older versions of jsoniter have no way to ask first.
            return false;
        }
        in.reader.rollbackToken();
        return next == '.' || next == 'e' || next == 'E';
    }

    /** Reads again from the mark what jsoniter refused: {@code 1.0} and {@code 1e2} are integers too. */
    private static BigInteger readUnusualInteger(JsonInput in, int bits) {
        byte first = in.peekAtMark();
        if (JsonInput.kindOf(first) != JsonKind.NUMBER) {
            throw JsonInput.mismatch("an integer", first);
        }
        BigDecimal number = DECIMAL.read(in).bigDecimal().stripTrailingZeros();
        if (number.scale() > 0) {
            throw new DecodeFailure("expected an integer, got a number with a fraction");
        } else if (number.precision() - number.scale() > MAX_DIGITS) {
            throw new DecodeFailure("expected an integer of at most " + MAX_DIGITS + " digits");
        } else if (number.toBigInteger().bitLength() >= bits && !in.ignoresOverflow) {
            throw new DecodeFailure(
                    bits == Integer.SIZE ? DecodeFailure.Kind.INT_OVERFLOW : DecodeFailure.Kind.LONG_OVERFLOW,
                    "expected an integer that fits in " + bits + " bits");
        }
        return number.toBigInteger();
    }
}
