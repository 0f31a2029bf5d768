package dev.scalaapi.tests.output;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.ScalaCompiler;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The generated names and types, as programs in Scala 2, Scala 3 and Java use them. */
class ModelUseTest {
    private static final List<String> TOPICS = List.of("json", "enums", "families", "unions", "presence");

    static List<String> topics() {
        return TOPICS;
    }

    @ParameterizedTest
    @MethodSource("topics")
    void fromScala(String topic) throws Throwable {
        Models.showcase().project().call("ScalaUse", topic);
    }

    @ParameterizedTest
    @MethodSource("topics")
    void fromJava(String topic) throws Throwable {
        Models.showcase().project().call("JavaUse", topic);
    }

    @Test
    void scalaConvertsToAndFromJava() throws Throwable {
        Models.showcase().project().call("ScalaUse", "conversions");
    }

    @Test
    void theSameTextWorksInScala3() throws Throwable {
        GeneratedProject project =
                Models.showcaseProject().scalaCompiler(ScalaCompiler.SCALA_3).build();
        for (String topic : TOPICS) {
            project.call("ScalaUse", topic);
            project.call("JavaUse", topic);
        }
        project.call("ScalaUse", "conversions");
    }

    @Test
    void aFacadeWithoutItsScalaSaysWhatThePomLacks() {
        GeneratedProject javaOnly = Models.showcaseProject().generate().assertCompiled();
        assertThatThrownBy(() -> javaOnly.call("JavaUse", "json"))
                .hasMessageContaining("Scala was not compiled")
                .hasMessageContaining("scala-maven-plugin");
    }

    @Test
    void usingWhatIsDeprecatedWarnsInBothLanguages() {
        GeneratedProject project = Models.showcase().project();
        assertThatThrownBy(() -> project.compileScala("object Old { val it = com.acme.demo.model.Legacy() }"))
                .hasMessageContaining("deprecated");
        assertThatThrownBy(() -> project.compileJava(
                        "Old", "class Old { Object of(com.acme.demo.javadsl.model.Account a) { return a.getOld(); } }"))
                .hasMessageContaining("deprecated");
    }
}
