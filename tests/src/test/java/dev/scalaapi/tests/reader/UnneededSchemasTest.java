package dev.scalaapi.tests.reader;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The note about a large spec of which the operations need little. */
class UnneededSchemasTest {
    private static final String NOTE = "api.yaml: no operation needs 100 of the 103 schemas. With operations = \"*\"";

    @Test
    void itIsANoteWithTheCounts() {
        Compilation compilation = SpecCompiler.compile("warningsAsErrors = true", spec(3, 100));

        assertThat(compilation).succeededWithoutWarnings();
        assertThat(compilation).hadNoteContaining(NOTE);
    }

    @Test
    void nothingIsSaidOfFewSchemasOfSchemasAloneOrAfterAChoice() {
        assertThat(SpecCompiler.compile("", spec(3, 99))).hadNoteCount(0);
        assertThat(SpecCompiler.compile("", spec(401, 100))).hadNoteCount(0);
        assertThat(SpecCompiler.compile("", spec(0, 100))).hadNoteCount(0);
        assertThat(SpecCompiler.compile("operations = \"*\", models = \"*\"", spec(3, 100)))
                .hadNoteCount(0);
    }

    @Test
    void aSkippedRunRepeatsItAndNeitherRunFailsOnWarnings() throws IOException {
        UserProject project = UserProject.withSpec("api.yaml", spec(3, 100))
                .elements("javaFacades = false")
                .javacOptions("-Werror", "-Ascalaapi.warningsAsErrors");
        GeneratedProject first = project.generate();
        Path fingerprint = first.generatedFolder().resolve(".scalaapi/com.acme.demo.fingerprint");
        Files.setLastModifiedTime(fingerprint, FileTime.fromMillis(0));

        assertThat(said(first)).singleElement().asString().startsWith("NOTE " + NOTE);
        assertThat(said(project.generate())).isEqualTo(said(first));
        assertThat(Files.getLastModifiedTime(fingerprint)).isEqualTo(FileTime.fromMillis(0));
    }

    private static List<String> said(GeneratedProject project) {
        return project.diagnostics().stream()
                .map(each -> each.getKind() + " " + each.getMessage(Locale.ROOT))
                .toList();
    }

    /** Each needed schema refers to the one before it, and an operation to the last. */
    private static String spec(int needed, int unneeded) {
        String paths = "{/a: {get: {responses: {200: {description: d, schema: {$ref: '#/definitions/S%d'}}}}}}";
        return "swagger: '2.0'\ninfo: {title: t, version: v}\npaths: "
                + (needed == 0 ? "{}" : paths.formatted(needed - 1))
                + "\ndefinitions:\n"
                + IntStream.range(0, needed + unneeded)
                        .mapToObj(i -> "  S%d: {properties: {next: {$ref: '#/definitions/S%d'}}}\n"
                                .formatted(i, Math.max(0, i - 1)))
                        .collect(Collectors.joining());
    }
}
