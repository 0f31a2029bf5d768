package dev.scalaapi.tests.codecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.Repaired;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.lenient.LenientJson;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.UserProject;
import java.time.ZoneOffset;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tuples, {@code patternProperties} and {@code $dynamicRef}. */
class PlacedTypesTest {
    private static Models second;
    private static Models first;

    @BeforeAll
    static void build() {
        GeneratedProject project = UserProject.withSpec("places.yaml", Models.resource("models/places.yaml"))
                .elements("edition = 2, client = false")
                .annotatedPackage("com.acme.first", "spec = \"places.yaml\", client = false, javaFacades = false")
                .build();
        second = new Models(project);
        first = new Models(project, "com.acme.first");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Reading     | {"pair":["2026-03-03",1],"point":[1.5,2],"sides":["left","right"]}
            Reading     | {"point":[],"row":["ab",null,true,false],"entry":["a",{"n":1}]}
            Tree        | {"root":["a",["b",["c"]]]}
            Labels      | {"all":{"s_a":"1","n_big":10}}
            Config      | {"name":"a","x-a":"b","other":true}
            NotePage    | {"items":[{"title":"a"}],"last":{"next":{"node":{"title":"b"}}},"order":"up"}
            CountPage   | {"items":[1],"last":{"node":2},"total":1}
            NamedFolder | {"below":[{"name":"b"}],"name":"a"}
            Folder      | {"below":[{}]}
            """)
    void keepsWhatFits(String model, String json) {
        assertThat(second.roundTrip(model, json)).isEqualTo(json);
        assertThat(second.violations(model, json, Direction.NONE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Reading | {"pair":[1,"2026-03-03"]}    | $.pair[0]: expected a date
            Reading | {"point":[1,2,3]}            | $.point[2]: the list must end after 2 items
            Reading | {"row":[null]}               | $.row[0]: expected a string, got null
            Reading | {"row":["a",1,2]}            | $.row[2]: expected a boolean
            Reading | {"sides":["right"]}          | $.sides[0]: expected "left"
            Tree    | {"root":["a",[["b"]]]}       | $.root[1][0]: expected a string
            Labels  | {"all":{"s_a":1,"n_a":1}}    | $.all.s_a: expected a string
            Labels  | {"all":{"other":1,"n_a":1}}  | $.all.other: the property is not allowed
            Config  | {"x-a":true}                 | expected a string
            Config  | {"other":"a"}                | $.other: expected a boolean
            """)
    void aValueInTheWrongPlaceIsRefusedOrInEditionOneReported(String model, String json, String fault) {
        assertThat(second.roundTrip(model, json)).contains(fault);
        assertThat(first.roundTrip(model, json)).isEqualTo(json);
        assertThat(first.violations(model, json, Direction.NONE)).anyMatch(each -> each.contains(fault));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Reading | {"row":["abc"]}               | $.row[0]: must have at most 2 characters, has 3
            Labels  | {"all":{"n_big":9,"n_a":1}}   | $.all.n_big: must be at least 10
            """)
    void theRulesOfAPlaceAreValidated(String model, String json, String violation) {
        assertThat(second.violations(model, json, Direction.NONE)).containsExactly(violation);
        assertThat(first.violations(model, json, Direction.NONE)).containsExactly(violation);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NotePage    | {"items":[1]}                              | $.items[0]: expected an object
            NotePage    | {"items":[],"last":{"next":{"node":1}}}    | $.last.next.node: expected an object
            CountPage   | {"items":[{"title":"a"}]}                  | $.items[0]: expected an integer
            NamedFolder | {"name":"a","below":[{}]}                  | $.below[0].name: the required property is missing
            """)
    void aBoundAnchorGivesItsType(String model, String json, String fault) {
        assertThat(second.roundTrip(model, json)).startsWith(fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Reading | {"visit":["a","7","2026-03-03"]}  | {"visit":["a",7,"2026-03-03"]} | $.visit[1] CONVERTED
            Reading | {"visit":["a","7","soon"]}        | {"visit":["a",7]}              | $.visit[1] CONVERTED, $.visit[2] LEFT_OUT
            Reading | {"visit":[7,null]}                | {"visit":["7",0]}              | $.visit[0] CONVERTED, $.visit[1] EMPTY_VALUE
            Reading | {"visit":["a","x","2026-03-03"]}  | {}                             | $.visit LEFT_OUT
            Reading | {"row":["a",1,"x",true]}          | {"row":["a",1,true]}           | $.row[2] LEFT_OUT
            Labels  | {"all":{"s_a":1,"n_a":"2"}}       | {"all":{"s_a":"1","n_a":2}}    | $.all.s_a CONVERTED, $.all.n_a CONVERTED
            Labels  | {"all":{"n_a":"x","other":"y"}}   | {"all":{"other":"y"}}          | $.all.n_a LEFT_OUT
            Config  | {"x-a":true,"other":"true"}       | {"x-a":"true","other":true}    | $.x-a CONVERTED, $.other CONVERTED
            """)
    void aLenientReadRepairsByPlaceAndMovesNoItemToAnotherPosition(
            String model, String json, String repaired, String deviations) {
        Repaired<Object> read = LenientJson.readStored(second.codec(model), json, ZoneOffset.UTC);

        assertThat(Json.writeString(second.codec(model), read.value())).isEqualTo(repaired);
        assertThat(read.deviations().stream().map(each -> each.path() + " " + each.repair()))
                .containsExactly(deviations.split(", ", -1));
    }

    @Test
    void theGenericSchemaItselfTakesAnything() {
        assertThat(second.roundTrip("Page", "{\"items\":[1,\"a\"]}")).isEqualTo("{\"items\":[1,\"a\"]}");
        assertThat(second.project().file("model/NotePage.scala")).contains("items: List[Note]", "Option[Page.Order]");
    }

    @Test
    void editionOneSaysWhatItDoesNotBind() {
        assertThat(first.project().warnings())
                .filteredOn(warning -> !warning.contains("is read as a tuple"))
                .hasSize(3)
                .allMatch(warning -> warning.contains("edition = 2 gives it their types"));
    }

    @Test
    void aTupleThatHoldsItselfIsReadOnce() {
        String deep = "{\"root\":" + "[\"a\",".repeat(100) + "[]" + "]".repeat(100) + "}";
        assertThat(Json.writeString(second.codec("Tree"), Json.read(second.codec("Tree"), deep)))
                .isEqualTo(deep);
        assertThat(second.violations("Tree", deep, Direction.NONE)).isEmpty();
        assertThat(first.violations("Tree", deep, Direction.NONE)).isEmpty();
    }
}
