package dev.scalaapi.processor.render;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** String literals, in the syntax that Scala and Java share. */
public final class Literals {
    /** A constant holds 65,535 bytes, and a character may take three. */
    private static final int LONGEST_CONSTANT = 20_000;

    private Literals() {}

    /** The text in quotes, all in ASCII. */
    public static String quoted(String text) {
        StringBuilder out = new StringBuilder(text.length() + 2).append('"');
        int plain = 0;
        for (char c : text.toCharArray()) {
            if (c < ' ' || c > '~' || c == '"' || c == '\\') {
                break;
            }
            plain++;
        }
        out.append(text.substring(0, plain));
        for (int i = plain; i < text.length(); i++) {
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
