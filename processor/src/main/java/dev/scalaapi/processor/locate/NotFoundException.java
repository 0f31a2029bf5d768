package dev.scalaapi.processor.locate;

/** A file does not exist, or may not be read. */
public final class NotFoundException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String problem;

    NotFoundException(String problem) {
        super(problem);
        this.problem = problem;
    }

    /** In words for the user. */
    public String problem() {
        return problem;
    }
}
