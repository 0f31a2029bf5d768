package dev.scalaapi.tests.reader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.UserProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is faulty or not supported is reported at its place, and the rest is still generated. */
class ReaderWarningsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {type: string, not: {const: a}}                     | "not" is not supported
            {type: string, pattern: '(['}                       | Java cannot compile this pattern
            {type: string, maxLenght: 3}                        | did you mean "maxLength"?
            {type: strng}                                       | did you mean "string"?
            {type: integer, default: many}                      | this default is not a value of its schema
            {type: integer, enum: [1, x]}                       | this enum value is not of type integer
            {type: string, required: true}                      | "required" must be a list here
            {required: [nme], properties: {name: {}}}           | "nme" is required but not declared
            {allOf: [{prefixItems: [{type: string}]}, {prefixItems: [{type: integer}]}]} | the tuple of another part
            {patternProperties: {'([': {type: string}}}         | Java cannot compile this pattern
            {properties: {a: {}}, patternProperties: {'^a': {type: string}}} | "a" matches this pattern
            {$ref: '#/components/schemas/Thing', $recursiveRef: '#'} | this reference is not followed
            {type: string, anyOf: [{minLength: 3}, {maxLength: 1}]} | branches hold only constraints
            {oneOf: [{type: object}, {type: string}], discriminator: {propertyName: k, mapping: {a: Gone}}} | cannot resolve
            {discriminator: {propertyName: k}, properties: {k: {type: array}}} | a discriminator cannot be a list
            {allOf: [{type: string}, {type: integer}]}          | contradicts
            """)
    void warns(String schema, String message) {
        GeneratedProject project =
                generate("Thing:\n  properties:\n    it: " + schema).assertCompiled();
        assertThat(project.warnings())
                .singleElement()
                .asString()
                .startsWith("api.yaml:7:")
                .contains(message, "/components/schemas/Thing/properties/it");
        assertThat(project.file("model/Thing.scala")).contains("it: Option[");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            image/png: {schema: {type: string, format: binary, pattern: a}}                    | against a pattern
            image/png: {schema: {maxLength: 5000000000}}                                       | set maxUploadBytes
            multipart/mixed: {schema: {properties: {a: {}}}, encoding: {a: {headers: {Content-Transfer-Encoding: {schema: {const: base64}}}}}} | pass content that is
            image/*: {schema: {contentMediaType: image/png}}                                   | of a whole body is not checked
            multipart/mixed: {schema: {type: array, prefixItems: [{maxLength: 1}]}}            | in a tuple is not checked
            multipart/form-data: {schema: {properties: {a: {type: string, format: binary, pattern: a}}}} | against a pattern
            multipart/form-data: {schema: {properties: {a: {type: string, format: binary}}}, encoding: {a: {contentType: png}}} | no list of the media types
            multipart/form-data: {schema: {minProperties: 1, properties: {a: {type: string, contentMediaType: a/b}}}} | add format: binary
            """)
    void warnsOfWhatAFileIsNotCheckedAgainst(String content, String message) {
        String spec = "openapi: 3.1.0\ninfo: {title: T, version: '1'}\npaths:\n  /a:\n    post:\n"
                + "      responses: {'204': {description: Done.}}\n      requestBody: {content: {" + content + "}}\n";

        assertThat(UserProject.withSpec("api.yaml", spec)
                        .elements("edition = 2")
                        .generate()
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("api.yaml:7:")
                .contains(message);
    }

    @Test
    void schemasThatAreOnlyEachOtherAreErrors() {
        GeneratedProject project =
                generate("A: {$ref: '#/components/schemas/B'}\nB: {allOf: [{$ref: '#/components/schemas/A'}]}");
        assertThat(project.errors()).hasSize(2).allMatch(error -> error.contains("defined as itself"));
        assertThat(project.files()).isEmpty();
    }

    @Test
    void aServerWarnsOfOperationsThatLookAlikeOnTheWire() {
        String spec = "openapi: 3.0.3\npaths:\n  /a: {get: {}}\n  /a#again: {get: {}, put: {}}\n";
        assertThat(UserProject.withSpec("api.yaml", spec)
                        .elements("server = true")
                        .generate()
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("api.yaml:4:")
                .contains("same method and path as those for GET /a,");
    }

    @Test
    void anUnsupportedVersionIsAnError() {
        assertThat(UserProject.withSpec("api.yaml", "openapi: 4.0.0").generate().errors())
                .singleElement()
                .asString()
                .startsWith("api.yaml:1:1: version \"4.0.0\" is not supported");
    }

    private static GeneratedProject generate(String schemas) {
        return Models.withSchemas(schemas)
                .elements("client = false, javaFacades = false")
                .generate();
    }
}
