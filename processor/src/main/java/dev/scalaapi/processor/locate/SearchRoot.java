package dev.scalaapi.processor.locate;

import java.util.List;
import java.util.Optional;

/** A tree that files are looked up in. Paths are normalized and have forward slashes. */
interface SearchRoot {
    /** What to call this place in the list of those that were searched. */
    String describe(String path);

    Optional<StoredFile> file(String path);

    /** The paths of all files below a folder, relative to that folder; empty if there is no such folder. */
    Optional<List<String>> list(String folder);
}
