package dev.scalaapi.runtime.internal.http;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Splits a multipart body as it arrives, in constant memory. Malformed input is an IllegalArgumentException. */
public final class MultipartParser {
    private static final int MAX_HEADER_BYTES = 8 * 1024;
    private static final int BLANK_LINE = 0x0D0A0D0A;

    private final byte[] delimiter;
    private final Listener listener;
    private final ByteArrayOutputStream headers = new ByteArrayOutputStream();
    private State state = State.PREAMBLE;
    // The first delimiter needs no line break before it.
    private int matched = 2;
    private int lastFour;

    /** Hears of each part, in order. */
    public interface Listener {
        void begin(String name, @Nullable String fileName, @Nullable String contentType) throws IOException;

        void content(ByteBuffer bytes) throws IOException;

        void end() throws IOException;
    }

    private enum State {
        PREAMBLE,
        HEADERS,
        CONTENT,
        EPILOGUE
    }

    public MultipartParser(String boundary, Listener listener) {
        if (boundary.isEmpty()) {
            throw new IllegalArgumentException("the Content-Type has no boundary");
        }
        this.delimiter = ("\r\n--" + boundary).getBytes(StandardCharsets.ISO_8859_1);
        this.listener = listener;
    }

    public void feed(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining() && state != State.EPILOGUE) {
            if (state == State.HEADERS) {
                readHeaderByte(bytes.get());
            } else if (matched == 0) {
                passToCarriageReturn(bytes);
            } else {
                matchNext(bytes);
            }
        }
    }

    public void finish() {
        if (state != State.EPILOGUE) {
            throw new IllegalArgumentException("the multipart body ends before its closing boundary");
        }
    }

    private void passToCarriageReturn(ByteBuffer bytes) throws IOException {
        int start = bytes.position();
        int end = start;
        while (end < bytes.limit() && !mayBeginDelimiter(bytes, end)) {
            end++;
        }
        pass(bytes.slice(start, end - start));
        matched = end < bytes.limit() ? 1 : 0;
        bytes.position(end + matched);
    }

    private static boolean mayBeginDelimiter(ByteBuffer bytes, int at) {
        return bytes.get(at) == '\r'
                && (at + 2 >= bytes.limit() || (bytes.get(at + 1) == '\n' && bytes.get(at + 2) == '-'));
    }

    /** Only the delimiter's first byte is a carriage return, so a failed match hides no other. */
    private void matchNext(ByteBuffer bytes) throws IOException {
        if (bytes.get(bytes.position()) != delimiter[matched]) {
            pass(ByteBuffer.wrap(delimiter, 0, matched));
            matched = 0;
            return;
        }
        bytes.get();
        if (++matched == delimiter.length) {
            if (state == State.CONTENT) {
                listener.end();
            }
            state = State.HEADERS;
            matched = 0;
            lastFour = 0;
            headers.reset();
        }
    }

    private void pass(ByteBuffer content) throws IOException {
        if (state == State.CONTENT && content.hasRemaining()) {
            listener.content(content);
        }
    }

    private void readHeaderByte(byte next) throws IOException {
        headers.write(next);
        lastFour = (lastFour << 8) | (next & 0xFF);
        if (headers.size() == 2 && lastFour == (('-' << 8) | '-')) {
            state = State.EPILOGUE;
        } else if (lastFour == BLANK_LINE) {
            state = State.CONTENT;
            beginPart(headers.toString(StandardCharsets.UTF_8).lines().toList());
        } else if (headers.size() > MAX_HEADER_BYTES) {
            throw new IllegalArgumentException("the headers of a part are longer than " + MAX_HEADER_BYTES + " bytes");
        }
    }

    private void beginPart(List<String> lines) throws IOException {
        Map<String, String> disposition =
                MediaType.parametersOf(Objects.requireNonNullElse(header(lines, "Content-Disposition:"), ""));
        String name = disposition.get("name");
        if (name == null || !lines.get(0).isBlank()) {
            throw new IllegalArgumentException("a part has no name in its Content-Disposition");
        }
        listener.begin(unescape(name), fileName(disposition), header(lines, "Content-Type:"));
    }

    private static @Nullable String fileName(Map<String, String> disposition) {
        String extended = disposition.getOrDefault("filename*", "");
        if (extended.regionMatches(true, 0, "UTF-8'", 0, 6)) {
            return PercentEncoding.decode(extended.substring(extended.indexOf('\'', 6) + 1));
        }
        String plain = disposition.get("filename");
        return plain == null ? null : unescape(plain);
    }

    /** Senders escape quotes and backslashes so. They escape line breaks as well, which are safer left that way. */
    private static String unescape(String name) {
        return name.replace("%22", "\"").replace("%5C", "\\");
    }

    private static @Nullable String header(List<String> lines, String prefix) {
        return lines.stream()
                .filter(line -> line.regionMatches(true, 0, prefix, 0, prefix.length()))
                .map(line -> line.substring(prefix.length()).strip())
                .findFirst()
                .orElse(null);
    }
}
