package dev.scalaapi.tests.wire;

import static dev.scalaapi.tests.wire.ScalaChecks.resource;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Responses that a flag switches to a stream, in edition 3 and an older one. */
class StreamFlagsTest {
    @TestFactory
    Stream<DynamicTest> clientsServicesAndMocks() throws ReflectiveOperationException {
        GeneratedProject project = UserProject.withSpec("flags.yaml", resource("flags.yaml"))
                .elements("server = true, edition = 3, requestObjects = true")
                .annotatedPackage("com.acme.demo.older", "spec = \"flags.yaml\", server = true")
                .scala("Loopback", resource("Loopback.scala"))
                .scala("Canned", resource("Canned.scala"))
                .scala("FlagChecks", resource("FlagChecks.scala"))
                .java("com.acme.demo.JavaFlags", resource("JavaFlags.java.txt"))
                .build();
        assertThat(project.warnings()).isEmpty();
        return ScalaChecks.of(project, "FlagChecks");
    }
}
