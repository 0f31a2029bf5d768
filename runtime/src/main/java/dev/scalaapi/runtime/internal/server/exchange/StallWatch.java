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
    private final Map<Runnable, Long> waitingSince = new ConcurrentHashMap<>();
    private final AtomicBoolean isDue = new AtomicBoolean();

    StallWatch(long limitMillis) {
        limitNanos = TimeUnit.MILLISECONDS.toNanos(limitMillis);
        later = CompletableFuture.delayedExecutor(
                Math.min(1000, limitMillis / 4 + 1), TimeUnit.MILLISECONDS, Background.THREADS);
    }

    void watch(Runnable giveUp) {
        waitingSince.put(giveUp, System.nanoTime());
        lookLater();
    }

    void forget(Runnable giveUp) {
        waitingSince.remove(giveUp);
    }

    private void lookLater() {
        if (!isDue.get() && !isDue.getAndSet(true)) {
            later.execute(this::look);
        }
    }

    private void look() {
        try {
            waitingSince.forEach((giveUp, since) -> {
                if (System.nanoTime() - since > limitNanos && waitingSince.remove(giveUp, since)) {
                    giveUp.run();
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
