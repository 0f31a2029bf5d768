package dev.scalaapi.processor.rebuild;

import static dev.scalaapi.processor.rebuild.GeneratedCode.isJava;
import static dev.scalaapi.processor.rebuild.GeneratedCode.isScala;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Deletes the user's classes that their compiler would wrongly keep. Zinc is blind to classes in its folder that it did
 * not compile, but compiles a source again if a class of it is missing. The user's code may do anything, so a source is
 * outdated as soon as it or its classes have the simple name of an outdated class.
 */
final class OwnClasses {
    private final OwnFiles files;
    private final boolean zincCompilesJava;
    /** By the name of the source file, which is all that a class tells. Sources of one name go together. */
    private final Map<String, Unit> units = new HashMap<>();

    private record Family(ClassFolder folder, String name) {}

    private static final class Unit {
        /** None for the classes of another processor or compiler, which we could not have compiled again. */
        final List<String> paths = new ArrayList<>();

        final Set<Family> families = new HashSet<>();
        final Set<String> names = new HashSet<>();
        final Set<String> words = new HashSet<>();
        final Set<String> parents = new HashSet<>();
        boolean hasConstants;
    }

    OwnClasses(OwnFiles files, List<ClassFolder> folders, Set<String> generatedFamilies, boolean zincCompilesJava)
            throws IOException {
        this.files = files;
        this.zincCompilesJava = zincCompilesJava;
        Set<String> paths = new HashSet<>(files.sources().keySet());
        paths.addAll(files.changed());
        for (String path : paths) {
            if (!OwnFiles.isResource(path)) {
                Unit unit = unit(fileName(path));
                unit.paths.add(path);
                unit.names.add(ClassFolder.familyOf(fileName(path)));
                unit.words.addAll(Identifiers.in(files.read(path)));
            }
        }
        for (ClassFolder folder : folders) {
            for (String family : folder.families()) {
                if (!generatedFamilies.contains(family)) {
                    folder.read(family).forEach(each -> add(each, new Family(folder, family)));
                }
            }
        }
    }

    /** The simple names of the classes whose sources changed, and of those that inherit the change. */
    Set<String> changedNames() {
        Set<String> names = new HashSet<>();
        for (String path : files.changed()) {
            if (!OwnFiles.isResource(path)) {
                names.addAll(unit(fileName(path)).names);
            }
        }
        names.remove(Outline.PACKAGE_OBJECT);
        return withHeirs(names);
    }

    /** @param outdatedNames the simple names of outdated classes, generated or not */
    void deleteOutdated(Set<String> outdatedNames) throws IOException {
        Set<String> names = withHeirs(outdatedNames);
        for (Unit unit : units.values()) {
            boolean hasChanged = !Collections.disjoint(unit.paths, files.changed());
            if (unit.paths.stream().anyMatch(this::isKeptWrongly)
                    && (hasChanged || !Collections.disjoint(unit.words, names))) {
                delete(unit);
            }
        }
    }

    /** A source that we cannot see may name anything, if only in an import. */
    boolean hasJavaThatNames(Set<String> names) {
        return !names.isEmpty()
                && units.entrySet().stream()
                        .filter(unit -> isJava(unit.getKey()))
                        .map(Map.Entry::getValue)
                        .anyMatch(unit -> unit.paths.isEmpty() || !Collections.disjoint(unit.words, names));
    }

    /** Deletes the classes of each Scala file that has such a family. */
    void deleteScala(Predicate<String> hasToGo) throws IOException {
        for (Unit unit : units.values()) {
            if (unit.paths.stream().anyMatch(GeneratedCode::isScala)
                    && unit.families.stream().map(Family::name).anyMatch(hasToGo)) {
                delete(unit);
            }
        }
    }

    /** Other Java is left to Maven, which compiles all of it at once, and to IDEs, which might not notice a deletion. */
    private boolean isKeptWrongly(String path) {
        return isScala(path) || zincCompilesJava || path.contains("/javadsl/");
    }

    /** Java passes a change on by inheritance and by constants. Within Scala, Zinc sees to that. */
    private Set<String> withHeirs(Set<String> changedNames) {
        Set<String> names = new HashSet<>(changedNames);
        for (int known = 0; known < names.size(); ) {
            known = names.size();
            units.forEach((sourceFile, unit) -> {
                boolean passesOnAll = unit.hasConstants || unit.families.isEmpty() || unit.paths.isEmpty();
                if (isJava(sourceFile) && !Collections.disjoint(passesOnAll ? unit.words : unit.parents, names)) {
                    names.addAll(unit.names);
                }
            });
        }
        return names;
    }

    private void add(ClassFile compiled, Family family) {
        String name = fileName(family.name());
        // javac writes no source file with -g:none.
        Unit unit = unit(compiled.sourceFile().isEmpty() ? name + ".java" : fileName(compiled.sourceFile()));
        unit.families.add(family);
        unit.names.add(name);
        unit.hasConstants |= compiled.hasConstants();
        compiled.parents().forEach(parent -> unit.parents.add(fileName(ClassFolder.familyOf(parent))));
        for (String text : compiled.texts()) {
            // Only these can name a class; the bare names of members and variables cannot.
            if (text.indexOf('/') >= 0) {
                unit.words.addAll(Identifiers.in(text));
            }
        }
    }

    private Unit unit(String sourceFile) {
        return units.computeIfAbsent(sourceFile, name -> new Unit());
    }

    private static void delete(Unit unit) throws IOException {
        for (Family family : unit.families) {
            family.folder().delete(family.name());
        }
    }

    private static String fileName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
