package dev.scalaapi.runtime.internal.json.unions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.http.values.DecodedValue;
import dev.scalaapi.runtime.internal.http.values.RawFields;
import dev.scalaapi.runtime.internal.http.values.RawFieldsDecoder;
import dev.scalaapi.runtime.internal.http.values.RawValue;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.json.lenient.LenientJson;
import dev.scalaapi.runtime.internal.json.unions.RecursiveSchema.Link;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.xml.XmlBody;
import dev.scalaapi.runtime.internal.xml.XmlLayout;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Counts the work on recursive unions: it may grow with a low power of the depth, and never double with each level. */
class WorkGrowthTest {
    private static final int SEEDS = Integer.getInteger("scalaapi.seeds", 4);
    private static final int DEPTH = 7;
    /** For twice the depth: a little over the third power. What doubles with each level takes 128 times the work. */
    private static final int MOST_GROWTH = 12;
    /** For the deepest level: valid, against a constraint, too large for its type, and of another type. */
    private static final List<String> LAST_VALUES = List.of("1", "-1", "3000000000", "true");

    private interface Use {
        void of(RecursiveSchema schema, int depth, String last);
    }

    @ParameterizedTest
    @EnumSource
    void aRequestIsReadDiagnosedAndWrittenBack(Link link) {
        assertLowGrowth(link, (schema, depth, last) -> {
            byte[] json = schema.json(depth, last).getBytes(UTF_8);
            validateAndWrite(schema, DecodedValue.json(schema.root(), json).value());
        });
    }

    @ParameterizedTest
    @EnumSource
    void aResponseIsReadLeniently(Link link) {
        assertLowGrowth(link, (schema, depth, last) -> {
            byte[] json = schema.json(depth, last).getBytes(UTF_8);
            try {
                validateAndWrite(
                        schema,
                        LenientJson.read(schema.root(), json, ZoneOffset.UTC, "")
                                .value());
            } catch (DecodeFailure refused) {
                assertThat(last).isNotEqualTo("1");
            }
        });
    }

    @ParameterizedTest
    @EnumSource
    void aFormIsRead(Link link) {
        assertLowGrowth(link, (schema, depth, last) -> {
            RawFields fields = RawFields.pairs(schema.form(depth, last), '&', RawValue.Escaping.NONE);
            RawFieldsDecoder.decode(schema.root().shape(), fields.member("v", name -> false));
        });
    }

    @Test
    void xmlIsReadAndWrittenBack() {
        RecursiveSchema schema = new RecursiveSchema(0, Link.DIRECT, true);
        JsonCodec<Object> tree = schema.pair("next");
        XmlLayout layout = schema.xmlLayout(index -> "next");

        assertLowGrowth("XML", schema, depth -> {
            Object value = readXml(tree, layout, depth);
            Object again = XmlBody.parse(tree, layout, writeXml(tree, layout, value), null, Direction.REQUEST)
                    .value(Strictness.SERVER);
            assertThat(JsonValue.parse(Json.writeString(tree, again)))
                    .isEqualTo(JsonValue.parse(schema.json(depth, "1")));
        });
    }

    @Test
    void xmlThatBranchesRepeatUnderOtherNamesIsRefusedOnceItIsLarge() {
        RecursiveSchema schema = new RecursiveSchema(0, Link.DIRECT, true);
        schema.mostWork = 100_000;
        JsonCodec<Object> tree = schema.pair("next");
        XmlLayout twoElements = schema.xmlLayout(index -> "next" + index);
        JsonCodec<Object> twoProperties = schema.pair("other");
        XmlLayout oneElement = schema.xmlLayout(index -> "next");

        assertThat(new String(writeXml(tree, twoElements, Json.read(tree, schema.json(3, "1"))), UTF_8))
                .contains("<next0>", "<next1>");
        assertThatThrownBy(() -> writeXml(tree, twoElements, Json.read(tree, schema.json(40, "1"))))
                .hasMessageContaining("repeat too much");
        assertThat(Json.writeString(twoProperties, readXml(twoProperties, oneElement, 3)))
                .contains("\"next\"", "\"other\"");
        assertThatThrownBy(() -> readXml(twoProperties, oneElement, 40))
                .isInstanceOf(DecodeException.class)
                .hasMessageContaining("repeat too much");
    }

