package dev.scalaapi.processor.rebuild;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A folder of compiled code, by families. A family is a top-level class with its companion and all that is nested in
 * them: the files whose names are alike up to the first dollar sign. It is named as in {@code com/acme/Pet}.
 */
final class ClassFolder {
    private final Path root;
    private final boolean isReadOnly;
    /** The names of files, by package and family. Each package is listed once, when it is first asked for. */
    private final Map<String, Map<String, List<String>>> packages = new HashMap<>();

    ClassFolder(Path root) {
        this(root, false);
    }

    private ClassFolder(Path root, boolean isReadOnly) {
        this.root = root;
        this.isReadOnly = isReadOnly;
    }

    /** One where {@link #delete} does nothing. */
    static ClassFolder readOnly(Path root) {
        return new ClassFolder(root, true);
    }

    /** The family of a class or of its file. */
    static String familyOf(String name) {
        int start = name.lastIndexOf('/') + 1;
        int dollar = name.indexOf('$', start + 1);
        int end = dollar >= 0 ? dollar : name.indexOf('.', start);
        return end < 0 ? name : name.substring(0, end);
    }

    /** With its slash, or empty. */
    static String packageOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    boolean has(String family) {
        return !fileNames(family).isEmpty();
    }

    /** Changes when a file of the family is added, removed or written. */
    long stamp(String family) {
        Path folder = root.resolve(packageOf(family));
        long sum = 0;
        for (String name : fileNames(family)) {
            try {
                BasicFileAttributes file = Files.readAttributes(folder.resolve(name), BasicFileAttributes.class);
                sum += Ledger.Source.stampOf(file) * (name.hashCode() | 1);
            } catch (IOException deletedMeanwhile) {
                sum++;
            }
        }
        return sum;
    }

    /** The classes that can be read. */
    List<ClassFile> read(String family) {
        List<ClassFile> classes = new ArrayList<>();
        for (String name : fileNames(family)) {
            if (name.endsWith(".class")) {
                ClassFile.read(root.resolve(packageOf(family) + name)).ifPresent(classes::add);
            }
        }
        return classes;
    }

    /** Whether no file of this top-level class is cut short or missing, as after a build that was killed. */
    boolean isWhole(String className) {
        String family = familyOf(className);
        String folder = packageOf(family);
        List<String> names = fileNames(family);
        for (String name : names) {
            if (name.endsWith(".class")) {
                Optional<ClassFile> file = ClassFile.read(root.resolve(folder + name));
                if (file.isEmpty() || !hasWhatItNeeds(file.get(), family, names)) {
                    return false;
                }
            }
        }
        return names.contains(className.substring(folder.length()) + ".class");
    }

    void delete(String family) throws IOException {
        if (isReadOnly) {
            return;
        }
        for (String name : fileNames(family)) {
            Files.deleteIfExists(root.resolve(packageOf(family) + name));
        }
        fileNames(family).clear();
    }

    /** Every family, in all packages. */
    List<String> families() {
        List<String> families = new ArrayList<>();
        addFamilies("", families);
        return families;
    }

    private void addFamilies(String folder, List<String> families) {
        listing(folder).forEach((name, files) -> {
            if (!files.isEmpty()) {
                families.add(folder + name);
            }
            // A name without files may be a package's. One with files may be that too, as in Scala's package objects.
            if ((files.isEmpty() || Character.isLowerCase(name.charAt(0)))
                    && Files.isDirectory(root.resolve(folder + name))) {
                addFamilies(folder + name + "/", families);
            }
        });
    }

    private static boolean hasWhatItNeeds(ClassFile file, String family, List<String> names) {
        int folderLength = packageOf(family).length();
        for (String other : file.classes()) {
            if (other.startsWith(family)
                    && familyOf(other).equals(family)
                    && !names.contains(other.substring(folderLength) + ".class")) {
                return false;
            }
        }
        String name = file.file().getFileName().toString();
        return !file.hasTasty()
                || TastyFile.isWhole(file.file().resolveSibling(name.replaceFirst("\\$?\\.class$", ".tasty")));
    }

    private List<String> fileNames(String family) {
        String folder = packageOf(family);
        return listing(folder).getOrDefault(family.substring(folder.length()), new ArrayList<>());
    }

    private Map<String, List<String>> listing(String folder) {
        Map<String, List<String>> byFamily = packages.get(folder);
        if (byFamily == null) {
            byFamily = new HashMap<>();
            packages.put(folder, byFamily);
            String[] names = root.resolve(folder).toFile().list();
            for (String name : names == null ? new String[0] : names) {
                if (name.endsWith(".class") || name.endsWith(".tasty")) {
                    byFamily.computeIfAbsent(familyOf(name), key -> new ArrayList<>())
                            .add(name);
                } else {
                    byFamily.computeIfAbsent(name, key -> new ArrayList<>());
                }
            }
        }
        return byFamily;
    }
}
