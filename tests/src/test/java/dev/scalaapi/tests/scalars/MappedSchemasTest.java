package dev.scalaapi.tests.scalars;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.tests.harness.DocSnippets;
import dev.scalaapi.tests.harness.Models;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Entries of {@code typeMappings} that name one schema. */
class MappedSchemasTest {
    private static final Path PAGE = Path.of("../docs/scalars.md");
    private static final String SCHEMAS = """
            MicroTime: {type: string, format: date-time}
            Time: {type: string, format: date-time}
            Renewal: {$ref: '#/components/schemas/MicroTime'}
            Count: {type: integer, minimum: 1}
            Colour: {type: string, enum: [red]}
            Lease:
              properties:
                at: {$ref: '#/components/schemas/MicroTime'}
                described: {description: Wrapped., allOf: [{$ref: '#/components/schemas/MicroTime'}]}
                earlier: {type: array, items: {$ref: '#/components/schemas/Renewal'}}
                created: {$ref: '#/components/schemas/Time'}
                count: {$ref: '#/components/schemas/Count'}
                other: {type: integer}
            """;

    @Test
    void theRecipeWritesSixDigitsInThatSchemaAlone() {
        Models models = new Models(Models.withSchemas(SCHEMAS)
                .elements(DocSnippets.with(PAGE, "typeMappings"))
                .java("com.acme.Times", DocSnippets.with(PAGE, "interface Times"))
                .build());
        String lease = "{'at':'T','described':'T','earlier':['T'],'created':'2020-01-02T03:04:05Z'}".replace('\'', '"');

        Map.of(
                        "00Z", "00.000000Z",
                        "05.12Z", "05.120000Z",
                        "05.000001Z", "05.000001Z",
                        "59.999999999+05:30", "59.999999+05:30")
                .forEach((read, written) -> assertThat(
                                models.roundTrip("Lease", lease.replace("\"T\"", "\"2020-01-02T03:04:" + read + "\"")))
                        .isEqualTo(lease.replace("\"T\"", "\"2020-01-02T03:04:" + written + "\"")));
        assertThat(models.roundTrip("Lease", "{\"at\":\"soon\"}")).startsWith("$.at: ");
    }

    @Test
    void aSchemaWinsOverItsTypeAndKeepsItsConstraints() {
        Models models = new Models(Models.withSchemas(SCHEMAS)
                .elements("typeMappings = {\"Count=BigInt\", \"integer=Int\"}")
                .build());
        String large = "{\"count\":100000000000000000000}";

        assertThat(models.roundTrip("Lease", large)).isEqualTo(large);
        assertThat(models.roundTrip("Lease", "{\"other\":5000000000}")).startsWith("$.other: ");
        assertThat(models.violations("Lease", "{\"count\":0}", Direction.REQUEST))
                .hasSize(1);
        assertThat(models.project().file("javadsl/model/Lease.java")).contains("Optional<BigInteger> getCount()");
    }

    @Test
    void onlyASchemaOfOneValueCanBeMapped() {
        var errors = Models.withSchemas(SCHEMAS).elements("""
                        typeMappings = {"MicroTim=Instant", "Count=String", "Lease=String", "Colour=String", "Renewal=Instant"}""").generate().errors();

        assertThat(errors).hasSize(5);
        assertThat(String.join("\n", errors))
                .contains("did you mean \"MicroTime\"?", "\"Count=String\" must map to one of", "no enum or reference");
    }
}
