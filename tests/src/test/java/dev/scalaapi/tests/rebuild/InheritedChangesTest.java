package dev.scalaapi.tests.rebuild;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.build.Maven;
import dev.scalaapi.tests.harness.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Zinc misses a change that reaches a class through a Java subclass, also in builds that leave everything to it. */
@Tag("tools")
class InheritedChangesTest {
    private static Maven maven;

    @BeforeAll
    static void install(@TempDir Path repository) throws IOException {
        maven = new Maven(repository);
    }

    @ParameterizedTest
    @EnumSource(names = {"RELEASED_SCALA_FIRST", "SBT", "GRADLE"})
    void aChangeToAGrandparentIsCompiled(Layout layout) throws IOException {
        try (Builder builder = new Builder(maven, layout)) {
            MixedProject project = builder.newProject().choose(Choice.PADDING, 1);
            builder.compile(project).successfulOutput();
            assertThat(builder.run(project).successfulOutput()).contains("Rex310");

            builder.compile(project.choose(Choice.INHERITED_CONSTANT, 1)).successfulOutput();
            assertThat(builder.run(project).successfulOutput()).contains("Rex320");

            Outcome unimplemented = builder.compile(project.choose(Choice.ABSTRACT_METHOD, 1));
            assertThat(unimplemented.exitCode()).as(unimplemented.output()).isNotZero();
            assertThat(unimplemented.output()).contains("class Heir needs to be abstract");
        }
    }
}
