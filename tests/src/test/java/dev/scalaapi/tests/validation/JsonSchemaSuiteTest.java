package dev.scalaapi.tests.validation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.runtime.internal.json.FaultLister;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.Models;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Decoding and validation together agree with the JSON Schema Test Suite, where this machine has it. */
class JsonSchemaSuiteTest {
    private static final List<String> KEYWORDS = List.of(
            "minimum",
            "maximum",
            "multipleOf",
            "minLength",
            "maxLength",
            "pattern",
            "minItems",
            "maxItems",
            "uniqueItems",
            "minProperties",
            "maxProperties",
            "enum",
            "type",
            "required",
            "default",
            "optional/format/date-time");

    /** An integer without format or bounds is an Int, and two ISO 8601 forms that RFC 3339 lacks are read. */
    private static final List<String> KNOWN =
            List.of("any integer is a multiple of 1e-8", "invalid extended year", "a numeric offset without minutes");

    private record Group(String title, JsonValue schema, List<JsonValue> tests) {}

    @Test
    @Tag("shared")
    void constraintsMeanWhatTheSuiteSays() {
        Path suite = Folders.shared("json-schema-suite/draft4").orElseThrow();
        List<Group> groups = new ArrayList<>();
        StringBuilder schemas = new StringBuilder();
        for (String keyword : KEYWORDS) {
            for (JsonValue each : items(JsonValue.parse(Folders.read(suite.resolve(keyword + ".json"))))) {
                Group group = new Group(
                        keyword + " " + get(each, "description"), get(each, "schema"), items(get(each, "tests")));
                schemas.append(
                        "Case" + groups.size() + ": {required: [it], properties: {it: " + group.schema() + "}}\n");
                groups.add(group);
            }
        }
        Models models = new Models(Models.withSchemas(schemas.toString())
                .elements("client = false, javaFacades = false")
                .build());
        List<String> disagreements = new ArrayList<>();
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            for (JsonValue test : group.tests()) {
                JsonValue data = get(test, "data");
                byte[] json = ("{\"it\":" + data + "}").getBytes(StandardCharsets.UTF_8);
                boolean valid = FaultLister.of(models.codec("Case" + i), json, Direction.NONE, 1)
                        .isEmpty();
                if (!differsByDesign(group.schema(), data)
                        && !get(test, "valid").equals(new JsonValue.JsonBoolean(valid))) {
                    disagreements.add(group.title() + ": " + get(test, "description"));
                }
            }
        }
        assertThat(groups).hasSizeGreaterThan(KEYWORDS.size());
        assertThat(disagreements).allMatch(each -> KNOWN.stream().anyMatch(each::contains));
    }

    /** Properties, a tuple or a format without a type imply the type, and a tuple goes on with its own types. */
    private static boolean differsByDesign(JsonValue schema, JsonValue data) {
        Map<String, JsonValue> keywords = ((JsonValue.JsonObject) schema).members();
        boolean object = keywords.containsKey("properties") || keywords.containsKey("required");
        return (object && !(data instanceof JsonValue.JsonObject))
                || (keywords.containsKey("format") && !(data instanceof JsonValue.JsonString))
                || (keywords.get("items") instanceof JsonValue.JsonArray tuple
                        && !(data instanceof JsonValue.JsonArray list
                                && list.items().size() <= tuple.items().size()));
    }

    private static JsonValue get(JsonValue object, String key) {
        return ((JsonValue.JsonObject) object).members().get(key);
    }

    private static List<JsonValue> items(JsonValue array) {
        return ((JsonValue.JsonArray) array).items();
    }
}
