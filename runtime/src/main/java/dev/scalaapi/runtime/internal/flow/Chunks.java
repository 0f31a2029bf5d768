package dev.scalaapi.runtime.internal.flow;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bytes of an input stream, in buffers that the reader may keep. The stream is opened by the first poll. */
public final class Chunks implements Feed<ByteBuffer> {
    private static final int LARGEST = 16 << 10;

    private final Supplier<InputStream> opener;
    private final Runnable onClose;
    private @Nullable Feed<ByteBuffer> opened;

    /** An input stream that can also be read without blocking. It stays so through any code that only passes it on. */
    public interface Arriving extends Feed<ByteBuffer> {}

    public Chunks(Supplier<InputStream> opener, Runnable onClose) {
        this.opener = opener;
        this.onClose = onClose;
    }

    /** For a stream that is its owner's to close. */
    public static Feed<ByteBuffer> of(InputStream in) {
        return new Chunks(() -> in, () -> {});
    }

    /** Closes the stream at its end, at a fault, or when asked, which also ends a read that waits. */
    public static Feed<ByteBuffer> closing(InputStream in) {
        return closing(in, () -> {
            try {
                in.close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    public static Feed<ByteBuffer> closing(InputStream in, Runnable close) {
        return new FeedReader<>(new Chunks(() -> in, close), UncheckedIOException::new).rest();
    }

    private Feed<ByteBuffer> feed() {
        if (opened == null) {
            InputStream in = opener.get();
            opened = in instanceof Arriving arriving ? arriving : blocking(in);
        }
        return opened;
    }

    private Feed<ByteBuffer> blocking(InputStream in) {
        byte[] buffer = new byte[LARGEST];
        return new BlockingFeed<ByteBuffer>(
                () -> {
                    int count = in.read(buffer);
                    return count < 0 ? null : ByteBuffer.wrap(Arrays.copyOf(buffer, count));
                },
                onClose);
    }

    @Override
    public @Nullable ByteBuffer poll() throws IOException {
        return feed().poll();
    }

    @Override
    public boolean hasEnded() {
        return feed().hasEnded();
    }

    @Override
    public void await() {
        feed().await();
    }

    @Override
    public boolean needsThread() {
        return feed().needsThread();
    }

    @Override
    public boolean whenReady(Runnable task) {
        return feed().whenReady(task);
    }

    @Override
    public void close() {
        onClose.run();
    }
}
