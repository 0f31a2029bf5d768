package dev.scalaapi.runtime.internal.json.unions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.shape.Shape.Scalar;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.shape.UnionShape.UnionBranch;
import dev.scalaapi.runtime.support.Rule;
import java.util.List;
import org.junit.jupiter.api.Test;
import scala.Some;
import scala.Tuple1;
import scala.Tuple2;

class BranchingCodecTest {
    private static final JsonCodec<Tuple2<Object, Object>> CAT = TestCodecs.pair(
            false, TestCodecs.optional("name", TestCodecs.STRING), TestCodecs.optional("lives", TestCodecs.INT));
    private static final JsonCodec<Tuple2<Object, Object>> DOG = TestCodecs.pair(
            false, TestCodecs.optional("name", TestCodecs.STRING), TestCodecs.optional("barks", TestCodecs.BOOLEAN));

    /** Its first case is a {@code Some}, and its second a {@code Tuple1}. The tags count only with a discriminator. */
    private static JsonCodec<Object> union(String discriminator, JsonCodec<?> first, JsonCodec<?> second) {
        List<UnionBranch> branches = List.of(
                new UnionBranch(
                        Some.class, first.shape(), Some::new, true, List.of("cat"), UnionShape.Role.LISTED, false),
                new UnionBranch(
                        Tuple1.class,
                        second.shape(),
                        Tuple1::new,
                        true,
                        List.of("dog"),
                        UnionShape.Role.LISTED,
                        false));
        return JsonCodec.of(new UnionShape(discriminator, () -> branches));
    }

    private static int branch(JsonCodec<?> first, JsonCodec<?> second, String json) {
        return Json.read(union(null, first, second), json) instanceof Some<?> ? 0 : 1;
    }

    @Test
    void theBranchThatSkipsLeastWinsThenRulesThenRankThenOrder() {
        assertThat(branch(CAT, DOG, "{\"name\":\"a\",\"barks\":true}")).isEqualTo(1);
        assertThat(branch(JsonCodec.of(Scalar.DATE).where(Rule.pattern("^1")), TestCodecs.STRING, "\"2026-03-03\""))
                .isEqualTo(1);
        assertThat(branch(TestCodecs.STRING, JsonCodec.of(Scalar.DATE), "\"2026-03-03\""))
                .isEqualTo(1);
        assertThat(branch(CAT, DOG, "{\"name\":\"a\"}")).isZero();
    }

    @Test
    void aValueOfNoBranchsKindSaysWhichKindsThereAre() {
        assertThatThrownBy(() -> branch(CAT, TestCodecs.INT, "true"))
                .hasMessage("$: expected an object or a number, got a boolean");
    }

    @Test
    void aDiscriminatorIsFoundAnywhereAndWrittenFirst() {
        JsonCodec<Object> pets = union("kind", CAT, DOG);
        assertThat(Json.writeString(
                        pets, Json.read(pets, "{\"name\":\"a\",\"x\":{\"kind\":\"cat\"},\"kind\":\"dog\"}")))
                .isEqualTo("{\"kind\":\"dog\",\"name\":\"a\"}");
        assertThatThrownBy(() -> Json.read(pets, "{\"kind\":\"cow\"}"))
                .hasMessage("$.kind: expected one of \"cat\", \"dog\", got \"cow\"");
    }

    @Test
    void branchesThatWereChosenBeforehandAreTakenInOrder() {
        var pets = TestCodecs.list(union(null, CAT, DOG));
        JsonInput in = new JsonInput(Strictness.SERVER, List.of(1, JsonInput.OPEN_CHOICE, 1));
        assertThat(Trees.each(in.readDocument(Json.codecOf(pets), "[{},{},{}]".getBytes(UTF_8))))
                .extracting(pet -> pet instanceof Tuple1<?>)
                .containsExactly(true, false, true);
    }
}
