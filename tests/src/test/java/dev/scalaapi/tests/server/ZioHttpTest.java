package dev.scalaapi.tests.server;

import dev.scalaapi.tests.build.Stack;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.ScalaCompiler;
import dev.scalaapi.tests.harness.UserProject;
import dev.scalaapi.tests.wire.ScalaChecks;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What is particular to ZIO HTTP: its router, its URLs, fibers and back-pressure. It runs ZioChecks.scala. */
class ZioHttpTest {
    private static final Path RESOURCES = Path.of("src/test/resources/stacks");

    @TestFactory
    Stream<DynamicTest> onNetty() throws ReflectiveOperationException {
        GeneratedProject project = UserProject.withSpec(RESOURCES.resolve("depot.yaml"))
                .elements("edition = 3, server = true, javaFacades = false, effects = \"zio\"")
                .scalaCompiler(ScalaCompiler.SCALA_3)
                .libraries(Stack.ZIO_3.classPath())
                .scala("Loopback", ScalaChecks.resource("Loopback.scala"))
                .scala("ZioChecks", Folders.read(RESOURCES.resolve("ZioChecks.scala")))
                .build();
        // The test's own copy of the runtime cannot see ZIO.
        Object checks = Libraries.loader(project.classPath(), ClassLoader.getPlatformClassLoader())
                .loadClass("com.acme.demo.ZioChecks")
                .getConstructor()
                .newInstance();
        return ScalaChecks.of(checks);
    }
}
