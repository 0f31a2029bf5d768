package dev.scalaapi.runtime.internal.flow;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A feed of bytes in the form that a {@code Binary} holds. No read goes past a buffer, so none is held back. */
public final class FeedStream extends InputStream implements Chunks.Arriving {
    private final Feed<ByteBuffer> feed;
    private final String filler;
    private ByteBuffer pending = ByteBuffer.allocate(0);

    public FeedStream(Feed<ByteBuffer> feed, String filler) {
        this.feed = feed;
        this.filler = filler;
    }

    /** What may be sent between any two buffers, and means nothing. Empty if the format has no such thing. */
    public String filler() {
        return filler;
    }

    @Override
    public int read() throws IOException {
        return fill() ? pending.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int wanted) throws IOException {
        Objects.checkFromIndexSize(offset, wanted, into.length);
        if (wanted > 0 && !fill()) {
            return -1;
        }
        int count = Math.min(wanted, pending.remaining());
        pending.get(into, offset, count);
        return count;
    }

    private boolean fill() throws IOException {
        if (!pending.hasRemaining()) {
            pending = Objects.requireNonNullElse(take(), pending);
        }
        return pending.hasRemaining();
    }

    /** Never an empty buffer, which to some servers means the end. */
    @Override
    public @Nullable ByteBuffer poll() throws IOException {
        ByteBuffer chunk = pending;
        while (chunk != null && !chunk.hasRemaining()) {
            chunk = feed.poll();
        }
        pending = pending.hasRemaining() ? ByteBuffer.allocate(0) : pending;
        // The publisher may give the same buffer to others.
        return chunk == null ? null : chunk.duplicate();
    }

    @Override
    public boolean hasEnded() {
        return feed.hasEnded();
    }

    @Override
    public void await() {
        feed.await();
    }

    @Override
    public boolean whenReady(Runnable task) {
        return feed.whenReady(task);
    }

    @Override
    public boolean needsThread() {
        return feed.needsThread();
    }

    @Override
    public void close() {
        feed.close();
    }
}
