package dev.scalaapi.tests.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The Spring module brings one runtime, which is that of the project's Scala. */
@Tag("processes")
class SpringDependenciesTest {
    private static final String WITHOUT_PARENT = """
            <project><modelVersion>4.0.0</modelVersion>
            <groupId>com.acme</groupId><artifactId>pets</artifactId><version>1.0</version>%s</project>""";

    private static Maven maven;

    @BeforeAll
    static void install() throws IOException {
        maven = new Maven(Folders.fresh());
        maven.installPomOf("integrations/spring-boot", "scalaapi-spring-boot");
        maven.installPomOf("integrations/spring-boot-scala3", "scalaapi-spring-boot_3");
    }

    @Test
    void aloneItBringsTheRuntimeAsItDidWhenReleased() throws IOException {
        assertThat(jarsOf(WITHOUT_PARENT.formatted(dependencyOn("scalaapi-spring-boot"))))
                .anyMatch(jar -> jar.startsWith("scalaapi-runtime_2.13"));
    }

    @Test
    void itsBuildForScala3BringsNothingForScala2() throws IOException {
        assertOnlyScala3(WITHOUT_PARENT.formatted(dependencyOn("scalaapi-spring-boot_3")));
    }

    @Test
    void ourParentChoosesTheRuntime() throws IOException {
        assertOnlyScala3(Maven.withParent(dependencyOn("scalaapi-spring-boot")
                + "<properties><scala.version>3.3.7</scala.version>"
                + "<scala.binary.version>3</scala.binary.version></properties>"));
    }

    private static void assertOnlyScala3(String pom) throws IOException {
        assertThat(jarsOf(pom))
                .anyMatch(jar -> jar.startsWith("scalaapi-runtime_3"))
                .noneMatch(jar -> jar.contains("_2.13"));
    }

    private static String dependencyOn(String artifactId) {
        return "<dependencies><dependency><groupId>dev.scalaapi</groupId><artifactId>" + artifactId
                + "</artifactId><version>" + Maven.VERSION + "</version></dependency></dependencies>";
    }

    private static List<String> jarsOf(String pom) throws IOException {
        Path project = Folders.fresh();
        Files.writeString(project.resolve("pom.xml"), pom);
        maven.run(
                project,
                "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath",
                "-Dmdep.outputFile=jars");
        return Stream.of(Folders.read(project.resolve("jars")).split(File.pathSeparator))
                .map(jar -> Path.of(jar).getFileName().toString())
                .toList();
    }
}
