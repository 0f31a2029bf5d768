package dev.scalaapi.processor.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Model;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.values.ValueValidator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts how often a model is looked up while values are made up and judged. It must not double with each level. */
class WorkGrowthTest {
    private static final String TWICE = "{required: [a, b], properties: {a: #, b: #}}";
    /** Schemas in which # stands for the model below and % for any model, above ones included. */
    private static final List<String> LEVELS = List.of(
            TWICE,
            "{required: [a, b], properties: {a: #, b: #, c: %}}",
            "{type: array, minItems: 2, items: #}",
            "{type: object, minProperties: 2, additionalProperties: #}",
            "{required: [a], properties: {a: {type: array, prefixItems: [#, #], minItems: 2}}}",
            "{anyOf: [{required: [a, b], properties: {a: #, b: #}}, {required: [c, d], properties: {c: #, d: %}}]}",
            "{oneOf: [{required: [a], maxProperties: 0, properties: {a: #}}, {required: [b], properties: {b: #}}]}",
            "{allOf: [{required: [a], properties: {a: #}}, {required: [b], properties: {b: #}}]}");

    @SuppressWarnings("serial")
    private static final class CountedModels extends LinkedHashMap<ModelId, Model> {
        private long left;

        @Override
        public Model get(Object id) {
            if (--left < 0) {
                throw new AssertionError("too many steps");
            }
            return super.get(id);
        }
    }

    private static Api counted(Api api, long mostSteps) {
        CountedModels models = new CountedModels();
        models.putAll(api.models());
        models.left = mostSteps;
        return new Api(
                api.title(),
                api.version(),
                api.meta(),
                api.servers(),
                List.of(),
                models,
                api.tags(),
                Set.of(),
                List.of());
    }

    private static String levels(int count, List<String> shapes, Random random) {
        StringBuilder schemas = new StringBuilder("M0: {properties: {x: {type: string}}}\n");
        for (int i = 1; i <= count; i++) {
            String shape = shapes.get(random.nextInt(shapes.size()))
                    .replace("#", "{$ref: '@M" + (i - 1) + "'}")
                    .replace("%", "{$ref: '@M" + random.nextInt(count + 1) + "'}");
            schemas.append("M" + i + ": " + shape + "\n");
        }
        return schemas.toString();
    }

    @Test
    void randomModelsThatMultiplyGetAValueWithinABudget() {
        for (int seed = 0; seed < Integer.getInteger("scalaapi.seeds", 24); seed++) {
            Random random = new Random(seed * 7919L);
            int count = seed % 3 == 0 ? 6 : 36;
            List<String> shapes = List.of(LEVELS.get(seed % LEVELS.size()), LEVELS.get(random.nextInt(LEVELS.size())));
            Api api = counted(
                    Specs.holding("{$ref: '@M" + count + "'}", levels(count, shapes, random)), 200_000L * count);
            Type type = Specs.heldType(api);
            Examples examples = new Examples(api);

            Node value = examples.of(type, List.of(), false);

            assertThat(value.toJson().length()).as("seed " + seed).isLessThan(1_000_000);
            ValueValidator validator = new ValueValidator(api.models());
            assertThat(
                            count == 6
                                    ? validator.satisfies(value, type, false)
                                    : validator.decodes(value, type) || examples.lacksRoom(type, List.of(), false))
                    .as("seed " + seed)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {$ref: '@M1'}                                                              | {"a":{"x":"X 1"},"b":{"x":"X 1"}}
            {required: [n], properties: {big: {$ref: '@M29'}, n: {type: boolean}}}     | {"n":true}
            {oneOf: [{$ref: '@M29'}, {type: boolean}]}                                 | true
            {type: array, items: {$ref: '@M29'}}                                       | []
            """)
    void whatIsTooLargeIsLeftOutWhereItMayBe(String schema, String expected) {
        Api api = counted(Specs.holding(schema, levels(29, List.of(TWICE), new Random(0))), 10_000);
        Examples examples = new Examples(api);

        assertThat(examples.of(Specs.heldType(api), List.of(), false).toJson()).isEqualTo(expected);
        assertThat(examples.lacksRoom(Specs.heldType(api), List.of(), false)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {anyOf: [{required: [z], properties: {k: #, z: {}}}, {properties: {k: #}}]}        | {k: | }
            {type: object, properties: {x: {}}, patternProperties: {'^k': #}}                  | {k: | }
            {type: object, properties: {x: {}}, patternProperties: {'^k': #, 'k$': #}}         | {k: | }
            {type: object, properties: {k: {type: array, prefixItems: [#], items: false}}}     | {k: [ | ]}
            {type: object, properties: {k: {prefixItems: [#, {type: string}], items: false}}}  | {k: [ | ]}
            """)
    void aDeepExampleIsJudgedInFewSteps(String schema, String opening, String closing) {
        int depth = 40;
        Api api = counted(
                Specs.holding("{$ref: '@T'}", "T: " + schema.replace("#", "{$ref: '@T'}")), 20L * depth * depth);
        ValueValidator validator = new ValueValidator(api.models());

        for (String last : List.of("{}", "5")) {
            Node value = Specs.parse((opening + " ").repeat(depth) + last + closing.repeat(depth));
            assertThat(validator.satisfies(value, Specs.heldType(api), true)).isEqualTo(last.equals("{}"));
        }
    }
}
