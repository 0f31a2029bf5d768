package dev.scalaapi.processor.read.document;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Pointer;
import dev.scalaapi.processor.report.Problems;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads JSON with positions. It is our own because it runs once, in a cold JVM, where loading a library takes longer
 * than reading most specs. Comments, trailing commas and raw control characters get a warning.
 */
final class JsonReader {
    private static final Pattern NUMBER = Pattern.compile("-?(?:0|[1-9][0-9]*+)(?:\\.[0-9]++)?(?:[eE][-+]?[0-9]++)?");
    private static final int END = -1;

    private final char[] text;
    private final String file;
    private final Problems problems;
    private final ObjectMembers objectMembers;
    private final Map<String, String> sharedKeys = new HashMap<>();
    private final Set<String> warned = new HashSet<>();
    private int index;
    private int line = 1;
    private int lineStart;

    private JsonReader(String text, String file, Problems problems, ObjectMembers objectMembers) {
        this.text = text.toCharArray();
        this.file = file;
        this.problems = problems;
        this.objectMembers = objectMembers;
    }

    static Node read(String text, String file, Problems problems, ObjectMembers objectMembers) throws SyntaxException {
        JsonReader reader = new JsonReader(text, file, problems, objectMembers);
        reader.peek();
        Node root = reader.value(reader.here(Pointer.ROOT), 1);
        if (reader.peek() != END) {
            throw reader.expected("the end of the file", Pointer.ROOT);
        }
        return root;
    }

    private Node value(Location at, int depth) throws SyntaxException {
        return switch (peek()) {
            case '"' -> new Node.Text(string(at.pointer()), at);
            case '{' -> object(at, depth);
            case '[' -> array(at, depth);
            default -> literal(at);
        };
    }

    private Node object(Location at, int depth) throws SyntaxException {
        DocumentLimits.checkNesting(depth, at);
        index++;
        Map<String, Node> members = new LinkedHashMap<>(4);
        while (hasMore('}', members.isEmpty(), at.pointer())) {
            if (peek() != '"') {
                throw expected("a key in double quotes", at.pointer());
            }
            int keyLine = line;
            int keyColumn = index - lineStart + 1;
            String key = string(at.pointer());
            String shared = sharedKeys.putIfAbsent(key, key);
            key = shared == null ? key : shared;
            Location member =
                    new Location(file, keyLine, keyColumn, at.pointer().child(key));
            if (peek() != ':') {
                throw expected("':'", member.pointer());
            }
            index++;
            objectMembers.add(members, key, value(member, depth + 1));
        }
        return new Node.Mapping(members, at);
    }

    private Node array(Location at, int depth) throws SyntaxException {
        DocumentLimits.checkNesting(depth, at);
        index++;
        List<Node> items = new ArrayList<>();
        while (hasMore(']', items.isEmpty(), at.pointer())) {
            items.add(value(here(at.pointer().child(Integer.toString(items.size()))), depth + 1));
        }
        return new Node.Sequence(items, at);
    }

    /** Moves to the next element, or past the closing bracket. */
    private boolean hasMore(char close, boolean first, Pointer pointer) throws SyntaxException {
        if (!first && peek() != close) {
            if (peek() != ',') {
                throw expected("',' or '" + close + "'", pointer);
            }
            index++;
            if (peek() == close) {
                warnOnce("JSON allows no comma before a closing bracket; it is ignored", pointer);
            }
        }
        if (peek() != close) {
            return true;
        }
        index++;
        return false;
    }

    private Node literal(Location at) throws SyntaxException {
        int start = index;
        while (index < text.length && (Character.isLetterOrDigit(text[index]) || "+-.".indexOf(text[index]) >= 0)) {
            index++;
        }
        String word = new String(text, start, index - start);
        if (word.equals("true") || word.equals("false")) {
            return new Node.Bool(word.equals("true"), at);
        }
        if (word.equals("null")) {
            return new Node.Null(at);
        }
        if (!NUMBER.matcher(word).matches()) {
            index = start;
            if (word.equals("NaN") || word.endsWith("Infinity")) {
                throw new SyntaxException(here(at.pointer()), "invalid JSON: " + word + " is not a JSON number");
            }
            throw expected("a value", at.pointer());
        }
        BigDecimal value = DocumentLimits.decimal(word);
        if (value == null) {
            throw new SyntaxException(
                    at, "the number is longer than the limit of " + DocumentLimits.DIGITS + " digits");
        }
        return new Node.Numeral(value, word, at);
    }

