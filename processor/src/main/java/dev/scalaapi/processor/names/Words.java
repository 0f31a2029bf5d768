package dev.scalaapi.processor.names;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Makes identifiers of any text. None ends in an underscore or has a dollar sign, which leaves those to our code. */
public final class Words {
    private static final Pattern CAPITALS = Pattern.compile("[A-Z][A-Z0-9]*(_[A-Z0-9]+)*");
    private static final Pattern ACRONYM_ENDING = Pattern.compile("s(?![a-z])|v\\d");
    private static final Pattern WORD_START = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})");

    /** Each is a symbol, and then its name. */
    private static final List<String> SYMBOLS = List.of(
            ("!Not \"Quote #Hash $Dollar %Percent &And 'Apostrophe (LeftParen )RightParen *Star +Plus ,Comma -Minus"
                            + " .Dot /Slash :Colon ;Semicolon <Less =Equal >Greater ?Question @At [LeftBracket \\Backslash"
                            + " ]RightBracket ^Caret _Underscore `Backtick {LeftBrace |Pipe }RightBrace ~Tilde")
                    .split(" "));

    private Words() {}

    /** UpperCamelCase in ASCII, as it names a file too. One that would begin with a digit gets the prefix. */
    public static String typeName(String text, String prefix, int longest) {
        if (isLowerCamel(text)) {
            return shortened(capitalized(text), longest);
        } else if (CAPITALS.matcher(text).matches()) {
            return shortened(text, longest);
        }
        String name = join(words(ascii(text)));
        return shortened(Character.isDigit(name.charAt(0)) ? prefix + name : name, longest);
    }

    /** lowerCamelCase; a name that is all capitals stays. */
    public static String memberName(String text) {
        if (isLowerCamel(text) || CAPITALS.matcher(text).matches()) {
            return shortened(text, 100);
        }
        List<String> words = words(isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC));
        String name = join(words);
        String first = words.get(0);
        return shortened(
                Character.isDigit(name.charAt(0))
                        ? "value" + name
                        : decapitalized(first) + name.substring(first.length()),
                100);
    }

    /** A short cut: most names in a spec are lowerCamelCase already, and need not be taken apart. */
    private static boolean isLowerCamel(String text) {
        char[] chars = text.toCharArray();
        for (char c : chars) {
            if (!(c >= 'a' && c <= 'z') && !(c >= 'A' && c <= 'Z') && !(c >= '0' && c <= '9')) {
                return false;
            }
        }
        return chars.length > 0 && chars[0] >= 'a';
    }

    static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    /** UPPER_SNAKE_CASE from a type name. */
    static String constantName(String typeName) {
        return WORD_START.matcher(typeName).replaceAll("_").toUpperCase(Locale.ROOT);
    }

    public static String capitalized(String name) {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    /** The text with its punctuation as words, which tells apart names that differ only in that. */
    static String spelledOut(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            out.append(isWordPart(c) ? Character.toString(c) : " " + nameOf(c) + " ");
        });
        return out.toString();
    }

    private static String nameOf(int symbol) {
        for (String named : SYMBOLS) {
            if (named.charAt(0) == symbol) {
                return named.substring(1);
            }
        }
        return symbol == ' ' ? "Space" : codeOf(symbol);
    }

    static String shortened(String name, int longest) {
        return name.length() <= longest
                ? name
                : name.substring(0, longest - 9).replaceFirst("_+$", "") + "_" + hash(name);
    }

    static String hash(String text) {
        return HexFormat.of().toHexDigits(text.hashCode());
    }

    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean isAllCapitals = !hasLowerCase(text);
        if (text.length() > 1
                && Character.isDigit(text.charAt(1))
                && (text.charAt(0) == '-' || text.charAt(0) == '+')) {
            words.add(text.charAt(0) == '-' ? "Minus" : "Plus");
        }
        for (int i = 0; i <= text.length(); i++) {
            if (i < text.length() && isWordPart(text.charAt(i))) {
                word.append(isAllCapitals && !word.isEmpty() ? Character.toLowerCase(text.charAt(i)) : text.charAt(i));
            } else if (!word.isEmpty()) {
                words.add(word.toString());
                word.setLength(0);
            }
        }
        if (words.isEmpty()) {
            return text.isEmpty() ? List.of("Empty") : words(spelledOut(text));
        }
        return words;
    }

    private static boolean hasLowerCase(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isLowerCase(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private static String join(List<String> words) {
        StringBuilder name = new StringBuilder();
        for (String word : words) {
            if (!name.isEmpty()
                    && Character.isDigit(name.charAt(name.length() - 1))
                    && Character.isDigit(word.charAt(0))) {
                name.append('_');
            }
            name.append(capitalized(word));
        }
        return name.toString();
    }

    /** Lowers a leading acronym whole: HTTPError gives httpError, IDs gives ids. */
    private static String decapitalized(String name) {
        int end = 0;
        while (end < name.length() && Character.isUpperCase(name.charAt(end))) {
            end++;
        }
        if (end > 1
                && end < name.length()
                && Character.isLowerCase(name.charAt(end))
                && !ACRONYM_ENDING.matcher(name).region(end, name.length()).lookingAt()) {
            end--;
        }
        StringBuilder lowered = new StringBuilder(name);
        for (int i = 0; i < end; i++) {
            lowered.setCharAt(i, Character.toLowerCase(name.charAt(i)));
        }
        return lowered.toString();
    }

    /** The letters that both languages take in a name, and ASCII digits. */
    private static boolean isWordPart(int c) {
        int type = Character.getType(c);
        return (c >= '0' && c <= '9')
                || (c < 0xD800
                        && (type == Character.LOWERCASE_LETTER
                                || type == Character.UPPERCASE_LETTER
                                || type == Character.OTHER_LETTER));
    }

    /** Drops accents, and gives other letters by their code. */
    private static String ascii(String text) {
        if (isAscii(text)) {
            return text;
        }
        StringBuilder out = new StringBuilder();
        Normalizer.normalize(text.replace("\u00df", "ss"), Normalizer.Form.NFC)
                .codePoints()
                .forEach(c -> {
                    char base = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD)
                            .charAt(0);
                    if (base < 0x80) {
                        out.append(base);
                    } else {
                        out.append(isWordPart(c) ? " " + codeOf(c) + " " : Character.toString(c));
                    }
                });
        return out.toString();
    }

    private static String codeOf(int c) {
        return "U" + Integer.toHexString(c);
    }
}
