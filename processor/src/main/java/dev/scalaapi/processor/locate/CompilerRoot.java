package dev.scalaapi.processor.locate;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A search path of the compiler. Where it leads to a directory or a jar, we read that ourselves. */
record CompilerRoot(SearchPath searchPath) implements SearchRoot {
    @Override
    public String describe(String path) {
        return path + " on " + searchPath.description();
    }

    @Override
    public Optional<StoredFile> file(String path) {
        return locate(path).flatMap(uri -> {
            Optional<SearchRoot> entry = entryOf(uri, path);
            return entry.isPresent() ? entry.get().file(path) : inMemory(uri, path);
        });
    }

    @Override
    public Optional<List<String>> list(String folder) {
        return locate(folder).flatMap(uri -> entryOf(uri, folder)).flatMap(entry -> entry.list(folder));
    }

    private Optional<URI> locate(String path) {
        return path.isEmpty() || RelativePaths.escapes(path) ? Optional.empty() : searchPath.locate(path);
    }

    /** The directory or jar that holds the path at this URI. */
    private static Optional<SearchRoot> entryOf(URI uri, String path) {
        String inner = uri.getRawSchemeSpecificPart();
        if ("jar".equals(uri.getScheme()) && inner.contains("!")) {
            return FileUris.toPath(inner.substring(0, inner.lastIndexOf(inner.contains("!/") ? "!/" : "!")))
                    .filter(Files::isRegularFile)
                    .map(JarRoot::new);
        }
        Optional<Path> directory = FileUris.toPath(uri.toString()).filter(Files::exists);
        for (int depth = path.split("/", -1).length; depth > 0; depth--) {
            directory = directory.map(Path::getParent);
        }
        return directory.map(DiskRoot::new);
    }

    private Optional<StoredFile> inMemory(URI uri, String path) {
        try {
            searchPath.open(path).close();
        } catch (IOException absent) {
            return Optional.empty();
        }
        return Optional.of(new StoredFile(this, path, uri.toString(), null, -1, () -> searchPath.open(path)));
    }
}
