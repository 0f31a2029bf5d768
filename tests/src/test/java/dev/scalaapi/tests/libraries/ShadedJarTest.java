package dev.scalaapi.tests.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.build.Maven;
import dev.scalaapi.tests.harness.Folders;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An application in Java, shaded with {@code minimizeJar}, whose API is in another module. */
@Tag("processes")
class ShadedJarTest {
    private static final String POM = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>com.acme</groupId>
              <artifactId>%s</artifactId>
              <version>1</version>
              <properties><maven.test.skip>true</maven.test.skip></properties>
              %s
            </project>""";
    private static final String MODULE = """
            <dependencies>
              <dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>
            </dependencies>
            <build>
              <outputDirectory>%s</outputDirectory>
              <plugins>
                <plugin><artifactId>maven-resources-plugin</artifactId><version>3.5.0</version></plugin>
                <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
                <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.6.1</version></plugin>
                <plugin><artifactId>maven-jar-plugin</artifactId><version>3.5.1</version></plugin>
                <plugin>
                  <artifactId>maven-shade-plugin</artifactId>
                  <version>3.6.2</version>
                  <executions>%s</executions>
                </plugin>
              </plugins>
            </build>""";
    private static final String EXECUTION = """
            <execution>
              <id>%1$s</id>
              <goals><goal>shade</goal></goals>
              <configuration><minimizeJar>true</minimizeJar><outputFile>%2$s</outputFile>%3$s</configuration>
            </execution>""";

    @TempDir
    static Path folder;

    @BeforeAll
    static void shade(@TempDir Path repository) throws IOException {
        String advised = Pets.snippet("<filters>") + Pets.snippet("<relocations>");
        String executions = EXECUTION.formatted("plain", folder.resolve("plain.jar"), "")
                + EXECUTION.formatted("advised", folder.resolve("advised.jar"), advised);
        writePom("", "all", "<packaging>pom</packaging><modules><module>api</module><module>app</module></modules>");
        writePom(
                "api",
                "pets-api",
                MODULE.formatted(
                        "dev.scalaapi",
                        "scalaapi-runtime_2.13",
                        Maven.VERSION,
                        Pets.api().classesFolder(),
                        ""));
        writePom("app", "pets-app", MODULE.formatted("com.acme", "pets-api", "1", Pets.mainClasses(), executions));
        new Maven(repository).run(folder, "package");
    }

    @Test
    void withoutTheFilterItSaysWhatToKeep() {
        String filter = Pets.snippet("<filters>").replaceAll("\\s", "").replace("com.acme:pets-api", "GROUP:ARTIFACT");
        assertThat(Pets.runMain(List.of(folder.resolve("plain.jar"))).output())
                .contains("com.acme.demo.model.Pet is missing", filter)
                .doesNotContain("scala-maven-plugin");
    }

    @Test
    void asAdvisedItRunsEvenBehindTheJson4sOfSpark3() {
        List<Path> classPath = new ArrayList<>(LibrarySet.JSON4S_OF_SPARK_3.jars());
        classPath.removeIf(jar -> !jar.toString().contains("json4s"));
        classPath.add(folder.resolve("advised.jar"));
        assertThat(Pets.runMain(classPath).successfulOutput()).isEqualTo(Pets.PRINTED);
    }

    private static void writePom(String module, String artifactId, String content) {
        Folders.write(
                folder.resolve(module).resolve("pom.xml"),
                POM.formatted(artifactId, content).getBytes(StandardCharsets.UTF_8));
    }
}
