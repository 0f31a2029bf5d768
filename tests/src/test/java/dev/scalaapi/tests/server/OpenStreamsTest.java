package dev.scalaapi.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.DocSnippets;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import dev.scalaapi.tests.wire.ScalaChecks;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Streams that stay open, and callers who leave. It runs the resource StreamChecks.scala. */
class OpenStreamsTest {
    private static final String SERVICE = WireProject.resource("streams/Ticks.java.txt");
    private static final GeneratedProject PROJECT = UserProject.withSpec(
                    "ticks.yaml", WireProject.resource("streams/ticks.yaml"))
            .elements("edition = 3, server = true")
            .java("com.acme.demo.Ticks", SERVICE)
            .scala("Loopback", ScalaChecks.resource("Loopback.scala"))
            .scala("StreamChecks", WireProject.resource("streams/StreamChecks.scala"))
            .build();

    @TestFactory
    Stream<DynamicContainer> everyEngine() {
        return Connections.ways().map(way -> checks("StreamChecks", way));
    }

    @TestFactory
    Stream<DynamicContainer> enginesThatSeeACallerLeave() {
        return Stream.of(Engine.JETTY.name(), Engine.PEKKO.name(), Engine.ZIO.name(), Connections.IN_MEMORY)
                .map(way -> checks("DepartureChecks", way));
    }

    @TestFactory
    Stream<DynamicTest> oneEngine() throws ReflectiveOperationException {
        return ScalaChecks.of(PROJECT, "SocketChecks");
    }

    @Test
    void theDocsShowCodeThatRuns() {
        assertThat(DocSnippets.missingFrom(Path.of("../docs/server-streams.md"), SERVICE))
                .isEmpty();
        assertThat(SERVICE)
                .containsIgnoringWhitespaces(DocSnippets.with(Path.of("../docs/server-tests.md"), "inMemory"));
    }

    private static DynamicContainer checks(String className, String way) {
        Connections connections = new Connections(way);
        try {
            Object checks = PROJECT.classLoader()
                    .loadClass("com.acme.demo." + className)
                    .getConstructor(Function.class)
                    .newInstance(connections);
            return DynamicContainer.dynamicContainer(way, ScalaChecks.of(checks).onClose(connections::close));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(className, e);
        }
    }
}
