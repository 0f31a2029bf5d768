package dev.scalaapi.runtime.internal.client.exchange;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.client.Transport;
import java.time.Duration;
import java.util.function.BiPredicate;

/** The limits of the exchanges of one operation. */
public record ExchangeLimits(
        Duration timeout, Duration streamTimeout, int maxResponseBytes, BiPredicate<Integer, Headers> isStreamed)
        implements Transport.Limits {
    @Override
    public boolean streams(int status, Headers headers) {
        return isStreamed.test(status, headers);
    }
}
