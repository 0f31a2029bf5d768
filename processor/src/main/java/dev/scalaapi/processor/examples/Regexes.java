package dev.scalaapi.processor.examples;

import java.util.Optional;
import java.util.regex.Pattern;

/** The {@code pattern}s of a spec, which are written in ECMA-262's dialect. */
public final class Regexes {
    private static final int MOST_STEPS = 200_000;

    private Regexes() {}

    /** The same pattern in the syntax of {@code java.util.regex}, or nothing if it does not compile. */
    public static Optional<String> toJava(String ecmaPattern) {
        try {
            String regex = new EcmaTranslator(ecmaPattern).translate();
            return Optional.of(Pattern.compile(regex).pattern());
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Whether the text holds a match that is found within a fixed number of steps. */
    public static boolean finds(Pattern pattern, String text) {
        try {
            return pattern.matcher(new Metered(text)).find();
        } catch (OutOfSteps | StackOverflowError e) {
            return false;
        }
    }

    private static final class OutOfSteps extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final class Metered implements CharSequence {
        private final String text;
        private long steps;

        Metered(String text) {
            this.text = text;
            this.steps = MOST_STEPS + 20L * text.length();
        }

        @Override
        public char charAt(int index) {
            if (--steps < 0) {
                throw new OutOfSteps();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.subSequence(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
