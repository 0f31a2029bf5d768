package dev.scalaapi.tests.build;

import static dev.scalaapi.tests.build.Maven.plugins;
import static dev.scalaapi.tests.build.Maven.snippet;
import static dev.scalaapi.tests.build.Maven.withParent;
import static dev.scalaapi.tests.build.Tools.java;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the documented poms with Maven itself. */
@Tag("processes")
class MavenLayoutsTest {
    private static final String SCALA_MAIN = """
            package app

            object FromScala {
              def json: String = com.acme.demo.Serializer.serialize(com.acme.demo.model.Pet(Main.name()))
            }
            """;
    private static final String JAVA_MAIN = """
            package app;

            public class Main {
                public static String name() {
                    return com.acme.demo.javadsl.model.Pet.builder().name("Rex").build().getName();
                }

                public static void main(String[] args) {
                    System.out.print(%s);
                }
            }
            """;

    private static Maven maven;

    @TempDir
    Path folder;

    @BeforeAll
    static void install(@TempDir Path repository) throws IOException {
        maven = new Maven(repository);
    }

    @Test
    void theRecommendedPomCompilesWhatChangedAndNothingElse() throws IOException {
        UserProject project = project(snippet("with-parent.xml"), "name()")
                .java("app.User", "package app; class User { com.acme.demo.javadsl.model.Removed model; }");
        assertThat(maven.run(folder, "compile")).doesNotContain("[WARNING]");
        assertThat(java("-cp", classPath(), "app.Main")).isEqualTo("Rex");
        Map<Path, FileTime> first = generatedTimes();

        assertThat(maven.run(folder, "compile"))
                .doesNotContain("[WARNING]")
                .doesNotContainPattern("(?i)compiling \\d+ .*classes");

        project.java("app.Main", JAVA_MAIN.formatted("name() + 1"));
        assertThat(maven.run(folder, "compile")).contains("Compiling 3 source files");
        assertThat(java("-cp", classPath(), "app.Main")).isEqualTo("Rex1");
        assertThat(generatedTimes()).isEqualTo(first);

        project.resource("api.yaml", Specs.withModel("Added"));
        assertThat(maven.attempt(folder, "compile").output()).contains("User.java", "cannot find symbol");

        Files.delete(folder.resolve("src/main/java/app/User.java"));
        Files.delete(folder.resolve("target/classes/com/acme/demo/javadsl/model/Pet.class"));
        maven.run(folder, "compile");
        assertThat(built("Added.class")).hasSize(2);
        assertThat(built("Removed")).isEmpty();
        assertThat(java("-cp", classPath(), "app.Main")).isEqualTo("Rex1");
    }

    @Test
    void javaMayCallScalaIfScalacRunsFirst() {
        UserProject project = project(withParent(plugins(snippet("scala-before-java.xml"))), "FromScala.json()");
        assertThat(maven.run(folder, "compile")).doesNotContain("[WARNING]");

        project.resource("api.yaml", Specs.withModel("Added"));
        maven.run(folder, "compile");
        assertThat(built("Added.class")).hasSize(2);
        assertThat(built("Removed")).isEmpty();
        assertThat(java("-cp", classPath(), "app.Main")).isEqualTo("{\"name\":\"Rex\"}");
    }

    @Test
    void worksInAModuleAndInTestSources() {
        String json = "com.acme.demo.javadsl.Serializer.serialize(com.acme.demo.javadsl.Serializer.deserialize("
                + "\"{\\\"name\\\":\\\"Rex\\\",\\\"extra\\\":[1]}\", com.acme.demo.javadsl.model.Pet.class))";
        UserProject.in(folder, "api.yaml")
                .file("pom.xml", snippet("with-parent.xml"))
                .java("module-info", snippet("module-info.txt"))
                .resource("api.yaml", Specs.PETS.replace("[name]", "[name, extra]") + "      extra: {}\n")
                .java("app.Main", JAVA_MAIN.formatted(json))
                .file("src/test/resources/api.yaml", Specs.withModel("OfTests"))
                .file(
                        "src/test/java/stub/package-info.java",
                        "@dev.scalaapi.GenerateScalaApi(spec = \"api.yaml\") package stub;");
        maven.run(folder, "test-compile");

        assertThat(folder.resolve("target/test-classes/stub/model/OfTests.class"))
                .exists();
        assertThat(folder.resolve("target/test-classes/stub/javadsl/model/OfTests.class"))
                .exists();
        List<Path> json4s = Libraries.holding("org.json4s.JValue");
        List<Path> modules = new ArrayList<>(List.of(folder.resolve("target/classes"), maven.runtimeJar()));
        modules.addAll(Libraries.holding("scala.Option", "com.github.plokhotnyuk.jsoniter_scala.core.JsonReader"));
        assertThat(java("-p", Libraries.join(modules), "-cp", Libraries.join(json4s), "-m", "com.acme.pets/app.Main"))
                .isEqualTo("{\"name\":\"Rex\",\"extra\":[1]}");
    }

    @Test
    void worksWithScala3AndAnOption() {
        String pom = withParent(snippet("scala3.xml") + plugins(snippet("option.xml")));
        UserProject.in(folder, "api.yaml")
                .file("pom.xml", pom)
                .resource("api.yaml", Specs.PETS)
                .scala("app.FromScala", SCALA_MAIN)
                .java("app.Main", JAVA_MAIN.formatted("name()"));
        maven.run(folder, "compile");

        assertThat(built("Pet.tasty")).hasSize(1);
        assertThat(built("parser.mustache")).hasSize(1);
        assertThat(java("-cp", classPath(Path.of("target/scala3/scala3-library_3.jar")), "app.Main"))
                .isEqualTo("Rex");
    }

    private UserProject project(String pom, String printed) {
        return UserProject.in(folder, "api.yaml")
                .file("pom.xml", pom)
                .resource("api.yaml", Specs.withModel("Removed"))
                .scala("app.FromScala", SCALA_MAIN)
                .java("app.Main", JAVA_MAIN.formatted(printed));
    }

    private Map<Path, FileTime> generatedTimes() throws IOException {
        Map<Path, FileTime> times = new HashMap<>();
        for (Path file : Folders.files(folder.resolve("target"), "")) {
            if (file.toString().contains("demo") && !file.endsWith("package-info.class")) {
                times.put(file, Files.getLastModifiedTime(file));
            }
        }
        return times;
    }

    private List<Path> built(String nameStart) {
        return Folders.files(folder.resolve("target"), "").stream()
                .filter(file -> file.getFileName().toString().startsWith(nameStart))
                .toList();
    }

    private String classPath(Path... more) {
        List<Path> entries = new ArrayList<>(Libraries.runtime());
        entries.add(folder.resolve("target/classes"));
        entries.addAll(List.of(more));
        return Libraries.join(entries);
    }
}
