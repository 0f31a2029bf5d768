package dev.scalaapi.tests.editions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.UserProject;
import dev.scalaapi.tests.wire.ScalaChecks;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Subtypes in nested and mixed unions, and in families of several levels. */
class FamiliesTest {
    private static GeneratedProject build(UserProject project) {
        GeneratedProject built = project.build();
        assertThat(built.warnings()).isEmpty();
        return built;
    }

    private static UserProject project(String elements) {
        return UserProject.withSpec("families.yaml", Models.resource("editions/families.yaml"))
                .elements(elements);
    }

    @TestFactory
    Stream<DynamicTest> inTheThirdEdition() throws ReflectiveOperationException {
        return ScalaChecks.of(
                build(project("edition = 3, keepUnknownValues = true, server = true")
                        .scala("Loopback", ScalaChecks.resource("Loopback.scala"))
                        .scala("FamilyChecks", Models.resource("editions/FamilyChecks.scala"))),
                "FamilyChecks");
    }

    @Test
    void inTheFirstEdition() {
        Models models = new Models(build(project("client = false, javaFacades = false")));

        assertThat(Json.read(models.codec("Nested"), "{\"type\":\"dog\"}"))
                .asString()
                .startsWith("Furry(Dog(");
        assertThat(models.roundTrip("CatOrId", "{\"type\":\"dog\"}")).startsWith("$.type: expected one of");
        assertThat(models.roundTrip("Ride", "{\"kind\":\"car\",\"fuel\":\"coal\"}"))
                .startsWith("$.kind: the other discriminators name none");
        for (String json : new String[] {"{\"id\":\"1\",\"iban\":\"2\"}", "{\"kind\":\"cd\",\"minutes\":1}"}) {
            assertThat(models.roundTrip("Stock", json)).isEqualTo(json);
        }
    }
}
