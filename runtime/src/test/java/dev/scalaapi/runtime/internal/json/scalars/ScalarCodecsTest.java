package dev.scalaapi.runtime.internal.json.scalars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Shape.Scalar;
import dev.scalaapi.runtime.internal.text.BoundedPattern;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScalarCodecsTest {
    private static final Map<String, JsonCodec<?>> CODECS = Map.of(
            "int", TestCodecs.INT,
            "long", TestCodecs.LONG,
            "decimal", JsonCodec.of(Scalar.DECIMAL),
            "date", JsonCodec.of(Scalar.DATE),
            "date-time", JsonCodec.of(Scalar.DATE_TIME),
            "bytes", JsonCodec.of(Scalar.BYTES),
            "any", TestCodecs.ANY,
            "map", TestCodecs.map(TestCodecs.INT));

    private static String roundTrip(String type, String json) {
        JsonCodec<Object> codec = Casts.value(CODECS.get(type));
        return Json.writeString(codec, Json.read(codec, json));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int       | 1.0                                          | 1
            int       | 2e3                                          | 2000
            long      | -9223372036854775808                         | -9223372036854775808
            decimal   | 0.10000000000000000000000000000000000000001  | 0.10000000000000000000000000000000000000001
            date-time | "2026-03-03T10:00+01:00"                     | "2026-03-03T10:00:00+01:00"
            date-time | "2026-03-03t10:00:00.1234567891z"            | "2026-03-03T10:00:00.123456789Z"
            bytes     | "Pz8\\/"                                     | "Pz8/"
            any       | [12345678901234567890123,{"a":null}]         | [12345678901234567890123,{"a":null}]
            """)
    void readsEveryFormAndWritesOne(String type, String json, String written) {
        assertThat(roundTrip(type, json)).isEqualTo(written);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int     | 2147483648   | fits in 32 bits
            int     | 1.5          | a number with a fraction
            long    | "1"          | expected an integer, got a string
            decimal | 1e7000       | an exponent of at most
            date    | "2026-02-30" | expected a date
            bytes   | "a-b_"       | base64
            any     | 1 2          | malformed JSON
            """)
    void saysWhatIsWrong(String type, String json, String reason) {
        assertThatThrownBy(() -> roundTrip(type, json))
                .isInstanceOf(DecodeException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void refusesInputBeyondTheLimits() {
        assertThatThrownBy(() -> roundTrip("any", "[".repeat(600) + "]".repeat(600)))
                .hasMessageContaining("512 levels");
        // "Aa" and "BB" have one hash, and so has every sequence of as many of them.
        String colliding = IntStream.range(512, 1024)
                .mapToObj(
                        i -> "\"" + Integer.toBinaryString(i).replace("0", "Aa").replace("1", "BB") + "\":1")
                .collect(Collectors.joining(",", "{", "}"));
        assertThatThrownBy(() -> roundTrip("map", colliding)).hasMessageContaining("the same hash");
    }

    @Test
    void aPatternGivesUpOnlyWhenItBacktracksWithoutEnd() {
        assertThat(new BoundedPattern("^(a|b)*$").search("ab".repeat(10_000))).isEqualTo(BoundedPattern.Outcome.FOUND);
        assertThat(new BoundedPattern("^(.*a){20}$").search("a".repeat(60) + "!"))
                .isEqualTo(BoundedPattern.Outcome.GAVE_UP);
    }
}
