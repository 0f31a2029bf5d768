package dev.scalaapi.runtime.internal.http.streams;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.internal.flow.GatheredBytes;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Splits bytes into lines that end with CR, LF or both. It never needs more than the line that it gives. */
final class LineReader {
    /** Room for the name of a field, or a comment, beside an item that is as large as it may be. */
    private static final int MARGIN = 1024;

    private final int limit;
    private final GatheredBytes item;
    private final GatheredBytes line = new GatheredBytes();
    private final byte otherEnd;
    private byte lastEnd;
    private boolean afterReturn;

    /** {@code item} is where the owner keeps the earlier lines of an item, which count towards the limit. */
    LineReader(int limit, GatheredBytes item) {
        this(limit, item, (byte) '\n');
    }

    /** A line also ends at {@code otherEnd}. */
    LineReader(int limit, GatheredBytes item, byte otherEnd) {
        this.otherEnd = otherEnd;
        this.limit = limit;
        this.item = item;
    }

    /** The next line without its end, or null if the bytes end first. Throws {@link DecodeException} at the limit. */
    byte @Nullable [] next(ByteBuffer bytes) throws IOException {
        if (afterReturn && bytes.hasRemaining()) {
            afterReturn = false;
            bytes.position(bytes.position() + (bytes.get(bytes.position()) == '\n' ? 1 : 0));
        }
        int end = bytes.position();
        while (end < bytes.limit() && !endsLine(bytes.get(end))) {
            end++;
        }
        int count = end - bytes.position();
        checkSize(Math.max(0, item.size() - MARGIN) + line.size() + count);
        line.add(bytes.slice(bytes.position(), count));
        bytes.position(end);
        if (!bytes.hasRemaining()) {
            return null;
        }
        lastEnd = bytes.get();
        afterReturn = lastEnd == '\r';
        return line.take();
    }

    private boolean endsLine(byte next) {
        return next == '\n' || next == '\r' || next == otherEnd;
    }

    /** The byte that ended the last line. */
    byte lastEnd() {
        return lastEnd;
    }

    /** Where the line begins, without any byte order mark. */
    static int afterOrderMark(byte[] line) {
        return line.length >= 3 && line[0] == (byte) 0xEF && line[1] == (byte) 0xBB && line[2] == (byte) 0xBF ? 3 : 0;
    }

    /** What has come of a line that has no end. */
    byte[] rest() throws IOException {
        return line.take();
    }

    void checkSize(long size) {
        if (size > limit) {
            line.clear();
            item.clear();
            throw new DecodeException("$", "an item is larger than the limit of " + limit + " bytes");
        }
    }
}
