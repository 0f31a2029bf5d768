package dev.scalaapi.runtime.internal.http.values;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits the text of a parameter or header. No style says how to nest, so an object or list inside is its JSON. */
public final class Delimited {
    /** At the start of an item, or after its name. */
    private static final Pattern JSON_OPENING = Pattern.compile(" *+(?:[^=\\[{]*+=)?[\\[{]");

    private Delimited() {}

    /** A delimiter inside JSON that stands unescaped, as in a header, divides nothing. */
    public static List<String> split(String text, char delimiter) {
        List<String> items = new ArrayList<>();
        boolean mayHoldJson = true;
        for (int start = 0; !text.isEmpty() && start <= text.length(); ) {
            if (items.size() == RawFields.MAX_PIECES) {
                throw new IllegalArgumentException("more than " + RawFields.MAX_PIECES + " items");
            }
            int end = next(text, delimiter, start);
            Matcher opening = JSON_OPENING.matcher(text).region(start, end);
            if (mayHoldJson && opening.lookingAt()) {
                int closing = endOfJson(text, opening.end() - 1);
                // Trying again at each later bracket would take quadratic time.
                mayHoldJson = isJson(text.substring(opening.end() - 1, closing));
                end = mayHoldJson ? next(text, delimiter, closing) : end;
            }
            items.add(text.substring(start, end));
            start = end + 1;
        }
        return items;
    }

    /** The item, labelled as JSON if it is an object or array. A string still takes it as text. */
    public static RawValue labelled(RawValue.Text item) {
        String text = item.text();
        return (text.startsWith("[") || text.startsWith("{")) && isJson(text)
                ? RawValue.Part.json(text.getBytes(StandardCharsets.UTF_8))
                : item;
    }

    private static int next(String text, char delimiter, int from) {
        int found = text.indexOf(delimiter, from);
        return found < 0 ? text.length() : found;
    }

    private static int endOfJson(String text, int from) {
        int depth = 0;
        boolean isQuoted = false;
        int at = from;
        do {
            char c = text.charAt(at);
            isQuoted ^= c == '"';
            depth += isQuoted ? 0 : c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0;
            at += c == '\\' ? 2 : 1;
        } while (depth > 0 && at < text.length());
        return Math.min(at, text.length());
    }

    private static boolean isJson(String text) {
        try {
            TreeCodec.parse(text);
            return true;
        } catch (DecodeException other) {
            return false;
        }
    }
}
