package dev.scalaapi.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UserProjectTest {
    @ParameterizedTest
    @EnumSource
    void runsScalaThatCallsJavaAndFailsOnAWarning(ScalaCompiler compiler) {
        GeneratedProject project = UserProject.withSpec(
                        "api.yaml", "{swagger: '2.0', info: {title: t, version: v}, paths: {}}")
                .java("Old", "public class Old { @Deprecated public static int one() { return 1; } }")
                .scala("Two", "object Two { def value: Int = 2 }")
                .scalaCompiler(compiler)
                .build();

        assertThat(project.runScala("println(Two.value)")).isEqualTo("2\n");
        assertThatThrownBy(() -> project.runScala("println(Old.one())")).hasMessageContaining("deprecated");
    }
}
