package dev.scalaapi.tests.scalars;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Flags with a member for all bits, where the facade is a Java enum. */
class WideFlagsTest {
    private static final String SPEC = """
            openapi: 3.0.3
            info: {title: Flags, version: '1'}
            paths: {}
            components:
              schemas:
                Rights: {type: integer, x-enumFlags: true, x-enumNames: [Read, Write, All], enum: [1, 2, %d]}
            """;

    @ParameterizedTest
    @ValueSource(ints = {-1, Integer.MAX_VALUE})
    void theNamedFlagsStillCombineAndAStrictBuildPasses(int all) {
        GeneratedProject project = UserProject.withSpec("flags.yaml", SPEC.formatted(all))
                .elements("edition = 2, warningsAsErrors = true")
                .generate()
                .assertCompiled();

        assertThat(project.file("javadsl/model/Rights.java")).contains("READ_AND_WRITE(3)");
        assertThat(project.notes()).anyMatch(note -> note.contains("no room for all combinations"));
    }
}
