package dev.scalaapi.tests.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.Outcome;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The same cases under each compiler, run as a user runs it. */
@Tag("processes")
class CompilersTest {
    enum Compiler {
        JAVAC,
        NEWEST_JAVAC,
        ECLIPSE;

        Outcome compile(UserProject project, List<Path> libraries) throws IOException {
            if (this == ECLIPSE) {
                return Tools.ecj(project, libraries);
            }
            return Tools.javac(
                    this == JAVAC ? Tools.THIS_JDK : Tools.newestJdk(),
                    project,
                    libraries,
                    "-Xlint:all",
                    "-Werror",
                    "-encoding",
                    "US-ASCII",
                    "-J-Duser.language=tr",
                    "-J-Duser.timezone=Asia/Tokyo");
        }
    }

    @Test
    @Tag("tools")
    void theNewestJavacDoesTheSame() throws IOException {
        givesTheSameBytesWithNoWarningAndRemovesWhatIsStale(Compiler.NEWEST_JAVAC);
        findsSpecsAnywhereAndReportsEachBadPackage(Compiler.NEWEST_JAVAC);
    }

    @ParameterizedTest
    @EnumSource(names = {"JAVAC", "ECLIPSE"})
    void givesTheSameBytesWithNoWarningAndRemovesWhatIsStale(Compiler compiler) throws IOException {
        UserProject project = UserProject.withSpec("api.yaml", Specs.withModel("Item"))
                .java("User", "class User { com.acme.demo.javadsl.model.Pet pet; }");
        Map<String, String> expected =
                UserProject.withSpec("api.yaml", Specs.PETS).generate().files();

        assertThat(compiler.compile(project, List.of()).successfulOutput()).isEmpty();
        assertThat(Tools.classes(project).resolve("com/acme/demo/javadsl/model/Item.class"))
                .exists();

        project.resource("api.yaml", Specs.PETS);
        assertThat(compiler.compile(project, List.of()).successfulOutput()).isEmpty();
        assertThat(expected).containsKey(Specs.model("Pet"));
        expected.forEach((path, text) ->
                assertThat(Tools.generated(project).resolve(path)).hasBinaryContent(text.getBytes(UTF_8)));
        assertThat(Folders.files(project.folder(), ""))
                .noneMatch(file -> file.getFileName().toString().startsWith("Item"));
    }

    @ParameterizedTest
    @EnumSource(names = {"JAVAC", "ECLIPSE"})
    void findsSpecsAnywhereAndReportsEachBadPackage(Compiler compiler) throws IOException {
        Path elsewhere = Folders.fresh().resolve("my libraries");
        Folders.write(elsewhere.resolve("folder/my spec.yaml"), Specs.PETS.getBytes(UTF_8));
        Folders.write(elsewhere.resolve("packed/META-INF/open-api/pets.yaml"), Specs.PETS.getBytes(UTF_8));
        Path jar = Jars.pack(elsewhere.resolve("packed"), elsewhere.resolve("specs.jar"), "");
        UserProject project = UserProject.in(Folders.fresh().resolve("my project"), "my spec.yaml")
                .annotatedPackage("a.broken", "spec = \"broken.yaml\"")
                .resource("broken.yaml", Specs.PETS.replace("definitions/Pet", "definitions/Pat"))
                .annotatedPackage("b.missing", "spec = \"missing.yaml\"")
                .annotatedPackage("packed", "spec = \"META-INF/open-api/pets.yaml\"")
                .file(
                        "odd/beside/package-info.java",
                        "@dev.scalaapi.GenerateScalaApi(spec = \"b.yaml\") package beside;")
                .file("odd/beside/b.yaml", Specs.PETS);

        Outcome outcome = compiler.compile(project, List.of(elsewhere.resolve("folder"), jar));

        assertThat(outcome.exitCode()).isNotZero();
        assertThat(outcome.output())
                .contains("broken.yaml:13:13: cannot resolve", "cannot find the spec \"missing.yaml\"")
                .doesNotContain("Exception", "\tat ");
        assertThat(List.of("com/acme/demo", "packed", "beside"))
                .as(outcome.output())
                .allMatch(folder -> Files.exists(Tools.generated(project).resolve(folder + "/model/Pet.scala")));
        assertThat(Tools.generated(project).resolve("a")).doesNotExist();
    }
}
