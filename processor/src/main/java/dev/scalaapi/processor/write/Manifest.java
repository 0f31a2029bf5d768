package dev.scalaapi.processor.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The list of files that an annotated package generated, kept in the generated tree. Only those are ever deleted. */
public final class Manifest {
    private static final String FOLDER = ".scalaapi";
    private static final String SUFFIX = ".files";

    private final Path sources;
    private final Path file;

    Manifest(String packageName, Path sources) {
        this.sources = sources;
        this.file = sources.resolve(pathOf(packageName));
    }

    /** Where the package's list is in the generated tree. */
    public static String pathOf(String packageName) {
        return FOLDER + "/" + packageName + SUFFIX;
    }

    /** Where to keep what the package's files were made from. */
    public static Path fingerprintOf(String packageName, Path sources) {
        return sources.resolve(FOLDER).resolve(packageName + ".fingerprint");
    }

    /** The packages that have generated into this tree. */
    public static List<String> packagesIn(Path sources) {
        String[] names = sources.resolve(FOLDER).toFile().list();
        return Stream.of(names == null ? new String[0] : names)
                .filter(name -> name.endsWith(SUFFIX))
                .map(name -> name.substring(0, name.length() - SUFFIX.length()))
                .toList();
    }

    /** The paths of all that they have generated. */
    public static List<String> filesIn(Path sources) throws IOException {
        List<String> paths = new ArrayList<>();
        for (String packageName : packagesIn(sources)) {
            paths.addAll(new Manifest(packageName, sources).read());
        }
        return paths;
    }

    void discard() throws IOException {
        Files.deleteIfExists(file);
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

    void delete(String path) throws IOException {
        deleteWithin(sources, sources.resolve(path));
    }

    static void deleteWithin(Path root, Path victim) throws IOException {
        if (Files.isRegularFile(victim) && victim.toRealPath().startsWith(root.toRealPath())) {
            Files.delete(victim);
        }
    }
}
