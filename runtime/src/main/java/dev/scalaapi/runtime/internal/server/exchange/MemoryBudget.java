package dev.scalaapi.runtime.internal.server.exchange;

import dev.scalaapi.runtime.server.ErrorReply;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The heap that request bodies may take, in three shares: for bytes that arrive, for light values, and for heavy ones. So
 * neither stalled callers nor large bodies hold up a small request. A request never waits while it has a claim, so no two
 * can wait for each other.
 */
public final class MemoryBudget {
    /** Weights are for references of four bytes. Without those, objects are about half as large again. */
    private static final long HEAP =
            Runtime.getRuntime().maxMemory() / (System.getProperty("java.vm.compressedOopsMode") == null ? 3 : 2) * 2;

    /** All servers of a JVM share its heap. */
    public static final MemoryBudget OF_JVM = new MemoryBudget(HEAP, Duration.ofSeconds(20));

    /** No more than a connection takes anyway. */
    private static final int UNCOUNTED = 32 << 10;

    private static final int HEAVIEST_LIGHT = 256 << 10;

    private final long heap;
    private final long patienceNanos;
    private final AtomicLong arriving = new AtomicLong();
    private final AtomicLong light = new AtomicLong();

    // Guarded by this.
    private final Set<Claim> waiting = new LinkedHashSet<>();
    private long heavy;

    MemoryBudget(long heap, Duration patience) {
        this.heap = heap;
        this.patienceNanos = patience.toNanos();
    }

    /** Room for one decoded body or item. */
    public final class Claim {
        /** Fails with a 503 if there is no room in time. */
        public final CompletableFuture<Boolean> granted = new CompletableFuture<>();

        private final boolean isLight;
        private long weight;
        private long since;

        private Claim(long weight, boolean isLight) {
            this.weight = weight;
            this.isLight = isLight;
        }

        /** Gives back all but this much. It never takes more, and it ends a wait. */
        void shrinkTo(long kept) {
            if (isLight) {
                light.addAndGet(-cutTo(kept));
                return;
            }
            giveUp(this);
            synchronized (MemoryBudget.this) {
                heavy -= cutTo(kept);
            }
            admit();
        }

        private synchronized long cutTo(long kept) {
            long cut = Math.max(0, weight - kept);
            weight -= cut;
            return cut;
        }

        public void release() {
            shrinkTo(0);
        }
    }

    static ErrorReply busy() {
        return Refusals.of(503, "The server has no memory for this body now.").withHeader("Retry-After", "5");
    }

    /** Whether this many more bytes of unfinished bodies may stay in memory. */
    boolean reserve(long bytes) {
        return take(arriving, bytes, heap / 16);
    }

    void unreserve(long bytes) {
        arriving.addAndGet(-bytes);
    }

    /** For a body that has not been weighed: the most that it could weigh, if that much is idle. */
    @Nullable
    Claim claimIfIdle(long bound) {
        return take(light, bound, heap / 32) ? granted(bound) : null;
    }

    public synchronized int waiting() {
        return waiting.size();
    }

    public synchronized long heavy() {
        return heavy;
    }

    public long heaviest() {
        return heap / 16 * 11;
    }

    /** Throws a 413 if there will never be room. */
    public Claim claim(long weight) {
        if (weight <= UNCOUNTED) {
            return granted(0);
        } else if (takeLight(weight)) {
            return granted(weight);
        } else if (weight > heaviest()) {
            throw Refusals.of(413, "The body has too many values for this server's memory.");
        }
        Claim claim = new Claim(weight, false);
        synchronized (this) {
            claim.since = System.nanoTime();
            waiting.add(claim);
        }
        admit();
        if (!claim.granted.isDone()) {
            whileWaiting(claim, patienceNanos / 4, this::admit);
            whileWaiting(claim, patienceNanos, () -> giveUp(claim));
        }
        return claim;
    }

    /** A few KB of JSON can weigh 1 MB, and need not queue behind large bodies. The last quarter is for the lightest. */
    private boolean takeLight(long weight) {
        return weight <= HEAVIEST_LIGHT
                ? take(light, weight, heap / 16)
                : weight <= heap / 128 && take(light, weight, heap / 64 * 3);
    }

    private Claim granted(long weight) {
        Claim claim = new Claim(weight, true);
        claim.granted.complete(true);
        return claim;
    }

    private static boolean take(AtomicLong share, long bytes, long most) {
        return share.getAndUpdate(taken -> taken + bytes <= most ? taken + bytes : taken) + bytes <= most;
    }

    /** The timer is dropped when the wait ends. */
    @SuppressWarnings("FutureReturnValueIgnored") // The task throws nothing.
    private static void whileWaiting(Claim claim, long nanos, Runnable task) {
        claim.granted
                .copy()
                .completeOnTimeout(false, nanos, TimeUnit.NANOSECONDS)
                .thenAccept(isGranted -> {
                    if (!isGranted) {
                        task.run();
                    }
                });
    }

    private void giveUp(Claim claim) {
        synchronized (this) {
            if (!waiting.remove(claim)) {
                return;
            }
            claim.weight = 0;
        }
        claim.granted.completeExceptionally(busy());
    }

    /**
     * Claims are granted in their order, so that a large one gets its turn. One that has waited for a quarter of its time
     * lets others pass, since the room that it needs may be held for long.
     */
    private void admit() {
        List<Claim> admitted = new ArrayList<>(0);
        synchronized (this) {
            long now = System.nanoTime();
            for (Claim claim : waiting) {
                // Claims share half of the heap. One that needs more can have it if it is all but alone.
                if (heavy + claim.weight <= Math.max(heap / 2, claim.weight + heap / 32)) {
                    heavy += claim.weight;
                    admitted.add(claim);
                } else if (now - claim.since < patienceNanos / 4) {
                    break;
                }
            }
            admitted.forEach(waiting::remove);
        }
        admitted.forEach(claim -> claim.granted.complete(true));
    }
}
