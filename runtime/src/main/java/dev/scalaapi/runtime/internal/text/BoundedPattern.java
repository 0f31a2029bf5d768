package dev.scalaapi.runtime.internal.text;

import java.util.Objects;
import java.util.regex.Pattern;

/** A regular expression that gives up on input that would make it backtrack for long, or overflow the stack. */
public final class BoundedPattern {
    private static final long BASE_STEPS = 1_000_000;
    private static final long STEPS_PER_CHARACTER = 200;

    /** What a search came to. */
    public enum Outcome {
        FOUND,
        NOT_FOUND,
        GAVE_UP
    }

    private final Pattern pattern;

    public BoundedPattern(String regex) {
        pattern = Pattern.compile(regex);
    }

    public Outcome search(String text) {
        try {
            return searchHere(text);
        } catch (StackOverflowError e) {
            return searchOnLargeStack(text);
        }
    }

    private Outcome searchHere(String text) {
        try {
            return pattern.matcher(new Metered(text)).find() ? Outcome.FOUND : Outcome.NOT_FOUND;
        } catch (OutOfSteps e) {
            return Outcome.GAVE_UP;
        }
    }

    /** java.util.regex recurses once per repetition of a group, so a few thousand honest characters overflow. */
    private Outcome searchOnLargeStack(String text) {
        return Objects.requireNonNullElse(LargeStack.run("scalaapi-pattern", () -> searchHere(text)), Outcome.GAVE_UP);
    }

    private static final class OutOfSteps extends RuntimeException {
        private static final long serialVersionUID = 1L;

        OutOfSteps() {
            super(null, null, false, false);
        }
    }

    private static final class Metered implements CharSequence {
        private final String text;
        private long stepsLeft;

        Metered(String text) {
            this.text = text;
            this.stepsLeft = BASE_STEPS + STEPS_PER_CHARACTER * text.length();
        }

        @Override
        public char charAt(int index) {
            if (--stepsLeft < 0) {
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
