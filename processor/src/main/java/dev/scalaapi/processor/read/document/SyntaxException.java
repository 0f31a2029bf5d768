package dev.scalaapi.processor.read.document;

import dev.scalaapi.processor.model.Location;

/** A fault after which the rest of a file cannot be read or applied. */
public final class SyntaxException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Location location;
    private final String problem;

    public SyntaxException(Location location, String problem) {
        super(problem, null, false, false);
        this.location = location;
        this.problem = problem;
    }

    public Location location() {
        return location;
    }

    public String problem() {
        return problem;
    }
}
