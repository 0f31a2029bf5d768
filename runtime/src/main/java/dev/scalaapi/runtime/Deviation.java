package dev.scalaapi.runtime;

/**
 * A place where a response or stored JSON differs from the spec, and what a lenient read did about it.
 *
 * @param operationId empty outside a call
 * @param path the place in the value, such as {@code $.items[2].name}
 * @param pattern the path with {@code *} for each index and each key of a map, so that it holds nothing that was sent
 * @param message what was found and what was done, without any value that was sent
 */
public record Deviation(String operationId, String path, String pattern, Repair repair, String message) {

    /** What was done. Later releases may add to these. */
    public enum Repair {
        /** A required value was missing or null, and is the spec's default. */
        DEFAULT_VALUE,
        /** A required value was missing or null, and is the empty value of its type. */
        EMPTY_VALUE,
        /** A value was of another type or form, and was converted without loss. */
        CONVERTED,
        /** A value could not be read, so an optional property, an item or an entry of a map is absent. */
        LEFT_OUT,
        /** A value is none that the spec lists, and is kept as it came. */
        UNRECOGNIZED,
        /** The spec does not declare the status, and the response was read as one that it does. */
        OTHER_STATUS,
        /** There were more deviations than are listed. */
        UNLISTED
    }

    @Override
    public String toString() {
        return (operationId.isEmpty() ? "" : operationId + ": ") + path + " " + message;
    }
}
