package dev.scalaapi.tests.output;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.ScalaCompiler;
import dev.scalaapi.tests.harness.ScalaFlags;
import dev.scalaapi.tests.harness.UserProject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every test that builds holds its generated Scala to sbt-tpolecat. These hold the other flags, and the harness. */
class ScalaFlagsTest {
    @ParameterizedTest
    @CsvSource({"SCALA_2, LINT", "SCALA_2, TPOLECAT", "SCALA_3, LINT", "SCALA_3, TPOLECAT"})
    void generatedCodeHasNoWarning(ScalaCompiler compiler, ScalaFlags flags) {
        GeneratedProject project = UserProject.withSpec("unused.yaml", Models.resource("models/unused.yaml"))
                .elements("server = true")
                .scalaCompiler(compiler)
                .generate()
                .assertCompiled();

        assertThatCode(() -> project.compileGeneratedScala(flags)).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource({
        "SCALA_2, 'def f: Int = { sys.error(\"no\"); 1 }', dead code",
        "SCALA_2, 'def f: Int => Int = v => 1', never used",
        "SCALA_3, 'def f(a: Int, b: Int): Int = a + 1', unused explicit parameter"
    })
    void aWarningInGeneratedCodeFailsTheBuild(ScalaCompiler compiler, String member, String warning) {
        UserProject project = Models.withSchemas("Name: {type: string}")
                .elements("templates = \"templates\"")
                .resource("templates/Extra.scala.mustache", "object Extra { " + member + " }")
                .scalaCompiler(compiler);

        assertThatThrownBy(project::build).hasMessageContaining(warning);
    }
}
