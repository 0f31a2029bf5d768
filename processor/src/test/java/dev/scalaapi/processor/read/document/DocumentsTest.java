package dev.scalaapi.processor.read.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.SpecFolder;
import dev.scalaapi.processor.locate.CompilerPaths;
import dev.scalaapi.processor.locate.Locator;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.report.Problem;
import dev.scalaapi.processor.report.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentsTest {
    private static final String SPEC = """
            definitions:
              Pet: {$anchor: pet}
              a/b~c: {}
              caf\u00e9 + 100%: {}
              Alias: {$ref: '#/definitions/List'}
              List: {allOf: [{}, {}]}
              Loop: {$ref: '#/definitions/Loop/x'}
              Scoped:
                $id: https://specs.invalid/schemas/scoped
                $defs:
                  inner: {$ref: '#/$defs/other'}
                  other: {$ref: '#/definitions/Pet'}
                  sibling: {$ref: 'next'}
              Next: {$id: 'https://specs.invalid/schemas/next'}
            """;

    @TempDir
    Path outside;

    private final Problems problems = new Problems();
    private Path resources;
    private Documents documents;

    @BeforeEach
    void writeProject() throws IOException {
        resources = Files.createDirectories(outside.resolve("project/src/main/resources"));
        Files.writeString(outside.resolve("project/pom.xml"), "");
        Files.writeString(outside.resolve("project/top.yaml"), "Top: {}");
        Files.writeString(outside.resolve("other.yaml"), "Other: {}");
        Files.createDirectories(resources.resolve("my parts"));
        Files.writeString(resources.resolve("my parts/a.json"), "{\"$ref\": \"../api.yaml#/definitions/Pet\"}");
        Files.createSymbolicLink(resources.resolve("link.yaml"), outside.resolve("other.yaml"));
        Files.createSymbolicLink(resources.resolve("linked"), outside);
        Files.createSymbolicLink(resources.resolve("same.yaml"), resources.resolve("api.yaml"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '#/definitions/Pet'                         | api.yaml        | /definitions/Pet
            '#/definitions/a~1b~0c'                     | api.yaml        | /definitions/a~1b~0c
            '#/definitions/a%2Fb~0c'                    | api.yaml        | /definitions/a~1b~0c
            '#/definitions/caf%C3%A9%20+%20100%25'      | api.yaml        | /definitions/caf\u00e9 + 100%
            '#/definitions/caf\u00e9 + 100%'            | api.yaml        | /definitions/caf\u00e9 + 100%
            '#/definitions/Alias/allOf/1'               | api.yaml        | /definitions/List/allOf/1
            '#pet'                                      | api.yaml        | /definitions/Pet
            '#'                                         | api.yaml        | ''
            same.yaml#/definitions/Pet                  | api.yaml        | /definitions/Pet
            ./my%20parts/a.json                         | my parts/a.json | ''
            ../../../top.yaml#/Top                      | ../../../top.yaml | /Top
            https://specs.invalid/schemas/scoped#/$defs | api.yaml        | /definitions/Scoped/$defs
            """)
    void resolves(String reference, String file, String pointer) throws IOException {
        Node target = follow(load(reference)).orElseThrow(() -> new AssertionError(messages()));
        assertThat(target.location().file()).isEqualTo(file);
        assertThat(target.location().pointer()).hasToString(pointer);
        assertThat(messages()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            '#/definitions/Pat'             | did you mean "Pet"?
            '#/components/schemas/Pet'      | did you mean "#/definitions/Pet"?
            '#pat'                          | did you mean "pet"?
            '#/definitions/List/allOf/2'    | /definitions/List/allOf has no "2"
            '#/definitions/Loop/x'          | /definitions/Loop has no "x"
            my parts/b.json                 | did you mean "a.json"?
            https://specs.invalid/pet.yaml  | To vendor it, save a copy
            //specs.invalid/pet.yaml        | To vendor it, save a copy
            ../../../../other.yaml          | outside the project
            '%2E%2E/../../../other.yaml'    | outside the project
            link.yaml                       | outside the project
            linked/other.yaml               | outside the project
            /other.yaml                     | absolute path
            file:///other.yaml              | absolute path
            """)
    void refuses(String reference, String reason) throws IOException {
        assertThat(follow(load(reference))).isEmpty();
        assertThat(messages().get(0))
                .startsWith("api.yaml:1:1: cannot resolve the reference \"" + reference + "\"")
                .contains(reason)
                .endsWith("(at /$ref)");
    }

    @Test
    void theSpecIsOneDocumentWhenAnotherFileRefersBackToIt() throws IOException {
        Node root = load("my parts/a.json");
        assertThat(follow(root).flatMap(this::follow))
                .containsSame(root.get("definitions").get("Pet"));
    }

    @Test
    void anIdIsTheBaseOfTheReferencesInsideIt() throws IOException {
        Node definitions = load("#").get("definitions");
        Node scoped = definitions.get("Scoped").get("$defs");
        assertThat(follow(scoped.get("inner"))).containsSame(scoped.get("other"));
        assertThat(follow(scoped.get("other"))).containsSame(definitions.get("Pet"));
        assertThat(follow(scoped.get("sibling"))).containsSame(definitions.get("Next"));
    }

    @Test
    void aBareNameMeansADefinitionWithAWarning() throws IOException {
        Node root = load("Pet");
        assertThat(follow(root)).containsSame(root.get("definitions").get("Pet"));
        assertThat(messages()).singleElement().asString().contains("read as \"#/definitions/Pet\"");
    }

    private Node load(String reference) throws IOException {
        Files.writeString(resources.resolve("api.yaml"), "$ref: '" + reference + "'\n" + SPEC);
        List<Path> output = List.of(outside.resolve("project/target/classes"));
        CompilerPaths compilation =
                new CompilerPaths(Optional.empty(), output, Optional.empty(), SpecFolder.NOWHERE, List.of());
        Locator locator = new Locator("p", compilation, problems);
        documents = new Documents(locator, problems);
        return locator.find("api.yaml", "spec").flatMap(documents::load).orElseThrow();
    }

    private Optional<Node> follow(Node holder) {
        return documents.resolve((Node.Text) holder.get("$ref"));
    }

    private List<String> messages() {
        return problems.all().stream().map(Problem::text).toList();
    }
}
