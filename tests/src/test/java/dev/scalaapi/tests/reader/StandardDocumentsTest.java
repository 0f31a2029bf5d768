package dev.scalaapi.tests.reader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The documents with which the OpenAPI Initiative tests its own schemas. */
@Tag("shared")
class StandardDocumentsTest {
    /** It refers to a file on another host. */
    private static final String INCOMPLETE = "security-scheme-object-examples.yaml";

    /** We follow allowReserved in a path in every version, so it is no mistake to us. */
    private static final String TOLERATED = "openapi-3.1/fail/parameter-object-path-allowReserved.yaml";

    private final Path suites = Folders.shared("suites").orElseThrow();

    @Test
    void theValidOnesGenerateAndCompile() {
        List<String> names =
                documents("pass").filter(name -> !name.endsWith(INCOMPLETE)).toList();

        assertThat(names).hasSizeGreaterThan(60);
        assertThat(projectOf(names, "server = true").build().errors()).isEmpty();
    }

    @Test
    void theInvalidOnesGetADiagnostic() {
        List<String> names = documents("fail").toList();
        String said = projectOf(names, "client = false")
                .javacOptions("-proc:only")
                .generate()
                .diagnostics()
                .toString();

        assertThat(names.stream().filter(name -> !said.contains(name + ":"))).containsExactly(TOLERATED);
    }

    private Stream<String> documents(String outcome) {
        return Stream.of("openapi-3.1", "openapi-3.2")
                .flatMap(version -> Folders.files(suites.resolve(version).resolve(outcome), ".yaml").stream())
                .map(file -> suites.relativize(file).toString().replace('\\', '/'));
    }

    private UserProject projectOf(List<String> names, String elements) {
        UserProject project = UserProject.in(Folders.fresh(), names.get(0));
        for (String name : names) {
            project.resource(name, Folders.read(suites.resolve(name)))
                    .annotatedPackage(name.replaceAll("\\W", "_"), "spec = \"" + name + "\", " + elements);
        }
        return project;
    }
}
