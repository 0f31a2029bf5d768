package dev.scalaapi.runtime.internal.http;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;

/** RFC 3986's escapes, over UTF-8. */
public final class PercentEncoding {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private PercentEncoding() {}

    /** Escapes all but letters, digits and {@code -._~}. */
    public static String encode(String text) {
        return encode(text, "");
    }

    /** Also leaves the characters of {@code kept} alone. If that has a percent sign, it stands for whole escapes. */
    public static String encode(String text, String kept) {
        int plain = 0;
        while (plain < text.length() && stays(text, plain, kept)) {
            plain++;
        }
        if (plain == text.length()) {
            return text;
        }
        StringBuilder encoded = new StringBuilder(text.length() + 16).append(text, 0, plain);
        int at = plain;
        while (at < text.length()) {
            int codePoint = text.codePointAt(at);
            if (stays(text, at, kept)) {
                encoded.append((char) codePoint);
            } else {
                for (byte each : Character.toString(codePoint).getBytes(StandardCharsets.UTF_8)) {
                    HEX.toHexDigits(encoded.append('%'), each);
                }
            }
            at += Character.charCount(codePoint);
        }
        return encoded.toString();
    }

    /**
     * For a path, in which a plus sign is itself.
     *
     * @throws IllegalArgumentException for a broken escape, or bytes that are not UTF-8
     */
    public static String decode(String text) {
        if (text.indexOf('%') < 0) {
            return text;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(text.length());
        int from = 0;
        for (int at = text.indexOf('%'); at >= 0; at = text.indexOf('%', from)) {
            if (!isEscape(text, at)) {
                throw new IllegalArgumentException("a percent sign must be followed by two hexadecimal digits");
            }
            bytes.writeBytes(text.substring(from, at).getBytes(StandardCharsets.UTF_8));
            from = at + 3;
            bytes.write(HexFormat.fromHexDigits(text, at + 1, from));
        }
        bytes.writeBytes(text.substring(from).getBytes(StandardCharsets.UTF_8));
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes.toByteArray()))
                    .toString();
        } catch (CharacterCodingException e) {
            throw new IllegalArgumentException("the percent-encoded bytes are not UTF-8", e);
        }
    }

    /** As {@link #decode}, for a query or form, in which a plus sign is a space. */
    public static String decodeForm(String text) {
        return decode(text.replace('+', ' '));
    }

    private static boolean stays(String text, int at, String kept) {
        char c = text.charAt(at);
        if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9')) {
            return true;
        }
        return "-._~".indexOf(c) >= 0 || (kept.indexOf(c) >= 0 && (c != '%' || isEscape(text, at)));
    }

    private static boolean isEscape(String text, int at) {
        return at + 2 < text.length()
                && HexFormat.isHexDigit(text.charAt(at + 1))
                && HexFormat.isHexDigit(text.charAt(at + 2));
    }
}
