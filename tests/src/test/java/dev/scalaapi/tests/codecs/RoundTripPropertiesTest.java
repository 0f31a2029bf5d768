package dev.scalaapi.tests.codecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.objects.JsonObjectCodec;
import dev.scalaapi.runtime.internal.json.rules.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.json.unions.JsonUnionCodec;
import dev.scalaapi.tests.harness.Models;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RoundTripPropertiesTest {
    /** Enough for the codecs to pass from their plain loops to the unrolled ones. */
    private static final int RUNS = 2000;

    private static final List<String> WITHOUT_OBJECTS = List.of("Tree");

    static List<String> models() {
        return List.of(
                "Plan",
                "Subscription",
                "Scalars",
                "Shape",
                "Pet",
                "Overlap",
                "Mixed",
                "Payment",
                "Plain",
                "Account",
                "Tree",
                "Expr");
    }

    @ParameterizedTest
    @MethodSource("models")
    void textTreesAndFacadesLoseNothing(String model) {
        JsonCodec<Object> codec = Models.showcase().codec(model);
        RandomJson random = new RandomJson(new Random(model.hashCode()));
        for (int run = 0; run < RUNS; run++) {
            String json = random.of(codec);
            Object value = Json.read(codec, json);
            String written = Json.writeString(codec, value);
            assertThat(JsonValue.parse(written)).isEqualTo(JsonValue.parse(json));
            assertThat(Json.read(codec, written)).isEqualTo(value);
            assertThat(Trees.fromTree(codec, Trees.toTree(codec, value))).isEqualTo(value);
            assertThat(codec.fromJava(codec.toJava(value))).isEqualTo(value);
        }
        List<JsonObjectCodec<?>> objects = objectsOf(codec).toList();
        assertThat(objects.isEmpty()).as("has no object").isEqualTo(WITHOUT_OBJECTS.contains(model));
        assertThat(objects).allMatch(JsonObjectCodec::isUnrolled, "is unrolled");
    }

    /** The model itself, or the objects among its branches. */
    private static Stream<JsonObjectCodec<?>> objectsOf(JsonCodec<?> codec) {
        JsonCodec<?> bare = ConstrainedCodec.bare(codec);
        if (bare instanceof JsonUnionCodec<?> union) {
            return union.choices().stream().flatMap(choice -> objectsOf(choice.codec()));
        }
        return bare instanceof JsonObjectCodec<?> object ? Stream.of(object) : Stream.empty();
    }

    @ParameterizedTest
    @MethodSource("models")
    void damagedInputIsReadOrRefusedAndNothingElse(String model) {
        JsonCodec<Object> codec = Models.showcase().codec(model);
        Random random = new Random(model.hashCode());
        int refused = 0;
        for (int run = 0; run < RUNS; run++) {
            byte[] json = new RandomJson(random).of(codec).getBytes(StandardCharsets.UTF_8);
            json[random.nextInt(json.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt() : "{}[],:\"\\n0e-".charAt(random.nextInt(12)));
            try {
                Json.read(codec, random.nextInt(4) == 0 ? Arrays.copyOf(json, random.nextInt(json.length)) : json);
            } catch (DecodeException e) {
                assertThat(e.getMessage()).startsWith("$");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
