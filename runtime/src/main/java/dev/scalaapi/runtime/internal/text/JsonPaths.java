package dev.scalaapi.runtime.internal.text;

import java.util.HexFormat;

/** Spells the steps of a path, and quotes input for a message. */
public final class JsonPaths {
    private static final int LONGEST_QUOTE = 64;

    private JsonPaths() {}

    /** {@code .name}, or {@code ["a b"]} for a key that is no plain word. */
    public static String member(String key) {
        boolean plain = !key.isEmpty() && key.length() <= LONGEST_QUOTE;
        for (int i = 0; plain && i < key.length(); i++) {
            char c = key.charAt(i);
            plain = Character.isLetterOrDigit(c) || c == '_' || c == '-' || c == '$';
        }
        return plain ? "." + key : "[" + quote(key) + "]";
    }

    /** The text in quotes, cut short and on one line, so that it is safe in a log. */
    public static String quote(String text) {
        StringBuilder out = new StringBuilder("\"");
        text.codePoints().limit(LONGEST_QUOTE).forEach(c -> {
            if (c == '"' || c == '\\') {
                out.append('\\').append((char) c);
            } else if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
                out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.append(text.codePointCount(0, text.length()) > LONGEST_QUOTE ? "...\"" : "\"")
                .toString();
    }
}