    private String string(Pointer pointer) throws SyntaxException {
        char[] chars = text;
        int start = index + 1;
        int end = start;
        while (end < chars.length && chars[end] != '"' && chars[end] != '\\' && chars[end] >= ' ') {
            end++;
        }
        if (end < chars.length && chars[end] == '"') {
            index = end + 1;
            return new String(chars, start, end - start);
        }
        Location opening = here(pointer);
        StringBuilder value = new StringBuilder().append(chars, start, end - start);
        for (index = end; index < chars.length && chars[index] != '\n' && chars[index] != '\r'; index++) {
            char c = chars[index];
            if (c == '"') {
                index++;
                return value.toString();
            }
            if (c < ' ') {
                warnOnce("JSON allows no raw control character in a string; it is kept", pointer);
            }
            value.append(c == '\\' ? escape(pointer) : c);
        }
        throw new SyntaxException(opening, "invalid JSON: the string is not closed on its line");
    }

    /** Reads the escape whose backslash is at the index, and stops on its last character. */
    private char escape(Pointer pointer) throws SyntaxException {
        index++;
        int simple = index < text.length ? "\"\\/bfnrt".indexOf(text[index]) : -1;
        if (simple >= 0) {
            return "\"\\/\b\f\n\r\t".charAt(simple);
        }
        if (index + 4 < text.length && text[index] == 'u') {
            String digits = new String(text, index + 1, 4);
            if (digits.chars().allMatch(HexFormat::isHexDigit)) {
                index += 4;
                return (char) HexFormat.fromHexDigits(digits);
            }
        }
        throw expected("an escape such as \\n, \\\\ or \\u00e9 after the backslash", pointer);
    }

    /** Skips blanks and comments, and gives the character after them. */
    private int peek() {
        for (; index < text.length; index++) {
            char c = text[index];
            if (c == '\n' || c == '\r') {
                countLine();
            } else if (c != ' ' && c != '\t' && !(c == '/' && skipComment())) {
                return c;
            }
        }
        return END;
    }

    private void countLine() {
        if (text[index] == '\n' || (text[index] == '\r' && !isAt(index + 1, '\n'))) {
            line++;
            lineStart = index + 1;
        }
    }

    /** Stops on the last character of the comment at the index, if there is one. */
    private boolean skipComment() {
        boolean block = isAt(index + 1, '*');
        if (!block && !isAt(index + 1, '/')) {
            return false;
        }
        warnOnce("JSON allows no comments; they are ignored", Pointer.ROOT);
        int start = index;
        while (index + 1 < text.length) {
            if (block
                    ? index > start + 2 && text[index - 1] == '*' && text[index] == '/'
                    : isAt(index + 1, '\n') || isAt(index + 1, '\r')) {
                break;
            }
            countLine();
            index++;
        }
        return true;
    }

    private boolean isAt(int position, char c) {
        return position < text.length && text[position] == c;
    }

    private void warnOnce(String message, Pointer pointer) {
        if (warned.add(message)) {
            problems.warning(here(pointer), message);
        }
    }

    private SyntaxException expected(String what, Pointer pointer) {
        String found = "the end of the file";
        if (index < text.length) {
            char c = text[index];
            found = c > ' ' && c <= '~'
                    ? "'" + c + "'"
                    : "U+" + HexFormat.of().withUpperCase().toHexDigits(c);
        }
        return new SyntaxException(here(pointer), "invalid JSON: expected " + what + ", found " + found);
    }

    private Location here(Pointer pointer) {
        return new Location(file, line, index - lineStart + 1, pointer);
    }
}
