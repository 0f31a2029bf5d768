package dev.scalaapi.tests.build;

import dev.scalaapi.tests.harness.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** Makes jars for tests. */
final class Jars {
    private Jars() {}

    /** Packs a folder, or copies what is a jar already. An empty module name gives none. */
    static Path pack(Path content, Path jar, String moduleName) throws IOException {
        Files.createDirectories(jar.getParent());
        if (Files.isRegularFile(content)) {
            return Files.copy(content, jar);
        }
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        if (!moduleName.isEmpty()) {
            manifest.getMainAttributes().putValue("Automatic-Module-Name", moduleName);
        }
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest);
                Stream<Path> all = Files.walk(content)) {
            for (Path file : all.skip(1).toList()) {
                boolean folder = Files.isDirectory(file);
                out.putNextEntry(new JarEntry(Folders.relative(content, file) + (folder ? "/" : "")));
                if (!folder) {
                    Files.copy(file, out);
                }
            }
        }
        return jar;
    }
}
