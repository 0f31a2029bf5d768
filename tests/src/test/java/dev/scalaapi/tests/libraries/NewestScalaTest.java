package dev.scalaapi.tests.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.Outcome;
import dev.scalaapi.tests.harness.ScalaFlags;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** {@code scalaapi-runtime_3} under the newest Scala, or {@code -Dscalaapi.newestScala}. Other tests compile with 3.3. */
@Tag("processes")
class NewestScalaTest {
    private static final String LARGE_ENUM = IntStream.rangeClosed(0, 500)
            .mapToObj(index -> "c" + index)
            .collect(Collectors.joining(", ", "    Large: {type: string, enum: [", "]}\n"));

    @Test
    void theRuntimeBringsNothingOfScala2() {
        assertThat(LibrarySet.NEWEST_SCALA_3_PROJECT.jars())
                .map(jar -> jar.getFileName().toString())
                .noneMatch(name -> name.contains("_2.13"))
                .anyMatch(name -> name.startsWith("jsoniter-scala-core_3"))
                .anyMatch(name -> name.startsWith("json4s-ast_3"));
    }

    @Test
    void generatedCodeCompilesWithoutWarningsAndRuns() {
        UserProject project = Pets.project()
                .withoutLibraries(Libraries.runtime())
                .libraries(LibrarySet.NEWEST_SCALA_3_PROJECT.jars())
                .resource("models.yaml", testResource("models/showcase.yaml") + LARGE_ENUM)
                .annotatedPackage("com.acme.models", "spec = \"models.yaml\", lenient = true")
                .resource(
                        "plain.yaml",
                        "openapi: 3.1.0\ninfo: {title: T, version: '1'}\ncomponents:\n  schemas:\n" + LARGE_ENUM)
                .annotatedPackage(
                        "com.acme.plain", "spec = \"plain.yaml\", codecs = false, client = false, javaFacades = false")
                .resource("wire.yaml", testResource("server/wire.yaml"))
                .annotatedPackage("com.acme.wire", "spec = \"wire.yaml\", server = true, requestObjects = true")
                .resource("names.yaml", testResource("effects/names.yaml"))
                .annotatedPackage("com.acme.names", "spec = \"names.yaml\", " + EffectServicesTest.ELEMENTS)
                .scala("EffectsUse", Pets.withSnippets("EffectsUse.scala"));
        GeneratedProject generated = project.generate().assertCompiled();

        assertThat(scalac(generated, Folders.files(project.folder(), ".scala")).successfulOutput())
                .isEmpty();
        assertThat(Pets.run(generated, "EffectsUse")).isEqualTo(EffectsTest.EXPECTED);
    }

    private static Outcome scalac(GeneratedProject project, List<Path> sources) {
        List<String> command = new ArrayList<>(List.of("dotty.tools.dotc.Main"));
        command.addAll(ScalaFlags.TPOLECAT.forScala3());
        command.addAll(List.of("-encoding", "UTF-8"));
        command.addAll(List.of("-classpath", Libraries.join(project.classPath())));
        command.addAll(List.of("-d", project.classesFolder().toString()));
        sources.forEach(source -> command.add(source.toString()));
        return Pets.java(LibrarySet.NEWEST_SCALA_3_COMPILER.jars(), command);
    }

    private static String testResource(String path) {
        return Folders.read(Path.of("src/test/resources", path));
    }
}
