package dev.scalaapi.processor.rebuild;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits Java or Scala into words, to tell which classes it may name. A dollar sign ends a word. */
final class Identifiers {
    private static final Pattern ESCAPE = Pattern.compile("\\\\u+(\\p{XDigit}{4})");

    private Identifiers() {}

    static List<String> in(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int end = 0; end <= text.length(); end++) {
            if (end == text.length() || !isPartOfWord(text.charAt(end))) {
                if (end > start) {
                    words.add(text.substring(start, end));
                }
                start = end + 1;
            }
        }
        return words;
    }

    /** The file's text, with Unicode escapes undone, since they may spell a name. */
    static String readSource(Path file) throws IOException {
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        return text.contains("\\u")
                ? ESCAPE.matcher(text)
                        .replaceAll(escape ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                : text;
    }

    private static boolean isPartOfWord(char c) {
        return c >= 0x80
                ? Character.isJavaIdentifierPart(c) || Character.isSurrogate(c)
                : c == '_' || Character.isLetterOrDigit(c);
    }
}
