package dev.scalaapi.processor.read.values;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites an ECMA-262 pattern for {@code java.util.regex}. Real specs also borrow {@code \A}, {@code \z},
 * {@code (?i)}, {@code (?P<name>)} and {@code [[:alpha:]]} from other dialects; those keep what their authors meant.
 */
final class EcmaTranslator {
    private static final String SPACE = "\\s\\p{Z}\\uFEFF";
    private static final Pattern BOUNDS = Pattern.compile("\\{\\d+(?:,\\d*)?}");
    private static final Pattern NAMED_GROUP = Pattern.compile("\\?P?<([^=!>][^>]*)>");
    private static final Pattern GROUP_NAME = Pattern.compile("<([^>]+)>");
    private static final Pattern POSIX_CLASS = Pattern.compile(":([a-z]+):]");
    private static final Pattern BRACED = Pattern.compile("\\{([^}]+)}");
    private static final Pattern PROPERTY_LETTER = Pattern.compile("[LMNPSZC]");
    private static final Pattern BRACED_HEX = Pattern.compile("\\{(\\p{XDigit}{1,6})}");
    private static final Pattern TWO_HEX = Pattern.compile("(\\p{XDigit}{2})");
    private static final Pattern FOUR_HEX = Pattern.compile("(\\p{XDigit}{4})");
    private static final Pattern LOW_SURROGATE = Pattern.compile("\\\\u([dD][c-fC-F]\\p{XDigit}{2})");
    private static final Pattern LETTER = Pattern.compile("[A-Za-z]");
    private static final Pattern OCTAL = Pattern.compile("[0-3][0-7]{0,2}|[4-7][0-7]?");
    private static final Pattern GROUP_NUMBER = Pattern.compile("[1-9]\\d?");

    private final String source;
    private final StringBuilder out = new StringBuilder();
    private final Map<String, Integer> groupNumbers = new HashMap<>();
    private int groups;
    private int at;

    /** A part of a character class; {@code single} if it can be the end of a range. */
    private record Atom(String regex, boolean single) {}

    EcmaTranslator(String source) {
        this.source = source;
    }

    String translate() {
        while (at < source.length()) {
            Matcher bounds = take(BOUNDS);
            if (bounds != null) {
                out.append(bounds.group());
                continue;
            }
            int c = next();
            switch (c) {
                case '\\' -> out.append(escapeOutsideClass());
                case '[' -> out.append(characterClass());
                case '(' -> out.append(groupStart());
                case '.' -> out.append(source.startsWith("(?s)") ? "." : "[^\\n\\r\\u2028\\u2029]");
                case '$' -> out.append(source.startsWith("(?m)") ? "$" : "\\z");
                case '{', '}', ']' -> out.append('\\').append((char) c);
                default -> out.appendCodePoint(c);
            }
        }
        return out.toString();
    }

    private String groupStart() {
        Matcher named = take(NAMED_GROUP);
        if (named != null) {
            // Java allows fewer characters in a group's name, so groups go by number.
            groupNumbers.put(named.group(1), ++groups);
        } else if (!source.startsWith("?", at)) {
            groups++;
        }
        return "(";
    }

    private String escapeOutsideClass() {
        int start = at;
        Matcher number = take(GROUP_NUMBER);
        if (number != null && Integer.parseInt(number.group()) <= groups) {
            return "(?:\\" + number.group() + ")";
        }
        at = start;
        int c = next();
        Matcher name = c == 'k' ? take(GROUP_NAME) : null;
        if (name != null) {
            return "(?:\\" + groupNumbers.getOrDefault(name.group(1), 0) + ")";
        }
        return switch (c) {
            // Java 17's own word boundary knows letters that \w does not.
            case 'b' -> "(?:(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w))";
            case 'B' -> "(?:(?<=\\w)(?=\\w)|(?<!\\w)(?!\\w))";
            case 'A', 'z', 'Z' -> "\\" + (char) c;
            default -> {
                at = start;
                yield escape().regex();
            }
        };
    }

    private String characterClass() {
        boolean negated = skip("^");
        if (skip("]")) {
            return negated ? "[\\s\\S]" : "[^\\s\\S]";
        }
        StringBuilder members = new StringBuilder(negated ? "[^" : "[");
        while (!skip("]")) {
            Atom from = classAtom();
            members.append(from.regex());
            if (!source.startsWith("-]", at) && skip("-")) {
                Atom to = classAtom();
                members.append(from.single() && to.single() ? "-" : "\\-").append(to.regex());
            }
        }
        return members.append(']').toString();
    }

    private Atom classAtom() {
        int c = next();
        Matcher posix = c == '[' ? take(POSIX_CLASS) : null;
        if (posix != null) {
            return new Atom(UnicodeProperties.posix(posix.group(1)), false);
        }
        return c == '\\' ? escape() : literal(c);
    }

    private Atom escape() {
        Matcher octal = take(OCTAL);
        if (octal != null) {
            return literal(Integer.parseInt(octal.group(), 8));
        }
        int c = next();
        return switch (c) {
            case 'd', 'D', 'w', 'W' -> new Atom("\\" + (char) c, false);
            case 's' -> new Atom("[" + SPACE + "]", false);
            case 'S' -> new Atom("[^" + SPACE + "]", false);
            case 'f', 'n', 'r', 't' -> new Atom("\\" + (char) c, true);
            case 'v' -> literal(0x0B);
            case 'b' -> literal('\b');
            case 'c' -> control();
            case 'x' -> codePoint(c, TWO_HEX);
            case 'u' -> codePoint(c, FOUR_HEX);
            case 'p', 'P' -> property(c);
            default -> literal(c);
        };
    }

    private Atom control() {
        Matcher letter = take(LETTER);
        if (letter == null) {
            at--;
            return literal('\\');
        }
        return literal(letter.group().charAt(0) % 32);
    }

    private Atom codePoint(int letter, Pattern digits) {
        Matcher hex = source.startsWith("{", at) ? take(BRACED_HEX) : take(digits);
        if (hex == null) {
            return literal(letter);
        }
        int value = Integer.parseInt(hex.group(1), 16);
        Matcher low = value <= 0xFFFF && Character.isHighSurrogate((char) value) ? take(LOW_SURROGATE) : null;
        return literal(
                low == null ? value : Character.toCodePoint((char) value, (char) Integer.parseInt(low.group(1), 16)));
    }

    private Atom property(int letter) {
        Matcher name = source.startsWith("{", at) ? take(BRACED) : take(PROPERTY_LETTER);
        if (name == null) {
            return literal(letter);
        }
        return new Atom(
                "\\" + (char) letter + "{" + UnicodeProperties.toJava(name.group(name.groupCount())) + "}", false);
    }

    private static Atom literal(int c) {
        if (c < ' ' || c > '~') {
            return new Atom("\\x{" + Integer.toHexString(c) + "}", true);
        }
        return new Atom(("\\^$.|?*+()[]{}-&".indexOf(c) < 0 ? "" : "\\") + (char) c, true);
    }

    private int next() {
        if (at >= source.length()) {
            throw new IllegalArgumentException("the pattern ends too early");
        }
        int c = source.codePointAt(at);
        at += Character.charCount(c);
        return c;
    }

    private boolean skip(String text) {
        boolean there = source.startsWith(text, at);
        at += there ? text.length() : 0;
        return there;
    }

    private @Nullable Matcher take(Pattern pattern) {
        Matcher matcher = pattern.matcher(source).region(at, source.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        at = matcher.end();
        return matcher;
    }
}
