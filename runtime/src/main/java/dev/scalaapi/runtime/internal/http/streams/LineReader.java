package dev.scalaapi.runtime.internal.http.streams;

import dev.scalaapi.runtime.DecodeException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Splits a stream into lines that end with CR, LF or both. It never waits for more than the line it gives. */
public final class LineReader {
    private final InputStream in;
    private final int limit;
    private final byte[] buffer = new byte[8192];
    private int position;
    private int end;
    private boolean afterReturn;

    public LineReader(InputStream in, int limit) {
        this.in = in;
        this.limit = limit;
    }

    /** The next line without its end, or null. Throws {@link DecodeException} for one over the limit. */
    public byte @Nullable [] next() throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        while (position < end || fill()) {
            if (afterReturn && buffer[position] == '\n') {
                position++;
            }
            afterReturn = false;
            int start = position;
            while (position < end && buffer[position] != '\n' && buffer[position] != '\r') {
                position++;
            }
            checkSize((long) line.size() + position - start);
            line.write(buffer, start, position - start);
            if (position < end) {
                afterReturn = buffer[position++] == '\r';
                return line.toByteArray();
            }
        }
        return line.size() == 0 ? null : line.toByteArray();
    }

    void checkSize(long size) {
        checkSize(size, limit);
    }

    static void checkSize(long size, int limit) {
        if (size > limit) {
            throw new DecodeException("$", "an item is larger than the limit of " + limit + " bytes");
        }
    }

    private boolean fill() throws IOException {
        position = 0;
        end = Math.max(0, in.read(buffer));
        return end > 0;
    }
}
