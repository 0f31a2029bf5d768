package dev.scalaapi.runtime.internal.http.forms;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;

/** Undoes the Content-Transfer-Encoding (RFC 2045) of each part as it arrives. */
final class TransferDecoder implements PartListener {
    private static final String DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    /** No line of a MIME message is longer. */
    private static final int LONGEST_LINE = 998;

    private final PartListener next;
    private final ByteArrayOutputStream decoded = new ByteArrayOutputStream();
    private Kind kind = Kind.PLAIN;

    // Of base64: the bits that make no byte yet.
    private int bits;
    private int bitCount;

    // Of quoted-printable: an escape that has begun, or white space that may turn out to end its line.
    private final StringBuilder held = new StringBuilder();

    private enum Kind {
        PLAIN,
        BASE64,
        QUOTED_PRINTABLE
    }

    TransferDecoder(PartListener next) {
        this.next = next;
    }

    @Override
    public void begin(PartHead head) throws IOException {
        kind = switch (head.transferEncoding()) {
            case "base64" -> Kind.BASE64;
            case "quoted-printable" -> Kind.QUOTED_PRINTABLE;
            // Some senders name a charset here, and encode nothing.
            case "", "7bit", "8bit", "binary", "utf-8" -> Kind.PLAIN;
            default ->
                throw new IllegalArgumentException(
                        "the Content-Transfer-Encoding of a part must be base64, quoted-printable, binary, 8bit or 7bit");
        };
        next.begin(head);
    }

    @Override
    public void content(ByteBuffer bytes) throws IOException {
        if (kind == Kind.PLAIN) {
            next.content(bytes);
            return;
        }
        while (bytes.hasRemaining()) {
            char each = (char) (bytes.get() & 0xFF);
            if (kind == Kind.BASE64) {
                readBase64(each);
            } else {
                readQuoted(each);
            }
        }
        if (decoded.size() > 0) {
            next.content(ByteBuffer.wrap(decoded.toByteArray()));
            decoded.reset();
        }
    }

    @Override
    public void end() throws IOException {
        endQuantum();
        if (isEscape() && !isSoftBreak()) {
            throw malformed("quoted-printable");
        }
        held.setLength(0);
        next.end();
    }

    /** The RFC would skip other characters, and so make noise of content that was never encoded. */
    private void readBase64(char each) {
        int digit = DIGITS.indexOf(each);
        if (digit >= 0) {
            bits = (bits << 6) | digit;
            bitCount += 6;
            if (bitCount >= 8) {
                bitCount -= 8;
                decoded.write(bits >> bitCount);
            }
        } else if (each == '=') {
            endQuantum();
        } else if (!isSpace(each) && each != '\r' && each != '\n') {
            throw malformed("base64");
        }
    }

    private void endQuantum() {
        if (bitCount == 6) {
            throw malformed("base64");
        }
        bitCount = 0;
    }

    private void readQuoted(char each) {
        if (held.length() > LONGEST_LINE) {
            throw malformed("quoted-printable");
        } else if (isEscape()) {
            readEscape(each);
        } else if (isSpace(each)) {
            held.append(each);
        } else {
            if (each != '\r' && each != '\n') {
                held.chars().forEach(decoded::write);
            }
            held.setLength(0);
            if (each == '=') {
                held.append(each);
            } else {
                decoded.write(each);
            }
        }
    }

    private void readEscape(char each) {
        if (each == '\n' && isSoftBreak()) {
            held.setLength(0);
        } else if (HexFormat.isHexDigit(each) && !isSoftBreak()) {
            decoded.write(HexFormat.fromHexDigit(held.charAt(1)) * 16 + HexFormat.fromHexDigit(each));
            held.setLength(0);
        } else if (HexFormat.isHexDigit(each) ? held.length() == 1 : isSoftBreak() && (isSpace(each) || each == '\r')) {
            held.append(each);
        } else {
            throw malformed("quoted-printable");
        }
    }

    private boolean isEscape() {
        return !held.isEmpty() && held.charAt(0) == '=';
    }

    /** Whether the escape has no digit so far. */
    private boolean isSoftBreak() {
        return held.length() == 1 || !HexFormat.isHexDigit(held.charAt(1));
    }

    private static boolean isSpace(char each) {
        return each == ' ' || each == '\t';
    }

    private static IllegalArgumentException malformed(String encoding) {
        return new IllegalArgumentException("a part is not " + encoding + ", as its Content-Transfer-Encoding says");
    }
}
