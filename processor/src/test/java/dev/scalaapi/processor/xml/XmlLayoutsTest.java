package dev.scalaapi.processor.xml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.SpecFolder;
import dev.scalaapi.processor.examples.Specs;
import dev.scalaapi.processor.examples.XmlExamples;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.report.Problems;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where values stand, as the example documents show it, and what cannot be followed. */
class XmlLayoutsTest {
    private static String spec(String mediaType, String schema) {
        return """
                openapi: 3.2.0
                info: {title: T, version: '1'}
                paths:
                  /it:
                    get:
                      responses:
                        '200': {description: It., content: {%s: {schema: %s}}}
                components:
                  schemas:
                    Tag: {xml: {name: tag}, properties: {id: {type: integer, xml: {attribute: true}}}}
                    Plain: {xml: {name: '##default'}, properties: {id: {type: integer}}}
                    Ids: {type: array, xml: {wrapped: true}, items: {type: integer, xml: {name: id}}}
                    Loop: {properties: {again: {$ref: '@Loop', xml: {nodeType: none}}}}
                """.formatted(mediaType, schema).replace("@", "#/components/schemas/");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {$ref: '@Plain'}                                  | {id: 1}    | <Plain><id>1</id></Plain>
            {$ref: '@Tag', xml: {name: own}}                  | {id: 1}    | <own id="1"></own>
            {type: array, items: {$ref: '@Tag'}}              | [{}]       | <tags><tag></tag></tags>
            {$ref: '@Ids'}                                    | [1]        | <Ids><id>1</id></Ids>
            {type: integer, xml: {name: n}}                   | 1          | <n>1</n>
            {oneOf: [$ref: '@Ids', $ref: '@Plain']}           | {id: 1}    | <Plain><id>1</id></Plain>
            {xml: {name: r}, oneOf: [$ref: '@Ids', $ref: '@Plain']} | {id: 1} | <r><id>1</id></r>
            {properties: {a: {$ref: '@Plain'}}}               | {a: {}}    | <root><a></a></root>
            {properties: {a: {$ref: '@Ids'}}}                 | {a: [1]}   | <root><a><id>1</id></a></root>
            {properties: {a: {items: {}, xml: {name: b}}}}    | {a: [1]}   | <root><a>1</a></root>
            {properties: {a: {items: {}, xml: {name: b, wrapped: true}}}} | {a: [1]} | <root><b><b>1</b></b></root>
            {properties: {'a b': {type: string}}}             | {a b: <}   | <root><a_x0020_b>&lt;</a_x0020_b></root>
            {xml: {name: 'p:r', namespace: 'urn:p'}, properties: {a: {}}} | {} | <p:r xmlns:p="urn:p"></p:r>
            """)
    void followsTheXmlObjects(String schema, String value, String document) {
        Api api = Specs.read(spec("application/xml", schema));
        Content content =
                api.operations().get(0).variants().get(0).responses().get(0).content();
        assertThat(XmlExamples.document(
                        api, content, Specs.parse("it: " + value).get("it")))
                .isEqualTo(document);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {properties: {a: {}}}                                                       | gives the XML root no name
            {xml: {name: r}, properties: {a: {$ref: '@Tag', xml: {attribute: true}}}}   | only a scalar or a list
            {xml: {name: r}, items: {type: string, xml: {attribute: true}}}             | only a property can be
            {xml: {name: r, prefix: p}, properties: {a: {}}}                            | "p" has no namespace
            {xml: {name: r}, properties: {a: {}, b: {xml: {name: a}}}}                  | another property has this name
            {$ref: '@Loop'}                                                             | a model that holds itself
            """)
    void warnsOfWhatItCannotFollow(String schema, String message, @TempDir Path folder) {
        Problems problems = new Problems();
        new SpecFolder(folder).with("api.yaml", spec("application/xml", schema)).generate(Map.of(), problems);
        assertThat(problems.all()).singleElement().satisfies(problem -> {
            assertThat(problem.message()).contains(message);
            assertThat(problem.location().line()).isPositive();
        });
    }

    @Test
    void anApiWithoutAnXmlBodyHasNoCodeForIt(@TempDir Path folder) {
        Problems problems = new Problems();
        Map<String, String> files = new SpecFolder(folder)
                .with("api.yaml", spec("application/json", "{$ref: '@Loop'}"))
                .generate(Map.of(), problems);
        assertThat(problems.all()).isEmpty();
        assertThat(files.values()).isNotEmpty().noneMatch(text -> text.contains("Xml"));
    }
}
