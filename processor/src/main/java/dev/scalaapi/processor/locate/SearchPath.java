package dev.scalaapi.processor.locate;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Optional;

/** One of the compiler's search paths, such as the class path. It can be asked for a file, but not listed. */
public interface SearchPath {
    /** Such as "the class path". */
    String description();

    /** Where the compiler says that this file or folder is. Some compilers answer for one that does not exist. */
    Optional<URI> locate(String path);

    InputStream open(String path) throws IOException;
}
