package dev.scalaapi.processor.render;

import java.util.ArrayList;
import java.util.List;

/** Makes a spec's prose safe inside a doc comment of either language. */
public final class DocText {
    private DocText() {}

    /** The lines of the text, with nothing in them that could end or nest a comment, or act as a tag or an escape. */
    public static List<String> lines(String text) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        String prose = text.strip();
        for (int i = 0; i < prose.length(); i++) {
            char c = prose.charAt(i);
            char before = line.isEmpty() ? ' ' : line.charAt(line.length() - 1);
            char after = i + 1 < prose.length() ? prose.charAt(i + 1) : ' ';
            if (c == '\n' || (c == '\r' && after != '\n')) {
                lines.add(line.toString().stripTrailing());
                line.setLength(0);
            } else if ((c == '/' && before == '*') || (c == '*' && before == '/') || (c == '\\' && after == 'u')) {
                line.append("&#").append((int) c).append(';');
            } else if (c == '@' && !Character.isLetterOrDigit(before)) {
                line.append("&#64;");
            } else {
                line.append(isVisible(prose, i) ? c : ' ');
            }
        }
        if (!prose.isEmpty()) {
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }

    /** Compilers refuse, or stop reading at, some control and direction marks; half a surrogate pair is no text. */
    private static boolean isVisible(String text, int index) {
        char c = text.charAt(index);
        if (Character.isSurrogate(c)) {
            int start = Character.isHighSurrogate(c) ? index : Math.max(0, index - 1);
            return Character.isSupplementaryCodePoint(text.codePointAt(start));
        }
        return (c >= ' ' && c < 0x7f)
                || (c >= 0xa0 && Character.getType(c) != Character.FORMAT && c != 0x2028 && c != 0x2029);
    }
}
