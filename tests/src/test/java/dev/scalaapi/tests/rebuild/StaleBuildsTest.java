package dev.scalaapi.tests.rebuild;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.build.Maven;
import dev.scalaapi.tests.harness.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The edits that Maven and Zinc miss by themselves, and that a build compiles no more than it must. */
@Tag("processes")
class StaleBuildsTest {
    private static Maven maven;

    private Builder builder;
    private MixedProject project;

    @BeforeAll
    static void install(@TempDir Path repository) throws IOException {
        maven = new Maven(repository);
    }

    @ParameterizedTest
    @EnumSource(names = {"PARENT", "RELEASED_WHOLE_POM"})
    void scalaFollowsTheFacadesAndTheUsersJava(Layout layout) throws IOException {
        start(layout);
        assertThat(printed()).startsWith("List(9 100, 3, 7, 1, 1001)\nList(8,");

        project.choose(Choice.AGE, 2)
                .choose(Choice.JAVA_TYPE, 2)
                .choose(Choice.JAVA_CONSTANT, 1)
                .choose(Choice.INHERITED_TYPE, 1);
        cut("javadsl/model/Owner.class", 0);
        cut("javadsl/model/Shop$Builder.class", 200);
        cut("model/Cat$.class", 200);
        assertThat(compiled()).contains("javadsl/model/Owner", "javadsl/model/Shop", "model/Cat");
        assertThat(printed()).startsWith("List(9 100, 3.0, 7.0, 2, 1002)\nList(8,");

        project.choose(Choice.JAVA_USES_SCALA, 1);
        assertThat(builder.compile(project).output()).contains("UsesScala.java", "BUILD FAILURE");
    }

    @Test
    void plainScalacCompilesWhatChangedAndNoMore() throws IOException {
        assertThat(start(Layout.PARENT))
                .containsPattern("\\(scalaapi-scala\\).*\\n.*Compiling")
                .doesNotContain("[WARN");
        assertThat(compiled()).isEmpty();

        project.choose(Choice.JAVA_TYPE, 1);
        assertThat(compiled()).isEmpty();

        project.choose(Choice.FIRST_FIELD, 1);
        assertThat(compiled()).containsExactly("internal/ModelCatalog", "javadsl/model/Pet", "model/Pet");

        project.choose(Choice.ID, 2);
        assertThat(compiled())
                .contains("model/package", "model/Shop", "api/PetApi")
                .doesNotContain("model/Cat");
        assertThat(printed()).contains("java.lang.String");

        project.choose(Choice.ELEMENTS, 4);
        assertThat(compiled()).contains("model/Id", "model/Shop", "api/PetApi");
        assertThat(printed()).contains("com.acme.demo.model.Id");

        project.choose(Choice.ELEMENTS, 0);
        assertThat(compiled()).contains("model/package", "model/Shop", "api/PetApi");
        assertThat(printed()).contains("java.lang.String").doesNotContain("com.acme.demo.model.Id");

        String otherOption = "<properties><addScalacArgs>-g:none</addScalacArgs></properties>";
        writePom(Maven.withParent(otherOption));
        assertThat(compiled()).contains("model/Cat", "Serializer");
    }

    /** Zinc deletes the classes of sources that it is no longer given, which must not hit those of plain scalac. */
    @Test
    void theGeneratedScalaChangesHandsWithoutLoss() throws IOException {
        start(Layout.RELEASED_WHOLE_POM);
        String expected = printed();

        writePom(Maven.withParent(""));
        assertThat(compiled()).contains("model/Cat");
        assertThat(printed()).isEqualTo(expected);

        // This goal is not told what to skip.
        maven.run(project.folder(), "compile", "scala:compile");
        compiled();
        assertThat(printed()).isEqualTo(expected);

        project.choose(Choice.MAPPINGS, 1);
        assertThat(compiled()).contains("model/Owner");
        assertThat(printed()).isEqualTo(expected);
    }

    /** Each edit has a tag and a file of its own, so that none hides another. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1})
    void effectsFailuresAndIdsFollowTheSpec(int padding) throws IOException {
        builder = new Builder(maven, Layout.PARENT);
        project = builder.newProject();
        writePom(Maven.withParent("<dependencies><dependency><groupId>co.fs2</groupId>"
                + "<artifactId>fs2-core_2.13</artifactId><version>3.12.2</version></dependency></dependencies>"));
        String before = Folders.read(Path.of("src/test/resources/rebuild/effects.txt"))
                .replace("PADDING", Choice.PADDING.values.get(padding));
        project.save(before.replaceAll("«(.*?)\\|.*?»", "$1"));
        assertThat(maven.attempt(project.folder(), "compile").successfulOutput())
                .doesNotContain("exhaustive");

        project.save(before.replaceAll("«.*?\\|(.*?)»", "$1"));
        assertThat(maven.attempt(project.folder(), "compile").successfulOutput())
                .contains("may not be exhaustive", "Gone()");
        Map<String, String> edited = builder.disassembly(project);

        Folders.emptied(project.folder().resolve("target"));
        maven.attempt(project.folder(), "compile").successfulOutput();
        Map<String, String> clean = builder.disassembly(project);
        assertThat(edited.keySet()).containsExactlyElementsOf(clean.keySet());
        edited.forEach((path, code) -> assertThat(code).as(path).isEqualTo(clean.get(path)));
    }

    private String start(Layout layout) throws IOException {
        builder = new Builder(maven, layout);
        project = builder.newProject();
        return builder.compile(project).successfulOutput();
    }

    private String printed() {
        return builder.run(project).successfulOutput();
    }

    /** Builds, and gives the generated top-level classes that were written. */
    private Set<String> compiled() throws IOException {
        Map<Path, FileTime> before = times();
        builder.compile(project).successfulOutput();
        Set<String> written = new TreeSet<>();
        times().forEach((file, time) -> {
            if (!time.equals(before.get(file)) && !file.endsWith("package-info.class")) {
                written.add(Folders.relative(generated(), file).replaceFirst("[$.].*", ""));
            }
        });
        return written;
    }

    private Map<Path, FileTime> times() throws IOException {
        Map<Path, FileTime> times = new HashMap<>();
        for (Path file : Folders.files(generated(), ".class")) {
            times.put(file, Files.getLastModifiedTime(file));
        }
        return times;
    }

    private void cut(String classFile, int length) throws IOException {
        Path file = generated().resolve(classFile);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), length));
    }

    private void writePom(String text) {
        Folders.write(project.folder().resolve("pom.xml"), text.getBytes(UTF_8));
    }

    private Path generated() {
        return project.folder().resolve("target/classes/com/acme/demo");
    }
}
