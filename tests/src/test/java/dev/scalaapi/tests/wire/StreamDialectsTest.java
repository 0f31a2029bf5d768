package dev.scalaapi.tests.wire;

import static dev.scalaapi.tests.wire.ScalaChecks.resource;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Event streams and grpc-gateway's ways, in edition 3 and an older one. Only the older has cause for warnings. */
class StreamDialectsTest {
    @TestFactory
    Stream<DynamicTest> events() throws ReflectiveOperationException {
        GeneratedProject project = project("events.yaml", "edition = 2, javaFacades = false", "EventChecks")
                .annotatedPackage(
                        "com.acme.demo.tolerant",
                        "spec = \"events.yaml\", edition = 3, lenient = true, javaFacades = false")
                .build();
        assertThat(project.warnings()).singleElement().asString().contains("only some", "edition = 3");
        assertThat(project.notes())
                .filteredOn(each -> each.contains("edition = 3"))
                .hasSize(3);
        return ScalaChecks.of(project, "EventChecks");
    }

    @TestFactory
    Stream<DynamicTest> gateway() throws ReflectiveOperationException {
        GeneratedProject project = project("gateway.yaml", "edition = 1", "GatewayChecks")
                .java("com.acme.demo.JavaTicks", resource("JavaTicks.java.txt"))
                .build();
        assertThat(project.warnings()).hasSize(3).allMatch(each -> each.contains("edition = 3 makes it a map"));
        assertThat(project.notes())
                .filteredOn(each -> each.contains("edition = 3"))
                .hasSize(3);
        return ScalaChecks.of(project, "GatewayChecks");
    }

    @Test
    void edition3ReadsAnItemSchemaInASpecOf31() {
        String spec = resource("events.yaml").replace("3.2.0", "3.1.0");
        GeneratedProject third = UserProject.withSpec("events.yaml", spec)
                .elements("edition = 3")
                .generate()
                .assertCompiled();
        GeneratedProject second = UserProject.withSpec("events.yaml", spec)
                .elements("edition = 2")
                .generate()
                .assertCompiled();

        assertThat(third.warnings()).isEmpty();
        assertThat(third.file("api/DefaultApi.scala")).contains("lines(): Future[ItemStream[Chunk]]");
        assertThat(second.warnings()).anyMatch(each -> each.contains("itemSchema") && each.contains("edition = 3"));
        assertThat(second.file("api/DefaultApi.scala")).contains("lines(): Future[ItemStream[JValue]]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^refs/heads/.+$  | 2 | false
            teams/[a-z]+     | 2 | false
            ^refs/heads/.+$  | 3 | true
            files/.+         | 2 | true
            ^shelves/[^/]+$  | 2 | true
            """)
    void olderEditionsGoOnEscapingWhatNoGatewayDescribes(String pattern, int edition, boolean keepsSlashes) {
        GeneratedProject project = UserProject.withSpec(
                        "api.yaml", resource("gateway.yaml").replace("arn:role/.+", pattern))
                .elements("javaFacades = false, operations = \"getRole\", edition = " + edition)
                .generate()
                .assertCompiled();

        assertThat(project.file("internal/DefaultOperations.scala").contains(".spanning("))
                .isEqualTo(keepsSlashes);
    }

    private static UserProject project(String spec, String olderElements, String checks) {
        return UserProject.withSpec(spec, resource(spec))
                .elements("server = true, edition = 3")
                .annotatedPackage("com.acme.demo.older", "spec = \"" + spec + "\", server = true, " + olderElements)
                .scala("Loopback", resource("Loopback.scala"))
                .scala("Canned", resource("Canned.scala"))
                .scala(checks, resource(checks + ".scala"));
    }
}
