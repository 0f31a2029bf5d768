package dev.scalaapi.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.Outcome;
import dev.scalaapi.tests.harness.UserProject;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** An API module with {@code server = true}, which has neither Jetty nor the servlet API. */
class WithoutEngineTest {
    private static GeneratedProject project;

    @BeforeAll
    static void build() {
        project = UserProject.withSpec(Path.of("src/test/resources/wire/hooks.yaml"))
                .elements("edition = 2, server = true")
                .withoutLibraries(Libraries.jetty())
                .build();
    }

    @Test
    void everyClassLoads() throws Exception {
        List<String> names = Folders.files(project.classesFolder(), ".class").stream()
                .map(file -> Folders.relative(project.classesFolder(), file))
                .map(path -> path.replaceFirst("\\.class$", "").replace('/', '.'))
                .toList();
        assertThat(names).contains("com.acme.demo.server.ApiMain", "com.acme.demo.javadsl.server.DefaultService");
        try (URLClassLoader loader = Libraries.loader(project.classPath(), ClassLoader.getPlatformClassLoader())) {
            assertThat(loader.getResource("org/eclipse/jetty/server/Server.class"))
                    .isNull();
            assertThat(loader.getResource("jakarta/servlet/Filter.class")).isNull();
            for (String name : names) {
                // Reflection loads each class that a signature names, as a framework's scan does.
                assertThat(Class.forName(name, true, loader).getMethods()).doesNotContainNull();
            }
        }
    }

    @Test
    @Tag("processes")
    void startingAServerAsksForJettyInWordsForAnyBuildTool() {
        Outcome outcome = Outcome.of(MainProcess.onFreePort(project.process("com.acme.demo.server.ApiMain", "--mock")));

        assertThat(outcome.exitCode()).isNotZero();
        assertThat(outcome.output()).contains("org.eclipse.jetty:jetty-server").doesNotContain("pom", "\tat ");
    }
}
