package dev.scalaapi.tests.wire;

import static dev.scalaapi.tests.wire.ScalaChecks.resource;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every declared media type, between the generated clients, servers and mock of both editions. */
class MediaTypesTest {
    @TestFactory
    Stream<DynamicTest> overLoopback() throws ReflectiveOperationException {
        GeneratedProject project = UserProject.withSpec("media.yaml", resource("media.yaml"))
                .elements("server = true, edition = 2")
                .annotatedPackage("com.acme.demo.first", "spec = \"media.yaml\", javaFacades = false")
                .annotatedPackage("com.acme.demo.third", "spec = \"media.yaml\", javaFacades = false, edition = 3")
                .java("com.acme.demo.JavaNotes", resource("JavaNotes.java.txt"))
                .scala("Loopback", resource("Loopback.scala"))
                .scala("MediaChecks", resource("MediaChecks.scala"))
                .build();
        assertThat(project.warnings()).isEmpty();
        return ScalaChecks.of(project, "MediaChecks");
    }
}
