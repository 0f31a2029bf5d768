package dev.scalaapi.runtime.internal.server.exchange;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.internal.flow.Feed;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gathers a body or a part: in memory while its {@link BodyStorage} allows, else in a temporary file. */
public final class BodyBuffer {
    private static final byte[] EMPTY = new byte[0];
    private static final int SLICE_BYTES = BodyStorage.SLICE_BYTES;

    private final BodyStorage storage;
    private final long expectedSize;
    private byte[] memory = EMPTY;
    private BodyStorage.@Nullable TempFile file;
    private long size;

    /** Memory grows as bytes arrive. {@code expectedSize} is only the sender's claim, so it merely caps that. */
    public BodyBuffer(BodyStorage storage, long expectedSize) {
        this.storage = storage;
        this.expectedSize = expectedSize < 0 ? Long.MAX_VALUE : expectedSize;
    }

    public long size() {
        return size;
    }

    public void write(ByteBuffer bytes) throws IOException {
        int count = bytes.remaining();
        if (file == null && makeRoom(size + count)) {
            bytes.get(memory, (int) size, count);
        } else {
            if (file == null) {
                file = storage.newFile();
                file.append(ByteBuffer.wrap(memory, 0, (int) size));
                storage.unreserve(memory.length);
                memory = EMPTY;
            }
            file.append(bytes);
        }
        size += count;
    }

    private boolean makeRoom(long needed) {
        if (needed > memory.length) {
            int capacity = (int) Math.max(needed, Math.min(expectedSize, 2L * memory.length));
            if (!storage.reserve(capacity - memory.length)) {
                return false;
            }
            memory = Arrays.copyOf(memory, capacity);
        }
        return true;
    }

    public byte[] toBytes() {
        if (file != null) {
            return readFile(file);
        }
        return size == memory.length ? memory : Arrays.copyOf(memory, (int) size);
    }

    /** Reads the bytes without loading them all, and so without waiting. It holds nothing that must be closed. */
    public Feed<ByteBuffer> chunks() {
        return new Feed<>() {
            private long position;

            @Override
            public @Nullable ByteBuffer poll() throws IOException {
                int count = (int) Math.min(SLICE_BYTES, size - position);
                if (count == 0) {
                    return null;
                }
                position += count;
                return file == null
                        ? ByteBuffer.wrap(memory).slice((int) position - count, count)
                        : read(file, position - count, ByteBuffer.allocate(count))
                                .flip();
            }

            @Override
            public boolean hasEnded() {
                return position == size;
            }

            @Override
            public void await() {}

            @Override
            public boolean whenReady(Runnable task) {
                return false;
            }

            @Override
            public void close() {}
        };
    }

    private static ByteBuffer read(BodyStorage.TempFile file, long from, ByteBuffer target) throws IOException {
        for (long at = from; target.hasRemaining(); ) {
            int count = file.channel().read(target, at);
            if (count < 0) {
                throw new IOException("the temporary file of an upload was cut short");
            }
            at += count;
        }
        return target;
    }

    /** Gives back the memory or the file, and starts anew. */
    public void clear() {
        storage.unreserve(memory.length);
        if (file != null) {
            storage.remove(file);
        }
        memory = EMPTY;
        file = null;
        size = 0;
    }

    private byte[] readFile(BodyStorage.TempFile stored) {
        byte[] all = new byte[(int) size];
        try {
            for (int at = 0; at < all.length; at += SLICE_BYTES) {
                read(stored, at, ByteBuffer.wrap(all, at, Math.min(SLICE_BYTES, all.length - at)));
            }
            return all;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Valid until the response has been sent. */
    public Binary toBinary(@Nullable String fileName, @Nullable String contentType) {
        try {
            if (file != null) {
                file.channel().close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Binary content = (file == null ? Binary.of(toBytes()) : Binary.of(file.path())).withFileName(fileName);
        memory = EMPTY;
        return contentType == null ? content : content.withContentType(contentType);
    }
}
