package dev.scalaapi.processor.entry;

import dev.scalaapi.processor.locate.SearchPath;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.tools.FileObject;
import javax.tools.StandardLocation;

/**
 * One location of the {@link Filer}. Compilers throw all kinds of exception for a location that they lack, and each
 * means only that the file is not there.
 *
 * @param module empty, or for the module path a module's name and a slash
 */
record FilerSearchPath(Filer filer, StandardLocation location, String module, String description, CompilerThread thread)
        implements SearchPath {
    @Override
    public Optional<URI> locate(String path) {
        return attempt(path, FileObject::toUri);
    }

    @Override
    public InputStream open(String path) throws IOException {
        return attempt(path, FileObject::openInputStream).orElseThrow(() -> new FileNotFoundException(path));
    }

    private interface Use<T> {
        T of(FileObject file) throws IOException;
    }

    private <T> Optional<T> attempt(String path, Use<T> use) {
        return thread.ask(() -> {
            try {
                return Optional.ofNullable(use.of(filer.getResource(location, module, path)));
            } catch (IOException | RuntimeException absent) {
                return Optional.empty();
            }
        });
    }
}
