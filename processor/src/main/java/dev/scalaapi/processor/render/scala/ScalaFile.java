package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One Scala file while it is made: what its package holds, and what it has imported so far. */
final class ScalaFile {
    private final ScalaFiles files;
    private final String packageName;
    private final Set<String> packageMembers;
    private final Map<String, String> importedFrom = new HashMap<>();
    private boolean usesDeprecated;

    /**
     * The data of the template "file".
     *
     * @param imports each as it follows the word "import"
     */
    public record Data(String packageName, List<String> imports, String content) {}

    ScalaFile(ScalaFiles files, String packageName, Set<String> packageMembers) {
        this.files = files;
        this.packageName = packageName;
        this.packageMembers = packageMembers;
    }

    ScalaFiles files() {
        return files;
    }

    String packageName() {
        return packageName;
    }

    /** The package whose member the simple name means at the top of the file, or null if it is free. */
    @Nullable
    String ownerOf(String name) {
        return packageMembers.contains(name) ? packageName : importedFrom.get(name);
    }

    void addImport(String fromPackage, String name) {
        importedFrom.put(name, fromPackage);
    }

    void noteDeprecated() {
        usesDeprecated = true;
    }

    boolean usesDeprecated() {
        return usesDeprecated;
    }

    /** {@code clause} is the package that the file declares, which for a package object is the one above. */
    OutputFile render(String clause, String fileName, String content) {
        Map<String, Set<String>> byPackage = new TreeMap<>();
        // A template need not use all that it is given, and an unused import is a warning.
        for (String name : UsedNames.among(importedFrom.keySet(), content)) {
            byPackage
                    .computeIfAbsent(Objects.requireNonNull(importedFrom.get(name)), unused -> new TreeSet<>())
                    .add(name);
        }
        List<String> imports = new ArrayList<>();
        byPackage.forEach((from, names) -> {
            String root = ScalaScope.rootOf(from);
            String prefix =
                    (ownerOf(root) != null || (!clause.equals(packageName) && root.equals("model")) ? "_root_." : "")
                            + ScalaScope.escaped(from) + ".";
            List<String> line = new ArrayList<>();
            for (String name : names) {
                if (!line.isEmpty() && prefix.length() + String.join(", ", line).length() + name.length() > 108) {
                    imports.add(importOf(prefix, line));
                    line.clear();
                }
                line.add(name);
            }
            imports.add(importOf(prefix, line));
        });
        String text = files.context()
                .templates()
                .render("file", new Data(ScalaScope.escaped(clause), imports, content.stripTrailing()));
        return OutputFile.ofText(packageName.replace('.', '/') + "/" + fileName + ".scala", text);
    }

    private static String importOf(String prefix, List<String> names) {
        return prefix + (names.size() == 1 ? names.get(0) : "{" + String.join(", ", names) + "}");
    }
}
