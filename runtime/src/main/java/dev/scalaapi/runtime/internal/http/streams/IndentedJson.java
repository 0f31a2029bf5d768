package dev.scalaapi.runtime.internal.http.streams;

import dev.scalaapi.runtime.internal.http.MediaType;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads JSON lines whose objects may be indented over several lines, as a gateway can be set to write them. */
public final class IndentedJson implements ItemReader<byte[]> {
    private final ItemReader<byte[]> lines;
    private final int limit;

    private IndentedJson(InputStream in, int limit) {
        this.lines = ItemReader.jsonTexts(in, limit);
        this.limit = limit;
    }

    /** The lines of a body. Only those that are labelled as plain JSON may be indented. */
    public static ItemReader<byte[]> linesOf(InputStream in, int limit, String mediaType) {
        return MediaType.parse(mediaType).essence().equals(MediaType.JSON)
                ? new IndentedJson(in, limit)
                : ItemReader.jsonTexts(in, limit);
    }

    @Override
    public byte @Nullable [] next() throws IOException {
        ByteArrayOutputStream value = new ByteArrayOutputStream();
        int depth = 0;
        for (byte[] line = lines.next(); line != null; line = lines.next()) {
            LineReader.checkSize((long) value.size() + line.length, limit);
            value.writeBytes(line);
            depth += bracesLeftOpen(line);
            if (depth <= 0) {
                break;
            }
            value.write('\n');
        }
        return value.size() == 0 ? null : value.toByteArray();
    }

    /** No string of JSON goes on in the next line. */
    private static int bracesLeftOpen(byte[] line) {
        int open = 0;
        boolean inString = false;
        boolean escaped = false;
        for (byte each : line) {
            if (each == '"' && !escaped) {
                inString = !inString;
            } else if (!inString) {
                open += each == '{' ? 1 : each == '}' ? -1 : 0;
            }
            escaped = !escaped && each == '\\';
        }
        return open;
    }
}
