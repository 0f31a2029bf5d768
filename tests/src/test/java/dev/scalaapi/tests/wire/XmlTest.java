package dev.scalaapi.tests.wire;

import static dev.scalaapi.tests.wire.ScalaChecks.resource;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** XML bodies, between the generated clients, servers and mocks of both editions. */
class XmlTest {
    @TestFactory
    Stream<DynamicTest> overLoopback() throws ReflectiveOperationException {
        GeneratedProject project = UserProject.withSpec("xml.yaml", resource("xml.yaml"))
                .elements("server = true, edition = 2")
                .annotatedPackage("com.acme.demo.first", "spec = \"xml.yaml\", server = true, javaFacades = false")
                .java("com.acme.demo.JavaShelter", resource("JavaShelter.java.txt"))
                .scala("Loopback", resource("Loopback.scala"))
                .scala("XmlChecks", resource("XmlChecks.scala"))
                .build();
        assertThat(project.warnings()).isNotEmpty().allMatch(each -> each.contains("would have the same name"));
        return ScalaChecks.of(project, "XmlChecks");
    }
}
