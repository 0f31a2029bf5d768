package dev.scalaapi.runtime.internal.json.unions;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.ChosenBranches;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.JsonInput;
import dev.scalaapi.runtime.internal.json.Strictness;
import dev.scalaapi.runtime.internal.json.collections.ListCodec;
import dev.scalaapi.runtime.internal.json.objects.TupleModel;
import dev.scalaapi.runtime.internal.json.scalars.NumberCodecs;
import dev.scalaapi.runtime.internal.json.scalars.ScalarCodecs;
import dev.scalaapi.runtime.internal.json.scalars.TimeCodecs;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.support.Field;
import dev.scalaapi.runtime.support.Rule;
import java.util.List;
import org.junit.jupiter.api.Test;
import scala.Some;
import scala.Tuple1;

class JsonUnionCodecTest {
    private static final TupleModel CAT = new TupleModel(
            false, Field.optional("name", ScalarCodecs.STRING), Field.optional("lives", NumberCodecs.INT));
    private static final TupleModel DOG = new TupleModel(
            false, Field.optional("name", ScalarCodecs.STRING), Field.optional("barks", ScalarCodecs.BOOLEAN));

    /** Its first case is a {@code Some}, and its second a {@code Tuple1}. The tags count only with a discriminator. */
    private static JsonUnionCodec<Object> union(String discriminator, JsonCodec<?> first, JsonCodec<?> second) {
        return new JsonUnionCodec<>(discriminator) {
            @Override
            protected List<UnionBranch> describe() {
                return List.of(
                        new UnionBranch(
                                Some.class,
                                Casts.codec(first),
                                Some::new,
                                true,
                                List.of("cat"),
                                UnionBranch.Role.LISTED,
                                false),
                        new UnionBranch(
                                Tuple1.class,
                                Casts.codec(second),
                                Tuple1::new,
                                true,
                                List.of("dog"),
                                UnionBranch.Role.LISTED,
                                false));
            }
        };
    }

    private static int branch(JsonCodec<?> first, JsonCodec<?> second, String json) {
        return Json.read(union(null, first, second), json) instanceof Some<?> ? 0 : 1;
    }

    @Test
    void theBranchThatSkipsLeastWinsThenRulesThenRankThenOrder() {
        assertThat(branch(CAT, DOG, "{\"name\":\"a\",\"barks\":true}")).isEqualTo(1);
        assertThat(branch(TimeCodecs.DATE.where(Rule.pattern("^1")), ScalarCodecs.STRING, "\"2026-03-03\""))
                .isEqualTo(1);
        assertThat(branch(ScalarCodecs.STRING, TimeCodecs.DATE, "\"2026-03-03\""))
                .isEqualTo(1);
        assertThat(branch(CAT, DOG, "{\"name\":\"a\"}")).isZero();
    }

    @Test
    void aValueOfNoBranchsKindSaysWhichKindsThereAre() {
        assertThatThrownBy(() -> branch(CAT, NumberCodecs.INT, "true"))
                .hasMessage("$: expected an object or a number, got a boolean");
    }

    @Test
    void aDiscriminatorIsFoundAnywhereAndWrittenFirst() {
        JsonUnionCodec<Object> pets = union("kind", CAT, DOG);
        assertThat(Json.writeString(
                        pets, Json.read(pets, "{\"name\":\"a\",\"x\":{\"kind\":\"cat\"},\"kind\":\"dog\"}")))
                .isEqualTo("{\"kind\":\"dog\",\"name\":\"a\"}");
        assertThatThrownBy(() -> Json.read(pets, "{\"kind\":\"cow\"}"))
                .hasMessage("$.kind: expected one of \"cat\", \"dog\", got \"cow\"");
    }

    @Test
    void branchesThatWereChosenBeforehandAreTakenInOrder() {
        ListCodec<Object> pets = new ListCodec<>(union(null, CAT, DOG));
        JsonInput in = new JsonInput(Strictness.SERVER, new ChosenBranches(List.of(1, ChosenBranches.OPEN, 1)));
        assertThat(Trees.each(in.readDocument(pets, "[{},{},{}]".getBytes(UTF_8))))
                .extracting(pet -> pet instanceof Tuple1<?>)
                .containsExactly(true, false, true);
    }
}
