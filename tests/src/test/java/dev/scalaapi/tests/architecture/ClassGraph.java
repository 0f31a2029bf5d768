package dev.scalaapi.tests.architecture;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.Source;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which source files each one uses, named as their main class is. To permit a subclass is not to use it. */
record ClassGraph(Map<String, Set<String>> uses) {
    static ClassGraph of(Stream<JavaClass> classes) {
        return new ClassGraph(classes.collect(Collectors.groupingBy(
                ClassGraph::fileOf, Collectors.flatMapping(ClassGraph::usesOf, Collectors.toSet()))));
    }

    static Stream<String> usesOf(JavaClass type) {
        return type.getDirectDependenciesFromSelf().stream()
                .map(dependency -> fileOf(dependency.getTargetClass().getBaseComponentType()))
                .distinct()
                .sorted();
    }

    static String fileOf(JavaClass type) {
        return type.getSource()
                .flatMap(Source::getFileName)
                .map(file -> type.getPackageName() + "." + file.substring(0, file.indexOf('.')))
                .orElse(type.getName());
    }

    static String simpleName(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** Each group of files that all reach each other, as their simple names in alphabetical order. */
    Set<String> circles() {
        Map<String, Set<String>> reached = new HashMap<>();
        uses.keySet().forEach(name -> reached.put(name, reachedFrom(name)));
        return uses.keySet().stream()
                .map(name -> reached.get(name).stream()
                        .filter(other -> reached.getOrDefault(other, Set.of()).contains(name))
                        .map(ClassGraph::simpleName)
                        .sorted()
                        .toList())
                .filter(circle -> circle.size() > 1)
                .map(circle -> String.join(" ", circle))
                .collect(Collectors.toSet());
    }

    private Set<String> reachedFrom(String start) {
        Set<String> reached = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(List.of(start));
        while (!waiting.isEmpty()) {
            String next = waiting.remove();
            if (reached.add(next)) {
                waiting.addAll(uses.getOrDefault(next, Set.of()));
            }
        }
        return reached;
    }
}
