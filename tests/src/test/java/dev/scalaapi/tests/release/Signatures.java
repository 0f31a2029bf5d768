package dev.scalaapi.tests.release;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The public types of some packages, each with its members and parents. As text, the latter are indented. */
record Signatures(Map<String, Set<String>> types) {
    private static final Pattern USUAL_PREFIX = Pattern.compile(
            "\\b(java\\.(lang|util)|dev\\.scalaapi(\\.runtime)?|com\\.acme|scala(\\.collection\\.immutable)?)\\.");
    private static final Pattern NO_PROMISE =
            Pattern.compile(".*\\binternal\\..*|extends (Object|Any|AnyRef|Record|Equals|Product|io.Serializable)"
                    + "|.* (hashCode|toString|equals|canEqual|product\\w+|\\$init\\$)\\b.*");

    /**
     * @param project has {@code ScalaSignatures}
     * @param withInherited true for today's code, where a member may have moved to a parent
     */
    static Signatures of(
            GeneratedProject project, ClassLoader loader, List<Path> entries, Pattern packages, boolean withInherited)
            throws Throwable {
        Map<String, Set<String>> found = new TreeMap<>();
        for (String name : classNames(entries)) {
            if (name.contains("-")
                    || !packages.matcher(name.replaceFirst("\\.?[^.]*$", "")).matches()) {
                continue;
            }
            Class<?> type = Class.forName(name, false, loader);
            boolean scala = isScala(loader, name);
            if (scala && !name.contains("$")) {
                project.call("ScalaSignatures", "add", type, withInherited, found);
            } else if (!scala && isVisible(type)) {
                found.put("class " + name, JavaSignatures.of(type, withInherited));
            }
        }
        Map<String, Set<String>> types = new TreeMap<>();
        found.forEach((type, lines) -> {
            Set<String> promised = new TreeSet<>();
            lines.stream()
                    .map(line -> USUAL_PREFIX.matcher(line).replaceAll(""))
                    .filter(line -> !NO_PROMISE.matcher(line).matches())
                    // Generators read the API model, and never make it.
                    .filter(line -> !type.contains(".processor.model.") || !line.matches("new.*|static .*\\(.*"))
                    .forEach(promised::add);
            types.put(type, promised);
        });
        return new Signatures(types);
    }

    static Signatures parse(String text) {
        Map<String, Set<String>> types = new TreeMap<>();
        Set<String> members = new TreeSet<>();
        for (String line : text.lines().toList()) {
            if (line.startsWith(" ")) {
                members.add(line.substring(2));
            } else {
                members = types.computeIfAbsent(line, type -> new TreeSet<>());
            }
        }
        return new Signatures(types);
    }

    String text() {
        StringBuilder text = new StringBuilder();
        types.forEach((type, members) -> {
            text.append(type).append('\n');
            members.forEach(member -> text.append("  ").append(member).append('\n'));
        });
        return text.toString();
    }

    /** What these add to earlier ones. */
    Signatures beyond(Signatures earlier) {
        Map<String, Set<String>> added = new TreeMap<>();
        types.forEach((type, members) -> {
            Set<String> rest = new TreeSet<>(members);
            rest.removeAll(earlier.types.getOrDefault(type, Set.of()));
            if (!rest.isEmpty() || !earlier.types.containsKey(type)) {
                added.put(type, rest);
            }
        });
        return new Signatures(added);
    }

    List<String> missingFrom(Signatures later) {
        List<String> missing = new ArrayList<>();
        types.forEach((type, members) -> {
            Set<String> now = later.types.get(type);
            if (now == null) {
                missing.add(type);
            } else {
                members.stream()
                        .filter(each ->
                                !now.contains(each) && now.stream().noneMatch(other -> onlyAddsDefaults(each, other)))
                        .forEach(each -> missing.add(type + ": " + each));
            }
        });
        return missing;
    }

    /** A parameter that gains a default takes every call that it took. */
    private static boolean onlyAddsDefaults(String released, String later) {
        String[] between = later.split(" = _", -1);
        return String.join("", between).equals(released.replace(" = _", ""))
                && released.matches(Stream.of(between).map(Pattern::quote).collect(Collectors.joining("(?: = _)?")));
    }

    private static boolean isScala(ClassLoader loader, String name) throws ClassNotFoundException {
        Class<?> top = Class.forName(name.replaceFirst("\\$.*", ""), false, loader);
        return Stream.of(top.getAnnotations())
                .anyMatch(each -> each.annotationType().getName().matches("scala\\.reflect\\.Scala(Long)?Signature"));
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static List<String> classNames(List<Path> entries) throws IOException {
        List<String> names = new ArrayList<>();
        for (Path entry : entries) {
            try (FileSystem jar = Files.isRegularFile(entry) ? FileSystems.newFileSystem(entry) : null) {
                Path root = jar == null ? entry : jar.getPath("/");
                Folders.files(root, ".class")
                        .forEach(file -> names.add(Folders.relative(root, file)
                                .replaceFirst("\\.class$", "")
                                .replace('/', '.')));
            }
        }
        return names;
    }
}
