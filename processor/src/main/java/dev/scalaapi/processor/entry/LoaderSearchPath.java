package dev.scalaapi.processor.entry;

import dev.scalaapi.processor.locate.SearchPath;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The resources of a class loader. */
record LoaderSearchPath(ClassLoader loader, String description) implements SearchPath {
    /** The loader opens an entry only when it is asked for a file, which few compilations come to. */
    static LoaderSearchPath of(List<Path> entries, String description) {
        URL[] urls = new URL[entries.size()];
        try {
            for (int i = 0; i < urls.length; i++) {
                urls[i] = entries.get(i).toUri().toURL();
            }
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
        return new LoaderSearchPath(new URLClassLoader(urls, null), description);
    }

    @Override
    public Optional<URI> locate(String path) {
        URL url = loader.getResource(path);
        try {
            return url == null ? Optional.empty() : Optional.of(url.toURI());
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    @Override
    public InputStream open(String path) throws IOException {
        InputStream in = loader.getResourceAsStream(path);
        if (in == null) {
            throw new FileNotFoundException(path);
        }
        return in;
    }
}
