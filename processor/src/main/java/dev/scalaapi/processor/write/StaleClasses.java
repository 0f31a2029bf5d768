package dev.scalaapi.processor.write;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Deletes the classes that a change to generated Java outdates, so that compiling what has no class is enough. */
final class StaleClasses {
    private final Path classes;

    StaleClasses(Path classes) {
        this.classes = classes;
    }

    /**
     * @param changed the paths of the Java files that are new, different or gone
     * @param unchanged the other Java files, whose classes go too if they name a changed one
     */
    void deleteFor(String packageName, List<String> changed, List<OutputFile> unchanged) throws IOException {
        if (changed.isEmpty()) {
            return;
        }
        Set<String> names = new HashSet<>();
        changed.forEach(path -> names.add(simpleName(path)));
        List<String> stale = new ArrayList<>(changed);
        for (OutputFile file : unchanged) {
            if (mentions(file.text(), names)) {
                stale.add(file.path());
            }
        }
        // Without this class, Maven compiles the user's own Java again, which may call what changed.
        stale.add(packageName.replace('.', '/') + "/package-info.java");
        delete(stale);
    }

    /** Deletes the classes of these Java files, nested ones included. */
    void delete(Collection<String> javaPaths) throws IOException {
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

    private static boolean mentions(String source, Set<String> names) {
        int start = 0;
        for (int end = 0; end < source.length(); end++) {
            if (!Character.isJavaIdentifierPart(source.charAt(end))) {
                if (end > start && names.contains(source.substring(start, end))) {
                    return true;
                }
                start = end + 1;
            }
        }
        // An escape may spell a name.
        return source.contains("\\u")
                && names.stream().anyMatch(name -> name.chars().anyMatch(c -> c >= 0x80));
    }

    private static String simpleName(String javaPath) {
        return OutputPaths.className(javaPath.substring(javaPath.lastIndexOf('/') + 1));
    }
}
