package dev.scalaapi.processor.locate;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A directory. A path may lead out of it; the {@link Locator} decides whether such a file may be read. */
record DiskRoot(Path directory) implements SearchRoot {
    @Override
    public String describe(String path) {
        return resolve(path).map(Path::toString).orElse(directory + File.separator + path);
    }

    @Override
    public Optional<StoredFile> file(String path) {
        Optional<Path> file = resolve(path).filter(Files::isRegularFile);
        if (file.isEmpty()) {
            return Optional.empty();
        }
        try {
            Path real = file.get().toRealPath();
            return Optional.of(new StoredFile(
                    this, path, real.toString(), real, Files.size(real), () -> Files.newInputStream(real)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Optional<List<String>> list(String folder) {
        return resolve(folder).filter(Files::isDirectory).map(DiskRoot::filesBelow);
    }

    private static List<String> filesBelow(Path start) {
        try (Stream<Path> files = Files.walk(start, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> start.relativize(file).toString().replace(File.separatorChar, '/'))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Optional<Path> resolve(String path) {
        try {
            return Optional.of(directory.resolve(path).normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }
}
