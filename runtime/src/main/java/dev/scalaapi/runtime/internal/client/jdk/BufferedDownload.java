package dev.scalaapi.runtime.internal.client.jdk;

import dev.scalaapi.runtime.Binary;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** Reads a response body into memory, and stops one byte past the limit. */
final class BufferedDownload implements HttpResponse.BodySubscriber<Binary> {
    /**
     * The JDK asks any subscriber but its own for the body on another thread, which costs a call 8% of its time. Its
     * adapter spares that, but in newer JDKs it ends on the common pool, which any code can block.
     */
    private static final boolean USES_ADAPTER = adapterEndsOnSameThread();

    private final int limit;
    private final List<ByteBuffer> chunks = new ArrayList<>();

    private final CompletableFuture<Binary> result = new CompletableFuture<>();
    private final HttpResponse.BodySubscriber<Binary> subscriber = USES_ADAPTER
            ? HttpResponse.BodySubscribers.fromSubscriber(this, done -> Objects.requireNonNull(done.body))
            : this;

    private Flow.@Nullable Subscription subscription;
    private volatile long size;
    private volatile @Nullable Binary body;

    BufferedDownload(int limit) {
        this.limit = limit;
    }

    HttpResponse.BodySubscriber<Binary> subscriber() {
        return subscriber;
    }

    private static boolean adapterEndsOnSameThread() {
        var adapter = HttpResponse.BodySubscribers.fromSubscriber(
                HttpResponse.BodySubscribers.discarding(), done -> Thread.currentThread());
        adapter.onComplete();
        return Thread.currentThread()
                .equals(adapter.getBody().toCompletableFuture().getNow(null));
    }

    @Override
    public CompletionStage<Binary> getBody() {
        return result;
    }

    long size() {
        return size;
    }

    /** The start of a body that was too long. */
    Optional<Binary> cutOff() {
        return size > limit ? Optional.ofNullable(body) : Optional.empty();
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
        subscription = given;
        given.request(Long.MAX_VALUE);
    }

    @Override
    public void onNext(List<ByteBuffer> more) {
        if (body != null) {
            return;
        }
        long total = size;
        for (ByteBuffer chunk : more) {
            chunks.add(chunk);
            total += chunk.remaining();
        }
        size = total;
        if (total > limit) {
            subscriber.onComplete();
            Objects.requireNonNull(subscription).cancel();
        }
    }

    @Override
    public void onComplete() {
        if (body != null) {
            return;
        }
        byte[] bytes = new byte[(int) Math.min(size, limit + 1L)];
        int filled = 0;
        for (ByteBuffer chunk : chunks) {
            int count = Math.min(chunk.remaining(), bytes.length - filled);
            chunk.get(bytes, filled, count);
            filled += count;
        }
        chunks.clear();
        Binary whole = Binary.of(bytes);
        body = whole;
        result.complete(whole);
    }

    @Override
    public void onError(Throwable fault) {
        result.completeExceptionally(fault);
    }
}
