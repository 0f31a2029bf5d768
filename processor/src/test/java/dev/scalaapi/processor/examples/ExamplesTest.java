package dev.scalaapi.processor.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.values.ValueValidator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

public class ExamplesTest {
    public static final String SCHEMAS = """
            Tree: {required: [children], properties: {children: {type: array, items: {$ref: '@Tree'}}, parent: {$ref: '@Tree'}}}
            Chain: {required: [next], properties: {next: {oneOf: [{$ref: '@Chain'}, {type: 'null'}]}}}
            Expr: {oneOf: [{$ref: '@Sum'}, {type: integer}]}
            Sum: {required: [left, right], properties: {left: {$ref: '@Expr'}, right: {$ref: '@Expr'}}}
            Shape: {discriminator: {propertyName: kind}, required: [kind], properties: {kind: {type: string}}}
            Circle: {allOf: [{$ref: '@Shape'}, {required: [radius], properties: {radius: {type: integer, minimum: 5}}}]}
            Cat: {properties: {lives: {type: integer}}, additionalProperties: false}
            Dog: {required: [type], properties: {type: {type: string}}}
            Pet: {oneOf: [{$ref: '@Cat'}, {$ref: '@Dog'}], discriminator: {propertyName: type, mapping: {cat: '@Cat', dog: '@Dog'}}}
            User:
              required: [id, password]
              properties: {id: {type: integer, readOnly: true}, password: {type: string, writeOnly: true}}
            """;

