package dev.scalaapi.processor.entry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.rebuild.BuildModule;
import dev.scalaapi.processor.rebuild.BuildModule.Tool;
import dev.scalaapi.processor.settings.ProcessorOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whose classes the processor may delete follows from the build tool that it takes the folders for. */
class SurroundingsTest {
    @TempDir
    Path project;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # file in the project | generated tree                | classDirectory             | tool
            pom.xml               | target/generated-sources/api  | target/classes             | MAVEN_SCALA_FIRST
            build.sbt             | target/scala-2.13/src_managed | target/scala-2.13/classes  | SBT
            build.sbt             | target/scala-3.3.7/generated  | target/scala-3.3.7/classes | SBT
            # Eclipse's folder lies as deep as sbt's.
            pom.xml               | target/generated-sources/api  | target/eclipse/classes     | UNKNOWN
            build.sbt             | target/generated-sources/api  | target/classes             | UNKNOWN
            pom.xml               | out/generated                 | out/classes                | UNKNOWN
            """)
    void theFolderForClassesTellsTheTool(String buildFile, String tree, String classes, Tool tool) throws IOException {
        assertThat(moduleOf(buildFile, tree, "unused", classes)).hasValueSatisfying(module -> {
            assertThat(module.tool()).isEqualTo(tool);
            assertThat(module.classes()).isEqualTo(project.resolve(classes));
            assertThat(module.folder()).isEqualTo(tool == Tool.UNKNOWN ? module.classes() : project);
        });
    }

    @ParameterizedTest
    @CsvSource({"build.gradle", "build.gradle.kts"})
    void gradleNamesItsTreeInPlaceOfTheClasses(String buildFile) throws IOException {
        String tree = "build/generated/scalaapi";
        assertThat(moduleOf(buildFile, tree, tree, tree))
                .contains(new BuildModule(project, project.resolve("build/classes/java/main"), Tool.GRADLE));
    }

    @Test
    void theSameFoldersWithoutABuildFileOfGradleAreLeftAlone() throws IOException {
        String tree = "build/generated/scalaapi";
        assertThat(moduleOf("Makefile", tree, tree, tree)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"generated-sources, classes", "generated-test-sources, test-classes"})
    void aPomThatNamesNoFolderForClassesHasTheUsualOne(String sources, String classes) throws IOException {
        assertThat(moduleOf("pom.xml", "target/" + sources + "/scalaapi", "target/scalaapi", ""))
                .map(BuildModule::classes)
                .contains(project.resolve("target/" + classes));
    }

    @Test
    void otherToolsMustNameTheFolderForClasses() throws IOException {
        assertThat(moduleOf("build.sbt", "target/scala-2.13/src_managed", "target/scala-2.13/classes", ""))
                .isEmpty();
    }

    /** @param classDirectory empty if the option is not given */
    private Optional<BuildModule> moduleOf(String buildFile, String tree, String classOutput, String classDirectory)
            throws IOException {
        Files.createDirectory(project.resolve("src"));
        Files.writeString(project.resolve(buildFile), buildFile.equals("pom.xml") ? "<project/>" : "");
        Map<String, String> options = new HashMap<>(Map.of(ProcessorOption.PROC_ONLY.key(), ""));
        if (!classDirectory.isEmpty()) {
            options.put(
                    ProcessorOption.CLASS_DIRECTORY.key(),
                    project.resolve(classDirectory).toString());
        }
        return Surroundings.of(project.resolve(tree), project.resolve(classOutput), options)
                .module();
    }
}
