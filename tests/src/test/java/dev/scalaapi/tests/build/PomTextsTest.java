package dev.scalaapi.tests.build;

import static dev.scalaapi.tests.build.Maven.snippet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import org.eclipse.jetty.util.Jetty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import scala.util.Properties;

/** The manual, the parent and the poms that other tests build say the same. */
class PomTextsTest {
    private final String parent = Folders.read(Maven.CHECKOUT.resolve("starter-parent/pom.xml"));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "with-parent.xml",
                "whole.xml",
                "scala-before-java.xml",
                "scala3.xml",
                "option.xml",
                "modules.xml",
                "publish.xml",
                "module-info.txt"
            })
    void theManualShowsWhatIsBuilt(String name) {
        assertThat(Folders.read(Maven.CHECKOUT.resolve("docs/maven.md"))).contains(snippet(name));
    }

    @Test
    void theWholePomHasTheParentsPlugins() {
        String forTests = "(?s) *<!-- The first one again.*?</execution>\n";
        assertThat(parent.replaceFirst(forTests, ""))
                .contains(snippet("whole.xml").replaceFirst("(?s).*?(<plugins>.*</plugins>).*", "$1"));
    }

    @Test
    void theParentHasTheVersionsThatAreTested() {
        assertThat(parent)
                .contains(
                        "<version>" + Jetty.VERSION + "<", "<scala.version>" + Properties.versionNumberString() + "<");
    }
}