    private static Node example(String schema, boolean request, String... candidates) {
        Api api = Specs.holding(schema, SCHEMAS);
        Type type = Specs.heldType(api);
        List<Node> given = Stream.of(candidates)
                .map(text -> Specs.parse("it: " + text).get("it"))
                .toList();
        Node value = new Examples(api).of(type, given, request);
        assertThat(new ValueValidator(api.models()).satisfies(value, type, request))
                .as(value.toJson())
                .isTrue();
        return value;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {type: string, format: email}                                  | "example@example.com"
            {type: string, format: date-time}                              | "2024-01-15T09:30:15Z"
            {type: string, maxLength: 3}                                   | "exa"
            {type: string, pattern: '^[A-Z]{2}-\\d{3}$'}                   | "AA-111"
            {type: integer, exclusiveMinimum: 100, multipleOf: 7}          | 105
            {type: integer, maximum: -3}                                   | -3
            {type: integer, multipleOf: 2.5}                               | 5
            {type: number, exclusiveMinimum: 0, exclusiveMaximum: 0.01}    | 0.001
            {type: array, items: {type: boolean}, minItems: 2, uniqueItems: true} | [true,false]
            {type: array, items: {type: string}, maxItems: 0}              | []
            {prefixItems: [{type: boolean}, {type: integer}], items: false} | [true,2]
            {prefixItems: [{type: integer}], items: {type: boolean}, minItems: 3} | [1,false,true]
            {patternProperties: {'^s$': {type: boolean}, '^n$': {type: integer}}, minProperties: 2} | {"s":true,"n":1}
            {$ref: '@Tree'}                                                | {"children":[]}
            {$ref: '@Chain'}                                               | {"next":null}
            {$ref: '@Shape'}                                               | {"kind":"Circle","radius":5}
            {$ref: '@Circle'}                                              | {"kind":"Circle","radius":5}
            {$ref: '@Pet'}                                                 | {"lives":1,"type":"cat"}
            {$ref: '@User'}                                                | {"id":1}
            {properties: {a: {type: string, example: hi}, b: {type: integer, default: 7}}} | {"a":"hi","b":7}
            """)
    void makesUpPlainValues(String schema, String expected) {
        assertThat(example(schema, false).toJson()).isEqualTo(expected);
    }

    @Test
    void passesOverAnExampleWithAValueInTheWrongPlace() {
        assertThat(example("{prefixItems: [{type: boolean}, {type: integer}]}", false, "[2, true]", "[false, 2]")
                        .toJson())
                .isEqualTo("[false,2]");
        assertThat(example(
                                "{patternProperties: {'^n': {type: integer}}, additionalProperties: false}",
                                false,
                                "{s: 2}",
                                "{n: 2}")
                        .toJson())
                .isEqualTo("{\"n\":2}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {properties: {contact_email: {type: string}, homeCity: {type: string}}}  | {"contact_email":"alice@example.com","homeCity":"Lisbon"}
            {properties: {created_at: {type: string}, age: {type: integer}}}         | {"created_at":"2024-01-15T09:30:15Z","age":34}
            {properties: {flavour: {type: string}, orderId: {type: string}}}         | {"flavour":"Flavour 1","orderId":"order-1"}
            {properties: {city: {type: string, maxLength: 3}}}                       | {"city":"exa"}
            {properties: {city: {type: string, format: ipv4}}}                       | {"city":"192.0.2.1"}
            {type: array, items: {enum: [a, b]}}                                     | ["a","b"]
            {type: array, maxItems: 2, items: {type: integer}}                       | [1,2]
            {type: array, items: {properties: {id: {type: string, example: a_09}}}}  | [{"id":"a_09"},{"id":"a_10"},{"id":"a_11"}]
            {type: array, items: {properties: {id: {type: integer}, ok: {type: boolean}}, example: {id: 5}}} | [{"id":5},{"id":6},{"id":7}]
            """)
    void makesResponsesLookReal(String schema, String expected) {
        assertThat(example(schema, false).toJson()).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{$ref: '@Sum'}",
                "{type: string, pattern: '^(?=.*[A-Z])(?=.*\\d)(?=.*[!#]).{8,}$'}",
                "{type: string, pattern: '^arn:(aws|gov):[a-z]+(/[a-z]+)*$', minLength: 40, maxLength: 41}",
                "{type: string, pattern: '^x', minLength: 10}",
                "{type: string, pattern: '^\\p{Script=Greek}+$'}",
                "{type: string, format: byte, minLength: 30}",
                "{type: array, minItems: 30, uniqueItems: true, items: {type: string, maxLength: 2}}",
                "{type: array, minItems: 3, uniqueItems: true, items: {type: integer, minimum: 8, maximum: 10}}",
                "{type: array, minItems: 3, uniqueItems: true, items: {$ref: '@Cat'}}",
                "{type: array, minItems: 1, items: {$ref: '@Tree'}}",
                "{type: object, minProperties: 3, additionalProperties: {type: integer}}",
                "{type: object, minProperties: 1}",
                "{maxProperties: 1, properties: {a: {type: string}, b: {type: string}}}",
                "{properties: {a: {type: string}, b: {type: string}}, oneOf: [{required: [a]}, {required: [b]}]}"
            })
    void satisfiesHarderSchemas(String schema) {
        assertThat(example(schema, true).toJson()).hasSizeLessThan(300);
    }

    @Test
    void takesTheFirstCandidateThatFits() {
        assertThat(example("{type: integer, minimum: 5}", true, "'9'", "2", "6.0", "7", "8")
                        .toJson())
                .isEqualTo("7");
    }

    @Test
    void dropsWhatTravelsTheOtherWayFromACandidate() {
        assertThat(example("{$ref: '@User'}", true, "{id: 7, password: x}").toJson())
                .isEqualTo("{\"password\":\"x\"}");
        assertThat(example("{$ref: '@User'}", false, "{id: 7, password: x}").toJson())
                .isEqualTo("{\"id\":7}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type: integer, minimum: 5, maximum: 4}",
                "{type: string, pattern: '^a$', minLength: 2}",
                "{type: array, minItems: 3, uniqueItems: true, items: {type: boolean}}",
                "{$ref: '@Endless'}"
            })
    void stillDecodesWhereNothingSatisfies(String schema) {
        Api api = Specs.holding(
                schema,
                "Endless: {required: [more], properties: {more: {type: array, minItems: 2, items: {$ref: '@Endless'}}}}");
        Type type = Specs.heldType(api);
        Node value = new Examples(api).of(type, List.of(), false);
        assertThat(new ValueValidator(api.models()).decodes(value, type)).isTrue();
        assertThat(value.toJson()).hasSizeLessThan(1000);
    }
}
