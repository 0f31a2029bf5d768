package dev.scalaapi.processor.report;

import dev.scalaapi.processor.model.Location;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** Collects the problems of one run, so that all are reported together and each once. */
public final class Problems {
    private final Set<Problem> problems = new LinkedHashSet<>();
    private boolean sparesErrors;

    public void error(Location location, String message) {
        problems.add(new Problem(!sparesErrors, location, message));
    }

    /** For a mistake that is only a warning where no server is generated. */
    public void securityError(Location location, String message) {
        error(location, message + " (an error with server = true, since an operation could be left unprotected)");
    }

    public void warning(Location location, String message) {
        problems.add(new Problem(false, location, message));
    }

    public void note(String message) {
        problems.add(new Problem(Problem.Severity.NOTE, Location.NONE, message));
    }

    public void add(Problem problem) {
        problems.add(problem);
    }

    /** Reports the errors of this work as warnings: for a part of a spec that the rest can be generated without. */
    public <T> T withErrorsAsWarnings(Supplier<T> work) {
        Set<Problem> before = Set.copyOf(problems);
        sparesErrors = true;
        try {
            return work.get();
        } finally {
            sparesErrors = false;
            problems.removeIf(
                    each -> !each.error() && before.contains(new Problem(true, each.location(), each.message())));
        }
    }

    /** Takes back a problem that turns out to be worse than it said, or not to matter. */
    public void retract(Problem problem) {
        problems.remove(problem);
    }

    /** Turns the warnings so far into errors. */
    public void treatWarningsAsErrors() {
        List<Problem> found = List.copyOf(problems);
        problems.clear();
        for (Problem problem : found) {
            boolean isWarning = problem.severity() == Problem.Severity.WARNING;
            add(isWarning ? new Problem(true, problem.location(), problem.message()) : problem);
        }
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::error);
    }

    /** By severity, then by file and line. */
    public List<Problem> all() {
        return problems.stream()
                .sorted(Comparator.comparing(Problem::severity)
                        .thenComparing(problem -> problem.location().file())
                        .thenComparingInt(problem -> problem.location().line())
                        .thenComparingInt(problem -> problem.location().column()))
                .toList();
    }
}
