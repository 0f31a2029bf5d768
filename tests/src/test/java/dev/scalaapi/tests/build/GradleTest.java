package dev.scalaapi.tests.build;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.entry.ScalaApiProcessor;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.Outcome;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The documented build under Gradle itself, and what Gradle asks of a processor. */
class GradleTest {
    private static final String RUN = """
            tasks.register('run', JavaExec) {
                classpath = sourceSets.main.runtimeClasspath
                mainClass = 'app.Main'
            }
            """;

    @Test
    void theManualShowsWhatIsBuiltHere() {
        assertThat(Folders.read(Maven.CHECKOUT.resolve("docs/gradle.md"))).contains(Gradle.BUILD);
    }

    @Test
    @Tag("tools")
    void followsTheSpecOnBothScalaVersions(@TempDir Path repository) throws IOException {
        Gradle gradle = new Gradle(new Maven(repository));
        Path folder = UserProject.withSpec("api.yaml", Specs.withModel("Removed"))
                .file("build.gradle", Gradle.BUILD + RUN)
                .file("settings.gradle", "")
                .scala("app.Main", SbtTest.MAIN)
                .java("app.Pets", SbtTest.PETS)
                .folder();
        Path spec = folder.resolve("src/main/resources/api.yaml");
        try {
            assertThat(gradle.run(folder, "run").successfulOutput()).contains("{\"name\":\"Rex\"}");
            assertThat(gradle.run(folder, "run").successfulOutput())
                    .contains("Reusing configuration cache", ":compileJava UP-TO-DATE", ":compileScala UP-TO-DATE");

            Files.writeString(spec, Specs.withModel("Added"));
            gradle.run(folder, "run").successfulOutput();
            assertThat(Folders.files(folder.resolve("build/classes"), "Added.class"))
                    .hasSize(2);
            assertThat(Folders.files(folder.resolve("build/classes"), "Removed.class"))
                    .isEmpty();

            String scala3 = "scala { scalaVersion = '3.3.7' }\n";
            Files.writeString(
                    folder.resolve("build.gradle"), Gradle.BUILD.replace("runtime_2.13", "runtime_3") + scala3 + RUN);
            assertThat(gradle.run(folder, "run").successfulOutput()).contains("{\"name\":\"Rex\"}");
            assertThat(Folders.files(folder.resolve("build/classes"), "Added.tasty"))
                    .hasSize(1);

            Files.writeString(spec, Specs.PETS.replace("definitions/Pet", "definitions/Pat"));
            Outcome broken = gradle.run(folder, "run");
            assertThat(broken.output()).contains("api.yaml:13:13: cannot resolve");
            assertThat(broken.exitCode()).isNotZero();
        } finally {
            gradle.run(folder, "--stop");
        }
    }

    @Test
    void theProcessorIsDeclaredIsolating() throws IOException {
        try (InputStream kinds =
                ScalaApiProcessor.class.getResourceAsStream("/META-INF/gradle/incremental.annotation.processors")) {
            assertThat(new String(kinds.readAllBytes(), StandardCharsets.UTF_8).strip())
                    .isEqualTo(ScalaApiProcessor.class.getName() + ",isolating");
        }
    }

    @Test
    void eachFileHasItsPackageAsItsOnlyOrigin() {
        List<String> origins = new ArrayList<>();
        UserProject project = UserProject.withSpec("api.yaml", Specs.PETS)
                .processors(() ->
                        List.of(IdeTest.wrap(Processor.class, new ScalaApiProcessor(), (method, arguments, call) -> {
                            if (method.equals("init")) {
                                arguments[0] = recording((ProcessingEnvironment) arguments[0], origins);
                            }
                            return call.proceed();
                        })));
        int files = project.generate().assertCompiled().files().size();

        assertThat(origins).hasSize(files).containsOnly("[" + UserProject.PACKAGE + "]");
    }

    private static ProcessingEnvironment recording(ProcessingEnvironment real, List<String> origins) {
        Filer filer = IdeTest.wrap(Filer.class, real.getFiler(), (method, arguments, call) -> {
            if (method.startsWith("create")) {
                origins.add(List.of((Element[]) arguments[arguments.length - 1]).toString());
            }
            return call.proceed();
        });
        return IdeTest.wrap(
                ProcessingEnvironment.class,
                real,
                (method, arguments, call) -> method.equals("getFiler") ? filer : call.proceed());
    }
}
