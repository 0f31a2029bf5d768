package dev.scalaapi.processor.entry;

import dev.scalaapi.processor.rebuild.BuildModule;
import dev.scalaapi.processor.rebuild.BuildModule.Tool;
import dev.scalaapi.processor.settings.ProcessorOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The build that runs the processor, as told by its folders.
 *
 * @param module empty if the build keeps track of its classes in a way that we do not know
 * @param pomMistakes the slips in the pom, if there is one
 */
record Surroundings(Optional<BuildModule> module, List<String> pomMistakes) {
    static final Surroundings UNKNOWN = new Surroundings(Optional.empty(), List.of());

    /** @param tree where the generated sources go */
    static Surroundings of(Path tree, Path classOutput, Map<String, String> options) {
        Optional<Path> named = HostCompiler.laterClassOutput(options);
        Path classes = named.orElse(classOutput);
        boolean getsClasses = !classes.equals(tree)
                && (named.isPresent() || classes.toString().endsWith("classes"));
        Optional<Path> maven = moduleAbove(classes, 1, "target", "pom.xml");
        if (maven.isPresent()) {
            // An execution that only generates need not say where later ones put the classes.
            boolean takesUsual = !getsClasses && ProcessorOption.PROC_ONLY.isOn(options);
            ModulePom pom = ModulePom.of(maven.get(), takesUsual ? usualClasses(maven.get(), tree) : classes);
            return new Surroundings(
                    getsClasses || takesUsual ? Optional.of(pom.module()) : Optional.empty(), pom.mistakes());
        }
        if (named.isEmpty()) {
            return UNKNOWN;
        }
        return new Surroundings(getsClasses ? Optional.of(sbtOrUnknown(classes)) : gradle(tree), List.of());
    }

    private static Path usualClasses(Path module, Path tree) {
        boolean isForTests = tree.startsWith(module.resolve("target/generated-test-sources"));
        return module.resolve(isForTests ? "target/test-classes" : "target/classes");
    }

    /** sbt's classes are in a folder such as {@code target/scala-2.13/classes}. Eclipse's lie as deep. */
    private static BuildModule sbtOrUnknown(Path classes) {
        return moduleAbove(classes, 2, "target", "src")
                .filter(folder ->
                        classes.getName(classes.getNameCount() - 2).toString().startsWith("scala-"))
                .map(folder -> new BuildModule(folder, classes, Tool.SBT))
                .orElse(new BuildModule(classes, classes, Tool.UNKNOWN));
    }

    /** The task in the manual names its tree, {@code build/generated/scalaapi}, as the folder for classes. */
    private static Optional<BuildModule> gradle(Path tree) {
        return moduleAbove(tree, 2, "build", "build.gradle", "build.gradle.kts")
                .map(folder -> new BuildModule(folder, folder.resolve("build/classes/java/main"), Tool.GRADLE));
    }

    /** The folder that holds one of the marks, if the path lies so deep in its output folder. */
    private static Optional<Path> moduleAbove(Path path, int depth, String output, String... marks) {
        Optional<Path> above = Optional.of(path);
        for (int level = 0; level < depth; level++) {
            above = above.map(Path::getParent);
        }
        return above.filter(folder -> folder.endsWith(output))
                .map(Path::getParent)
                .filter(folder -> Stream.of(marks).anyMatch(mark -> Files.exists(folder.resolve(mark))));
    }
}
