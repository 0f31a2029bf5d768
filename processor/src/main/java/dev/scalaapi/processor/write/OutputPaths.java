package dev.scalaapi.processor.write;

import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.report.Problems;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.SourceVersion;

/** The paths that one compilation writes. Each must stay in the tree and work on every file system. */
final class OutputPaths {
    private static final int LONGEST_NAME = 255;

    private final Map<String, String> claimed = new HashMap<>();

    /** Takes these paths if all are fine; else reports each that is not. */
    boolean claim(List<OutputFile> files, Problems problems) {
        Map<String, String> wanted = new HashMap<>(claimed);
        for (OutputFile file : files) {
            String path = file.path();
            fault(path).ifPresent(fault -> refuse(path, fault, problems));
            String other = wanted.putIfAbsent(folded(path), path);
            if (other != null) {
                String clash = other.equals(path)
                        ? "two outputs have this path"
                        : "it differs only by case from \"" + other + "\", and many file systems ignore case";
                refuse(path, clash, problems);
            }
        }
        for (OutputFile file : files) {
            String path = file.path();
            for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
                if (wanted.containsKey(folded(path.substring(0, slash)))) {
                    refuse(path, "another output is a file called \"" + path.substring(0, slash) + "\"", problems);
                }
            }
        }
        if (problems.hasErrors()) {
            return false;
        }
        claimed.putAll(wanted);
        return true;
    }

    /** Takes paths that an earlier build found fine, so that only another package's can be in their way. */
    void claimChecked(List<OutputFile> files, Problems problems) {
        Map<String, String> wanted = new HashMap<>();
        for (OutputFile file : files) {
            wanted.put(folded(file.path()), file.path());
        }
        if (Collections.disjoint(claimed.keySet(), wanted.keySet())) {
            claimed.putAll(wanted);
        } else {
            claim(files, problems);
        }
    }

    boolean isClaimed(String path) {
        return path.equals(claimed.get(folded(path)));
    }

    static Optional<String> fault(String path) {
        for (String name : path.split("/", -1)) {
            if (name.isEmpty() || name.equals(".") || name.equals("..")) {
                return Optional.of("the path must be relative and stay inside the generated tree");
            }
            for (int i = 0; i < name.length(); i++) {
                char c = name.charAt(i);
                if (c < ' ' || "\\:*?\"<>|".indexOf(c) >= 0) {
                    return Optional.of("some file systems allow no '" + c + "' in a name");
                }
            }
            if (name.getBytes(StandardCharsets.UTF_8).length > LONGEST_NAME) {
                return Optional.of("a file name may have at most " + LONGEST_NAME + " bytes");
            }
        }
        if (isJava(path) && !isClassPath(path)) {
            return Optional.of("the path of a Java file must spell its package and class");
        }
        return Optional.empty();
    }

    static boolean isJava(String path) {
        return path.endsWith(".java");
    }

    static String className(String javaPath) {
        return javaPath.substring(0, javaPath.length() - ".java".length()).replace('/', '.');
    }

    private static boolean isClassPath(String path) {
        return path.indexOf('.') == path.lastIndexOf('.')
                && SourceVersion.isName(className(path.replace("/package-info.java", ".java")));
    }

    private static void refuse(String path, String reason, Problems problems) {
        problems.error(Location.NONE, "cannot generate \"" + path + "\": " + reason);
    }

    private static String folded(String path) {
        return path.toLowerCase(Locale.ROOT);
    }
}
