package dev.scalaapi.runtime.internal.client.jdk;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.internal.client.exchange.Futures;
import dev.scalaapi.runtime.internal.client.exchange.RequestPayload;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/**
 * A body that is streamed to the JDK's client. It reports progress, and keeps its own faults apart from the network's.
 * It reads on a thread of its own: the JDK's publisher reads ahead on the thread that should be sending, and so holds
 * back the items of a slow stream.
 */
final class StreamedUpload implements Flow.Publisher<ByteBuffer> {
    private static final int CHUNK_BYTES = 64 * 1024;

    private final Binary content;
    private final Runnable onProgress;
    private volatile @Nullable Pump pump;
    private volatile @Nullable RuntimeException fault;

    StreamedUpload(Binary content, Runnable onProgress) {
        this.content = content;
        this.onProgress = onProgress;
    }

    /** The JDK subscribes again if a pooled connection turns out to be dead. */
    @Override
    public void subscribe(Flow.Subscriber<? super ByteBuffer> subscriber) {
        stopPump();
        Pump next = new Pump(subscriber);
        pump = next;
        subscriber.onSubscribe(next);
        Futures.BACKGROUND.execute(next::run);
    }

    /** Whether it can still be sent from its start. */
    boolean canStart() {
        return pump == null || content.isRepeatable();
    }

    void throwAnyFault() {
        RuntimeException known = fault;
        if (known != null) {
            throw known;
        }
    }

    void close() {
        stopPump();
        RequestPayload.closeQuietly(content);
    }

    private void stopPump() {
        Pump running = pump;
        if (running != null) {
            running.cancel();
        }
    }

    private final class Pump implements Flow.Subscription {
        private final Flow.Subscriber<? super ByteBuffer> subscriber;
        private long demand;
        private volatile boolean cancelled;

        Pump(Flow.Subscriber<? super ByteBuffer> subscriber) {
            this.subscriber = subscriber;
        }

        @Override
        public synchronized void request(long more) {
            demand = demand + more < 0 ? Long.MAX_VALUE : demand + more;
            notifyAll();
        }

        @Override
        public synchronized void cancel() {
            cancelled = true;
            notifyAll();
        }

        /** False if no more is wanted. */
        private synchronized boolean awaitDemand() throws InterruptedException {
            while (demand == 0 && !cancelled) {
                wait();
            }
            demand--;
            return !cancelled;
        }

        void run() {
            InputStream source = InputStream.nullInputStream();
            try {
                source = content.open();
                boolean isEmpty = true;
                byte[] chunk = new byte[CHUNK_BYTES];
                for (int count = source.read(chunk); count >= 0; count = source.read(chunk)) {
                    onProgress.run();
                    // An empty chunk would end the body.
                    if (count > 0) {
                        if (!awaitDemand()) {
                            return;
                        }
                        isEmpty = false;
                        subscriber.onNext(ByteBuffer.wrap(Arrays.copyOf(chunk, count)));
                    }
                }
                // Java 17 throws if a body ends before it has asked for any.
                if (isEmpty ? awaitDemand() : !cancelled) {
                    subscriber.onComplete();
                }
            } catch (IOException e) {
                fail(new UncheckedIOException("cannot read the body to send: " + e.getMessage(), e));
            } catch (RuntimeException e) {
                fail(e);
            } catch (InterruptedException | Error e) {
                fail(new IllegalStateException("cannot read the body to send", e));
            } finally {
                RequestPayload.closeQuietly(Binary.of(source));
            }
        }

        private void fail(RuntimeException cause) {
            if (!cancelled) {
                fault = cause;
                subscriber.onError(cause);
            }
        }
    }
}
