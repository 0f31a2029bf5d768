package dev.scalaapi.tests.build;

import static dev.scalaapi.tests.build.Maven.snippet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.UserProject;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each documented pom with one slip. */
class PomMistakesTest {
    private static final String SCALA_PLUGIN = "(?s)<plugin>\\s*<groupId>net.alchim31.*?</plugin>";
    private static final String PARENT =
            "<parent><groupId>a</groupId><artifactId>%s</artifactId><relativePath>up.xml</relativePath></parent>";

    private final UserProject project = UserProject.withSpec("api.yaml", Specs.PETS)
            .elements("warningsAsErrors = true, javaFacades = false")
            .javacOptions("-proc:only");

    @ParameterizedTest
    @ValueSource(strings = {"with-parent.xml", "whole.xml", "2/whole.xml", "1/java-first.xml", "1/scala-first.xml"})
    void theDocumentedPomsGetNoWarning(String pom) {
        assertThat(warnings(snippet(pom))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"whole.xml", "1/java-first.xml"})
    void javaSentToScalac(String pom) {
        assertWarns(
                snippet(pom).replace("<sendJavaToScalac>false</sendJavaToScalac>", ""), "Add <sendJavaToScalac>false");
    }

    @ParameterizedTest
    @ValueSource(strings = {"whole.xml", "1/java-first.xml", "1/scala-first.xml"})
    void noScalaPluginOrNoExecution(String pom) {
        assertWarns(snippet(pom).replaceFirst(SCALA_PLUGIN, ""), "Add net.alchim31.maven:scala-maven-plugin");
        assertWarns(
                snippet(pom).replaceFirst("(?s)(scala-maven-plugin.*)<executions>.*</executions>", "$1"),
                "has no execution of the goal compile");
    }

    @Test
    void theScalaPluginTooEarlyOrTooLate() {
        String pom = snippet("1/java-first.xml");
        assertWarns(
                pom.replace("<goals>", "<phase>process-resources</phase><goals>"),
                "before the Scala is generated in compile");
        assertWarns(pom.replace("<goals>", "<phase>package</phase><goals>"), "leaves the generated Scala out");
        assertThat(warnings(pom.replace("<goals>", "<phase>${scala.phase}</phase><goals>")))
                .isEmpty();
        assertWarns(
                snippet("1/scala-first.xml").replaceFirst("(?s)(<plugin>.*?</plugin>)(.*</plugin>)", "$2$1"),
                "Move it below maven-compiler-plugin");
    }

    @Test
    void aPlainCompilerSetupMissesEdits() {
        assertWarns(snippet("1/java-first.xml").replaceFirst("<createMissing.*", ""), "Nothing to compile");
    }

    @Test
    void javaWhoseEditsNobodyNotices() {
        String elsewhere = "<build><sourceDirectory>../common</sourceDirectory>\n";
        assertWarns(snippet("2/whole.xml").replace("<build>\n", elsewhere), "-Dxsbt.skip.cp.lookup=true");
        assertThat(warnings(snippet("2/whole.xml").replace("<build>\n", elsewhere.replace("../common", "src"))))
                .isEmpty();
        assertThat(warnings(snippet("whole.xml").replace("<build>\n", elsewhere)))
                .isEmpty();
    }

    @Test
    void aModuleWhoseScalaWouldStayStale() {
        String uses = "<dependencies><dependency><artifactId>%s</artifactId></dependency>";
        String service = snippet("2/whole.xml").replace("pets<", "service<");
        UserProject api = UserProject.in(project.folder().resolve("api"), "api.yaml")
                .resource("api.yaml", Specs.PETS)
                .javacOptions("-proc:only")
                .file("pom.xml", snippet("whole.xml"))
                .file(
                        "../pom.xml",
                        "<project><module>api</module><module>core</module><module>service</module></project>")
                .file(
                        "../core/pom.xml",
                        "<project><artifactId>core</artifactId>" + uses.formatted("pets") + "</dependencies></project>")
                .file("../service/src/main/scala/Main.scala", "")
                .file("../service/pom.xml", service);
        assertThat(api.generate().warnings()).isEmpty();

        api.file("../service/pom.xml", service.replace("<dependencies>", uses.formatted("core")));
        assertThat(api.generate().warnings())
                .singleElement()
                .asString()
                .contains("the Scala of the module service", "-Dxsbt.skip.cp.lookup=true");

        api.file(
                "../service/pom.xml",
                snippet("whole.xml").replace("pets<", "service<").replace("<dependencies>", uses.formatted("core")));
        assertThat(api.generate().warnings()).isEmpty();
    }

    @Test
    void aParentMayHoldWhatIsMissing() {
        String whole = snippet("whole.xml");
        String child = whole.replaceFirst(SCALA_PLUGIN, "");
        project.file("up.xml", whole);
        assertThat(warnings(child.replace("<build>\n", PARENT.formatted("pets") + "<build>")))
                .isEmpty();
        assertThat(warnings(child.replace("<build>\n", PARENT.formatted("unknown") + "<build>")))
                .isEmpty();

        project.file("up.xml", child);
        assertWarns(child.replace("<build>\n", PARENT.formatted("pets") + "<build>"), "nothing compiles");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<project", "<project/>", "<!DOCTYPE a [<!ENTITY b \"c\">]><a>&b;</a>"})
    void aPomThatSaysNothingOfUsIsLeftAlone(String pom) {
        assertThat(warnings(pom)).isEmpty();
    }

    private void assertWarns(String pom, String advice) {
        assertThat(warnings(pom))
                .singleElement()
                .asString()
                .startsWith("pom.xml: ")
                .contains(advice);
    }

    private List<String> warnings(String pom) {
        return project.file("pom.xml", pom).generate().assertCompiled().warnings();
    }
}
