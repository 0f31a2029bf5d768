package dev.scalaapi.runtime;

/**
 * A constraint of the spec that a value breaks.
 *
 * @param path the place in the value, such as {@code $.items[2].name}
 */
public record Violation(String path, String message) {
    @Override
    public String toString() {
        return path + ": " + message;
    }
}
