package dev.scalaapi.processor.model;

/**
 * A place in a file that the user edits. Lines and columns count from 1. A member of an object stands where its key
 * does.
 *
 * @param file the file's name as the user would write it, with forward slashes and never an absolute path
 */
public record Location(String file, int line, int column, Pointer pointer) {
    /** The place of values that no file holds. */
    public static final Location NONE = new Location("", 0, 0, Pointer.ROOT);

    @Override
    public String toString() {
        return file + ":" + line + ":" + column;
    }
}
