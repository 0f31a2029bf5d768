package dev.scalaapi.tests.lenient;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.UserProject;
import dev.scalaapi.tests.wire.ScalaChecks;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Read, change and write loses nothing. */
class UnknownPropertiesTest {
    private static UserProject project(String elements) {
        return UserProject.withSpec("configs.yaml", Models.resource("lenient/configs.yaml"))
                .elements(elements);
    }

    @TestFactory
    Stream<DynamicTest> betweenAClientAndANewerServer() throws ReflectiveOperationException {
        GeneratedProject project = project("edition = 3, lenient = true, server = true")
                .libraries(List.of(
                        Path.of("target/test-classes").toAbsolutePath(),
                        Path.of("target/classes").toAbsolutePath()))
                .scala("Loopback", ScalaChecks.resource("Loopback.scala"))
                .scala("KeepingChecks", Models.resource("lenient/KeepingChecks.scala"))
                .build();
        return ScalaChecks.of(project, "KeepingChecks");
    }

    @Test
    void anyEditionHasItOnRequestAndNoneWithout() {
        GeneratedProject project = project("keepUnknownProperties = true, client = false, javaFacades = false")
                .annotatedPackage("plain", "spec = \"configs.yaml\", client = false, javaFacades = false")
                .build();
        String json = "{\"name\":\"a\",\"source\":{\"phone\":\"1\",\"ext\":2},\"more\":1}";

        assertThat(new Models(project).roundTrip("Config", json)).isEqualTo(json);
        assertThat(new Models(project, "plain").roundTrip("Config", json))
                .isEqualTo("{\"name\":\"a\",\"source\":{\"phone\":\"1\"}}");
    }
}
