package dev.scalaapi.tests.server;

import dev.scalaapi.tests.build.Stack;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import dev.scalaapi.tests.wire.ScalaChecks;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The route and the sources of Pekko HTTP. It runs the resource PekkoChecks.scala. */
class PekkoTest {
    @TestFactory
    Stream<DynamicTest> checks() throws ReflectiveOperationException {
        GeneratedProject project = UserProject.withSpec("shop.yaml", WireProject.resource("pekko/shop.yaml"))
                .elements("edition = 3, server = true, javaFacades = false")
                .libraries(Stack.PEKKO.classPath())
                .scala("Loopback", ScalaChecks.resource("Loopback.scala"))
                .scala("PekkoChecks", WireProject.resource("pekko/PekkoChecks.scala"))
                .build();
        return ScalaChecks.of(project, "PekkoChecks");
    }
}
