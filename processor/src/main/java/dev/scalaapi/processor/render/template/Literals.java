package dev.scalaapi.processor.render.template;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** String literals, in the syntax that Scala and Java share. */
public final class Literals {
    /** A constant holds 65,535 bytes, and a character may take three. */
    private static final int LONGEST_CONSTANT = 20_000;

    private Literals() {}

    /** The text in quotes. It is all ASCII, so the encoding of the source does not matter. */
    public static String quoted(String text) {
        if (needsNoEscape(text.toCharArray())) {
            return '"' + text + '"';
        }
        StringBuilder out = new StringBuilder(text.length() + 2).append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '"' -> out.append("\\\"");
                case '\\' -> out.append("\\\\");
                case '\n' -> out.append("\\n");
                case '\r' -> out.append("\\r");
                case '\t' -> out.append("\\t");
                default -> {
                    if (c < ' ' || c > '~') {
                        out.append("\\u").append(HexFormat.of().toHexDigits(c));
                    } else {
                        out.append(c);
                    }
                }
            }
        }
        return out.append('"').toString();
    }

    private static boolean needsNoEscape(char[] text) {
        for (char c : text) {
            if (c < ' ' || c > '~' || c == '"' || c == '\\') {
                return false;
            }
        }
        return true;
    }

    /** The text in pieces that each fit in a constant; one piece for any text of usual length. */
    public static List<String> pieces(String text) {
        if (text.length() <= LONGEST_CONSTANT) {
            return List.of(text);
        }
        List<String> pieces = new ArrayList<>();
        for (int start = 0; start < text.length(); start += LONGEST_CONSTANT) {
            pieces.add(text.substring(start, Math.min(text.length(), start + LONGEST_CONSTANT)));
        }
        return pieces;
    }
}
