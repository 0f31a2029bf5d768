package dev.scalaapi.tests.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.Outcome;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The documented build, in one run of sbt itself. */
class SbtTest {
    private static final String STEPS = """
            commands += Command.single("useSpec") { (state, name) =>
              IO.write(file("src/main/resources/api.yaml"), IO.read(file(name)))
              state
            }
            commands += Command.single("say") { (state, text) => println(s"<$text>"); state }
            """;
    static final String MAIN = """
            package app

            import com.acme.demo.JavaConverters._

            object Main {
              def main(args: Array[String]): Unit = println(com.acme.demo.Serializer.serialize(Pets.rex().asScala))
            }
            """;
    static final String PETS = """
            package app;

            import com.acme.demo.javadsl.model.Pet;

            public class Pets {
                public static Pet rex() {
                    return Pet.builder().name("Rex").build();
                }
            }
            """;

    @Test
    void theManualShowsWhatIsBuiltHere() {
        assertThat(Folders.read(Maven.CHECKOUT.resolve("docs/sbt.md"))).contains(Sbt.BUILD);
    }

    @Test
    @Tag("tools")
    void followsTheSpecOnBothScalaVersions(@TempDir Path repository) throws IOException {
        Path folder = UserProject.withSpec("api.yaml", Specs.withModel("Removed"))
                .file("build.sbt", Sbt.BUILD)
                .file("project/plugins.sbt", Sbt.PLUGINS)
                .file("steps.sbt", STEPS)
                .file("project/build.properties", Sbt.PROPERTIES)
                .file("edited.yaml", Specs.withModel("Added"))
                .file("broken.yaml", Specs.PETS.replace("definitions/Pet", "definitions/Pat"))
                .scala("app.Main", MAIN)
                .java("app.Pets", PETS)
                .folder();

        Outcome outcome = new Sbt(new Maven(repository))
                .run(
                        folder,
                        "run",
                        "say unchanged",
                        "compile",
                        "say edited",
                        "useSpec edited.yaml",
                        "compile",
                        "say scala3",
                        "++3.3.7!",
                        "run",
                        "say broken",
                        "useSpec broken.yaml",
                        "compile");

        List<String> steps = List.of(outcome.output().split("<(unchanged|edited|scala3|broken)>"));
        assertThat(steps).as(outcome.output()).hasSize(5);
        assertThat(steps.get(0)).contains("{\"name\":\"Rex\"}");
        assertThat(steps.get(1)).doesNotContain("compiling");
        assertThat(steps.get(3)).contains("scala-3.3.7", "{\"name\":\"Rex\"}");
        assertThat(steps.get(4)).contains("api.yaml:13:13: cannot resolve");
        assertThat(outcome.exitCode()).isNotZero();
        assertThat(Folders.files(folder.resolve("target/scala-2.13"), "Added.class"))
                .hasSize(2);
        assertThat(Folders.files(folder.resolve("target"), ""))
                .noneMatch(file -> file.getFileName().toString().startsWith("Removed"));
    }
}
