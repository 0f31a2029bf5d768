package dev.scalaapi.runtime.internal.flow;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gathers bytes into one array. They are copied once if their number is known, and no buffer is ever doubled. Many bodies
 * of unknown size may be on their way to the limit at once, so what goes beyond a share of the heap waits in a file.
 */
public final class GatheredBytes {
    /** This much is always in memory, and it must have come before a larger announced size is believed. */
    public static final int START = 1 << 20;

    /** Below what a small heap counts as a huge object, which needs free space in one piece. */
    private static final int LARGEST_PIECE = 128 << 10;

    private static final long SHARE = Math.max(2L * START, Runtime.getRuntime().maxMemory() / 32);
    private static final byte[] NONE = new byte[0];

    private final int expected;
    private final List<byte[]> pieces = new ArrayList<>(1);
    private byte[] last = NONE;
    private int filled;
    private long size;
    private @Nullable FileChannel rest;
    private boolean triedFile;

    public GatheredBytes() {
        this(0);
    }

    public GatheredBytes(int expected) {
        this.expected = expected;
    }

    /** A file that is gone once it is closed. */
    public static FileChannel temporaryFile() throws IOException {
        return FileChannel.open(
                Files.createTempFile("scalaapi-", ".body"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    public long size() {
        return size;
    }

    /** Takes all that remains of the buffer. */
    public void add(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            if (rest != null) {
                int count = rest.write(bytes.slice(bytes.position(), Math.min(bytes.remaining(), LARGEST_PIECE)));
                bytes.position(bytes.position() + count);
                size += count;
            } else if (filled == last.length) {
                grow(bytes.remaining());
            } else {
                int count = Math.min(bytes.remaining(), last.length - filled);
                bytes.get(last, filled, count);
                filled += count;
                size += count;
            }
        }
    }

    private void grow(int wanted) {
        if (size < expected && (expected <= START || size >= START)) {
            last = joined(expected);
            filled = (int) size;
            pieces.clear();
            pieces.add(last);
        } else if (size >= SHARE && !triedFile) {
            triedFile = true;
            try {
                rest = temporaryFile();
            } catch (IOException | SecurityException readOnly) {
                // The heap has to do.
            }
        } else {
            last = new byte[(int) Math.min(Math.max(wanted, size), LARGEST_PIECE)];
            filled = 0;
            pieces.add(last);
        }
    }

    /** The first bytes, up to twice {@link #START}. */
    public byte[] start(int count) {
        return joined((int) Math.min(count, size));
    }

    /** Gives all the bytes, and starts anew. */
    public byte[] take() throws IOException {
        try {
            byte[] all = size == last.length && pieces.size() <= 1 ? last : joined((int) size);
            if (rest != null) {
                int offset = (int) (size - rest.position());
                // In pieces, since a channel reads by way of a native buffer of the same size.
                for (int at = offset; at < all.length; ) {
                    int count =
                            rest.read(ByteBuffer.wrap(all, at, Math.min(all.length - at, LARGEST_PIECE)), at - offset);
                    if (count < 0) {
                        throw new IOException("a temporary file was cut short");
                    }
                    at += count;
                }
            }
            return all;
        } finally {
            clear();
        }
    }

    /** Without this, any file stays until the garbage collector finds it. */
    public void clear() {
        FileChannel file = rest;
        pieces.clear();
        last = NONE;
        filled = 0;
        size = 0;
        rest = null;
        triedFile = false;
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            // Nothing in it is needed any more.
        }
    }

    private byte[] joined(int length) {
        byte[] all = new byte[length];
        int at = 0;
        for (byte[] piece : pieces) {
            int count = Math.min(piece.length, length - at);
            System.arraycopy(piece, 0, all, at, count);
            at += count;
        }
        return all;
    }
}
