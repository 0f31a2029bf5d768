package dev.scalaapi.processor.write;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The list of files that an annotated package generated, kept in the generated tree. Only those are ever deleted. */
final class Manifest {
    private final Path sources;
    private final Optional<Path> classes;
    private final Path file;

    Manifest(String packageName, Path sources, Optional<Path> classes) {
        this.sources = sources;
        this.classes = classes;
        this.file = sources.resolve(".scalaapi").resolve(packageName + ".files");
    }

    List<String> read() throws IOException {
        if (!Files.isRegularFile(file)) {
            return List.of();
        }
        return Files.readAllLines(file).stream()
                .filter(path -> OutputPaths.fault(path).isEmpty())
                .toList();
    }

    void write(List<String> paths) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, String.join("\n", paths) + "\n");
    }

    /** Deletes a generated file and, for Java, its classes. The Scala compiler's own bookkeeping deletes Scala's. */
    void delete(String path) throws IOException {
        deleteWithin(sources, sources.resolve(path));
        if (OutputPaths.isJava(path) && classes.isPresent()) {
            Path source = classes.get().resolve(path);
            Path folder = source.getParent();
            String name = OutputPaths.className(source.getFileName().toString());
            if (folder != null && Files.isDirectory(folder)) {
                try (DirectoryStream<Path> compiled = Files.newDirectoryStream(folder, name + "{,$*}.class")) {
                    for (Path each : compiled) {
                        deleteWithin(classes.get(), each);
                    }
                }
            }
        }
    }

    private static void deleteWithin(Path root, Path victim) throws IOException {
        if (Files.isRegularFile(victim) && victim.toRealPath().startsWith(root.toRealPath())) {
            Files.delete(victim);
        }
    }
}
