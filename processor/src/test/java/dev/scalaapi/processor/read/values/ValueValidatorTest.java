package dev.scalaapi.processor.read.values;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.examples.ExamplesTest;
import dev.scalaapi.processor.examples.Specs;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueValidatorTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {type: integer}                   | 1.0                       | false | false
            {type: integer}                   | 1e3                       | false | false
            {type: integer, format: int32}    | 2147483648                | false | false
            {type: integer, minimum: 2}       | 1                         | true  | false
            {type: number, format: float}     | 1e39                      | false | false
            {type: number, multipleOf: 0.1}   | 0.3                       | true  | true
            {type: string}                    | null                      | false | false
            {type: [string, 'null']}          | null                      | true  | true
            {type: string, maxLength: 1}      | 😀                        | true  | true
            {type: string, format: date}      | '2023-02-29'              | false | false
            {type: string, format: date-time} | '2024-01-01T10:00:00'     | false | false
            {type: string, format: uuid}      | '1-1-1-1-1'               | false | false
            {type: string, format: byte}      | YQ                        | false | false
            {type: string, enum: [a]}         | b                         | false | false
            {type: array, uniqueItems: true}  | [{a: 1, b: 2}, {b: 2.0, a: 1}] | true | false
            {$ref: '@Cat'}                    | {lives: null}             | true  | false
            {$ref: '@Cat'}                    | {tail: 1}                 | true  | false
            {$ref: '@Dog'}                    | {}                        | false | false
            {$ref: '@User'}                   | {password: x}             | true  | true
            {$ref: '@User'}                   | {}                        | true  | false
            {$ref: '@Shape'}                  | {kind: Circle}            | false | false
            {$ref: '@Shape'}                  | {kind: Blob}              | false | false
            {$ref: '@Pet'}                    | {type: cat, lives: many}  | false | false
            {$ref: '@Pet'}                    | {type: dog, lives: many}  | true  | true
            """)
    void judgesRequestValues(String schema, String value, boolean decodes, boolean satisfies) {
        Api api = Specs.holding(schema, ExamplesTest.SCHEMAS);
        Node node = Specs.parse("it: " + value).get("it");
        ValueValidator validator = new ValueValidator(api.models());
        assertThat(validator.decodes(node, Specs.heldType(api))).isEqualTo(decodes);
        assertThat(validator.satisfies(node, Specs.heldType(api), true)).isEqualTo(satisfies);
    }

    @Test
    void triesEachUnionOnceForEachValue() {
        Api api = Specs.holding("{$ref: '@Either'}", """
                Either: {oneOf: [{$ref: '@A'}, {$ref: '@B'}]}
                A: {properties: {next: {$ref: '@Either'}, a: {type: string}}}
                B: {properties: {next: {$ref: '@Either'}, b: {type: string}}}
                """);
        Node deep = Specs.parse("{\"next\":".repeat(80) + "1" + "}".repeat(80));
        assertThat(new ValueValidator(api.models()).decodes(deep, Specs.heldType(api)))
                .isFalse();
    }
}
