package dev.scalaapi.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A subscriber that keeps what it is given. */
public class Received<T> implements Flow.Subscriber<T> {
    public final BlockingQueue<T> items = new LinkedBlockingQueue<>();
    public final CompletableFuture<Void> end = new CompletableFuture<>();
    public volatile Flow.Subscription subscription;

    private final long demand;

    public Received(long demand) {
        this.demand = demand;
    }

    public static <T> Received<T> from(Flow.Publisher<T> publisher, long demand) {
        Received<T> received = new Received<>(demand);
        publisher.subscribe(received);
        return received;
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
        subscription = given;
        if (demand > 0) {
            given.request(demand);
        }
    }

    @Override
    public void onNext(T item) {
        items.add(item);
    }

    @Override
    public void onError(Throwable fault) {
        end.completeExceptionally(fault);
    }

    @Override
    public void onComplete() {
        end.complete(null);
    }

    public T next() throws InterruptedException {
        T item = items.poll(20, TimeUnit.SECONDS);
        assertThat(item).as("an item came").isNotNull();
        return item;
    }

    /** Waits for a good end. */
    public List<T> all() {
        assertThat(failure()).isNull();
        return new ArrayList<>(items);
    }

    /** Waits for the end, and gives null for a good one. */
    public Throwable failure() {
        return end.handle((none, fault) -> fault)
                .orTimeout(30, TimeUnit.SECONDS)
                .join();
    }
}