    @Test
    void aValueOfSeveralBranchesAtEachOfAHundredLevelsComesBackWhole() {
        RecursiveSchema schema = new RecursiveSchema(0, Link.DIRECT, true);
        schema.mostWork = 10_000;
        JsonCodec<Object> tree = schema.pair("next");
        String json = schema.json(100, "-1");

        Object value = Json.read(tree, json);

        assertThat(JsonValue.parse(Json.writeString(tree, value))).isEqualTo(JsonValue.parse(json));
        assertThat(Json.validate(tree, value, Direction.NONE))
                .extracting(Violation::path)
                .containsExactly("$" + ".next".repeat(100) + ".a", "$" + ".next".repeat(100) + ".b");
    }

    @Test
    void aSharedValueIsReportedAtEachOfItsPlaces() {
        RecursiveSchema schema = new RecursiveSchema(0, Link.LIST, true);
        JsonCodec<Object> tree = schema.root();
        String faulty = "{\"a\":-1,\"b\":1}";

        Object value = Json.read(tree, "{\"a\":1,\"b\":1,\"next\":[" + faulty + "," + faulty + "]}");

        assertThat(Json.validate(tree, value, Direction.NONE))
                .extracting(Violation::path)
                .containsExactly("$.next[0].a", "$.next[1].a");
    }

    @Test
    void aLenientReadMakesUpNoHugeValue() {
        byte[] json = "{\"a\":\"x\"}".getBytes(UTF_8);
        assertThat(LenientJson.obstacle(textBeside(doubling(5)), json)).isNull();
        assertThat(LenientJson.obstacle(textBeside(doubling(30)), json)).isEqualTo(DecodeFailure.Kind.MISFIT);
    }

    private static JsonCodec<?> textBeside(JsonCodec<?> model) {
        return TestCodecs.pair(false, TestCodecs.required("a", TestCodecs.STRING), TestCodecs.required("b", model));
    }

    private static JsonCodec<?> doubling(int levels) {
        JsonCodec<?> below = levels == 0 ? TestCodecs.list(TestCodecs.STRING) : doubling(levels - 1);
        return TestCodecs.pair(false, TestCodecs.required("a", below), TestCodecs.required("b", below));
    }

    private static Object readXml(JsonCodec<Object> codec, XmlLayout layout, int depth) {
        String xml = "<tree>" + "<a>1</a><b>2</b><next>".repeat(depth) + "<a>1</a><b>1</b>" + "</next>".repeat(depth)
                + "</tree>";
        return XmlBody.parse(codec, layout, xml.getBytes(UTF_8), null, Direction.REQUEST)
                .value(Strictness.SERVER);
    }

    private static byte[] writeXml(JsonCodec<Object> codec, XmlLayout layout, Object value) {
        return XmlBody.write(codec, layout, value, UTF_8, Direction.NONE);
    }

    private static void validateAndWrite(RecursiveSchema schema, Object value) {
        if (value != null) {
            assertThat(Json.validate(schema.root(), value, Direction.NONE)).hasSizeLessThan(1000);
            Json.write(schema.root(), value, Direction.RESPONSE);
        }
    }

    private static void assertLowGrowth(Link link, Use use) {
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            RecursiveSchema schema = new RecursiveSchema(seed / 2 * 7919L, link, seed % 2 == 0);
            for (String last : LAST_VALUES) {
                assertLowGrowth("seed " + seed + ", " + last, schema, depth -> use.of(schema, depth, last));
            }
        }
    }

    private static void assertLowGrowth(String name, RecursiveSchema schema, IntConsumer useAtDepth) {
        schema.mostWork = 1_000_000;
        for (int depth : new int[] {DEPTH, 2 * DEPTH}) {
            schema.work = 0;
            assertThatCode(() -> useAtDepth.accept(depth))
                    .as(name + ", depth " + depth)
                    .doesNotThrowAnyException();
            assertThat(schema.work).as(name).isPositive();
            schema.mostWork = MOST_GROWTH * schema.work;
        }
    }
}
