package dev.scalaapi.tests.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.build.Maven;
import dev.scalaapi.tests.harness.Folders;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleasedExampleTest {
    @Test
    void buildsAndRunsUnchanged(@TempDir Path repository, @TempDir Path folder) throws IOException {
        Path example = ReleaseGuardTest.RELEASE.resolve("example-app");
        Path copy = folder.resolve("example-app");
        Folders.files(example, "")
                .forEach(file -> Folders.write(
                        copy.resolve(Folders.relative(example, file)),
                        Folders.read(file).getBytes(UTF_8)));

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
