package dev.scalaapi.processor.locate;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file that exists.
 *
 * @param identity the same for every way to reach the file
 * @param realPath where it is on disk with links followed, or null if it is in a jar or in memory
 * @param size in bytes, or -1 if unknown
 */
record StoredFile(
        SearchRoot root,
        String path,
        String identity,
        @Nullable Path realPath,
        long size,
        Content content) {
    interface Content {
        InputStream open() throws IOException;
    }
}
