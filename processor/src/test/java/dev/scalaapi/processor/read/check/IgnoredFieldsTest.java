package dev.scalaapi.processor.read.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.SpecFolder;
import dev.scalaapi.processor.report.Problem;
import dev.scalaapi.processor.report.Problems;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IgnoredFieldsTest {
    private static final String LINKS = "{description: d, links: {next: {operationId: a}}}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.0 | schemes: [https, wss]                                                                  | /schemes/1
            2.0 | parameters: [{name: a, in: header, type: array, items: {}, collectionFormat: multi}]   | /collectionFormat
            2.0 | responses: {200: {headers: {A: {type: array, items: {}, collectionFormat: pipes}}}}    | /collectionFormat
            2.0 | responses: {204: {schema: {type: string}}}                                             | /204/schema
            3.0 | responses: {204: {content: {text/plain: {}}}}                                          | /204/content
            3.0 | responses: {200: {links: {next: {operationId: a}}}}                                    | /links
            3.0 | responses: {200: {headers: {A: {required: true, schema: {}}}}}                         | /required
            3.0 | responses: {200: {headers: {A: {explode: true, schema: {type: object}}}}}              | /explode
            3.0 | responses: {200: {headers: {A: {content: {application/json: {schema: {type: array}}}}}}} | /A/content
            3.0 | responses: {200: {content: {text/plain: {examples: {a: {externalValue: a.txt}}}}}}     | /externalValue
            3.0 | parameters: [{name: a, in: query, content: {text/csv: {schema: {type: array}}}}]       | /text~1csv
            3.0 | parameters: [{name: a, in: query, schema: {type: array, collectionFormat: pipes}}]     | /collectionFormat
            3.1 | parameters: [{name: a, in: query, schema: {$schema: 'https://acme.invalid/dialect'}}]  | /$schema
            3.1 | parameters: [{name: a, in: query, schema: {$vocabulary: {}}}]                          | /$vocabulary
            3.1 | parameters: [{name: a, in: query, schema: {type: string, contentSchema: {}}}]          | /contentSchema
            3.1 | parameters: [{name: a, in: query, schema: {type: string, contentEncoding: base32}}]    | /contentEncoding
            """)
    void warnsAtTheField(String version, String operation, String place) {
        String head = (version.equals("2.0") ? "swagger: " : "openapi: ") + version;

        assertThat(check(head + "\npaths: {/a: {get: {" + operation + "}}}"))
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.error()).isFalse();
                    assertThat(problem.location().pointer().toString()).endsWith(place);
                });
    }

    @Test
    void warnsOnceAndOnlyOfWhatIsUsed() {
        assertThat(check("openapi: 3.1.0\npaths: {/a: {get: {responses: {200: " + LINKS + ", 201: " + LINKS + "}}}}"))
                .hasSize(1);
        assertThat(check("openapi: 3.1.0\ncomponents: {responses: {Unused: " + LINKS + "}}"))
                .isEmpty();
        assertThat(check("openapi: 3.1.0\npaths: {}\njsonSchemaDialect: https://acme.invalid/dialect"))
                .hasSize(1);
    }

    private List<Problem> check(String spec) {
        Problems problems = new Problems();
        assertThat(new SpecFolder(folder).with("api.yaml", spec).generate(Map.of("javaFacades", false), problems))
                .isNotEmpty();
        return problems.all();
    }
}
