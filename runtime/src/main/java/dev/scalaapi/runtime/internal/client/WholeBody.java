package dev.scalaapi.runtime.internal.client;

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
final class WholeBody implements HttpResponse.BodySubscriber<Binary> {
    private final int limit;
    private final List<ByteBuffer> chunks = new ArrayList<>();
    private final CompletableFuture<Binary> body = new CompletableFuture<>();
    private Flow.@Nullable Subscription subscription;
    private volatile long size;

    WholeBody(int limit) {
        this.limit = limit;
    }

    long size() {
        return size;
    }

    /** The start of a body that was too long. */
    Optional<Binary> cutOff() {
        return size > limit && body.isDone() && !body.isCompletedExceptionally()
                ? Optional.of(body.join())
                : Optional.empty();
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
        subscription = given;
        given.request(Long.MAX_VALUE);
    }

    @Override
    public void onNext(List<ByteBuffer> more) {
        if (body.isDone()) {
            return;
        }
        long total = size;
        for (ByteBuffer chunk : more) {
            chunks.add(chunk);
            total += chunk.remaining();
        }
        size = total;
        if (total > limit) {
            onComplete();
            Objects.requireNonNull(subscription).cancel();
        }
    }

    @Override
    public void onComplete() {
        if (body.isDone()) {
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
        body.complete(Binary.of(bytes));
    }

    @Override
    public void onError(Throwable fault) {
        body.completeExceptionally(fault);
    }

    @Override
    public CompletionStage<Binary> getBody() {
        return body;
    }
}
