package dev.scalaapi.processor.report;

import dev.scalaapi.processor.model.Location;
import java.util.List;
import java.util.function.Predicate;

/**
 * What the build says of checks that take the optional validator. The generated code is the same with and without it,
 * since the module that runs it may have other dependencies.
 */
public final class OptionalChecks {
    /** The runtime needs the limits that came with this class. */
    private static final String SIGN_OF_LIBRARY = "com.networknt.schema.ValidationLimitExceededException";

    private static final String ADVICE = " without the dependency com.networknt:json-schema-validator:3.0.9";

    private OptionalChecks() {}

    public static void warn(Problems problems, Location place, String unchecked) {
        problems.warning(place, unchecked + ADVICE);
    }

    /** For what released versions did not warn of, and what must not fail their builds now. */
    public static void note(Problems problems, Location place, String unchecked) {
        problems.add(new Problem(Problem.Severity.NOTE, place, unchecked + ADVICE));
    }

    /** Says of the keywords of this schema that the validator would not help. */
    public static void giveUpBelow(Problems problems, Location schema, String reason) {
        giveUpWhere(problems, schema, true, reason);
    }

    /** The same of one keyword. */
    public static void giveUp(Problems problems, Location keyword, String reason) {
        giveUpWhere(problems, keyword, false, reason);
    }

    private static void giveUpWhere(Problems problems, Location at, boolean isOwner, String reason) {
        for (Problem problem : pendingIn(problems)) {
            Location place = problem.location();
            if (place.file().equals(at.written().file())
                    && at.written().pointer().equals(isOwner ? place.pointer().parent() : place.pointer())) {
                problems.retract(problem);
                problems.add(
                        new Problem(problem.severity(), place, problem.message().replace(ADVICE, ", since " + reason)));
            }
        }
    }

    /**
     * Takes it all back if the validator is there.
     *
     * @param hasServer whether the notes matter; {@code isNewest} whether they may be warnings
     */
    public static void settle(Problems problems, Predicate<String> classExists, boolean hasServer, boolean isNewest) {
        List<Problem> pending = pendingIn(problems);
        boolean hasLibrary = !pending.isEmpty() && classExists.test(SIGN_OF_LIBRARY);
        for (Problem problem : pending) {
            boolean isNote = problem.severity() == Problem.Severity.NOTE;
            if (hasLibrary || (isNote && (!hasServer || isNewest))) {
                problems.retract(problem);
            }
            if (!hasLibrary && isNote && hasServer && isNewest) {
                problems.warning(problem.location(), problem.message());
            }
        }
    }

    private static List<Problem> pendingIn(Problems problems) {
        return problems.all().stream()
                .filter(problem -> problem.message().endsWith(ADVICE))
                .toList();
    }
}
