package dev.scalaapi.tests.output;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Keeps the whole output for one small spec under review. {@code -Dscalaapi.refresh} rewrites it. */
class ReferenceOutputTest {
    private static final Path EXPECTED = Path.of("src/test/reference");

    @Test
    void theOutputIsTheCheckedInOneAndRuns() {
        GeneratedProject project = UserProject.withSpec("library.yaml", Models.resource("reference/library.yaml"))
                .elements("server = true")
                .build();
        if (System.getProperty("scalaapi.refresh") != null) {
            Folders.emptied(EXPECTED);
            project.files()
                    .forEach((path, text) ->
                            Folders.write(EXPECTED.resolve(path), text.getBytes(StandardCharsets.UTF_8)));
        }
        Map<String, String> expected = new TreeMap<>();
        Folders.files(EXPECTED, "").forEach(file -> expected.put(Folders.relative(EXPECTED, file), Folders.read(file)));
        assertThat(project.files().keySet()).isEqualTo(expected.keySet());
        project.files().forEach((path, text) -> assertThat(text).as(path).isEqualTo(expected.get(path)));
        assertThat(project.warnings()).isEmpty();
        String loan = "{\"item\":{\"kind\":\"book\",\"title\":\"Emma\",\"isbn\":\"1\"},\"due\":\"2027-01-02\"}";
        assertThat(new Models(project).roundTrip("Loan", loan)).isEqualTo(loan);
    }
}
