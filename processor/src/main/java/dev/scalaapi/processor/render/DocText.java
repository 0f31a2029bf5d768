package dev.scalaapi.processor.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Makes a spec's prose safe inside a doc comment of either language. */
public final class DocText {
    private DocText() {}

    /** The lines of the text, with nothing in them that could end or nest a comment, or act as a tag or an escape. */
    public static List<String> lines(String text) {
        String prose = text.strip();
        if (prose.isEmpty()) {
            return List.of();
        }
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        char[] chars = prose.toCharArray();
        int start = 0;
        for (int i = endOfPlain(chars, 0); i < chars.length; i = endOfPlain(chars, start)) {
            line.append(chars, start, i - start);
            start = i + 1;
            char c = chars[i];
            char before = line.isEmpty() ? ' ' : line.charAt(line.length() - 1);
            char after = start < chars.length ? chars[start] : ' ';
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
        lines.add(
                start == 0
                        ? prose
                        : line.append(chars, start, chars.length - start)
                                .toString()
                                .stripTrailing());
        return lines;
    }

    /** The lines of a Scaladoc comment: the prose, then a tag for each parameter that has lines of its own. */
    public static List<String> withParams(List<String> prose, Map<String, List<String>> params) {
        List<String> lines = new ArrayList<>(prose);
        params.forEach((name, text) -> {
            for (int i = 0; i < text.size(); i++) {
                lines.add(((i == 0 ? "@param " + name + " " : "  ") + text.get(i)).stripTrailing());
            }
        });
        if (!prose.isEmpty() && lines.size() > prose.size()) {
            lines.add(prose.size(), "");
        }
        return lines;
    }

    /** The index of the next character that may need changing. */
    private static int endOfPlain(char[] chars, int start) {
        for (int i = start; i < chars.length; i++) {
            char c = chars[i];
            if (c < ' ' || c > '~' || c == '/' || c == '*' || c == '\\' || c == '@') {
                return i;
            }
        }
        return chars.length;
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
