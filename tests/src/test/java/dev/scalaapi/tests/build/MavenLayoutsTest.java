package dev.scalaapi.tests.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.testing.Folders;
import dev.scalaapi.testing.Libraries;
import dev.scalaapi.testing.Outcome;
import dev.scalaapi.testing.UserProject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds the documented poms with Maven itself. */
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
    private static final String SECTION = "definitions:\n  %s: {properties: {id: {type: string}}}\n";
    private static final String PATCH = """
            --- a/parser.mustache
            +++ b/parser.mustache
            @@ -1,1 +1,2 @@
            +// %s
             /** Converts JSON text to and from trees. */
            """;

    private static Maven maven;

    @TempDir
    Path folder;

    @BeforeAll
    static void install(@TempDir Path repository) throws IOException {
        maven = new Maven(repository);
    }

    @ParameterizedTest
    @ValueSource(strings = {"java-first.xml", "scala-first.xml"})
    void editingAnyInputAloneRegenerates(String pom) {
        boolean scalaFirst = pom.startsWith("scala");
        UserProject project = UserProject.in(folder, "api.yaml")
                .file("pom.xml", snippet(pom))
                .elements("sections = \"more.yaml\", templates = \"templates\", templatePatches = \"parser.patch\"")
                .resource("api.yaml", Specs.withModel("Removed"))
                .file("src/main/java/com/acme/demo/more.yaml", SECTION.formatted("Dropped"))
                .resource("templates/notes.txt.mustache", "first")
                .resource("parser.patch", PATCH.formatted("first"))
                .scala("app.FromScala", SCALA_MAIN)
                .java("app.Main", JAVA_MAIN.formatted(scalaFirst ? "FromScala.json()" : "name()"));
        maven.run(folder, "compile");
        assertThat(java("-cp", classPath(), "app.Main")).isEqualTo(scalaFirst ? "{\"name\":\"Rex\"}" : "Rex");
        assertThat(built("Removed.class")).hasSize(2);

        String unchanged = maven.run(folder, "compile");
        assertThat(unchanged).doesNotContainPattern("compiling \\d+ Scala source");
        if (scalaFirst) {
            assertThat(unchanged).contains("Nothing to compile");
        }

        project.resource("api.yaml", Specs.withModel("Added"));
        maven.run(folder, "compile");
        assertThat(built("Added.class")).hasSize(2);
        assertThat(built("Removed")).isEmpty();

        project.file("src/main/java/com/acme/demo/more.yaml", SECTION.formatted("Joined"));
        maven.run(folder, "compile");
        assertThat(built("Joined.class")).hasSize(2);
        assertThat(built("Dropped")).isEmpty();

        project.resource("templates/notes.txt.mustache", "second");
        maven.run(folder, "compile");
        assertThat(generated("notes.txt")).isEqualTo("second");

        project.resource("parser.patch", PATCH.formatted("second"));
        maven.run(folder, "compile");
        assertThat(generated("Parser.scala")).contains("// second");
    }

    @Test
    void worksInAModuleAndInTestSources() {
        String json = "com.acme.demo.javadsl.Serializer.serialize(com.acme.demo.javadsl.Serializer.deserialize("
                + "\"{\\\"name\\\":\\\"Rex\\\",\\\"extra\\\":[1]}\", com.acme.demo.javadsl.model.Pet.class))";
        UserProject.in(folder, "api.yaml")
                .file("pom.xml", snippet("java-first.xml"))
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
    void worksWithScala3() {
        String pom = snippet("java-first.xml")
                .replace("<scalaVersion>2.13.18<", "<scalaVersion>3.3.7<")
                .replace("</dependencies>", snippet("scala3-library.xml") + "</dependencies>");
        UserProject.in(folder, "api.yaml")
                .file("pom.xml", pom)
                .resource("api.yaml", Specs.PETS)
                .scala("app.FromScala", SCALA_MAIN)
                .java("app.Main", JAVA_MAIN.formatted("name()"));
        maven.run(folder, "compile");

        assertThat(built("Pet.tasty")).hasSize(1);
        assertThat(java("-cp", classPath(Path.of("target/scala3/scala3-library_3.jar")), "app.Main"))
                .isEqualTo("Rex");
    }

    @ParameterizedTest
    @ValueSource(strings = {"java-first.xml", "scala-first.xml", "scala3-library.xml", "module-info.txt"})
    void theManualShowsWhatIsBuiltHere(String name) {
        assertThat(Folders.read(Maven.CHECKOUT.resolve("docs/maven.md"))).contains(snippet(name));
    }

    private static String snippet(String name) {
        return Folders.read(Path.of("src/test/resources/maven", name));
    }

    private List<Path> built(String nameStart) {
        return Folders.files(folder.resolve("target"), "").stream()
                .filter(file -> file.getFileName().toString().startsWith(nameStart))
                .toList();
    }

    private String generated(String name) {
        List<Path> files = Folders.files(folder.resolve("target/generated-sources"), name);
        assertThat(files).hasSize(1);
        return Folders.read(files.get(0));
    }

    private String classPath(Path... more) {
        List<Path> entries = new ArrayList<>(Libraries.runtime());
        entries.add(folder.resolve("target/classes"));
        entries.addAll(List.of(more));
        return Libraries.join(entries);
    }

    private static String java(String... arguments) {
        List<String> command =
                new ArrayList<>(List.of(Tools.THIS_JDK.resolve("bin/java").toString()));
        command.addAll(List.of(arguments));
        return Outcome.of(new ProcessBuilder(command)).successfulOutput();
    }
}
