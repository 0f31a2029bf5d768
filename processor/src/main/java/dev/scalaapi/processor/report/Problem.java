package dev.scalaapi.processor.report;

import dev.scalaapi.processor.model.Location;

/**
 * An error, a warning or a note.
 *
 * @param location {@link Location#NONE} for a problem with the annotation itself
 */
public record Problem(Severity severity, Location location, String message) {
    /** The gravest first. A note is advice, and never fails a build. */
    public enum Severity {
        ERROR,
        WARNING,
        NOTE
    }

    public Problem {
        location = location.written();
    }

    /** An error or a warning. */
    public Problem(boolean error, Location location, String message) {
        this(error ? Severity.ERROR : Severity.WARNING, location, message);
    }

    public boolean error() {
        return severity == Severity.ERROR;
    }

    /** As the user reads it: {@code swagger.yaml:12:5: what is wrong (at /json/pointer)}. */
    public String text() {
        if (location.equals(Location.NONE)) {
            return message;
        }
        String pointer = location.pointer().toString();
        return location + ": " + message + (pointer.isEmpty() ? "" : " (at " + pointer + ")");
    }
}
