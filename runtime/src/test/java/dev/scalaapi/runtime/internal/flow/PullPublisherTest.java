package dev.scalaapi.runtime.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.Received;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The publisher, by way of streams that are made from iterators. */
@Timeout(60)
class PullPublisherTest {
    private final CompletableFuture<Void> closed = new CompletableFuture<>();

    @Test
    void askingForOneAtATimeDoesNotRecurse() {
        Received<Integer> received = new Received<>(1) {
            @Override
            public void onNext(Integer item) {
                super.onNext(item);
                subscription.request(1);
            }
        };

        streamOf(IntStream.range(0, 200_000).iterator()).subscribe(received);

        assertThat(received.all()).hasSize(200_000).isSorted();
        assertThat(closed).isDone();
    }

    @Test
    void takesNoMoreThanIsAskedFor() throws InterruptedException {
        AtomicInteger taken = new AtomicInteger();
        Received<Integer> received =
                Received.from(streamOf(Stream.generate(taken::incrementAndGet).iterator()), 2);

        assertThat(List.of(received.next(), received.next())).containsExactly(1, 2);
        received.subscription.request(0);

        assertThat(received.failure()).isInstanceOf(IllegalArgumentException.class);
        assertThat(taken).hasValue(2);
        assertThat(closed).isDone();
    }

    @Test
    void aSecondSubscriberFailsAndLeavesTheFirstAlone() {
        ItemStream<Integer> numbers = ItemStream.of(List.of(1, 2));
        Received<Integer> first = Received.from(numbers, 0);

        assertThat(Received.from(numbers.map(String::valueOf), 1).failure()).isInstanceOf(IllegalStateException.class);
        first.subscription.request(Long.MAX_VALUE);
        first.subscription.request(Long.MAX_VALUE);
        assertThat(first.all()).containsExactly(1, 2);
    }

    @Test
    void cancellingInterruptsAnIteratorThatWaits() throws InterruptedException {
        CountDownLatch waiting = new CountDownLatch(1);
        CompletableFuture<Exception> woken = new CompletableFuture<>();
        Iterator<Boolean> never = Stream.generate(() -> {
                    try {
                        waiting.countDown();
                        new CountDownLatch(1).await();
                        return false;
                    } catch (InterruptedException e) {
                        return woken.complete(e);
                    }
                })
                .iterator();
        Received<Boolean> received = Received.from(streamOf(never), 1);
        waiting.await();

        received.subscription.cancel();

        assertThat(woken.join()).isInstanceOf(InterruptedException.class);
        assertThat(closed).isDone();
        assertThat(received.items).isEmpty();
    }

    @Test
    void aFaultOrANullEndsItAfterTheItemsBefore() {
        Received<Integer> divided =
                Received.from(streamOf(List.of(1, 0).iterator()).map(each -> 6 / each), 5);

        assertThat(divided.failure()).isInstanceOf(ArithmeticException.class);
        assertThat(divided.items).containsExactly(6);
        assertThat(closed).isDone();
        assertThat(Received.from(ItemStream.of(Arrays.asList(1, null)), 5).failure())
                .hasMessage("null cannot be published");
        assertThat(Received.from(ItemStream.of(List.of(1)).map(each -> null), 5).failure())
                .hasMessage("null cannot be published");
    }

    @Test
    void aSubscriberThatThrowsHasCancelled() {
        Received<Integer> received = new Received<>(5) {
            @Override
            public void onNext(Integer item) {
                super.onNext(item);
                throw new IllegalStateException("thrown by the test");
            }
        };

        streamOf(List.of(1, 2).iterator()).subscribe(received);

        closed.join();
        assertThat(received.items).containsExactly(1);
    }

    private <T> ItemStream<T> streamOf(Iterator<T> items) {
        return ItemStream.of(items, () -> closed.complete(null));
    }
}
