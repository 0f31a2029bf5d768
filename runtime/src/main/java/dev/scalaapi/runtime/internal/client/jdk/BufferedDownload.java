package dev.scalaapi.runtime.internal.client.jdk;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.internal.client.exchange.OversizedBody;
import dev.scalaapi.runtime.internal.flow.GatheredBytes;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** Reads a response body into memory, and stops once it is known to be over the limit. */
final class BufferedDownload implements HttpResponse.BodySubscriber<Binary> {
    /**
     * The JDK asks any subscriber but its own for the body on another thread, which costs a call 8% of its time. Its
     * adapter spares that, but in newer JDKs it ends on the common pool, which any code can block.
     */
    private static final boolean USES_ADAPTER = adapterEndsOnSameThread();

    private final int limit;
    private final long announced;
    private final GatheredBytes bytes;

    private final CompletableFuture<Binary> result = new CompletableFuture<>();
    private final HttpResponse.BodySubscriber<Binary> subscriber =
            USES_ADAPTER ? HttpResponse.BodySubscribers.fromSubscriber(this, done -> done.result.join()) : this;

    private Flow.@Nullable Subscription subscription;
    private boolean isDiscarded;
    private volatile long size;
    private volatile @Nullable Binary cutOff;

    BufferedDownload(long announced, int limit) {
        this.limit = limit;
        this.announced = announced;
        this.bytes = new GatheredBytes(announced <= limit ? (int) Math.max(0, announced) : 0);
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
        return Optional.ofNullable(cutOff);
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
        subscription = given;
        given.request(Long.MAX_VALUE);
    }

    @Override
    public void onNext(List<ByteBuffer> more) {
        try {
            if (result.isDone() || add(more)) {
                return;
            }
            result.complete(cutOff().orElseThrow());
            subscriber.onComplete();
        } catch (IOException e) {
            subscriber.onError(e);
        }
        Objects.requireNonNull(subscription).cancel();
    }

    /** Tells whether the body may still fit. */
    private synchronized boolean add(List<ByteBuffer> more) throws IOException {
        checkWanted();
        for (ByteBuffer chunk : more) {
            bytes.add(chunk);
        }
        size = bytes.size();
        if (size > limit || (announced > limit && size > GatheredBytes.START)) {
            cutOff = OversizedBody.of(bytes, limit);
            bytes.clear();
        }
        return cutOff == null;
    }

    private synchronized byte[] take() throws IOException {
        checkWanted();
        return bytes.take();
    }

    private void checkWanted() throws IOException {
        if (isDiscarded) {
            throw new IOException("the exchange has ended");
        }
    }

    /** For an exchange that has ended without this body. The JDK does not always tell a subscriber. */
    synchronized void discard() {
        isDiscarded = true;
        bytes.clear();
    }

    @Override
    public void onComplete() {
        try {
            result.complete(Binary.sharing(take()));
        } catch (IOException e) {
            result.completeExceptionally(e);
        }
    }

    @Override
    public void onError(Throwable fault) {
        result.completeExceptionally(fault);
    }
}
