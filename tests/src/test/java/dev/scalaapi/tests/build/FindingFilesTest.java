package dev.scalaapi.tests.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingFilesTest {
    private static final String REFERS_OUT = Specs.PETS + "      toy:\n        $ref: \"%s#/Toy\"\n";
    private static final String TOY = "Toy: {properties: {%s: {type: string}}}";

    @ParameterizedTest
    @CsvSource({
        "api.yaml, src/main/java/com/acme/demo/api.yaml",
        "api.yaml, src/main/resources/com/acme/demo/api.yaml",
        "api.yaml, src/main/resources/api.yaml",
        "/api.yaml, src/main/resources/api.yaml",
        "api.yaml, target/classes/api.yaml",
        "../api.yaml, src/main/java/com/acme/api.yaml",
        "open-api/my api.yml, src/main/resources/open-api/my api.yml",
        "src/main/openapi/api.yaml, src/main/openapi/api.yaml"
    })
    void findsTheSpec(String name, String place) {
        UserProject project = UserProject.in(Folders.fresh(), name).file(place, Specs.PETS);
        assertThat(generate(project).files()).containsKey(Specs.model("Pet"));
    }

    @Test
    void aSpecInAJarRefersToFilesOfThatJarFirst() throws IOException {
        Path content = Folders.fresh();
        Folders.write(
                content.resolve("specs/api.yaml"),
                REFERS_OUT.formatted("../toy.yaml").getBytes(UTF_8));
        Folders.write(content.resolve("toy.yaml"), TOY.formatted("fromJar").getBytes(UTF_8));
        UserProject project = UserProject.in(Folders.fresh(), "specs/api.yaml")
                .resource("toy.yaml", TOY.formatted("fromProject"))
                .libraries(List.of(Jars.pack(content, Folders.fresh().resolve("my specs.jar"), "")));
        assertThat(generate(project).file("model/Toy.scala")).contains("fromJar");
    }

    @Test
    void listsATemplatesFolderInTheSpecsJar() throws IOException {
        Path content = Folders.fresh();
        Folders.write(content.resolve("api.yaml"), Specs.PETS.getBytes(UTF_8));
        Folders.write(content.resolve("our-templates/my notes/{{model}}.txt.mustache"), "text".getBytes(UTF_8));
        UserProject project = UserProject.in(Folders.fresh(), "api.yaml")
                .elements("templates = \"our-templates\"")
                .libraries(List.of(Jars.pack(content, Folders.fresh().resolve("specs.jar"), "")));
        assertThat(generate(project).files().keySet()).anyMatch(path -> path.endsWith("my notes/Pet.txt"));
    }

    @Test
    void findsATemplatesFolderInAnotherJarByAnOverride() throws IOException {
        Path content = Folders.fresh();
        Folders.write(content.resolve("house/parser.mustache"), "object HouseParser".getBytes(UTF_8));
        UserProject project = UserProject.withSpec("api.yaml", Specs.PETS)
                .elements("templates = \"house\"")
                .libraries(List.of(Jars.pack(content, Folders.fresh().resolve("house.jar"), "")));
        assertThat(generate(project).file("Parser.scala")).contains("HouseParser");
    }

    @Test
    void aSpecInTheProjectRefersIntoAJar() throws IOException {
        Path content = Folders.fresh();
        Folders.write(
                content.resolve("common/toy.yaml"), TOY.formatted("fromJar").getBytes(UTF_8));
        UserProject project = UserProject.withSpec("api.yaml", REFERS_OUT.formatted("common/toy.yaml"))
                .libraries(List.of(Jars.pack(content, Folders.fresh().resolve("common.jar"), "")));
        assertThat(generate(project).file("model/Toy.scala")).contains("fromJar");
    }

    @Test
    void theProjectIsTheOutermostBuildOrWhatTheOptionSays() {
        Path top = Folders.fresh();
        Folders.write(top.resolve("api/pets.yaml"), Specs.PETS.getBytes(UTF_8));
        UserProject module = UserProject.in(top.resolve("service"), "../api/pets.yaml");
        assertThat(module.generate().errors()).singleElement().asString().contains("outside the project");

        UserProject widened = UserProject.in(top.resolve("other"), "../api/pets.yaml")
                .javacOptions("-Ascalaapi.projectDirectory=" + top);
        assertThat(generate(widened).files()).containsKey(Specs.model("Pet"));

        Folders.write(top.resolve("pom.xml"), new byte[0]);
        assertThat(generate(module).files()).containsKey(Specs.model("Pet"));
    }

    @Test
    void saysWhereItLooked() {
        UserProject project = UserProject.in(Folders.fresh(), "swagger.yaml").resource("swagger.yml", Specs.PETS);
        assertThat(project.generate().errors())
                .singleElement()
                .asString()
                .contains(
                        "cannot find the spec \"swagger.yaml\"; did you mean \"swagger.yml\"?",
                        project.folder()
                                .resolve("src/main/java/com/acme/demo/swagger.yaml")
                                .toString(),
                        project.folder()
                                .resolve("src/main/resources/swagger.yaml")
                                .toString(),
                        "swagger.yaml on the class path");
    }

    private static GeneratedProject generate(UserProject project) {
        return project.javacOptions("-proc:only").generate().assertCompiled();
    }
}
