package dev.scalaapi.processor.read.jsonpath;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A position in an expression, and the tokens that can be taken there. */
final class Cursor {
    private static final Pattern HEX = Pattern.compile("\\p{XDigit}{4}");

    private final String text;
    private int position;

    Cursor(String text) {
        this.text = text;
    }

    int position() {
        return position;
    }

    void backTo(int earlier) {
        position = earlier;
    }

    boolean atEnd() {
        return position == text.length();
    }

    boolean isAt(String token) {
        return text.startsWith(token, position);
    }

    boolean take(String token) {
        boolean found = isAt(token);
        position += found ? token.length() : 0;
        return found;
    }

    @Nullable
    String take(Pattern token) {
        Matcher matcher = token.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher.group();
    }

    /** Takes the blanks before the token and after it too. */
    boolean takeAmidBlanks(String token) {
        boolean found = skipBlanks().take(token);
        skipBlanks();
        return found;
    }

    void expect(String token) {
        if (!take(token)) {
            throw fault("expected \"" + token + "\"");
        }
    }

    Cursor skipBlanks() {
        while (!atEnd() && " \t\r\n".indexOf(text.charAt(position)) >= 0) {
            position++;
        }
        return this;
    }

    /** The value of the string literal that starts here, if one does. */
    @Nullable
    String takeQuoted() {
        String quote = isAt("'") ? "'" : "\"";
        if (!take(quote)) {
            return null;
        }
        StringBuilder value = new StringBuilder();
        while (!take(quote)) {
            if (atEnd() || text.charAt(position) < ' ') {
                throw fault("expected the closing " + quote);
            }
            value.append(take("\\") ? escaped(quote) : text.charAt(position++));
        }
        if (value.codePoints().anyMatch(each -> Character.getType(each) == Character.SURROGATE)) {
            throw fault("a string ends that holds half of a surrogate pair");
        }
        return value.toString();
    }

    private char escaped(String quote) {
        int known = atEnd() ? -1 : ("bfnrt/\\" + quote).indexOf(text.charAt(position));
        if (known >= 0) {
            position++;
            return ("\b\f\n\r\t/\\" + quote).charAt(known);
        }
        String digits = take("u") ? take(HEX) : null;
        if (digits == null) {
            throw fault("this is no escape; a backslash is written twice");
        }
        return (char) HexFormat.fromHexDigits(digits);
    }

    JsonPathException fault(String what) {
        return new JsonPathException((atEnd() ? "at its end, " : "at character " + (position + 1) + ", ") + what);
    }
}
