package dev.scalaapi.tests.names;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.ScalaCompiler;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded names, descriptions, defaults and enum values that try to collide or to become code. */
class HostileTextTest {
    private static final List<String> WORDS =
            List.of(("String List Option Map Set None Some Nil Seq Int Long Object Product"
                            + " Serializable Future Optional Builder Base Codec Codecs Field Rule Branch Facade Draft Binding Override"
                            + " Deprecated Generated Nullable Operation Argument Response Array ApiResponse RequestContext JValue UUID"
                            + " MethodHandles Unrecognized Exception Unit Void com java scala dev org model javadsl api internal server"
                            + " codec values value v draft build builder copy toString hashCode class type val given enum then default"
                            + " int wait notify asJava client config context service routes create options apply unapply nowarn using"
                            + " this _ A a BINDING additionalProperties part1 listed list of fromValue getClass productArity _1")
                    .split(" "));
    private static final List<String> SCRAPS = List.of(
            "*/",
            "/*",
            "\"",
            "\"\"\"",
            "\\",
            "\\u0022",
            "\\u000a",
            "\n",
            "\r",
            "\t",
            "${x}",
            "$x",
            "$",
            "$L",
            "`",
            "'",
            "{{x}}",
            "@deprecated",
            "{@link",
            "<",
            "&",
            "\u202e",
            "\u0000",
            "\u001a",
            "\u2028",
            "\u00e9",
            "\u540d\u524d",
            "\ud83d\ude00",
            "1",
            "-",
            ".",
            " ",
            "../",
            "\"); System.exit(1); //",
            "%s");

    private final Random random = new Random();

    private String text() {
        if (random.nextInt(3) > 0) {
            return WORDS.get(random.nextInt(WORDS.size()));
        }
        return Stream.generate(() -> random.nextInt(4) == 0 ? text() : SCRAPS.get(random.nextInt(SCRAPS.size())))
                .limit(random.nextInt(4))
                .collect(Collectors.joining());
    }

    private List<String> texts(int count) {
        return Stream.generate(this::text).distinct().limit(count).toList();
    }

    private static String quote(String text) {
        return new JsonValue.JsonString(text).toString();
    }

    private static <T> String join(List<T> items, Function<T, String> each) {
        return items.stream().map(each).collect(Collectors.joining(","));
    }

    private String reference(List<String> names) {
        String pointer =
                names.get(random.nextInt(names.size())).replace("~", "~0").replace("/", "~1");
        return "{\"$ref\":"
                + quote("#/components/schemas/"
                        + java.net.URLEncoder.encode(pointer, StandardCharsets.UTF_8)
                                .replace("+", "%20"))
                + "}";
    }

    private String schema(List<String> names, int depth) {
        String notes = "\"description\":" + quote(text() + text()) + ",\"deprecated\":" + (random.nextInt(12) == 0);
        return switch (random.nextInt(depth == 0 ? 3 : 6) + (depth == 2 ? 3 : 0)) {
            case 0 -> "{" + notes + ",\"type\":\"string\",\"default\":" + quote(text()) + "}";
            case 1, 6 ->
                "{" + notes + ",\"type\":\"string\",\"enum\":[" + join(texts(4), HostileTextTest::quote) + "]}";
            case 2 -> "{\"type\":\"array\",\"items\":" + reference(names) + "}";
            case 3 ->
                "{" + notes + ",\"oneOf\":[{\"type\":\"integer\",\"title\":" + quote(text())
                        + "},{\"type\":\"array\",\"items\":" + reference(names) + "}]}";
            default ->
                "{" + notes + ",\"properties\":{" + join(texts(5), name -> quote(name) + ":" + schema(names, depth - 1))
                        + "}}";
        };
    }

    private String operation(List<String> names) {
        String parameters = join(
                texts(4),
                name -> "{\"in\":\"query\",\"name\":" + quote(name) + ",\"required\":" + random.nextBoolean()
                        + ",\"description\":" + quote(text()) + ",\"schema\":" + schema(names, 0) + "}");
        String response = "{\"description\":" + quote(text()) + ",\"content\":{\"application/json\":{\"schema\":"
                + reference(names) + "}}}";
        return "{\"get\":{\"operationId\":" + quote(text()) + ",\"summary\":" + quote(text()) + ",\"tags\":["
                + quote(names.get(random.nextInt(3))) + "],\"deprecated\":" + (random.nextInt(6) == 0)
                + ",\"parameters\":[" + parameters + "],\"responses\":{\"200\":" + response + ",\"404\":" + response
                + "}}}";
    }

    @ParameterizedTest
    @CsvSource({"1, SCALA_2", "2, SCALA_2", "3, SCALA_3"})
    void textStaysText(long seed, ScalaCompiler compiler) {
        random.setSeed(seed);
        List<String> names = texts(24).stream()
                .filter(name -> !name.equalsIgnoreCase("probe"))
                .toList();
        List<String> keys = texts(40);
        List<String> values = texts(40);
        String probe = "\"Probe\":{\"properties\":{"
                + join(
                        keys,
                        key -> quote(key) + ":{\"$ref\":\"#/components/schemas/ProbeValue\",\"default\":"
                                + quote(values.get(keys.indexOf(key))) + "}")
                + "}},\"ProbeValue\":{\"enum\":[" + join(values, HostileTextTest::quote) + "]}";
        String spec = "{\"openapi\":\"3.1.0\",\"info\":{\"title\":" + quote(text()) + ",\"version\":" + quote(text())
                + "},\"paths\":{"
                + join(IntStream.range(0, 16).boxed().toList(), i -> "\"/p" + i + "\":" + operation(names))
                + "},\"components\":{\"schemas\":{" + probe + ","
                + join(names, name -> quote(name) + ":" + schema(names, 2)) + "}}}";
        Models models = new Models(UserProject.withSpec("api.json", spec)
                .elements("server = true, sealedFailures = true, requestObjects = " + (seed > 1)
                        + ", keepUnknownValues = " + (seed == 2))
                .scalaCompiler(compiler)
                .build());
        String json = "{" + join(keys, key -> quote(key) + ":" + quote(values.get(keys.indexOf(key)))) + "}";
        assertThat(models.roundTrip("Probe", json)).isEqualTo(json);
        assertThat(ObjectShape.of(models.codec("Probe")).members().stream()
                        .map(member -> String.valueOf(Json.defaultOf(member))))
                .containsExactlyElementsOf(values);
        JsonCodec<Object> value = models.codec("ProbeValue");
        assertThat(values)
                .allSatisfy(text ->
                        assertThat(value.toJava(Json.read(value, quote(text)))).hasToString(text));
    }
}
