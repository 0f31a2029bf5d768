package dev.scalaapi.processor.report;

import dev.scalaapi.processor.model.Location;

/**
 * An error or warning.
 *
 * @param location {@link Location#NONE} for a problem with the annotation itself
 */
public record Problem(boolean error, Location location, String message) {
    public Problem {
        location = location.written();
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
