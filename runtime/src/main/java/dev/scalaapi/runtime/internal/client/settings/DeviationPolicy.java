package dev.scalaapi.runtime.internal.client.settings;

import dev.scalaapi.runtime.Deviation;
import dev.scalaapi.runtime.support.Operation;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a client treats a response that deviates from the spec.
 *
 * @param lenient what the configuration says; null leaves it to the annotation
 * @param zone where a date-time without an offset is
 */
public record DeviationPolicy(@Nullable Boolean lenient, ZoneId zone, Consumer<Deviation> listener) {
    static final DeviationPolicy DEFAULT = new DeviationPolicy(null, ZoneOffset.UTC, DeviationLog.SHARED);

    public DeviationPolicy withLenient(boolean other) {
        return new DeviationPolicy(other, zone, listener);
    }

    public DeviationPolicy withZone(ZoneId other) {
        return new DeviationPolicy(lenient, other, listener);
    }

    public DeviationPolicy withListener(Consumer<Deviation> other) {
        return new DeviationPolicy(lenient, zone, other);
    }

    public boolean repairs(Operation operation) {
        return lenient == null ? operation.isLenient() : lenient;
    }
}
