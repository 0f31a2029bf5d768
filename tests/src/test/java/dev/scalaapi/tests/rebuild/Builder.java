package dev.scalaapi.tests.rebuild;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scalaapi.tests.build.Gradle;
import dev.scalaapi.tests.build.Maven;
import dev.scalaapi.tests.build.Sbt;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.Outcome;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds {@link MixedProject}s in one layout, and tells what came of it. */
record Builder(Maven maven, Layout layout) implements AutoCloseable {
    private static final ToolProvider JAVAP = ToolProvider.findFirst("javap").orElseThrow();

    MixedProject newProject() {
        Path folder = Folders.fresh();
        layout.buildFiles.forEach((path, text) -> Folders.write(folder.resolve(path), text.getBytes(UTF_8)));
        return new MixedProject(folder);
    }

    Outcome compile(MixedProject project) throws IOException {
        Path folder = project.save().folder();
        return switch (layout) {
            case SBT -> new Sbt(maven).run(folder, "compile");
            case GRADLE -> new Gradle(maven).run(folder, "classes");
            default -> maven.attempt(folder, "compile");
        };
    }

    Outcome compileFromClean(MixedProject project) throws IOException {
        Folders.emptied(project.folder().resolve(layout.output()));
        return compile(project);
    }

    /** What the program prints. */
    Outcome run(MixedProject project) {
        List<Path> classPath = new ArrayList<>(Libraries.runtime());
        classPath.add(Path.of("target/scala3/scala3-library_3.jar").toAbsolutePath());
        classPath.addAll(classFolders(project));
        String java = Path.of(System.getProperty("java.home"), "bin/java").toString();
        return Outcome.of(
                new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-cp", Libraries.join(classPath), "app.Main"));
    }

    List<Path> compiledFiles(MixedProject project) {
        return classFolders(project).stream()
                .flatMap(folder ->
                        Stream.of(".class", ".tasty").flatMap(suffix -> Folders.files(folder, suffix).stream()))
                .toList();
    }

    /** The members and code of each class by its path, without the numbering of its constant pool. */
    Map<String, String> disassembly(MixedProject project) {
        Map<String, String> classes = new TreeMap<>();
        for (Path file : compiledFiles(project)) {
            StringWriter text = new StringWriter();
            if (file.toString().endsWith(".class")) {
                PrintWriter out = new PrintWriter(text);
                JAVAP.run(out, out, "-p", "-c", "-constants", file.toString());
            }
            classes.put(
                    Folders.relative(project.folder(), file), text.toString().replaceAll("#\\d+,? *", ""));
        }
        return classes;
    }

    @Override
    public void close() {
        if (layout == Layout.GRADLE) {
            new Gradle(maven).run(Folders.fresh(), "--stop");
        }
    }

    private List<Path> classFolders(MixedProject project) {
        return Stream.of(layout.classes()).map(project.folder()::resolve).toList();
    }
}
