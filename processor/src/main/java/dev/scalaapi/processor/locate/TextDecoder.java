package dev.scalaapi.processor.locate;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Pointer;
import dev.scalaapi.processor.report.Problems;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.Optional;

/** Decodes UTF-8, UTF-16 and UTF-32, told apart by their first bytes as in section 5.2 of YAML 1.2. */
final class TextDecoder {
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char REPLACEMENT = 0xFFFD;
    private static final char DOS_END_OF_FILE = 0x1A;

    private TextDecoder() {}

    static Optional<String> decode(byte[] bytes, String file, Problems problems) {
        Charset charset = charsetOf(bytes);
        String text = new String(bytes, charset);
        if (text.indexOf(REPLACEMENT) >= 0 && !isWellFormed(bytes, charset, file, problems)) {
            return Optional.empty();
        }
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        while (end > start && (text.charAt(end - 1) == DOS_END_OF_FILE || text.charAt(end - 1) == 0)) {
            end--;
        }
        return Optional.of(text.substring(start, end));
    }

    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 4) {
            return UTF_8;
        }
        int first = ByteBuffer.wrap(bytes).getInt();
        if (first >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if ((first & 0xFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (first >>> 16 == 0xFEFF || bytes[0] == 0) {
            return UTF_16BE;
        }
        return first >>> 16 == 0xFFFE || bytes[1] == 0 ? UTF_16LE : UTF_8;
    }

    private static boolean isWellFormed(byte[] bytes, Charset charset, String file, Problems problems) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        if (!charset.newDecoder().decode(in, out, true).isError()) {
            return true;
        }
        String before = out.flip().toString();
        String lastLine = before.substring(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
        int line = (int) (before + " ").lines().count();
        problems.error(
                new Location(file, line, lastLine.length() + 1, Pointer.ROOT),
                "the byte 0x" + HexFormat.of().withUpperCase().toHexDigits(in.get()) + " is not valid " + charset
                        + "; the file's encoding may be a legacy code page such as Windows-1252. Save it as UTF-8");
        return false;
    }
}
