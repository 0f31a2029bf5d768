package dev.scalaapi.processor.locate;

import java.util.List;

/**
 * One question to the {@link Locator}, in a form that a later build can ask again.
 *
 * @param context for a folder the files that it likely holds; for a relative path the file that it starts from
 * @param answer a checksum of the names and contents that were found, the same on every machine
 */
public record Lookup(Kind kind, String name, List<String> context, String answer) {
    public enum Kind {
        FILE,
        FOLDER,
        RELATIVE
    }
}
