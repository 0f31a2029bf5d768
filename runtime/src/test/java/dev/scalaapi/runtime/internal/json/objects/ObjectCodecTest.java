package dev.scalaapi.runtime.internal.json.objects;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.json.FaultLister;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.support.Rule;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scala.Tuple2;

class ObjectCodecTest {
    private static JsonCodec<Tuple2<Object, Object>> note(boolean closed) {
        return TestCodecs.pair(
                closed,
                TestCodecs.required("id", TestCodecs.INT.where(Rule.minimum("1"))),
                TestCodecs.optional("tags", TestCodecs.list(TestCodecs.STRING)));
    }

    private static String roundTrip(JsonCodec<Tuple2<Object, Object>> model, String json, boolean strict) {
        try {
            return Json.writeString(
                    model, Json.read(model, json.getBytes(UTF_8), strict ? Strictness.SERVER : Strictness.SERIALIZER));
        } catch (DecodeException e) {
            return e.getMessage();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"id":1,"tags":["a"]}                  | {"id":1,"tags":["a"]}
            { "tags" : [ ] , "id" : 1 }            | {"id":1,"tags":[]}
            {"id":1,"tags":null}                   | {"id":1}
            {"x":{"id":[2]},"\\u0069d":1,"y":null} | {"id":1}
            {}                                     | $.id: the required property is missing
            {"id":1,"tags":[],"id":2}              | $.id: the property is given twice
            {"id":1,"tags":["a",2]}                | $.tags[1]: expected a string, got a number
            {"id":1,"x":[1}}                       | $: malformed JSON: expected ',' or ']'
            []                                     | $: expected an object, got an array
            """)
    void theLoopsAndTheUnrolledCodeAgree(String json, String expected) {
        JsonCodec<Tuple2<Object, Object>> model = note(false);
        assertThat(roundTrip(model, json, false)).isEqualTo(expected);
        assertThat(((ObjectCodec) Json.CODECS.of(model.shape())).isUnrolled()).isFalse();
        for (int use = 0; use <= UnrolledCodec.USES_BEFORE; use++) {
            Json.read(model, "{\"id\":1}");
        }
        assertThat(((ObjectCodec) Json.CODECS.of(model.shape())).isUnrolled()).isTrue();
        assertThat(roundTrip(model, json, false)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kind | {"id":1,"kind":"cat"} | {"kind":"cat","id":1}
            kind | {"id":1,"kind":"dog"} | {"kind":"cat","id":1}
            kind | {"id":1}              | {"kind":"cat","id":1}
            kind | {"id":1,"kind":"emu"} | {"kind":"emu","id":1}
            type | {"id":1}              | {"type":"cat","id":1}
            """)
    void theLoopsAndTheUnrolledCodeWriteTheSameTag(String tag, String json, String expected) {
        JsonCodec<Tuple2<Object, Object>> plain = TestCodecs.pair(
                false, TestCodecs.required("id", TestCodecs.INT), TestCodecs.optional("kind", TestCodecs.STRING));
        ObjectShape cat =
                ((ObjectShape) plain.shape()).withTag(new ObjectShape.Tag(tag, List.of("cat"), Set.of("cat", "dog")));
        Object value = Json.read(plain, json);
        for (int use = 0; use <= UnrolledCodec.USES_BEFORE; use++) {
            assertThat(Json.writeString(cat, value)).isEqualTo(expected);
        }
        assertThat(((ObjectCodec) Json.CODECS.of(cat)).isUnrolled()).isTrue();
        assertThat(Json.writeString(cat, value)).isEqualTo(expected);
    }

    @Test
    void onlyAServerRefusesWhatAClosedModelDoesNotDeclare() {
        String json = "{\"id\":1,\"a b\":2}";
        assertThat(roundTrip(note(true), json, false)).isEqualTo("{\"id\":1}");
        assertThat(roundTrip(note(true), json, true)).contains("a b", "the property is not allowed");
    }

    @Test
    void aPropertyThatTravelsOneWayIsWrittenAndDemandedOnlyThen() {
        JsonCodec<Tuple2<Object, Object>> model = TestCodecs.pair(
                false,
                TestCodecs.member("id", TestCodecs.INT, ObjectShape.Presence.DEMANDED, Direction.RESPONSE),
                TestCodecs.member("key", TestCodecs.INT, ObjectShape.Presence.DEMANDED, Direction.REQUEST));
        Tuple2<Object, Object> both = Json.read(model, "{\"id\":1,\"key\":2}");
        assertThat(Json.write(model, both, Direction.REQUEST)).asString(UTF_8).isEqualTo("{\"key\":2}");
        assertThat(Json.write(model, both, Direction.RESPONSE)).asString(UTF_8).isEqualTo("{\"id\":1}");
        Tuple2<Object, Object> neither = Json.read(model, "{}");
        assertThat(Json.validate(model, neither, Direction.NONE)).isEmpty();
        assertThat(Json.validate(model, neither, Direction.REQUEST))
                .extracting(Violation::path)
                .containsExactly("$.key");
    }

    @Test
    void aDiagnosisListsFaultsOfTypeAndBrokenRulesTogether() {
        byte[] json = "{\"id\":0,\"tags\":[1,\"a\",true],\"x\":1}".getBytes(UTF_8);
        assertThat(FaultLister.of(note(true), json, Direction.REQUEST, 10))
                .extracting(Violation::path)
                .containsExactly("$.id", "$.tags[0]", "$.tags[2]", "$.x");
        assertThat(FaultLister.of(note(true), json, Direction.REQUEST, 2)).hasSize(2);
    }
}
