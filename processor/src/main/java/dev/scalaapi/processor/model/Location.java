package dev.scalaapi.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * A place in a file that the user edits. Lines and columns count from 1. A member of an object stands where its key
 * does.
 *
 * @param file the file's name as the user would write it, with forward slashes and never an absolute path
 * @param source where the value was written, if an overlay put it here or moved it
 */
public record Location(
        String file,
        int line,
        int column,
        Pointer pointer,
        @Nullable Location source) {
    /** The place of values that no file holds. */
    public static final Location NONE = new Location("", 0, 0, Pointer.ROOT);

    public Location(String file, int line, int column, Pointer pointer) {
        this(file, line, column, pointer, null);
    }

    /** The place to show to the user. */
    public Location written() {
        return source == null ? this : source;
    }

    /** The name of the file without its folders and extension. Internal. */
    public String fileStem() {
        return file.replaceFirst("^.*/", "").replaceFirst("\\.[^.]*$", "");
    }

    @Override
    public String toString() {
        return source == null ? file + ":" + line + ":" + column : source.toString();
    }
}
