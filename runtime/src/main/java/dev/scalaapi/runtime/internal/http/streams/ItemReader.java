package dev.scalaapi.runtime.internal.http.streams;

import dev.scalaapi.runtime.ServerSentEvent;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.Shaped;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the items of a stream as they arrive. */
public interface ItemReader<T> {
    /** The next item, or null at the end. Throws {@link DecodeException} for one that is malformed or too large. */
    @Nullable
    T next() throws IOException;

    /** JSON lines. */
    static <T> ItemReader<T> lines(InputStream in, int limit, Shaped<T> item) {
        return lines(in, limit, json -> Json.read(item, json));
    }

    static <T> ItemReader<T> lines(InputStream in, int limit, Function<byte[], T> decoder) {
        ItemReader<byte[]> texts = jsonTexts(in, limit);
        return () -> {
            byte[] text = texts.next();
            return text == null ? null : decoder.apply(text);
        };
    }

    /** The same, undecoded. Blank lines are skipped, as is the separator that begins a record of a JSON text sequence. */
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

    /** Server-sent events. Data of type string is plain text, any other is JSON. */
    static <T> ItemReader<ServerSentEvent<T>> events(InputStream in, int limit, Shaped<T> data) {
        return events(in, limit, data, json -> Json.read(data, json));
    }

    static <T> ItemReader<ServerSentEvent<T>> events(
            InputStream in, int limit, Shaped<T> data, Function<byte[], T> decoder) {
        return new EventReader<>(new LineReader(in, limit), data, decoder);
    }
}
