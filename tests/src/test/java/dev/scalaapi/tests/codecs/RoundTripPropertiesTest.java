package dev.scalaapi.tests.codecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.objects.ObjectCodec;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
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
            assertThat(Json.fromTree(codec, Json.toTree(codec, value))).isEqualTo(value);
            assertThat(codec.fromJava(codec.toJava(value))).isEqualTo(value);
        }
        List<ObjectCodec> objects = objectsOf(codec.shape()).toList();
        assertThat(objects.isEmpty()).as("has no object").isEqualTo(WITHOUT_OBJECTS.contains(model));
        assertThat(objects).allMatch(ObjectCodec::isUnrolled, "is unrolled");
    }

    /** The model itself, or the objects among its branches. */
    private static Stream<ObjectCodec> objectsOf(Shape shape) {
        if (shape.bare() instanceof UnionShape union) {
            return union.branches().stream()
                    .flatMap(branch -> objectsOf(branch.held())
                            .map(own -> union.discriminator() == null || branch.object() == null
                                    ? own
                                    : own.under(union.tagOf(branch, union.discriminator()))));
        }
        return Stream.<Object>of(Json.CODECS.of(shape))
                .filter(ObjectCodec.class::isInstance)
                .map(ObjectCodec.class::cast);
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
