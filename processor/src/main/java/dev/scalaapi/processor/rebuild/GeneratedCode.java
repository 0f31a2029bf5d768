package dev.scalaapi.processor.rebuild;

import dev.scalaapi.processor.rebuild.Ledger.Source;
import dev.scalaapi.processor.write.Manifest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** The generated Java and Scala of a module, beside what they were in the last build and the classes made of that. */
final class GeneratedCode {
    private final ClassFolder classes;
    private final Map<String, Source> before;
    private final Map<String, Source> now = new HashMap<>();
    private final Set<String> changed = new HashSet<>();
    private long scalaBytes;

    GeneratedCode(Path tree, ClassFolder classes, Map<String, Source> before) throws IOException {
        this.classes = classes;
        this.before = before;
        for (String path : Manifest.filesIn(tree)) {
            if (isJava(path) || isScala(path)) {
                look(path, tree.resolve(path));
            }
        }
        for (String path : before.keySet()) {
            if (!now.containsKey(path)) {
                changed.add(path);
            }
        }
    }

    static boolean isJava(String path) {
        return path.endsWith(".java");
    }

    static boolean isScala(String path) {
        return path.endsWith(".scala");
    }

    private void look(String path, Path file) throws IOException {
        BasicFileAttributes attributes;
        try {
            attributes = Files.readAttributes(file, BasicFileAttributes.class);
        } catch (NoSuchFileException gone) {
            return;
        }
        scalaBytes += isScala(path) ? attributes.size() : 0;
        long stamp = Source.stampOf(attributes);
        Source old = before.get(path);
        if (old != null && old.stamp() == stamp) {
            now.put(path, old);
            return;
        }
        String checksum = Source.checksumOf(file);
        if (old != null && old.checksum().equals(checksum)) {
            now.put(path, old.withStamp(stamp));
        } else {
            now.put(path, new Source(stamp, checksum, Outline.of(path, Identifiers.readSource(file)), 0));
            changed.add(path);
        }
    }

    Map<String, Source> sources() {
        return now;
    }

    /** The paths of the files that are new, different or gone. */
    Set<String> changed() {
        return Collections.unmodifiableSet(changed);
    }

    /** Has these files compiled again though their text is the same. */
    void takeAsChanged(Predicate<String> byPath) {
        now.keySet().stream().filter(byPath).forEach(changed::add);
    }

    long scalaBytes() {
        return scalaBytes;
    }

    Outline outline(String path) {
        return outlineIn(now, path);
    }

    /** Whether the file's types or values are declared otherwise than in the last build. */
    boolean isReshaped(String path) {
        return !outlineIn(before, path).checksum().equals(outline(path).checksum());
    }

    /** The words by which other files name, or named, something of this one. */
    Set<String> names(String path) {
        Set<String> names = new HashSet<>(outlineIn(before, path).names());
        names.addAll(outline(path).names());
        return names;
    }

    /** Those that the file has, and those that it had. */
    Set<String> families(String path) {
        Set<String> families = new HashSet<>();
        for (Outline outline : List.of(outlineIn(before, path), outline(path))) {
            for (String name : outline.classesBeside(path)) {
                families.add(ClassFolder.familyOf(name));
            }
        }
        return families;
    }

    List<ClassFile> readClasses(String path) {
        List<ClassFile> read = new ArrayList<>();
        families(path).forEach(family -> read.addAll(classes.read(family)));
        return read;
    }

    void deleteClasses(String path) throws IOException {
        for (String family : families(path)) {
            classes.delete(family);
        }
    }

    boolean isCompiled(String path) {
        for (String name : outline(path).classesBeside(path)) {
            if (!classes.has(ClassFolder.familyOf(name))) {
                return false;
            }
        }
        return true;
    }

    private static Outline outlineIn(Map<String, Source> sources, String path) {
        Source source = sources.get(path);
        return source == null ? Outline.NONE : source.outline();
    }
}
