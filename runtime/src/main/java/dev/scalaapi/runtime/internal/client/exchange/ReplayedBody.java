package dev.scalaapi.runtime.internal.client.exchange;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.internal.flow.GatheredBytes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lends a body that can be read once. What borrowers read is kept for the next: its start in memory, the rest in a file. */
public final class ReplayedBody {
    private static final int MOST_IN_MEMORY = 1 << 20;

    private final Binary source;
    private byte[] start = new byte[0];
    private volatile @Nullable FileChannel rest;
    private @Nullable InputStream opened;
    private @Nullable IOException failure;
    private long kept;
    private volatile boolean isHandedOver;

    public ReplayedBody(Binary source) {
        this.source = source;
    }

    /** The whole body, to be read before {@link #handOver}. Closing it does nothing. */
    public Binary lend() {
        return readBy(new Reader(false));
    }

    /** The whole body for its last reader, who closes it. */
    public Binary handOver() {
        isHandedOver = true;
        return opened == null ? source : readBy(new Reader(true));
    }

    private Binary readBy(Reader reader) {
        Binary body = Binary.of(reader, source.length().orElse(-1))
                .withFileName(source.fileName().orElse(null));
        return source.contentType().map(body::withContentType).orElse(body);
    }

    private int readKept(long position, byte[] into, int offset, int wanted) throws IOException {
        if (position >= MOST_IN_MEMORY) {
            return Objects.requireNonNull(rest).read(ByteBuffer.wrap(into, offset, wanted), position - MOST_IN_MEMORY);
        }
        int count = (int) Math.min(wanted, Math.min(kept, MOST_IN_MEMORY) - position);
        System.arraycopy(start, (int) position, into, offset, count);
        return count;
    }

    /** A fault is kept too, or the next reader would take what came before it for the whole. */
    private int readNew(byte[] into, int offset, int wanted, boolean keeps) throws IOException {
        try {
            if (failure != null) {
                throw failure;
            }
            opened = opened == null ? source.open() : opened;
            int count = opened.read(into, offset, wanted);
            if (keeps && count > 0) {
                keep(ByteBuffer.wrap(into, offset, count));
            }
            return count;
        } catch (IOException e) {
            failure = e;
            if (keeps && e instanceof OversizedBody.CutOff) {
                // A hook sees the start, and leaves it to the call to fail.
                return -1;
            }
            throw e;
        }
    }

    private void keep(ByteBuffer bytes) throws IOException {
        if (kept < MOST_IN_MEMORY) {
            int count = Math.min(bytes.remaining(), MOST_IN_MEMORY - (int) kept);
            int end = (int) kept + count;
            start = end <= start.length ? start : Arrays.copyOf(start, Math.min(2 * end, MOST_IN_MEMORY));
            bytes.get(start, (int) kept, count);
            kept = end;
        }
        while (bytes.hasRemaining()) {
            kept += file().write(bytes);
        }
    }

    private FileChannel file() throws IOException {
        FileChannel file = rest;
        if (file == null) {
            file = GatheredBytes.temporaryFile();
            rest = file;
        }
        return file;
    }

    private final class Reader extends InputStream {
        private final boolean isLast;
        private long position;

        Reader(boolean isLast) {
            this.isLast = isLast;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int wanted) throws IOException {
            Objects.checkFromIndexSize(offset, wanted, into.length);
            if (isHandedOver && !isLast) {
                throw new IOException("a hook can read a streamed body only until it returns");
            }
            int count =
                    position < kept ? readKept(position, into, offset, wanted) : readNew(into, offset, wanted, !isLast);
            position += Math.max(count, 0);
            if (count < 0 && isLast) {
                closeFile();
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            if (isLast) {
                RequestPayload.closeQuietly(source);
                closeFile();
            }
        }

        private void closeFile() throws IOException {
            FileChannel file = rest;
            if (file != null) {
                file.close();
            }
        }
    }
}
