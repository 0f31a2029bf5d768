package dev.scalaapi.processor.write;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The classes of generated Java files that are gone, which an IDE or a plain javac would leave behind. */
final class JavaClasses {
    private JavaClasses() {}

    /** Deletes them, nested ones included. */
    static void delete(Path classes, Collection<String> javaPaths) throws IOException {
        Map<Path, Set<String>> byFolder = new HashMap<>();
        for (String path : javaPaths) {
            byFolder.computeIfAbsent(classes.resolve(path).getParent(), folder -> new HashSet<>())
                    .add(simpleName(path));
        }
        for (Map.Entry<Path, Set<String>> folder : byFolder.entrySet()) {
            if (Files.isDirectory(folder.getKey())) {
                try (DirectoryStream<Path> compiled = Files.newDirectoryStream(folder.getKey(), "*.class")) {
                    for (Path file : compiled) {
                        if (belongsTo(folder.getValue(), file.getFileName().toString())) {
                            Manifest.deleteWithin(classes, file);
                        }
                    }
                }
            }
        }
    }

    private static boolean belongsTo(Set<String> topLevelNames, String classFile) {
        for (int end = classFile.lastIndexOf('.'); end > 0; end = classFile.lastIndexOf('$', end - 1)) {
            if (topLevelNames.contains(classFile.substring(0, end))) {
                return true;
            }
        }
        return false;
    }

    private static String simpleName(String javaPath) {
        return OutputPaths.className(javaPath.substring(javaPath.lastIndexOf('/') + 1));
    }
}
