package dev.scalaapi.tests.build;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.auto.value.processor.AutoValueProcessor;
import dev.scalaapi.processor.entry.ScalaApiProcessor;
import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.UserProject;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutoValueTest {
    private static final String OWNER = """
            package com.acme.app;

            import com.acme.demo.javadsl.model.Pet;

            @com.google.auto.value.AutoValue
            public abstract class Owner {
                abstract Pet pet();

                public static void main(String[] args) {
                    System.out.print(new AutoValue_Owner(Pet.builder().name("Rex").build()).pet().getName());
                }
            }
            """;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anotherProcessorsInputCanNameAFacade(boolean oursFirst) {
        UserProject project = UserProject.withSpec("api.yaml", Specs.PETS)
                .elements("client = false")
                .java("com.acme.app.Owner", OWNER)
                .libraries(Libraries.holding("com.google.auto.value.AutoValue"))
                .processors(() -> oursFirst
                        ? List.of(new ScalaApiProcessor(), new AutoValueProcessor())
                        : List.of(new AutoValueProcessor(), new ScalaApiProcessor()));
        assertThat(project.build().runMain("com.acme.app.Owner")).isEqualTo("Rex");
    }
}
