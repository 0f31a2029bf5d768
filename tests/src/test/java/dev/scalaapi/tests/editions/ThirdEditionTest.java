package dev.scalaapi.tests.editions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.ScalaCompiler;
import dev.scalaapi.tests.harness.ScalaFlags;
import dev.scalaapi.tests.harness.UserProject;
import dev.scalaapi.tests.wire.ScalaChecks;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Unions that are easy to build and read, passwords, and what {@code lenient} implies. */
class ThirdEditionTest {
    private static UserProject project(String elements) {
        return UserProject.withSpec("chat.yaml", Models.resource("editions/chat.yaml"))
                .elements(elements);
    }

    private static Stream<DynamicTest> checks(ScalaCompiler compiler, ScalaFlags flags)
            throws ReflectiveOperationException {
        GeneratedProject project = project("edition = 3")
                .scalaCompiler(compiler)
                .java("com.acme.demo.JavaChat", Models.resource("editions/JavaChat.java.txt"))
                .scala("Loopback", ScalaChecks.resource("Loopback.scala"))
                .scala("ChatChecks", Models.resource("editions/ChatChecks.scala"))
                .generate()
                .assertCompiled()
                .compileGeneratedScala(flags);
        return ScalaChecks.of(project, "ChatChecks");
    }

    @TestFactory
    Stream<DynamicTest> onScala2() throws ReflectiveOperationException {
        return checks(ScalaCompiler.SCALA_2, ScalaFlags.TPOLECAT);
    }

    @TestFactory
    Stream<DynamicTest> onScala3() throws ReflectiveOperationException {
        return checks(ScalaCompiler.SCALA_3, ScalaFlags.TPOLECAT);
    }

    @Test
    void withLenientASharedPropertyIsOptionalAndReadFromUnrecognizedJson() {
        GeneratedProject project = project("edition = 3, lenient = true")
                .generate()
                .assertCompiled()
                .compileGeneratedScala(ScalaFlags.LINT);

        assertThat(project.runScala("""
                        import com.acme.demo._
                        val message = Serializer.deserialize[model.Message]("{\\"role\\":\\"tool\\",\\"id\\":1,\\"name\\":2}").toOption.get
                        println((message.role, message.id, message.name))""")).isEqualTo("(Some(tool),Some(1),None)\n");
    }

    @Test
    void lenientKeepsUnknownPropertiesAndLeavesOutUnusedModels() {
        GeneratedProject third = project("edition = 3, lenient = true").generate();
        GeneratedProject second = project("lenient = true").generate();
        GeneratedProject selected =
                project("edition = 3, lenient = true, models = \"Login\"").generate();

        assertThat(third.file("model/Chat.scala")).contains("additionalProperties");
        assertThat(third.files()).doesNotContainKey("com/acme/demo/model/Login.scala");
        assertThat(second.file("model/Login.scala")).doesNotContain("additionalProperties", "toString");
        assertThat(second.file("model/Message.scala")).doesNotContain("implicit def", "def role");
        assertThat(selected.files())
                .containsKey("com/acme/demo/model/Login.scala")
                .doesNotContainKey("com/acme/demo/model/Chat.scala");
    }
}
