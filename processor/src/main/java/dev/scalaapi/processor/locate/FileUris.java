package dev.scalaapi.processor.locate;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;

/** Reads the {@code file:} URIs that compilers give, not all of which are escaped as they should be. */
public final class FileUris {
    private FileUris() {}

    /** The path, or empty for a URI of another kind. */
    public static Optional<Path> toPath(String uri) {
        if (!uri.startsWith("file:")) {
            return Optional.empty();
        }
        try {
            URI escaped = URI.create(URI.create(uri.replace(" ", "%20")).toASCIIString());
            return Optional.of(Path.of(escaped).normalize());
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
