package dev.scalaapi.tests.rebuild;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.build.Maven;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Maven copies a spec into its class folder, and leaves it there when the original is deleted. */
class DeletedResourceTest {
    private static final String SPEC = "openapi: 3.0.3\ninfo: {title: T, version: '1'}\npaths: {}\n";

    private final UserProject project = UserProject.withSpec("api.yaml", SPEC);
    private final Path classes = project.folder().resolve("target/classes");

    @BeforeEach
    void buildAndDelete() throws IOException {
        project.file("pom.xml", Maven.snippet("with-parent.xml"))
                .file("target/classes/api.yaml", SPEC)
                .libraries(List.of(classes))
                .javacOptions("-proc:only", "-Ascalaapi.procOnly", "-Ascalaapi.classDirectory=" + classes)
                .generate()
                .assertCompiled();
        Files.delete(project.folder().resolve("src/main/resources/api.yaml"));
    }

    @Test
    void theCopyIsNotTakenForTheSpec() {
        assertThat(project.generate().errors()).singleElement().asString().contains("api.yaml");
    }

    @Test
    void aCopyFromAnotherFolderStays() {
        assertThat(project.file("src/main/openapi/api.yaml", SPEC).generate().errors())
                .isEmpty();
    }

    @Test
    void aCopyThatComesBackStays() {
        assertThat(project.generate().errors()).isNotEmpty();
        assertThat(project.file("target/classes/api.yaml", SPEC).generate().errors())
                .isEmpty();
    }
}
