package dev.scalaapi.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Posts the values of the JSON Schema Test Suite to a mock, in which each schema is the body of one operation. */
@Tag("shared")
class SchemaSuiteTest {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();
    private static final Pattern ON_OTHER_HOST =
            Pattern.compile("localhost:1234|\"\\$ref\":\"https?://json-schema\\.org");

    private record Group(String file, JsonNode schema, JsonNode tests) {}

    /** docs/validation.md explains each of these. */
    @Test
    void allButTheDocumentedCasesHold() throws Throwable {
        Path suite = Folders.shared("json-schema-suite/draft2020-12").orElseThrow();
        List<Group> groups = new ArrayList<>();
        for (Path file : Folders.files(suite, ".json")) {
            for (JsonNode group : JSON.readTree(file.toFile())) {
                if (!ON_OTHER_HOST.matcher(group.get("schema").toString()).find()) {
                    groups.add(new Group(
                            Folders.relative(suite, file).replace(".json", ""),
                            group.get("schema"),
                            group.get("tests")));
                }
            }
        }
        Map<String, Integer> failures = new TreeMap<>();
        int judged = 0;
        try (Engine.Started mock =
                Engine.JETTY.start(SchemaChecksTest.mockOf(projectOf(groups).build()))) {
            for (int i = 0; i < groups.size(); i++) {
                Group group = groups.get(i);
                for (JsonNode test : group.tests()) {
                    boolean valid = test.get("valid").asBoolean();
                    if (!valid || !isOfOtherKind(group.schema(), test.get("data"))) {
                        judged++;
                        String body = JSON.writeValueAsString(test.get("data"));
                        int status = new RawHttp(mock.port())
                                .post("/case" + i, body, RawHttp.JSON)
                                .status();
                        if (status != (valid ? 204 : 400)) {
                            failures.merge(status + " " + group.file(), 1, Integer::sum);
                        }
                    }
                }
            }
        }

        assertThat(judged).isEqualTo(1492);
        assertThat(failures)
                .isEqualTo(Map.of(
                        "204 oneOf", 7,
                        "204 unevaluatedProperties", 1,
                        "204 additionalProperties", 1,
                        "204 dynamicRef", 1,
                        "204 format/date", 1,
                        "204 format/date-time", 2,
                        "204 format/duration", 2,
                        "204 format/hostname", 6,
                        "400 ref", 3));
    }

    private static UserProject projectOf(List<Group> groups) {
        StringJoiner spec = new StringJoiner("", "openapi: 3.1.0\ninfo: {title: Suite, version: '1'}\npaths:\n", "");
        for (int i = 0; i < groups.size(); i++) {
            spec.add("""
                      /case#:
                        post:
                          operationId: post#
                          requestBody: {required: true, content: {application/json: {schema: {$ref: case#.json}}}}
                          responses: {'204': {description: Valid.}}
                    """.replace("#", Integer.toString(i)));
        }
        UserProject project = UserProject.withSpec("suite.yaml", spec.toString());
        for (int i = 0; i < groups.size(); i++) {
            project.resource("case" + i + ".json", groups.get(i).schema().toString());
        }
        return project.elements("edition = 3, server = true, client = false, javaFacades = false");
    }

    /** A schema without a type that has {@code properties} is an object to us, and so on. */
    private static boolean isOfOtherKind(JsonNode schema, JsonNode value) {
        return !schema.has("type")
                && ((!value.isObject()
                                && hasAny(
                                        schema,
                                        "properties",
                                        "required",
                                        "additionalProperties",
                                        "patternProperties",
                                        "unevaluatedProperties"))
                        || (!value.isArray() && hasAny(schema, "items", "prefixItems", "unevaluatedItems"))
                        || (!value.isTextual() && hasAny(schema, "format", "contentEncoding", "contentMediaType")));
    }

    private static boolean hasAny(JsonNode schema, String... keywords) {
        return Stream.of(keywords).anyMatch(schema::has);
    }
}
