package dev.scalaapi.tests.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.ScalaCompiler;
import dev.scalaapi.tests.harness.UserProject;
import dev.scalaapi.tests.wire.ScalaChecks;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** A client's copy, its media types, keys and log, and failures that the spec does not declare. */
class OneCallTest {
    private static final String PART =
            "spec = \"cluster.yaml\", javaFacades = false, operations = \"readMap\", models = \"Status\"";

    @Test
    void errorModelsWorkInScala3() {
        GeneratedProject project = UserProject.withSpec("cluster.yaml", Resources.text("cluster.yaml"))
                .elements("edition = 3, javaFacades = false")
                .scalaCompiler(ScalaCompiler.SCALA_3)
                .build();

        assertThat(project.runScala("""
                        import dev.scalaapi.runtime._, client._, com.acme.demo.model.Status
                        val Refused = ApiError.of[Status]
                        new ApiException("a", "b", 404, Headers.empty, Bytes.utf8("{\\"code\\":404}")) match {
                          case Refused(404, status) => print(status.code)
                          case _                    => print("nothing")
                        }""")).isEqualTo("Some(404)");
    }

    @TestFactory
    Stream<DynamicTest> withGeneratedClients() throws ReflectiveOperationException {
        GeneratedProject project = UserProject.withSpec("cluster.yaml", Resources.text("cluster.yaml"))
                .elements("edition = 3")
                .annotatedPackage("com.acme.demo.first", PART + ", tags = \"shop\"")
                .annotatedPackage(
                        "com.acme.demo.second", "spec = \"cluster.yaml\", javaFacades = false, lenient = true")
                .annotatedPackage("com.acme.demo.part", PART + ", edition = 3, lenient = true")
                .scala("Loopback", ScalaChecks.resource("Loopback.scala"))
                .scala("ClusterChecks", Resources.text("ClusterChecks.scala"))
                .build();
        return ScalaChecks.of(project, "ClusterChecks");
    }
}
