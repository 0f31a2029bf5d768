package dev.scalaapi.processor.rebuild;

import static dev.scalaapi.processor.rebuild.GeneratedCode.isJava;
import static dev.scalaapi.processor.rebuild.GeneratedCode.isScala;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the generated files that a change outdates though their text is the same: those that name a type whose
 * declaration changed, and those that extend or call an outdated class. A model that only holds a changed one and
 * takes its codec is neither, so one new field recompiles few files however much its model is used.
 */
final class GeneratedDependents {
    private final GeneratedCode code;
    private final boolean followsScala;
    private final Set<String> outdated;

    /** @param followsScala false if Zinc compiles the generated Scala, and so knows what a change of it outdates */
    GeneratedDependents(GeneratedCode code, boolean followsScala) {
        this.code = code;
        this.followsScala = followsScala;
        this.outdated = new HashSet<>(code.changed());
    }

    /**
     * The changed files with their dependents.
     *
     * @param isCustomised whether the user's templates had a hand in the code, whose outlines then prove nothing
     * @param ownNames the user's changed classes
     */
    Set<String> find(boolean isCustomised, Set<String> ownNames) {
        Set<String> javaNames = new HashSet<>(isCustomised ? ownNames : Set.of());
        Set<String> scalaNames = new HashSet<>();
        for (String path : code.changed()) {
            if (isFollowed(path) && (isCustomised || code.isReshaped(path))) {
                (isJava(path) ? javaNames : scalaNames).addAll(code.names(path));
            }
        }
        scalaNames.addAll(javaNames);
        addThoseThatName(javaNames, scalaNames);
        Set<String> latest = Set.copyOf(outdated);
        while (!latest.isEmpty()) {
            latest = addCallersOf(latest);
        }
        return outdated;
    }

    private boolean isFollowed(String path) {
        return followsScala || isJava(path);
    }

    private void addThoseThatName(Set<String> forJava, Set<String> forScala) {
        if (forScala.isEmpty()) {
            return;
        }
        for (String path : code.sources().keySet()) {
            // An alias stands for the types that it names.
            Outline outline = code.outline(path);
            if (followsScala && !outline.members().isEmpty() && outline.mayName(forScala)) {
                forScala.addAll(outline.names());
            }
        }
        for (String path : code.sources().keySet()) {
            if (!outdated.contains(path) && code.outline(path).mayName(isScala(path) ? forScala : forJava)) {
                outdated.add(path);
            }
        }
    }

    private Set<String> addCallersOf(Set<String> paths) {
        Set<String> names = new HashSet<>();
        Map<String, Set<String>> valuesByFamily = new HashMap<>();
        for (String path : paths) {
            if (isFollowed(path)) {
                names.addAll(code.names(path));
                Set<String> values =
                        new HashSet<>(Identifiers.in(code.outline(path).values()));
                values.add("MODULE$");
                code.families(path).forEach(family -> valuesByFamily.put(family, values));
            }
        }
        Set<String> callers = new HashSet<>();
        for (String path : code.sources().keySet()) {
            if (!outdated.contains(path)
                    && code.outline(path).mayName(names)
                    && callsAny(code.readClasses(path), valuesByFamily)) {
                callers.add(path);
            }
        }
        outdated.addAll(callers);
        return callers;
    }

    /** Reading a value is no call: its declaration is part of the outline. Without classes, there is no telling. */
    private static boolean callsAny(List<ClassFile> classes, Map<String, Set<String>> valuesByFamily) {
        for (ClassFile each : classes) {
            for (String parent : each.parents()) {
                if (valuesByFamily.containsKey(ClassFolder.familyOf(parent))) {
                    return true;
                }
            }
            for (ClassFile.Member member : each.usedMembers()) {
                Set<String> values = valuesByFamily.get(ClassFolder.familyOf(member.owner()));
                if (values != null && !values.contains(member.name())) {
                    return true;
                }
            }
        }
        return classes.isEmpty();
    }
}
