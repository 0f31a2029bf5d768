package dev.scalaapi.tests.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.document.DocumentParser;
import dev.scalaapi.processor.read.values.ValueValidator;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.SpecFiles;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * The processor judges defaults and examples without the runtime, which would put Scala on its path. So both judge the
 * same values here: every value against every schema. The processor copies a value into code as it is written, so it is
 * stricter about spellings, such as 1.0 for an integer; those are left out.
 */
class ValidatorAgreementTest {
    private static final List<String> SCHEMAS = """
            {type: integer, minimum: 2, exclusiveMaximum: 10}
            {type: integer, format: int64, multipleOf: 3}
            {type: number, multipleOf: 0.1}
            {type: number, multipleOf: 1e-1999}
            {type: number, format: double, exclusiveMinimum: 0, maximum: 0.3}
            {type: number, format: float}
            {type: [string, 'null'], minLength: 1, maxLength: 1}
            {type: string, pattern: '^a+$'}
            {type: string, pattern: 'a*a*b|c'}
            {type: string, format: date}
            {type: string, format: date-time}
            {type: string, format: uuid}
            {enum: [a, b]}
            {enum: [3, a, [1]]}
            {type: array, uniqueItems: true, minItems: 1, maxItems: 2}
            {additionalProperties: {type: integer}, minProperties: 1}
            {required: [a], properties: {a: {type: integer}}, additionalProperties: false}
            {properties: {a: {}, b: {}}, oneOf: [{required: [a]}, {required: [b]}]}
            {oneOf: [{type: string, maxLength: 1}, {type: array, items: {type: integer, minimum: 2}}]}
            """.lines().toList();

    private static final List<String> VALUES = """
            null true 0 1 2 3 10 0.3 0.35 -6 2147483649 123456789e-1999 1.5e-1999 7.5e300
            "" "a" "aa" "a\\n" "😀" "2024-02-29" "2023-02-29" "2024-01-01T10:00:00Z" "2024-01-01T10:00:00"
            "123e4567-e89b-12d3-a456-426614174000" "1-1-1-1-1" "%sc" "%sc"
            [] [1] [2,3] [1,1] [0.5,0.50] [1,2,3] [{"a":1,"b":2},{"b":2,"a":1}] {} {"a":1} {"a":"x"} {"a":1,"b":2} {"b":2}
            """.formatted("a".repeat(120), "a".repeat(400))
            .lines()
            .flatMap(line -> List.of(line.split(" ")).stream())
            .toList();

    @Test
    void bothGiveTheSameVerdicts() {
        UserProject project = Models.withSchemas(IntStream.range(0, SCHEMAS.size())
                .mapToObj(i -> "Case" + i + ": {required: [it], properties: {it: " + SCHEMAS.get(i) + "}}\n")
                .collect(Collectors.joining()));
        Models models = new Models(
                project.elements("client = false, javaFacades = false").build());
        Api api = SpecFiles.read(project.folder().resolve("src/main/resources/api.yaml"));
        ValueValidator validator = new ValueValidator(api.models());
        List<String> differences = new ArrayList<>();

        for (int i = 0; i < SCHEMAS.size(); i++) {
            Type type = new Type.Ref(new ModelId("Case" + i));
            List<Verdict> seen = new ArrayList<>();
            for (String value : VALUES) {
                String json = "{\"it\":" + value + "}";
                Node node =
                        DocumentParser.parse(json, "value.json", new Problems()).orElseThrow();
                Verdict expected = verdictOf(models, "Case" + i, json);
                Verdict found = !validator.decodes(node, type)
                        ? Verdict.REFUSED
                        : validator.satisfies(node, type, true) ? Verdict.VALID : Verdict.INVALID;
                seen.add(expected);
                if (found != expected) {
                    differences.add(
                            SCHEMAS.get(i) + " on " + value + ": " + found + ", but the runtime says " + expected);
                }
            }
            assertThat(seen).as(SCHEMAS.get(i)).contains(Verdict.VALID).containsAnyOf(Verdict.REFUSED, Verdict.INVALID);
        }
        assertThat(differences).isEmpty();
    }

    private enum Verdict {
        REFUSED,
        INVALID,
        VALID
    }

    private static Verdict verdictOf(Models models, String model, String json) {
        Verdict ifRefused = Verdict.REFUSED;
        try {
            boolean valid = models.violations(model, json, Direction.REQUEST).isEmpty();
            // Only a server refuses undeclared properties, and it does so while it reads.
            ifRefused = Verdict.INVALID;
            Json.read(models.codec(model), json.getBytes(StandardCharsets.UTF_8), Strictness.SERVER);
            return valid ? Verdict.VALID : Verdict.INVALID;
        } catch (DecodeException e) {
            return ifRefused;
        }
    }
}
