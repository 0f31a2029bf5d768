package dev.scalaapi.tests.reader;

import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Where a declaration of paging that does not fit is reported, and when it fails a build. */
class PagingMistakesTest {
    private static final String SPEC = """
            openapi: 3.0.3
            info: {title: t, version: v}
            paths:
              /other: {get: {operationId: other, responses: {204: {description: d}}}}
              /pets:
                get:
                  operationId: listPets
                  %s
                  parameters: [{name: page, in: query, schema: {type: integer}}, {name: at, in: query, schema: {type: string}}]
                  responses: {200: {description: d, content: {application/json: {schema: {$ref: "#/components/schemas/Pets"}}}}}
            components:
              schemas:
                Pets: {type: object, properties: {value: {type: array, items: {type: string}}}}
            """;
    private static final String PLAIN = SPEC.formatted("");
    private static final String MISFIT = SPEC.formatted("x-ms-pageable: {nextLinkName: nextLink}");

    @Test
    void aLineOfTheAnnotationIsReportedAtItsOperation() {
        assertThat(SpecCompiler.compile("paging = \"listPets: page parameter=pgae\"", PLAIN))
                .hadErrorContainingMatch("api.yaml:6:5: paging = .* does not fit listPets: .*did you mean \"page\"");
    }

    @Test
    void ourExtensionMustFitInEveryEdition() {
        assertThat(SpecCompiler.compile("lenient = true", SPEC.formatted("x-scalaapi-paging: link items=values")))
                .hadErrorContainingMatch("api.yaml:8:7: x-scalaapi-paging does not fit .*did you mean \"value\"");
        assertThat(SpecCompiler.compile("edition = 1", SPEC.formatted("x-scalaapi-paging: true")))
                .hadErrorContaining("api.yaml:8:7: x-scalaapi-paging must be");
    }

    @Test
    void aCursorThatTheSchemaLacksNeedsAnOverlay() {
        String declares = """
                overlay: 1.0.0
                info: {title: t, version: v}
                actions:
                  - target: $.paths['/pets']
                    update: {x-scalaapi-paging: cursor parameter=at next=end}
                """;
        String adds = """
                  - target: $.components.schemas.Pets.properties
                    update: {end: {type: string}}
                """;

        assertThat(overlaid(declares))
                .hadErrorContainingMatch("overlay.yaml:5:14: .*add it to the schema with an overlay");
        assertThat(overlaid(declares + adds)).succeededWithoutWarnings();
    }

    @Test
    void aPathThatIsAReferenceHasItsExtension() {
        Map<String, String> files = Map.of(
                "api.yaml", "openapi: 3.0.3\ninfo: {title: t, version: v}\npaths: {/a: {$ref: a.yaml}}",
                "a.yaml", "x-scalaapi-paging: link\nget: {responses: {204: {description: d}}}");

        assertThat(SpecCompiler.compile("edition = 2", files))
                .hadErrorContainingMatch("a.yaml:1:1: .*fits no operation");
    }

    @Test
    void anotherGeneratorsExtensionFailsOnlyABuildOfOnesOwnSpecInEdition3() {
        String message = "api.yaml:8:7: x-ms-pageable does not fit listPets";

        assertThat(SpecCompiler.compile("edition = 3", MISFIT)).hadErrorContaining(message);
        for (String elements : new String[] {"edition = 1", "edition = 2", "edition = 3, lenient = true"}) {
            Compilation compilation = SpecCompiler.compile(elements, MISFIT);
            assertThat(compilation).succeeded();
            assertThat(compilation).hadWarningContaining(message);
        }
        Compilation strict = SpecCompiler.compile("edition = 2, warningsAsErrors = true", MISFIT);
        assertThat(strict).succeededWithoutWarnings();
        assertThat(strict).hadNoteContaining(message);
    }

    @Test
    void anUnsupportedFormIsAWarningInEdition3Too() {
        Compilation compilation =
                SpecCompiler.compile("edition = 3", SPEC.formatted("x-fern-pagination: {type: custom}"));

        assertThat(compilation).succeeded();
        assertThat(compilation).hadWarningContaining("is not supported");
    }

    @Test
    void whatIsNotSelectedOrIsDeclaredAnewIsNotReported() {
        assertThat(SpecCompiler.compile("edition = 3, operations = \"other\"", MISFIT))
                .succeededWithoutWarnings();
        assertThat(SpecCompiler.compile("edition = 3, paging = \"listPets: page\"", MISFIT))
                .succeededWithoutWarnings();
        assertThat(SpecCompiler.compile("operations = \"other\", paging = \"*: page\"", PLAIN))
                .succeededWithoutWarnings();
    }

    private static Compilation overlaid(String overlay) {
        return SpecCompiler.compile("overlays = \"overlay.yaml\"", Map.of("api.yaml", PLAIN, "overlay.yaml", overlay));
    }
}
