package dev.scalaapi.processor.rebuild;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Where a build keeps a module's sources and classes, and who compiles them.
 *
 * @param classes the folder with the classes of the generated Java
 * @param plainScalacSettings a text that changes when scalac's options do. Empty if the build relies on Zinc compiling
 *     the generated Scala
 */
public record BuildModule(Path folder, Path classes, Tool tool, Optional<String> plainScalacSettings) {
    public enum Tool {
        MAVEN_JAVA_FIRST,
        /** Zinc is given the user's Java, so that Java may call Scala. */
        MAVEN_SCALA_FIRST,
        SBT,
        GRADLE,
        /** We cannot find its sources, so only the classes of generated code are looked after. */
        UNKNOWN
    }

    public BuildModule(Path folder, Path classes, Tool tool) {
        this(folder, classes, tool, Optional.empty());
    }

    /** The folders with the user's files. */
    List<String> sourceRoots() {
        return tool == Tool.UNKNOWN ? List.of() : List.of("src", "target/generated-sources");
    }

    public boolean isForTests() {
        return classes.endsWith("test-classes");
    }

    /** In Gradle, that is the Java in a folder for Scala. */
    boolean zincCompilesJava() {
        return tool == Tool.MAVEN_SCALA_FIRST || tool == Tool.SBT || tool == Tool.GRADLE;
    }

    /** Gradle follows its Java well, and would compile all of it again if we deleted a class. */
    ClassFolder openClasses() {
        return tool == Tool.GRADLE ? ClassFolder.readOnly(classes) : new ClassFolder(classes);
    }

    /** The other folders with classes that may use those. */
    List<ClassFolder> openLaterClasses() {
        if (tool == Tool.GRADLE) {
            Path scala = folder.resolve("build/classes/scala");
            return List.of(new ClassFolder(scala.resolve("main")), new ClassFolder(scala.resolve("test")));
        }
        return isForTests() ? List.of() : List.of(new ClassFolder(classes.resolveSibling("test-classes")));
    }
}
