package dev.scalaapi.tests.codecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.tests.harness.Models;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each of these would overflow the stack or never end if its limit were missing. */
class HostileJsonTest {
    private final Models models = Models.showcase();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Chain   | {"next":    | {}  | }
            Cat     | {"skipped": | 1   | }
            Scalars | {"any":     | 1   | }
            Mixed   | [           | 1   | ]
            Tree    | [           | []  | ]
            """)
    void nestingIsReadUpToTheLimitAndRefusedBeyond(String model, String opening, String core, String closing) {
        assertThat(models.roundTrip(model, opening.repeat(500) + core + closing.repeat(500)))
                .doesNotStartWith("$");
        assertThat(models.roundTrip(model, opening.repeat(2000) + core + closing.repeat(2000)))
                .contains("more than 512 levels deep");
    }

    @Test
    void nestedChoicesThatAllFitOrAllFailTakeNoExponentialTime() {
        String fitting = "{\"next\":".repeat(100) + "{}" + ",\"right\":1}".repeat(100);
        assertThat(models.roundTrip("Expr", fitting)).isEqualTo(fitting);
        assertThat(models.roundTrip("Expr", "{\"next\":".repeat(100) + "7" + "}".repeat(100)))
                .contains("got a number");
        assertThat(models.roundTrip("Expr", "{\"next\":".repeat(400) + "{}" + "}".repeat(400)))
                .contains("more than 128 deep");
    }

    @Test
    void hugeNumbersAreRefused() {
        assertThat(models.roundTrip("Scalars", "{\"decimal\":1e999999999}")).contains("exponent of at most");
        assertThat(models.roundTrip("Scalars", "{\"any\":" + "9".repeat(1_000_000) + "}"))
                .contains("at most 1000 digits");
        assertThat(models.roundTrip("Scalars", "{\"big\":" + "9".repeat(1_000_000) + "}"))
                .contains("1000 digits");
    }

    @Test
    void keysWithOneHashAreRefusedButManyKeysAreNot() {
        StringJoiner colliding = new StringJoiner(",", "{\"map\":{", "}}");
        StringJoiner many = new StringJoiner(",", "{\"map\":{", "}}");
        for (int i = 0; i < 1 << 15; i++) {
            String bits = Integer.toBinaryString(i | 1 << 15);
            colliding.add("\"" + bits.replace("0", "Aa").replace("1", "BB") + "\":1");
            many.add("\"" + bits + "\":1");
        }
        assertThat(models.roundTrip("Scalars", colliding.toString())).contains("the same hash");
        assertThat(models.roundTrip("Scalars", many.toString())).hasSameSizeAs(many.toString());
    }

    @Test
    void aPatternGivesUpRatherThanBacktrack() {
        String json = "{\"seat\":null,\"object\":\"account\",\"password\":\"" + "a".repeat(200) + "!\"}";
        assertThat(models.violations("Account", json, Direction.NONE))
                .singleElement()
                .asString()
                .contains("takes too long");
    }
}
