package dev.scalaapi.runtime.internal.client.exchange;

import dev.scalaapi.runtime.internal.flow.Background;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The time-out of one exchange. One thread looks over all of them a few times a second, so that a call, which rarely
 * times out, need not wake a timer. That thread ends when there has been nothing to watch for a while.
 */
public final class Deadline {
    private static final long TICK = TimeUnit.MILLISECONDS.toNanos(50);
    private static final int IDLE_TICKS = 40;
    private static final Set<Deadline> RUNNING = ConcurrentHashMap.newKeySet();
    private static final AtomicBoolean WATCHED = new AtomicBoolean();

    private final long allowed;
    private volatile long since = System.nanoTime();
    private @Nullable Runnable onExpiry;
    private boolean expired;

    public Deadline(Duration allowed) {
        this.allowed = allowed.toNanos();
    }

    /** {@code action} must be quick. It never runs after {@link #stop} has returned. */
    public void start(Runnable action) {
        synchronized (this) {
            onExpiry = action;
        }
        RUNNING.add(this);
        if (!WATCHED.get() && WATCHED.compareAndSet(false, true)) {
            Background.daemon(Deadline::watch, "scalaapi-client-timeouts").start();
        }
    }

    public void restart() {
        since = System.nanoTime();
    }

    /** Tells whether the time ran out. */
    public synchronized boolean stop() {
        RUNNING.remove(this);
        onExpiry = null;
        return expired;
    }

    private synchronized void expire() {
        Runnable action = onExpiry;
        if (action != null) {
            expired = true;
            stop();
            action.run();
        }
    }

    private static void watch() {
        do {
            for (int idle = 0; idle < IDLE_TICKS; idle = RUNNING.isEmpty() ? idle + 1 : 0) {
                LockSupport.parkNanos(TICK);
                long now = System.nanoTime();
                for (Deadline deadline : RUNNING) {
                    if (now - deadline.since >= deadline.allowed) {
                        deadline.expire();
                    }
                }
            }
            WATCHED.set(false);
            // One may have been started while this thread still seemed to be watching.
        } while (!RUNNING.isEmpty() && WATCHED.compareAndSet(false, true));
    }
}
