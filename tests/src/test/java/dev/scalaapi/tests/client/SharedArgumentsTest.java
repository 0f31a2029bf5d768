package dev.scalaapi.tests.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import org.junit.jupiter.api.Test;

class SharedArgumentsTest {
    private static final String SPEC = """
            swagger: "2.0"
            info: {title: Pages, version: "1"}
            paths:
              /pages:
                parameters: [{name: page, in: query, type: integer}]
                get: {operationId: read, responses: {"204": {description: Done}}}
                put: {operationId: write, responses: {"204": {description: Done}}}
                post: {operationId: add, responses: {"204": {description: Done}}}
                delete:
                  operationId: remove
                  parameters: [{name: page, in: query, type: integer, required: true}]
                  responses: {"204": {description: Done}}
            """;

    @Test
    void aRepeatedArgumentIsDescribedOnceAndADifferentOneApart() {
        GeneratedProject project = UserProject.withSpec("api.yaml", SPEC)
                .elements("javaFacades = false")
                .build();

        assertThat(project.file("internal/DefaultOperations.scala"))
                .containsOnlyOnce("Argument.query(\"page\", Codecs.int)\n");
        assertThat(project.runScala("""
                        import com.acme.demo.internal.DefaultOperations._
                        print(List(read, write, add, remove).map(_.arguments().get(0).isRequired))
                        """)).isEqualTo("List(false, false, false, true)");
    }
}
