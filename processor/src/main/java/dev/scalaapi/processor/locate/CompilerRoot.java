package dev.scalaapi.processor.locate;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A search path of the compiler. Where it leads to a directory or a jar, we read that ourselves. */
record CompilerRoot(SearchPath searchPath) implements Root {
    @Override
    public String describe(String path) {
        return path + " on " + searchPath.description();
    }

    @Override
    public Optional<StoredFile> file(String path) {
        return entriesFor(path).stream()
                .flatMap(entry -> entry.file(path).stream())
                .findFirst()
                .or(() -> inMemory(path));
    }

    @Override
    public Optional<List<String>> list(String folder) {
        return entriesFor(folder).stream()
                .flatMap(entry -> entry.list(folder).stream())
                .findFirst();
    }

    /**
     * The directories and jars that may hold the path. javac refuses a name with a space, and in a jar sees into no
     * folder that could not be a package, so we also ask for each folder on the way.
     */
    private List<Root> entriesFor(String path) {
        List<Root> entries = new ArrayList<>();
        for (String prefix = path; !prefix.isEmpty() && !RelativePaths.escapes(prefix); ) {
            int depth = prefix.split("/", -1).length;
            searchPath.locate(prefix).flatMap(uri -> entryOf(uri, depth)).ifPresent(entries::add);
            prefix = RelativePaths.parent(prefix);
        }
        return entries;
    }

    private static Optional<Root> entryOf(URI uri, int depth) {
        String inner = uri.getRawSchemeSpecificPart();
        if ("jar".equals(uri.getScheme()) && inner.contains("!")) {
            return FileUris.toPath(inner.substring(0, inner.lastIndexOf(inner.contains("!/") ? "!/" : "!")))
                    .filter(Files::isRegularFile)
                    .map(JarRoot::new);
        }
        Optional<Path> directory = FileUris.toPath(uri.toString()).filter(Files::exists);
        for (int i = 0; i < depth; i++) {
            directory = directory.map(Path::getParent);
        }
        return directory.map(DiskRoot::new);
    }

    private Optional<StoredFile> inMemory(String path) {
        Optional<URI> uri = RelativePaths.escapes(path) ? Optional.empty() : searchPath.locate(path);
        if (uri.isEmpty() || entryOf(uri.get(), 1).isPresent()) {
            return Optional.empty();
        }
        try {
            searchPath.open(path).close();
        } catch (IOException absent) {
            return Optional.empty();
        }
        return Optional.of(new StoredFile(this, path, uri.get().toString(), null, -1, () -> searchPath.open(path)));
    }
}
