package dev.scalaapi.runtime.internal.client.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.Headers;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackoffTest {
    private final Backoff backoff = Backoff.upTo(2000);

    @ParameterizedTest
    @CsvSource({"1, 200", "2, 400", "5, 3200", "9, 30000", "1999, 30000"})
    void pausesDoubleUpToTheLongestAndAreCutByUpToHalf(int failed, long full) {
        assertThat(backoff.pause(failed).toMillis()).isBetween(full / 2, full);
    }

    @Test
    void retryAfterSetsThePause() {
        assertThat(pauseFor("7")).isEqualTo(Duration.ofSeconds(7));
        assertThat(pauseFor("Wed, 21 Oct 2015 07:28:00 GMT")).isZero();
        assertThat(pauseFor("9".repeat(30))).isNull();
        assertThat(pauseFor("soon").toMillis()).isBetween(100L, 200L);
    }

    private Duration pauseFor(String retryAfter) {
        return backoff.pause(1, 503, Headers.of("Retry-After", retryAfter));
    }
}
