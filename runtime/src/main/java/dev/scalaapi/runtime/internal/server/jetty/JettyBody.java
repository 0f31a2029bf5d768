package dev.scalaapi.runtime.internal.server.jetty;

import java.nio.ByteBuffer;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.util.BufferUtil;

/** The body of one of Jetty's requests, for a subscriber that asks for one buffer at a time. */
final class JettyBody implements Flow.Publisher<ByteBuffer> {
    /** How much of a refused body is read and dropped. If we closed while the caller sends, it might miss the reply. */
    private static final long MOST_DISCARDED = 64 << 20;

    private final Request request;
    private final Executor onArrival;
    private final long length;
    private final boolean isAnnounced;
    private volatile boolean isAllRead;

    // Guarded by this.
    private boolean wasAskedFor;
    private boolean isAwaited;
    private boolean hasFailed;
    private boolean isGivenUp;

    private long discarded;

    /** {@code onArrival} runs a task on the thread of Jetty's that calls it. */
    JettyBody(Request request, Executor onArrival) {
        this.request = request;
        this.onArrival = onArrival;
        length = request.getLength();
        isAnnounced = length > 0 || (length < 0 && request.getHeaders().contains(HttpHeader.TRANSFER_ENCODING));
    }

    /** Whether an HTTP/1 connection has no more bytes of this request. */
    boolean isAllRead() {
        return isAllRead || !isAnnounced;
    }

    @Override
    public void subscribe(Flow.Subscriber<? super ByteBuffer> subscriber) {
        subscriber.onSubscribe(new Flow.Subscription() {
            @Override
            public void request(long one) {
                deliver(subscriber);
            }

            @Override
            public void cancel() {
                giveUp();
            }
        });
    }

    private void deliver(Flow.Subscriber<? super ByteBuffer> subscriber) {
        ByteBuffer bytes = BufferUtil.EMPTY_BUFFER;
        Throwable failure = null;
        synchronized (this) {
            wasAskedFor = true;
            isAwaited = false;
            if (isGivenUp) {
                return;
            }
            while (!isAllRead && !isAwaited && !hasFailed && !bytes.hasRemaining()) {
                Content.Chunk chunk = request.read();
                isAwaited = chunk == null;
                if (chunk != null) {
                    failure = chunk.getFailure();
                    hasFailed = failure != null;
                    isAllRead = chunk.isLast() && !hasFailed;
                    bytes = ByteBuffer.wrap(BufferUtil.toArray(chunk.getByteBuffer()));
                    chunk.release();
                }
            }
        }
        if (failure != null) {
            subscriber.onError(failure);
        } else if (bytes.hasRemaining()) {
            subscriber.onNext(bytes);
        } else if (isAllRead) {
            subscriber.onComplete();
        } else {
            request.demand(() -> onArrival.execute(() -> deliver(subscriber)));
        }
    }

    /** Tells whether more of the body is on its way, and nothing else waits for it. */
    private synchronized boolean giveUp() {
        isGivenUp = true;
        return !isAllRead()
                && !isAwaited
                && !hasFailed
                && (wasAskedFor || !request.getHeaders().contains(HttpHeader.EXPECT));
    }

    /** For when the response has been sent. */
    void discardRest(Runnable done) {
        if (giveUp() && length <= MOST_DISCARDED) {
            discard(done);
        } else {
            done.run();
        }
    }

    private void discard(Runnable done) {
        for (Content.Chunk chunk = request.read(); chunk != null; chunk = request.read()) {
            discarded += chunk.remaining();
            boolean isEnough = chunk.isLast() || Content.Chunk.isFailure(chunk) || discarded > MOST_DISCARDED;
            chunk.release();
            if (isEnough) {
                done.run();
                return;
            }
        }
        request.demand(() -> discard(done));
    }
}
