package dev.scalaapi.processor.examples;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Makes up texts that are likely to match a pattern from {@code SpecPatterns#toJava}. It ignores lookarounds and
 * backreferences, so the caller checks each text and asks for another.
 */
final class PatternSamples {
    private static final int LONGEST = 100_000;
    private static final String PREFERRED =
            "abcdefghijklmnopqrstuvwxyz1234567890ABCDEFGHIJKLMNOPQRSTUVWXYZ" + "-_.:/@+=!#$%&*,;?^~|()[]{}<>'`\"\\ ";
    private static final Pattern QUANTIFIER = Pattern.compile("(?:([*+?])|\\{(\\d{1,9})(,(\\d{1,9})?)?})[?+]?");
    private static final Pattern GROUP_KIND = Pattern.compile("\\?(?:(<?[=!])|[a-zA-Z-]*:?>?)");
    private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(?:[pPx]\\{[^}]*}|u\\p{XDigit}{4}|\\d+|.)");
    private static final Part NOTHING = new Choice(List.of(List.of()));

    private final String regex;
    private final Part root;
    private int at;

    private sealed interface Part {}

    private record OneOf(List<Integer> characters) implements Part {}

    private record Choice(List<List<Part>> alternatives) implements Part {}

    private record Repeat(Part part, int least, int most) implements Part {}

    PatternSamples(String regex) {
        this.regex = regex;
        this.root = choice();
    }

    /** A text of about this length, if the pattern allows it. Attempt 0 is the plainest. */
    String sample(int length, int attempt) {
        Sample shortest = new Sample(attempt, 0);
        shortest.write(root);
        Sample sample = new Sample(attempt, length - shortest.text.length());
        sample.write(root);
        return sample.text.toString();
    }

    private Part choice() {
        List<List<Part>> alternatives = new ArrayList<>();
        List<Part> parts = new ArrayList<>();
        alternatives.add(parts);
        while (at < regex.length() && regex.charAt(at) != ')') {
            if (regex.charAt(at) == '|') {
                at++;
                parts = new ArrayList<>();
                alternatives.add(parts);
            } else {
                parts.add(repeated(atom()));
            }
        }
        return new Choice(alternatives);
    }

    private Part repeated(Part part) {
        Matcher quantifier = QUANTIFIER.matcher(regex).region(Math.min(at, regex.length()), regex.length());
        if (!quantifier.lookingAt()) {
            return part;
        }
        at = quantifier.end();
        String sign = quantifier.group(1);
        if (sign != null) {
            return new Repeat(part, sign.equals("+") ? 1 : 0, sign.equals("?") ? 1 : LONGEST);
        }
        int least = Integer.parseInt(quantifier.group(2));
        int open = quantifier.group(3) == null ? least : LONGEST;
        return new Repeat(part, least, quantifier.group(4) == null ? open : Integer.parseInt(quantifier.group(4)));
    }

    private Part atom() {
        int start = at;
        int c = regex.codePointAt(at);
        if (c == '(') {
            Matcher kind = GROUP_KIND.matcher(regex).region(++at, regex.length());
            boolean special = kind.lookingAt();
            at = special ? kind.end() : at;
            Part inside = choice();
            at++;
            return special && kind.group(1) != null ? NOTHING : inside;
        }
        int depth = 0;
        do {
            Matcher escape = ESCAPE.matcher(regex).region(at, regex.length());
            depth += regex.charAt(at) == '[' ? 1 : regex.charAt(at) == ']' ? -1 : 0;
            at = escape.lookingAt() ? escape.end() : regex.offsetByCodePoints(at, 1);
        } while (depth > 0 && at < regex.length());
        String atom = regex.substring(start, at);
        if (atom.matches("[$^]|\\\\([AzZbB]|\\d+)")) {
            return NOTHING;
        }
        return c == '[' || c == '\\' || c == '.' ? oneOf(atom) : new OneOf(List.of(c));
    }

    private static Part oneOf(String characterClass) {
        Matcher matcher = Pattern.compile(characterClass).matcher("");
        IntPredicate member = c -> matcher.reset(Character.toString(c)).matches();
        List<Integer> characters = PREFERRED.chars().filter(member).boxed().toList();
        if (characters.isEmpty()) {
            characters = IntStream.range(1, 0x20000)
                    .filter(c -> Character.getType(c) != Character.SURROGATE)
                    .filter(member)
                    .limit(1)
                    .boxed()
                    .toList();
        }
        return characters.isEmpty() ? NOTHING : new OneOf(characters);
    }

    private static final class Sample {
        private final StringBuilder text = new StringBuilder();
        private final int attempt;
        private final Random random;
        private int spare;
        private int steps;

        Sample(int attempt, int spare) {
            this.attempt = attempt;
            this.spare = spare;
            this.random = new Random(attempt * 0x9E3779B97F4A7C15L);
        }

        void write(Part part) {
            steps++;
            if (part instanceof OneOf oneOf) {
                List<Integer> all = oneOf.characters();
                text.appendCodePoint(all.get(attempt == 0 ? 0 : random.nextInt(all.size())));
            } else if (part instanceof Choice choice) {
                List<List<Part>> all = choice.alternatives();
                all.get(attempt == 0 ? 0 : random.nextInt(all.size())).forEach(this::write);
            } else if (part instanceof Repeat repeat) {
                for (int count = 0; count < repeat.most() && steps < LONGEST; count++) {
                    boolean optional = count >= repeat.least();
                    if (optional && (spare <= 0 || (attempt % 2 == 1 && random.nextInt(4) == 0))) {
                        break;
                    }
                    int length = text.length();
                    int spareBefore = spare;
                    write(repeat.part());
                    if (optional) {
                        spare = spareBefore - Math.max(1, text.length() - length);
                    }
                }
            }
        }
    }
}
