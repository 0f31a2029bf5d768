package dev.scalaapi.runtime.internal.server.exchange;

import dev.scalaapi.runtime.Binary;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gathers a body or a part: in memory while its {@link BodyStorage} allows, else in a temporary file. */
public final class BodyBuffer {
    private static final byte[] EMPTY = new byte[0];

    /** The JDK copies each read or write through a direct buffer of its size, which the thread then keeps. */
    private static final int SLICE_BYTES = 32 * 1024;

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
                append(file, ByteBuffer.wrap(memory, 0, (int) size));
                memory = EMPTY;
            }
            append(file, bytes);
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

    private static void append(BodyStorage.TempFile file, ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            ByteBuffer slice = bytes.slice(bytes.position(), Math.min(SLICE_BYTES, bytes.remaining()));
            bytes.position(bytes.position() + file.channel().write(slice));
        }
    }

    public byte[] toBytes() {
        if (file != null) {
            return readFile();
        }
        return size == memory.length ? memory : Arrays.copyOf(memory, (int) size);
    }

    private byte[] readFile() {
        byte[] all = new byte[(int) size];
        try (InputStream in = toBinary(null, null).open()) {
            for (int at = 0; at < all.length; at += SLICE_BYTES) {
                int count = Math.min(SLICE_BYTES, all.length - at);
                if (in.readNBytes(all, at, count) < count) {
                    throw new IOException("the temporary file of an upload was cut short");
                }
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
