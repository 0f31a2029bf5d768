package dev.scalaapi.tests.build;

import static dev.scalaapi.tests.build.Maven.plugins;
import static dev.scalaapi.tests.build.Maven.snippet;
import static dev.scalaapi.tests.build.Maven.withParent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Our parent among other processors, plugins and modules. */
@Tag("processes")
class MavenProjectsTest {
    private static final String DEPENDENCY =
            "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>%s</dependency>";
    private static final String MODULE = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <parent><groupId>com.acme</groupId><artifactId>pets</artifactId><version>1.0</version></parent>
              <artifactId>%s</artifactId>
              <dependencies>%s</dependencies>
            </project>
            """;
    private static final String AGED = Specs.PETS.replace("[name]", "[name, age]");

    private static Maven maven;

    @TempDir
    Path folder;

    @BeforeAll
    static void install(@TempDir Path repository) throws IOException {
        maven = new Maven(repository);
    }

    @Test
    void processorsThatArePlainDependenciesWorkInMainAndTestCode() {
        String dependencies = DEPENDENCY.formatted("org.projectlombok", "lombok", "1.18.48", "<scope>provided</scope>")
                + DEPENDENCY.formatted("dev.scalaapi", "scalaapi-processor", Maven.VERSION, "<scope>test</scope>");
        String holder =
                "package app; @lombok.Value class %1$s { %2$s pet; static Object of(%1$s it) { return it.getPet(); } }";
        UserProject.in(folder, "api.yaml")
                .file("pom.xml", withParent("<dependencies>" + dependencies + "</dependencies>"))
                .resource("api.yaml", Specs.PETS)
                .java("app.InMain", holder.formatted("InMain", "com.acme.demo.javadsl.model.Pet"))
                .file("src/test/java/app/InTest.java", holder.formatted("InTest", "stub.javadsl.model.Pet"))
                .file(
                        "src/test/java/stub/package-info.java",
                        "@dev.scalaapi.GenerateScalaApi(spec = \"api.yaml\", client = false) package stub;");

        assertThat(maven.run(folder, "test-compile")).doesNotContain("[WARNING]");
        assertThat(folder.resolve("target/test-classes/stub/model/Pet.class")).exists();
    }

    @Test
    void anotherProcessorsOptionIsNoWarning() {
        String compiler = """
                <plugin>
                  <artifactId>maven-compiler-plugin</artifactId>
                  <configuration>
                    <failOnWarning>true</failOnWarning>
                    <compilerArgs><arg>-Amapstruct.suppressGeneratorTimestamp=true</arg></compilerArgs>
                    <annotationProcessorPaths>
                      <path><groupId>org.mapstruct</groupId><artifactId>mapstruct-processor</artifactId><version>1.6.3</version></path>
                    </annotationProcessorPaths>
                  </configuration>
                </plugin>
                """;
        String dependency = DEPENDENCY.formatted("org.mapstruct", "mapstruct", "1.6.3", "");
        UserProject project = UserProject.in(folder, "api.yaml")
                .file("pom.xml", withParent("<dependencies>" + dependency + "</dependencies>" + plugins(compiler)))
                .resource("api.yaml", Specs.PETS)
                .java("app.Names", """
                        package app;

                        @org.mapstruct.Mapper
                        public interface Names {
                            record Named(String name) {}

                            Named of(com.acme.demo.javadsl.model.Pet pet);
                        }
                        """);
        assertThat(maven.run(folder, "compile")).doesNotContain("[WARNING]");
        assertThat(folder.resolve("target/classes/app/NamesImpl.class")).exists();

        project.resource("api.yaml", Specs.PETS + "      odd: {not: {const: 0}}\n");
        assertThat(maven.attempt(folder, "compile").output()).contains("\"not\" is not supported", "BUILD FAILURE");
    }

    @Test
    void aClientIsPublishedWithItsSourcesAndDocs() throws IOException {
        UserProject project = UserProject.in(folder, "api.yaml")
                .file("pom.xml", withParent(plugins(snippet("publish.xml"))))
                .resource("api.yaml", large(Specs.PETS));
        maven.run(folder, "package");

        assertThat(entries("pets-1.0.jar")).contains("com/acme/demo/model/Pet.class");
        assertThat(entries("pets-1.0-javadoc.jar")).contains("com/acme/demo/model/Pet.html");
        assertThat(entries("pets-1.0-sources.jar"))
                .contains("com/acme/demo/model/Pet.scala", "com/acme/demo/javadsl/model/Pet.java")
                .noneMatch(name -> name.contains("scalaapi"));

        Files.delete(folder.resolve("target/pets-1.0-javadoc.jar"));
        maven.run(folder, "clean", "scala:doc-jar");
        assertThat(entries("pets-1.0-javadoc.jar")).contains("com/acme/demo/model/Pet.html");

        project.scala("app.Shelter", "package app\nclass Shelter(val pet: com.acme.demo.model.Pet)");
        maven.run(folder, "compile", "scala:doc-jar");
        assertThat(entries("pets-1.0-javadoc.jar")).contains("com/acme/demo/model/Pet.html", "app/Shelter.html");
    }

    @Test
    void anotherModuleAndItsTestsFollowTheApi() {
        UserProject api = UserProject.in(folder.resolve("api"), "api.yaml")
                .elements("server = true")
                .file("pom.xml", MODULE.formatted("api", ""))
                .file("../pom.xml", withParent(snippet("modules.xml")))
                .file(
                        "../service/pom.xml",
                        MODULE.formatted("service", DEPENDENCY.formatted("com.acme", "api", "1.0", "")))
                .file(
                        "../service/src/main/scala/FromFacade.scala",
                        "object FromFacade { def age: Any = com.acme.demo.javadsl.model.Pet.builder().name(\"Rex\").age(3).build().getAge }")
                .file(
                        "../service/src/test/scala/Main.scala",
                        "object Main extends App { print(List(FromFacade.age, com.acme.demo.model.Pet(\"Tom\", 4).age: Any)) }")
                .resource("api.yaml", large(AGED));
        assertThat(maven.run(folder, "package", "-DskipTests")).doesNotContain("[WARNING]");
        assertThat(runService()).isEqualTo("List(3, 4)");

        // Now the service is compiled against a folder, where it had a jar.
        api.resource("api.yaml", large(AGED.replace("type: integer", "type: number\n        format: double")));
        maven.run(folder, "test-compile");
        assertThat(runService()).isEqualTo("List(3.0, 4.0)");

        api.resource("api.yaml", large(AGED));
        maven.run(folder, "test-compile");
        assertThat(runService()).isEqualTo("List(3, 4)");
    }

    /** So that plain scalac compiles it. */
    private static String large(String spec) {
        return spec + "  Padding: {properties: {id: {type: string}}, description: \""
                + "A long line of text.\\n".repeat(20_000) + "\"}\n";
    }

    private String runService() {
        List<Path> classPath = new ArrayList<>(Libraries.runtime());
        for (String classes : List.of("api/target/classes", "service/target/classes", "service/target/test-classes")) {
            classPath.add(folder.resolve(classes));
        }
        return Tools.java("-cp", Libraries.join(classPath), "Main");
    }

    private List<String> entries(String jar) throws IOException {
        try (ZipFile zip = new ZipFile(folder.resolve("target").resolve(jar).toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
