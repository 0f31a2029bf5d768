package dev.scalaapi.runtime.internal.http.streams;

import dev.scalaapi.runtime.internal.flow.GatheredBytes;
import dev.scalaapi.runtime.internal.flow.Parser;
import dev.scalaapi.runtime.internal.http.MediaType;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON lines, of which blank ones are skipped, and JSON text sequences (RFC 7464), whose records may span lines.
 * In a body that is labelled as plain JSON an object may do so too, as a gateway can be set to write it.
 */
public final class JsonLines implements Parser<byte[]> {
    private static final byte RECORD_SEPARATOR = 0x1E;

    private final LineReader lines;
    private final boolean mayBeIndented;
    private final GatheredBytes value = new GatheredBytes();
    private boolean isSequence;
    private int depth;

    /** An item over the limit is a {@code DecodeException}. */
    public JsonLines(int limit, String mediaType) {
        this.lines = new LineReader(limit, value, RECORD_SEPARATOR);
        this.mayBeIndented = MediaType.parse(mediaType).essence().equals(MediaType.JSON);
    }

    @Override
    public byte @Nullable [] next(ByteBuffer bytes) throws IOException {
        for (byte[] line = lines.next(bytes); line != null; line = lines.next(bytes)) {
            byte[] item = add(line);
            if (lines.lastEnd() == RECORD_SEPARATOR) {
                // A record that was cut short ends here, and must not take the next one with it.
                isSequence = true;
                depth = 0;
                item = item != null || value.size() == 0 ? item : value.take();
            }
            if (item != null) {
                return item;
            }
        }
        return null;
    }

    @Override
    public byte @Nullable [] finish() throws IOException {
        byte[] item = add(lines.rest());
        return item != null || value.size() == 0 ? item : value.take();
    }

    /** Gives the item, if it ends with this line. */
    private byte @Nullable [] add(byte[] line) throws IOException {
        int start = LineReader.afterOrderMark(line);
        while (start < line.length && (line[start] == ' ' || line[start] == '\t')) {
            start++;
        }
        if (start == line.length) {
            return null;
        }
        depth = mayBeIndented || isSequence ? Math.max(0, depth + bracesLeftOpen(line)) : 0;
        if (depth == 0 && value.size() == 0) {
            return start == 0 ? line : Arrays.copyOfRange(line, start, line.length);
        }
        lines.checkSize(value.size() + line.length - start);
        value.add(ByteBuffer.wrap(line, start, line.length - start));
        if (depth == 0) {
            return value.take();
        }
        value.add(ByteBuffer.wrap(new byte[] {'\n'}));
        return null;
    }

    /** No string of JSON goes on in the next line. */
    private int bracesLeftOpen(byte[] line) {
        int open = 0;
        boolean inString = false;
        boolean escaped = false;
        for (byte each : line) {
            if (each == '"' && !escaped) {
                inString = !inString;
            } else if (!inString) {
                open += each == '{' ? 1 : each == '}' ? -1 : 0;
                open += !isSequence ? 0 : each == '[' ? 1 : each == ']' ? -1 : 0;
            }
            escaped = !escaped && each == '\\';
        }
        return open;
    }
}
