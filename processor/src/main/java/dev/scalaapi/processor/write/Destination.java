package dev.scalaapi.processor.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;

/** The compiler's generated tree. */
public interface Destination {
    /** Throws what {@link #createJava} would for this class, as far as that is known beforehand. */
    default void checkJava(String className) throws IOException {}

    /** Creates a source file that the compiler goes on to read, if it has a use for it. */
    OutputStream createJava(String className) throws IOException;

    OutputStream createOther(String path) throws IOException;

    /** Whether a compiler waits to hear of each file, also of one that has not changed. */
    default boolean needsEveryFile() {
        return true;
    }

    /** The root of the generated tree, if it is on disk. */
    Optional<Path> sourceDirectory();

    Optional<Path> classDirectory();
}
