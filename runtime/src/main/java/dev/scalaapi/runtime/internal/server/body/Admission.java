package dev.scalaapi.runtime.internal.server.body;

import dev.scalaapi.runtime.internal.server.exchange.ActiveRequest;
import dev.scalaapi.runtime.internal.server.exchange.BodyStorage;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.weight.Weight;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Lets a body be decoded once the heap has room for it. */
public final class Admission {
    /** Even at its heaviest, a body of this size takes about what its connection does. */
    private static final int FREE_BYTES = 512;

    private static final CompletableFuture<Weight> UNWEIGHED = CompletableFuture.completedFuture(Weight.NONE);

    private Admission() {}

    /** For a whole body. A wait ends on a thread of the engine's, which may go on to decode. */
    public static CompletableFuture<Weight> of(
            ActiveRequest request, ServerSettings settings, long size, Supplier<Weight> scale) {
        CompletableFuture<Weight> room = of(request.storage(settings), size, scale);
        return room.isDone() ? room : room.whenCompleteAsync((weight, busy) -> {}, request.exchange::resume);
    }

    /**
     * Claims the body's peak in place of any earlier claim, and gives its weight: {@link Weight#NONE} for one that is too
     * small to be worth weighing. A wait holds no thread. Throws a 413, or fails with a 503.
     */
    static CompletableFuture<Weight> of(BodyStorage storage, long size, Supplier<Weight> scale) {
        if (size <= FREE_BYTES || storage.holdIfIdle(size * Weight.MOST_PER_BYTE)) {
            return UNWEIGHED;
        }
        Weight weight = scale.get();
        return storage.hold(weight.peak()).thenApply(unused -> weight);
    }

    /** Gives back what only the decoding took. */
    static void decoded(BodyStorage storage, Weight weight) {
        if (weight.kept() < weight.peak()) {
            storage.keep(weight.kept());
        }
    }
}
