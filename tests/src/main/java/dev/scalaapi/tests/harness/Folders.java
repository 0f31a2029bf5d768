package dev.scalaapi.tests.harness;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** File chores, without checked exceptions. */
public final class Folders {
    /** Each JVM that runs tests has its own, which it empties at its start. */
    private static final Path PROJECTS =
            emptied(Path.of("target", "projects", System.getProperty("scalaapi.fork", "fork-1"))
                    .toAbsolutePath());

    private Folders() {}

    /** A file or folder in the uncommitted folder of test data, for tests with {@code @Tag("shared")}. */
    public static Optional<Path> shared(String path) {
        Path shared = Path.of(System.getProperty("scalaapi.shared", "../../shared"));
        return Optional.of(shared.resolve(path).toAbsolutePath().normalize()).filter(Files::exists);
    }

    /** A new folder below {@code target/projects}, which stays for a look until tests next run. */
    public static Path fresh() {
        try {
            return Files.createTempDirectory(Files.createDirectories(PROJECTS), "project");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path write(Path file, byte[] content) {
        try {
            Files.createDirectories(file.getParent());
            return Files.write(file, content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Path create(Path folder) {
        try {
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The files below a folder whose names end so, sorted; none if there is no such folder. */
    public static List<Path> files(Path folder, String suffix) {
        return walk(folder).stream()
                .filter(file -> Files.isRegularFile(file) && file.toString().endsWith(suffix))
                .sorted()
                .toList();
    }

    public static String relative(Path folder, Path file) {
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
    }

    public static Path emptied(Path folder) {
        try {
            for (Path each :
                    walk(folder).stream().sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(each);
            }
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Path> walk(Path folder) {
        if (!Files.exists(folder)) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(folder)) {
            return all.toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
