package dev.scalaapi.processor.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Writes straight into the generated tree, for a compiler that need not know of the files. */
public final class DiskDestination implements Destination {
    private final Path sources;
    private final Optional<Path> classes;
    private final Set<Path> folders = new HashSet<>();

    public DiskDestination(Path sources, Optional<Path> classes) {
        this.sources = sources;
        this.classes = classes;
    }

    @Override
    public OutputStream createJava(String className) throws IOException {
        return createOther(className.replace('.', '/') + ".java");
    }

    @Override
    public OutputStream createOther(String path) throws IOException {
        Path file = sources.resolve(path);
        if (folders.add(file.getParent())) {
            Files.createDirectories(file.getParent());
        }
        return Files.newOutputStream(file);
    }

    @Override
    public boolean needsEveryFile() {
        return false;
    }

    @Override
    public Optional<Path> sourceDirectory() {
        return Optional.of(sources);
    }

    @Override
    public Optional<Path> classDirectory() {
        return classes;
    }
}
