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
                    Loop: {xml: {nodeType: none}, properties: {again: {$ref: '@Loop'}}}
                    Same: {$ref: '@Plain'}
                    Boxed: {$ref: '@Plain', xml: {nodeType: element}}
                    Bare: {xml: {nodeType: none}, properties: {id: {type: integer}}}
                    Word: {type: string}
                    Lang: {type: string, enum: [en], xml: {nodeType: attribute}}
                    Words: {type: array, items: {type: string}}
                    Either: {oneOf: [$ref: '@Plain', type: string]}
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
            {xml: {name: r}, oneOf: [$ref: '@Ids', $ref: '@Plain']} | {id: 1} | <r><Plain><id>1</id></Plain></r>
            {properties: {a: {items: {}, xml: {name: b}}}}    | {a: [1]}   | <root><a>1</a></root>
            {properties: {a: {items: {}, xml: {name: b, wrapped: true}}}} | {a: [1]} | <root><b><b>1</b></b></root>
            {properties: {'a b': {type: string}}}             | {a b: <}   | <root><a_x0020_b>&lt;</a_x0020_b></root>
            {xml: {name: 'p:r', namespace: 'urn:p'}, properties: {a: {}}} | {} | <p:r xmlns:p="urn:p"></p:r>
            """)
    void followsTheXmlObjects(String schema, String value, String document) {
        assertThat(documentOf(spec("application/xml", schema), value)).isEqualTo(document);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {$ref: '@Plain'}                            | {}      | <Plain></Plain>                | <a></a>
            {$ref: '@Plain', xml: {nodeType: none}}     | {id: 1} | <Plain><id>1</id></Plain>      | <id>1</id>
            {$ref: '@Plain', xml: {nodeType: element}}  | {}      | <a><Plain></Plain></a>         | <a></a>
            {$ref: '@Tag', xml: {nodeType: element, name: b}} | {} | <b><tag></tag></b>            | <b></b>
            {$ref: '@Bare', xml: {nodeType: element}}   | {id: 1} | <a><id>1</id></a>              | <a><id>1</id></a>
            {$ref: '@Same'}                             | {}      | <Plain></Plain>                | <a></a>
            {$ref: '@Boxed'}                            | {}      | <Boxed><Plain></Plain></Boxed> | <a></a>
            {allOf: [$ref: '@Plain']}                   | {}      | <a></a>                        | <a></a>
            {anyOf: [$ref: '@Plain', type: 'null']}     | {}      | <Plain></Plain>                | <a></a>
            {$ref: '@Word'}                             | x       | <Word>x</Word>                 | <a>x</a>
            {$ref: '@Words'}                            | [x]     | <a>x</a>                       | <a>x</a>
            {$ref: '@Words', xml: {nodeType: element}}  | [x]     | <a><a>x</a></a>                | <a><a>x</a></a>
            {$ref: '@Ids'}                              | [1]     | <Ids><id>1</id></Ids>          | <a><id>1</id></a>
            {items: {$ref: '@Plain'}}                   | [{}]    | <Plain></Plain>                | <a></a>
            {items: {$ref: '@Plain'}, xml: {wrapped: true}} | [{}] | <a><Plain></Plain></a>        | <a><a></a></a>
            {$ref: '@Either'}                           | {}      | <Either><Plain></Plain></Either> | <a></a>
            {$ref: '@Either'}                           | x       | <Either>x</Either>             | <a>x</a>
            {$ref: '@Either', xml: {nodeType: element}} | x       | <a><Either>x</Either></a>      | <a>x</a>
            {oneOf: [$ref: '@Plain', type: string]}     | {}      | <a><Plain></Plain></a>         | <a></a>
            {oneOf: [$ref: '@Tag', type: string]}       | {}      | <tag></tag>                    | <tag></tag>
            {oneOf: [$ref: '@Plain', type: string], xml: {nodeType: none}} | {} | <Plain></Plain>  | <a></a>
            {$ref: '@Lang', xml: {nodeType: element}}   | en      | <a Lang="en"></a>              | <a>en</a>
            """)
    void aComponentKeepsItsNodeSince32(String property, String value, String since, String before) {
        String spec = spec("application/xml", "{xml: {name: r}, properties: {a: " + property + "}}");

        assertThat(documentOf(spec, "{a: " + value + "}")).isEqualTo("<r>" + since + "</r>");
        assertThat(documentOf(spec.replace("3.2.0", "3.1.0"), "{a: " + value + "}"))
                .isEqualTo("<r>" + before + "</r>");
    }

    @Test
    void propertiesThatWouldLookAlikeHaveTheirOwnNames() {
        String spec = spec("application/xml", "{properties: {a: {$ref: '@Plain'}, b: {$ref: '@Same'}}}");

        assertThat(documentOf(spec, "{a: {}, b: {}}")).isEqualTo("<root><a></a><b></b></root>");
    }

    private static String documentOf(String spec, String value) {
        Api api = Specs.read(spec);
        Content content =
                api.operations().get(0).variants().get(0).responses().get(0).content();
        return XmlExamples.document(api, content, Specs.parse("it: " + value).get("it"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {properties: {a: {}}}                                                       | gives the XML root no name
            {xml: {name: r}, properties: {a: {$ref: '@Tag', xml: {attribute: true}}}}   | only a scalar or a list
            {xml: {name: r}, items: {type: string, xml: {attribute: true}}}             | only a property can be
            {xml: {name: r, prefix: p}, properties: {a: {}}}                            | "p" has no namespace
            {xml: {name: r}, properties: {a: {}, b: {xml: {name: a}}}}                  | another property has this name
            {xml: {name: r}, properties: {a: {$ref: '@Plain'}, Plain: {type: string}}}  | would have the same name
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
