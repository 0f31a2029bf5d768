package dev.scalaapi.runtime.internal.server.exchange;

import dev.scalaapi.runtime.internal.flow.Background;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** Gives up on bodies that have waited too long for their next bytes. It looks now and then, since a timer for each wait is dear. */
final class StallWatch {
    private final long limitNanos;
    private final Executor later;
    private final Map<ArrivingBody, Long> waitingSince = new ConcurrentHashMap<>();
    private final AtomicBoolean isDue = new AtomicBoolean();

    StallWatch(long limitMillis) {
        limitNanos = TimeUnit.MILLISECONDS.toNanos(limitMillis);
        later = CompletableFuture.delayedExecutor(
                Math.min(1000, limitMillis / 4 + 1), TimeUnit.MILLISECONDS, Background.THREADS);
    }

    void watch(ArrivingBody body) {
        waitingSince.put(body, System.nanoTime());
        lookLater();
    }

    void forget(ArrivingBody body) {
        waitingSince.remove(body);
    }

    private void lookLater() {
        if (!isDue.get() && !isDue.getAndSet(true)) {
            later.execute(this::look);
        }
    }

    private void look() {
        try {
            waitingSince.forEach((body, since) -> {
                if (System.nanoTime() - since > limitNanos && waitingSince.remove(body, since)) {
                    body.giveUp();
                }
            });
        } finally {
            isDue.set(false);
            if (!waitingSince.isEmpty()) {
                lookLater();
            }
        }
    }
}
