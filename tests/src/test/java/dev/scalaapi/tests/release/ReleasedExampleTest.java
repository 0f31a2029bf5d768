package dev.scalaapi.tests.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.build.Maven;
import dev.scalaapi.tests.harness.Folders;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("processes")
class ReleasedExampleTest {
    @ParameterizedTest
    @MethodSource("dev.scalaapi.tests.release.Release#all")
    void buildsAndRunsUnchanged(Release release, @TempDir Path repository, @TempDir Path folder) throws IOException {
        Path copy = folder.resolve("example-app");
        release.exampleApp().forEach((path, text) -> Folders.write(copy.resolve(path), text.getBytes(UTF_8)));

        String log = new Maven(repository).run(copy, "test", "-Pdemo");

        assertDemoRan(log);
        assertThat(log).contains("Tests run: 1, Failures: 0, Errors: 0");
    }

    static void assertDemoRan(String output) {
        assertThat(output)
                .contains(
                        "Scala client, plans: 1 group starter plan, 3 group unlimited plan",
                        "\"status\":\"active\",\"payment\":{\"kind\":\"Card\",\"last4\":\"4242\"}",
                        "Scala client, refused with 400",
                        "Java client, subscribed, and now cancelled",
                        "Java client, refused with 404");
    }
}
