package dev.scalaapi.processor.report;

import dev.scalaapi.processor.model.Location;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects the problems of one run, so that all are reported together and each once. */
public final class Problems {
    private final Set<Problem> problems = new LinkedHashSet<>();

    public void error(Location location, String message) {
        problems.add(new Problem(true, location, message));
    }

    public void warning(Location location, String message) {
        problems.add(new Problem(false, location, message));
    }

    public void add(Problem problem) {
        problems.add(problem);
    }

    /** Turns the warnings so far into errors. */
    public void treatWarningsAsErrors() {
        List<Problem> found = List.copyOf(problems);
        problems.clear();
        found.forEach(problem -> error(problem.location(), problem.message()));
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::error);
    }

    /** Errors first, then by file and line. */
    public List<Problem> all() {
        return problems.stream()
                .sorted(Comparator.comparing((Problem problem) -> !problem.error())
                        .thenComparing(problem -> problem.location().file())
                        .thenComparingInt(problem -> problem.location().line())
                        .thenComparingInt(problem -> problem.location().column()))
                .toList();
    }
}
