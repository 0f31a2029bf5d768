package dev.scalaapi.processor.read.schema;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.examples.Specs;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Constraint;
import dev.scalaapi.processor.model.EnumModel;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Property;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaReaderTest {
    private static final String OTHERS = """
            Cat: {required: [lives], properties: {lives: {type: integer}}}
            Dog: {properties: {tricks: {type: boolean}}}
            Shape: {discriminator: {propertyName: kind, mapping: {round: '@Circle'}}, properties: {kind: {type: string}}}
            Circle: {allOf: [{$ref: '@Shape'}, {properties: {radius: {type: number}}}]}
            Square: {allOf: [{$ref: '@Shape'}, {properties: {side: {type: number}}}]}
            Cube: {allOf: [{$ref: '@Square'}, {properties: {depth: {type: number}}}]}
            """;

    /** A question mark is null, an exclamation mark is a required property, and a star stands for other properties. */
    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            {type: integer, format: int32}                                  => INT32
            {type: integer, maximum: 2147483648}                            => INT64
            {type: integer, exclusiveMaximum: 2147483648}                   => INT32
            {type: integer, format: uint64}                                 => BIG_INTEGER
            {type: integer, format: int64, maximum: 9223372036854776000}    => INT64
            {type: string, contentEncoding: base64}                         => BYTES
            {type: string, format: email}                                   => STRING
            {}                                                              => any
            {type: string, nullable: true}                                  => STRING?
            {type: [string, 'null']}                                        => STRING?
            {oneOf: [{$ref: '@Cat'}, {type: 'null'}]}                       => Cat?
            {allOf: [{$ref: '@Cat'}], description: Only a note}             => Cat
            {type: string, enum: [a, b, null]}                              => <"a" "b">?
            {oneOf: [{const: a}, {const: b}]}                               => <"a" "b">
            {items: {type: boolean}}                                        => [BOOLEAN]
            {additionalProperties: {$ref: '@Dog'}}                          => map Dog
            {properties: {a: {type: string}}, additionalProperties: {type: number}} => {a: STRING, *: DECIMAL}
            {allOf: [{$ref: '@Cat'}, {$ref: '@Dog'}], required: [tricks]}   => {lives!: INT32, tricks!: BOOLEAN}
            {allOf: [{properties: {a: {type: string}}}, {properties: {a: {format: uuid}}}]} => {a: UUID}
            {type: [string, boolean]}                                       => (STRING | BOOLEAN)
            {oneOf: [{$ref: '@Cat'}, {items: {$ref: '@Dog'}}]}              => (Cat | [Dog])
            {properties: {id: {type: string}}, oneOf: [{$ref: '@Cat'}, {$ref: '@Dog'}]} => ({id: STRING, lives!: INT32} | {id: STRING, tricks: BOOLEAN})
            {properties: {a: {}, b: {}}, oneOf: [{required: [a]}, {required: [b]}]} => {a: any, b: any}
            """)
    void readsASchemaAsTheTypeThatItMeans(String schema, String shape) {
        Api api = Specs.holding(schema, OTHERS);

        assertThat(shapeOf(Specs.heldType(api), api)).isEqualTo(shape);
    }

    @Test
    void keepsTheConstraintsOfEveryPartThatApplyToTheType() {
        Api api = Specs.holding("{allOf: [{type: integer, minimum: 1, maxLength: 3}, {exclusiveMaximum: 9}]}", "");

        assertThat(((Type.Constrained) Specs.heldType(api)).constraints())
                .containsExactly(
                        new Constraint.Minimum(BigDecimal.ONE, false),
                        new Constraint.Maximum(BigDecimal.valueOf(9), true));
    }

    @Test
    void aFamilyHoldsSubtypesAtAnyDepthUnderTheirMappedOrOwnNames() {
        Api api = Specs.holding("{}", OTHERS);
        ObjectModel.Family family = ((ObjectModel) api.model(new ModelId("Shape"))).family();

        assertThat(family.members().stream().map(member -> member.id().value() + member.tags()))
                .containsExactlyInAnyOrder("Shape[Shape]", "Circle[round]", "Square[Square]", "Cube[Cube]");
        assertThat(((ObjectModel) api.model(new ModelId("Cube"))).properties())
                .extracting(Property::name)
                .containsExactly("kind", "side", "depth");
    }

    @Test
    void aPropertyWithAConstantInEachBranchTellsThemApart() {
        Api api = Specs.holding(
                "{oneOf: [{required: [k], properties: {k: {const: a}}}, {required: [k], properties: {k: {enum: [b, c]}}}]}",
                "");
        UnionModel union =
                (UnionModel) api.model(Specs.heldType(api).referencedModel().orElseThrow());

        assertThat(union.discriminator()).isEqualTo("k");
        assertThat(union.branches())
                .extracting(UnionModel.Branch::tags)
                .containsExactly(List.of("a"), List.of("b", "c"));
    }

    @Test
    void aSchemaThatHoldsItselfIsOneModel() {
        Api api = Specs.holding("{$ref: '@Tree'}", "Tree: {properties: {children: {items: {$ref: '@Tree'}}}}");

        assertThat(api.models().keySet()).extracting(ModelId::value).containsExactly("Holder", "Tree");
    }

    private static String shapeOf(Type type, Api api) {
        if (type instanceof Type.Scalar scalar) {
            return scalar.kind().name();
        } else if (type instanceof Type.Ref ref) {
            return shapeOf(api.model(ref.id()), api);
        }
        String inner = type.inner().map(each -> shapeOf(each, api)).orElse("any");
        return type instanceof Type.OrNull
                ? inner + "?"
                : type instanceof Type.ListOf ? "[" + inner + "]" : type instanceof Type.MapOf ? "map " + inner : inner;
    }

    private static String shapeOf(Model model, Api api) {
        if (model.origin() instanceof Origin.Declared declared) {
            return declared.name();
        } else if (model instanceof EnumModel values) {
            return values.constants().stream()
                    .map(each -> each.value().toJson())
                    .collect(Collectors.joining(" ", "<", ">"));
        } else if (model instanceof ObjectModel object) {
            return object.properties().stream()
                    .map(each -> each.name() + (each.required() ? "!: " : ": ") + shapeOf(each.type(), api))
                    .collect(Collectors.joining(
                            ", ",
                            "{",
                            object.additional() == null ? "}" : ", *: " + shapeOf(object.additional(), api) + "}"));
        }
        return model.types().stream().map(branch -> shapeOf(branch, api)).collect(Collectors.joining(" | ", "(", ")"));
    }
}
