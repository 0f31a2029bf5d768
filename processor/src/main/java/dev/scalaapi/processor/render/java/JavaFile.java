package dev.scalaapi.processor.render.java;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One Java file while it is made: what its package holds, and what it has imported so far. */
final class JavaFile {
    final JavaFiles files;
    final String packageName;
    boolean usesDeprecated;

    private final @Nullable Set<String> packageMembers;
    private final Map<String, String> importedFrom = new HashMap<>();

    /** Without {@code packageMembers}, no simple name is safe. */
    JavaFile(JavaFiles files, String packageName, @Nullable Set<String> packageMembers) {
        this.files = files;
        this.packageName = packageName;
        this.packageMembers = packageMembers;
    }

    /** Whether the simple name means that package's class at the top of the file. A free name is imported. */
    boolean claim(String fromPackage, String name) {
        if (packageMembers == null) {
            return false;
        }
        String owner = packageMembers.contains(name) ? packageName : importedFrom.putIfAbsent(name, fromPackage);
        return owner == null || owner.equals(fromPackage);
    }

    /** Each as it follows the word "import". */
    List<String> imports() {
        List<String> imports = new ArrayList<>();
        importedFrom.forEach((name, from) -> {
            if (!from.equals("java.lang") && !from.equals(packageName)) {
                imports.add(from + "." + name);
            }
        });
        Collections.sort(imports);
        return imports;
    }
}
