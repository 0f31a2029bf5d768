package dev.scalaapi.processor.read.split;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.SpecFolder;
import dev.scalaapi.processor.report.Problems;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpecBundlerTest {
    private static final String HEAD = "info: {title: T, version: '1'}\n";

    @TempDir
    Path folder;

    @Test
    void takesInPathsParametersAndSchemasThatReferToEachOther() {
        SpecFolder spec = new SpecFolder(folder)
                .with("api.yaml", "openapi: 3.0.3\n" + HEAD + """
                        paths:
                          /a/{id}: {$ref: paths/a.yaml}
                          /b/{id}: {parameters: [{$ref: id.yaml}], get: {responses: {"204": {description: None}}}}
                        components:
                          schemas:
                            Cat: {type: string}
                            Pet: {$ref: pet.yaml}
                        """)
                .with("paths/a.yaml", """
                        parameters: [{$ref: ../id.yaml}]
                        get: {responses: {"200": {description: A, content: {application/json: {schema: {$ref: ../pet.yaml}}}}}}
                        """)
                .with(
                        "id.yaml",
                        "{name: id, in: path, required: true, schema: {$ref: 'api.yaml#/components/schemas/Cat'}}")
                .with("pet.yaml", """
                        oneOf: [{$ref: "kinds.yaml#/Cat"}]
                        discriminator: {propertyName: kind, mapping: {cat: "kinds.yaml#/Cat"}}
                        """)
                .with("kinds.yaml", "Cat: {properties: {kind: {type: string}, twin: {$ref: '#/Cat'}}}");

        assertThat(published(spec))
                .contains(
                        "'/a/{id}':{'parameters':[{'name':'id'",
                        "'/b/{id}':{'parameters':[{'$ref':'#/paths/~1a~1%7Bid%7D/parameters/0'}]",
                        "'required':true,'schema':{'$ref':'#/components/schemas/Cat'}",
                        "'schema':{'$ref':'#/components/schemas/Pet'}",
                        "'Pet':{'oneOf':[{'$ref':'#/components/schemas/Cat2'}]",
                        "'mapping':{'cat':'#/components/schemas/Cat2'}",
                        "'Cat2':{'properties':{'kind':{'type':'string'},'twin':{'$ref':'#/components/schemas/Cat2'}}}")
                .doesNotContain(".yaml");
    }

    @Test
    void givesSwaggerItsDefinitions() {
        SpecFolder spec = new SpecFolder(folder)
                .with("api.yaml", "swagger: '2.0'\n" + HEAD + """
                        paths: {/a: {get: {responses: {"200": {description: A, schema: {$ref: pet.yaml}}}}}}
                        """)
                .with("pet.yaml", "properties: {name: {type: string}}");

        assertThat(published(spec)).contains("{'$ref':'#/definitions/pet'}", "'definitions':{'pet':{'properties'");
    }

    /** The generated literals as JSON, with single quotes. */
    private static String published(SpecFolder spec) {
        Problems problems = new Problems();
        Map<String, String> files = spec.generate(Map.of("server", true, "javaFacades", false), problems);
        assertThat(problems.hasErrors()).as(problems.all().toString()).isFalse();
        return files.get("demo/internal/OpenApiDocument.scala")
                .lines()
                .collect(Collectors.joining())
                .replace("\\\"", "'")
                .replace("\\u0001", "$");
    }
}
