package dev.scalaapi.runtime.internal.http.streams;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads the items of a stream as they arrive. */
public interface ItemReader<T> {
    /** The next item, or null at the end. Throws {@link DecodeException} for one that is malformed or too large. */
    @Nullable
    T next() throws IOException;

    /** JSON lines. Blank ones are skipped, as is the separator that begins a record of a JSON text sequence. */
    static ItemReader<byte[]> jsonTexts(InputStream in, int limit) {
        LineReader lines = new LineReader(in, limit);
        return () -> {
            for (byte[] line = lines.next(); line != null; line = lines.next()) {
                int start = 0;
                while (start < line.length && (line[start] == 0x1E || line[start] == ' ' || line[start] == '\t')) {
                    start++;
                }
                if (start < line.length) {
                    return start == 0 ? line : Arrays.copyOfRange(line, start, line.length);
                }
            }
            return null;
        };
    }

    static ItemReader<RawEvent> events(InputStream in, int limit) {
        return new EventReader(new LineReader(in, limit));
    }
}
