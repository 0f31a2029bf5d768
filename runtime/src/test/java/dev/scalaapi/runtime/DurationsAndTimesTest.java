package dev.scalaapi.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.scalars.TextShapes;
import dev.scalaapi.runtime.internal.text.DurationText;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.Period;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsAndTimesTest {
    @ParameterizedTest
    @CsvSource({
        "P1W, PT168H",
        "P0.5D, PT12H",
        "-PT1.5S, PT-1.5S",
        "PT-1H, PT-1H",
        "-1.02:00:00.5, PT-26H-0.5S",
        "3.5s, PT3.5S",
        "1h2m3ms, PT1H2M0.003S"
    })
    void eachNotationHasItsLengthAndKeepsItsText(String text, Duration length) {
        JsonDuration read = JsonDuration.parse(text);

        assertThat(read.toDuration()).isEqualTo(length);
        assertThat(read)
                .isEqualTo(JsonDuration.of(length))
                .hasSameHashCodeAs(JsonDuration.of(length))
                .hasToString(text);
        for (DurationText.Form form : DurationText.Form.values()) {
            assertThat(JsonDuration.parse(written(JsonDuration.of(length), form)))
                    .isEqualTo(read);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "P", "PT", "P1H", "P1.5Y", "1", "s", "1d", "01:60:00", " PT1S", "PT9999999999999999999H"})
    void otherTextIsNoDuration(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> JsonDuration.parse(text));
    }

    @Test
    void monthsHaveNoFixedLength() {
        JsonDuration month = JsonDuration.of(Period.ofMonths(-1));

        assertThat(written(month, DurationText.Form.TIME_SPAN)).isEqualTo("-P1M");
        assertThat(JsonDuration.parse("-P1M")).isEqualTo(month).isNotEqualTo(JsonDuration.parse("-P30D"));
        assertThatThrownBy(month::toDuration).isInstanceOf(DateTimeException.class);
    }

    @Test
    void aTimeHasAnOffsetOnlyIfItCameWithOne() {
        assertThat(TimeOfDay.parse("09:30"))
                .isEqualTo(TimeOfDay.of(LocalTime.of(9, 30)))
                .isNotEqualTo(TimeOfDay.parse("09:30Z"));
        assertThat(TimeOfDay.parse("09:30").toOffsetTime()).isEmpty();
        assertThat(TimeOfDay.parse("09:30:00+01:00").toOffsetTime()).contains(OffsetTime.parse("09:30+01:00"));
        assertThatIllegalArgumentException().isThrownBy(() -> TimeOfDay.parse("24:00:00"));
    }

    private static String written(JsonDuration value, DurationText.Form form) {
        return Json.writeString(TextShapes.duration(form), value).replace("\"", "");
    }
}
