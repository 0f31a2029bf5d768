package dev.scalaapi.tests.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.Outcome;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The recommended pom under Eclipse's real builder, beside Maven on the command line. */
@Tag("tools")
class EclipseTest {
    private static final String MAIN = """
            package app;

            import com.acme.demo.javadsl.Serializer;
            import com.acme.demo.javadsl.model.Pet;

            public class Main {
                public static void main(String[] args) {
                    System.out.print(Serializer.serialize(Pet.builder().name("Rex")%s.build()));
                }
            }
            """;
    private static final String WITH_COLOUR = Specs.PETS + "      colour: {type: string}\n";

    private final UserProject project = UserProject.withSpec("api.yaml", Specs.PETS + "      odd: {not: {const: 0}}\n")
            .file("pom.xml", Maven.snippet("with-parent.xml"))
            .java("app.Main", MAIN.formatted(""));

    @Test
    void followsTheSpecShowsItsFaultsAndLeavesMavensBuildAlone(@TempDir Path repository) throws Exception {
        Maven maven = new Maven(repository);
        maven.run(project.folder(), "compile");
        try (LanguageServer eclipse = new LanguageServer(project.folder())) {
            eclipse.importProject(repository);
            eclipse.buildUntil("a warning", () -> eclipse.warnings().toString().contains("api.yaml:23"));
            assertThat(eclipse.errors()).isEmpty();
            assertThat(run("target/classes")).as("what Maven built").isEqualTo("{\"name\":\"Rex\"}");
            eclipse.buildUntil(
                    "a program that runs", () -> run("target/eclipse/classes").equals("{\"name\":\"Rex\"}"));

            // Only the spec is saved.
            project.resource("api.yaml", Specs.PETS.replace("definitions/Pet", "definitions/Pat"));
            eclipse.buildUntil(
                    "a marker", () -> eclipse.errors().stream().anyMatch(text -> text.startsWith("api.yaml:13:13")));

            project.resource("api.yaml", WITH_COLOUR);
            eclipse.buildUntil(
                    "no marker",
                    () -> eclipse.errors().isEmpty()
                            && !eclipse.warnings().toString().contains("api.yaml"));

            project.java("app.Main", MAIN.formatted(".colour(\"red\")"));
            eclipse.buildUntil(
                    "the new field", () -> run("target/eclipse/classes").contains("\"colour\":\"red\""));
            assertThat(eclipse.errors()).isEmpty();
        }

        maven.run(project.folder(), "compile");
        assertThat(run("target/classes")).contains("\"colour\":\"red\"");
    }

    private String run(String classes) {
        List<Path> classPath = new ArrayList<>(Libraries.runtime());
        classPath.add(project.folder().resolve(classes));
        String java = Tools.THIS_JDK.resolve("bin/java").toString();
        return Outcome.of(new ProcessBuilder(java, "-cp", Libraries.join(classPath), "app.Main"))
                .output();
    }
}
