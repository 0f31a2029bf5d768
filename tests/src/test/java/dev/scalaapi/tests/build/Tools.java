package dev.scalaapi.tests.build;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.Outcome;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Compilers that run as processes of their own. */
final class Tools {
    static final Path THIS_JDK = Path.of(System.getProperty("java.home"));
    private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");

    private Tools() {}

    /** The newest JDK that is installed beside this one. It must be 21 or later. */
    static Path newestJdk() throws IOException {
        try (Stream<Path> all = Files.list(THIS_JDK.getParent())) {
            return all.filter(jdk -> Files.exists(jdk.resolve("bin/javac")) && version(jdk) >= 21)
                    .max(Comparator.comparing(Tools::version))
                    .orElseThrow(() -> new AssertionError("no JDK 21 or later beside " + THIS_JDK));
        }
    }

    static Outcome javac(Path jdk, UserProject project, List<Path> libraries, String... options) {
        List<String> command =
                new ArrayList<>(List.of(jdk.resolve("bin/javac").toString(), "-J-XX:TieredStopAtLevel=1"));
        command.addAll(List.of("-processorpath", Libraries.join(Libraries.processor())));
        return compile(command, project, libraries, options);
    }

    /** The batch compiler ignores -processorpath at -17, so the processor goes on its own class path. */
    static Outcome ecj(UserProject project, List<Path> libraries) {
        String main = "org.eclipse.jdt.internal.compiler.batch.Main";
        List<Path> own = new ArrayList<>(Libraries.holding(main));
        own.addAll(Libraries.processor());
        List<String> command = List.of(
                THIS_JDK.resolve("bin/java").toString(), "-XX:TieredStopAtLevel=1", "-cp", Libraries.join(own), main);
        return compile(new ArrayList<>(command), project, libraries, "-17", "-nowarn");
    }

    /** Runs a program that must succeed, and gives what it printed. */
    static String java(String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(THIS_JDK.resolve("bin/java").toString()));
        command.addAll(List.of(arguments));
        return Outcome.of(new ProcessBuilder(command)).successfulOutput();
    }

    static Path generated(UserProject project) {
        return Folders.create(project.folder().resolve("target/generated-sources/annotations"));
    }

    static Path classes(UserProject project) {
        return Folders.create(project.folder().resolve("target/classes"));
    }

    private static Outcome compile(List<String> command, UserProject project, List<Path> libraries, String... options) {
        List<Path> classPath = new ArrayList<>(Libraries.runtime());
        classPath.addAll(libraries);
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", Libraries.join(classPath)));
        command.addAll(List.of(
                "-s", generated(project).toString(), "-d", classes(project).toString()));
        Folders.files(project.folder(), ".java").stream()
                .filter(source -> !source.startsWith(generated(project)))
                .forEach(source -> command.add(source.toString()));
        // As in an IDE, the working directory has nothing to do with the project.
        return Outcome.of(new ProcessBuilder(command).directory(Folders.fresh().toFile()));
    }

    private static int version(Path jdk) {
        Path release = jdk.resolve("release");
        Matcher version = VERSION.matcher(Files.exists(release) ? Folders.read(release) : "");
        return version.find() ? Integer.parseInt(version.group(1)) : 0;
    }
}
