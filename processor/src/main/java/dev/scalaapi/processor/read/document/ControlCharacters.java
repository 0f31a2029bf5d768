package dev.scalaapi.processor.read.document;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Pointer;
import dev.scalaapi.processor.report.Problems;
import java.util.HexFormat;

/**
 * Carries characters that YAML forbids, which published specs have in pasted prose, through the parser: each is
 * swapped for a private-use character and back.
 */
final class ControlCharacters {
    private static final int PRIVATE_USE = 0xF600;

    private final String masked;
    private final boolean any;

    ControlCharacters(String text, String file, Problems problems) {
        char[] chars = text.toCharArray();
        int first = -1;
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            if ((c < ' ' || c > '~') && isForbidden(c)) {
                first = first < 0 ? i : first;
                chars[i] = (char) (PRIVATE_USE + (c & 0xFF));
            }
        }
        any = first >= 0;
        masked = any ? new String(chars) : text;
        if (any) {
            int line = (int) text.substring(0, first + 1).lines().count();
            int column = first - Math.max(text.lastIndexOf('\n', first), text.lastIndexOf('\r', first));
            String code = HexFormat.of().withUpperCase().toHexDigits(text.charAt(first));
            problems.warning(
                    new Location(file, line, column, Pointer.ROOT),
                    "YAML allows no raw control character such as U+" + code + "; it is kept");
        }
    }

    String masked() {
        return masked;
    }

    String restore(String scalar) {
        if (!any) {
            return scalar;
        }
        char[] chars = scalar.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            int low = chars[i] - PRIVATE_USE;
            int original = low >= 0xFE ? 0xFF00 + low : low;
            if (low >= 0 && low <= 0xFF && isForbidden(original)) {
                chars[i] = (char) original;
            }
        }
        return new String(chars);
    }

    private static boolean isForbidden(int c) {
        return c < ' ' ? c != '\t' && c != '\n' && c != '\r' : (c >= 0x7F && c <= 0x9F && c != 0x85) || c >= 0xFFFE;
    }
}
