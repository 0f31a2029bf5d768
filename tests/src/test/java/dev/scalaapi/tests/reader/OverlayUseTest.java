package dev.scalaapi.tests.reader;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Overlays as a user's build sees them. */
class OverlayUseTest {
    private static final String SPEC = """
            openapi: 3.0.3
            paths:
              /pets:
                get: {operationId: petsGet, responses: {'204': {description: Done}}}
                put: {operationId: oldWay, deprecated: true}
            components:
              schemas:
                Pet:
                  required: [id, owner]
                  properties:
                    id: {type: integer}
                    owner: {type: string}
                    status: {type: string, enum: [waiting]}
                    tags: {type: string}
            """;
    private static final String HEAD = "overlay: 1.1.0\ninfo: {title: t, version: '1'}\nactions:\n";

    @Test
    void theExamplesOfTheGuideWorkAndAnEditRegenerates() {
        String guide = Pattern.compile("(?s)```yaml\n(.*?)```")
                .matcher(Folders.read(Path.of("../docs/overlays.md")))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        UserProject project = UserProject.withSpec("vendor.yaml", SPEC)
                .elements("overlays = {\"fixes.yaml\"}, javaFacades = false")
                .resource("fixes.yaml", HEAD + "  - {target: $.paths.*.put, remove: true}");
        assertThat(project.generate().file("api/DefaultApi.scala")).contains("petsGet");

        GeneratedProject built = project.resource("fixes.yaml", guide).build();

        assertThat(built.warnings()).isEmpty();
        assertThat(built.file("api/DefaultApi.scala")).contains("listPets").doesNotContain("oldWay");
        assertThat(built.runScala("""
                import com.acme.demo._
                print(Serializer.serialize(model.Stray(1L << 40, status = Some(model.Stray.Status.Adopted), tags = Some(List("a")))))
                """)).isEqualTo("{\"id\":1099511627776,\"status\":\"adopted\",\"tags\":[\"a\"]}");
    }

    @Test
    void aDiagnosticPointsIntoTheFileThatTheValueCameFromOnce() {
        Compilation compilation =
                compile("", SPEC.replace("[id, owner]", "[id, 7]").replace("tags: {type", "tags: {tpye"), """
                  - target: $..properties.*
                    update: {maxLenght: 3}
                  - target: $..required[0]
                    remove: true
                  - target: $.components.schemas
                    update: {Toy: {$ref: '#/components/schemas/Pat'}}
                """);

        assertThat(compilation).hadWarningCount(3);
        assertThat(compilation)
                .hadWarningContainingMatch("^fixes.yaml:5:14: \"maxLenght\" .*at /actions/0/update/maxLenght");
        assertThat(compilation).hadWarningContainingMatch("^api.yaml:9:22: .*at /components/schemas/Pet/required/1");
        assertThat(compilation).hadWarningContainingMatch("^api.yaml:14:16: \"tpye\"");
        assertThat(compilation).hadErrorContainingMatch("^fixes.yaml:9:20: cannot resolve");
    }

    @Test
    void aTargetThatMatchesNothingIsAWarningUnlessAServerCouldBeLeftOpen() {
        String action = "  - {target: \"$.paths['/pet'].get\", update: {%s: []}}";
        String message =
                "fixes.yaml:4:6: this target matches nothing: $.paths has no \"/pet\"; did you mean \"/pets\"?";

        Compilation harmless = compile("server = true,", SPEC, action.formatted("tags"));
        assertThat(harmless).succeeded();
        assertThat(harmless).hadWarningContaining(message);
        assertThat(compile("", SPEC, action.formatted("security"))).hadWarningContaining(message);
        assertThat(compile("server = true,", SPEC, action.formatted("security")))
                .hadErrorContaining(message);
    }

    @Test
    void removingAPartRemovesItsFaults() {
        String faulty = SPEC + "    Odd: {$ref: '#/nowhere', type: string, type: integer}\n";

        assertThat(compile("", faulty, "  - {target: $.components.schemas.Odd, remove: true}"))
                .succeeded();
    }

    private static Compilation compile(String elements, String spec, String actions) {
        return SpecCompiler.compile(
                elements + "overlays = \"fixes.yaml\"", Map.of("api.yaml", spec, "fixes.yaml", HEAD + actions));
    }
}
