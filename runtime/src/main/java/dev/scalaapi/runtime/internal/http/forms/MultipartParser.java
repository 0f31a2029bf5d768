package dev.scalaapi.runtime.internal.http.forms;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * Splits a multipart body as it arrives, in constant memory, and undoes the transfer encoding of each part. Malformed
 * input is an IllegalArgumentException.
 */
public final class MultipartParser {
    private static final int MAX_HEADER_BYTES = 8 * 1024;
    private static final int CRLF = 0x0D0A;

    private final String boundary;
    private final PartListener listener;
    private final ByteArrayOutputStream headers = new ByteArrayOutputStream();
    private State state = State.PREAMBLE;
    // Mail libraries may end lines with a bare line feed. The line of the first delimiter tells.
    private byte[] delimiter;
    private boolean knowsLineBreak;
    // The first delimiter needs no line break before it.
    private int matched = 1;
    // How much of what has matched ended the headers, and so is no content if the match fails.
    private int borrowed;
    private int lastFour;

    private enum State {
        PREAMBLE,
        HEADERS,
        CONTENT,
        EPILOGUE
    }

    public MultipartParser(String boundary, PartListener listener) {
        if (boundary.isEmpty()) {
            throw new IllegalArgumentException("the Content-Type has no boundary");
        }
        this.boundary = boundary;
        this.delimiter = delimiterAfter("\n");
        this.listener = new TransferDecoder(listener);
    }

    private byte[] delimiterAfter(String lineBreak) {
        return (lineBreak + "--" + boundary).getBytes(StandardCharsets.ISO_8859_1);
    }

    public void feed(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining() && state != State.EPILOGUE) {
            if (state == State.HEADERS) {
                readHeaderByte(bytes.get());
            } else if (matched == 0) {
                passToLineBreak(bytes);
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

    private void passToLineBreak(ByteBuffer bytes) throws IOException {
        int start = bytes.position();
        int end = start;
        while (end < bytes.limit() && !mayBeginDelimiter(bytes, end)) {
            end++;
        }
        pass(bytes.slice(start, end - start));
        matched = end < bytes.limit() ? 1 : 0;
        bytes.position(end + matched);
    }

    /** Compares all that has arrived, or content full of near misses would reach the disk in tiny writes. */
    private boolean mayBeginDelimiter(ByteBuffer bytes, int at) {
        for (int i = 0; i < delimiter.length && at + i < bytes.limit(); i++) {
            if (bytes.get(at + i) != delimiter[i]) {
                return false;
            }
        }
        return true;
    }

    /** The delimiter's first byte is nowhere else in it, so a failed match hides no other. */
    private void matchNext(ByteBuffer bytes) throws IOException {
        if (bytes.get(bytes.position()) != delimiter[matched]) {
            pass(ByteBuffer.wrap(delimiter, borrowed, matched - borrowed));
            borrowed = 0;
            matched = 0;
            return;
        }
        bytes.get();
        if (++matched == delimiter.length) {
            afterDelimiter();
        }
    }

    private void afterDelimiter() throws IOException {
        if (state == State.CONTENT) {
            listener.end();
        }
        state = State.HEADERS;
        matched = 0;
        borrowed = 0;
        lastFour = 0;
        headers.reset();
    }

    private void pass(ByteBuffer content) throws IOException {
        if (state == State.CONTENT && content.hasRemaining()) {
            listener.content(content);
        }
    }

    private void readHeaderByte(byte next) throws IOException {
        headers.write(next);
        lastFour = (lastFour << 8) | (next & 0xFF);
        if (next == '\n' && !knowsLineBreak) {
            knowsLineBreak = true;
            if ((lastFour & 0xFFFF) == CRLF) {
                delimiter = delimiterAfter("\r\n");
                matched = 1;
            }
        }
        matched = next == delimiter[matched] ? matched + 1 : next == delimiter[0] ? 1 : 0;
        if (headers.size() == 2 && lastFour == (('-' << 8) | '-')) {
            state = State.EPILOGUE;
        } else if (delimiter[0] == '\r' ? lastFour == ((CRLF << 16) | CRLF) : (lastFour & 0xFFFF) == 0x0A0A) {
            // In a part without a body, the blank line is the start of the delimiter.
            borrowed = matched;
            beginPart(headers.size());
        } else if (matched == delimiter.length) {
            beginPart(headers.size() - matched);
            afterDelimiter();
        } else if (headers.size() > MAX_HEADER_BYTES) {
            throw new IllegalArgumentException("the headers of a part are longer than " + MAX_HEADER_BYTES + " bytes");
        }
    }

    private void beginPart(int headerBytes) throws IOException {
        state = State.CONTENT;
        List<String> lines = new String(headers.toByteArray(), 0, headerBytes, StandardCharsets.UTF_8)
                .replaceAll("\r?\n(?=[ \t])", "")
                .lines()
                .toList();
        if (!lines.isEmpty() && !lines.get(0).isBlank()) {
            throw new IllegalArgumentException("a boundary is followed by more than a line break");
        }
        listener.begin(PartHead.parse(lines));
    }
}
