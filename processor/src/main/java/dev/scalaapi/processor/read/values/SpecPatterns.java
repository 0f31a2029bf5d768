package dev.scalaapi.processor.read.values;

import dev.scalaapi.processor.read.document.MeteredText;
import java.util.Optional;
import java.util.regex.Pattern;

/** The {@code pattern}s of a spec, which are written in ECMA-262's dialect. */
public final class SpecPatterns {
    // The budget of the runtime's validation, so that both give up on the same texts.
    private static final long BASE_STEPS = 1_000_000;
    private static final long STEPS_PER_CHARACTER = 200;

    private SpecPatterns() {}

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
        long[] stepsLeft = {BASE_STEPS + STEPS_PER_CHARACTER * text.length()};
        MeteredText metered = new MeteredText(text, () -> {
            if (--stepsLeft[0] < 0) {
                throw new OutOfSteps();
            }
        });
        try {
            return pattern.matcher(metered).find();
        } catch (OutOfSteps | StackOverflowError e) {
            return false;
        }
    }

    private static final class OutOfSteps extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
