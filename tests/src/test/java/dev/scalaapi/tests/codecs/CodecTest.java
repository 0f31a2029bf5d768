package dev.scalaapi.tests.codecs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.internal.json.FaultLister;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.tests.harness.Models;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodecTest {
    private final Models models = Models.showcase();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Scalars | {"long":9007199254740993,"widened":4000000000,"big":18446744073709551615}
            Scalars | {"decimal":12345678901234567890123456789012345678901.10,"any":[1.000,null,{"a":true}]}
            Scalars | {"dateTime":"2020-01-02T03:04:00+02:00","timestamp":"2020-01-02T03:04:00Z"}
            Scalars | {"localTime":"03:04:00","localDateTime":"2020-01-02T03:04:00"}
            Scalars | {"bytes":"+/+/AA==","any":null,"list":["a",null],"map":{"":1}}
            Shape   | {"shapeType":"Quad","name":"q","corner":{"x":1}}
            Pet     | {"kind":"cat"}
            Pet     | {"kind":"dog","tricks":["sit"]}
            Mixed   | [[],[{"lives":1},"a",2]]
            Account | {"seat":null,"remark":null,"object":"account","extra":1}
            Tree    | [[],[[]]]
            Loop    | true
            Event   | {"kind":"Notice"}
            Event   | {"kind":"Alarm","loud":true}
            Ping    | 7
            Feline  | {"kind":"tabby","lives":1}
            Vehicle | {"kind":"Car","doors":4}
            Bike    | {"kind":"Bike","gears":3}
            Plain   | {"port":"http"}
            """)
    void roundTrips(String model, String json) {
        assertThat(models.roundTrip(model, json)).isEqualTo(json);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Cat     | {"lives":null,"unknown":[{"a":1}]}                       | {}
            Pet     | {"lives":9,"kind":"cat"}                                 | {"kind":"cat","lives":9}
            Event   | { "kind" : "Al\\u0061rm" , "loud" : true }               | {"kind":"Alarm","loud":true}
            Cat     | {"lives":9.0}                                            | {"lives":9}
            Shape   | {"base":1,"height":2,"name":"t","shapeType":"Triangle"}  | {"shapeType":"Triangle","name":"t","base":1,"height":2}
            Scalars | {"dateTime":"2020-01-02t03:04:05.1234567891z"}           | {"dateTime":"2020-01-02T03:04:05.123456789Z"}
            Scalars | {"timestamp":"2020-01-02T03:04:05+01:00"}                | {"timestamp":"2020-01-02T02:04:05Z"}
            """)
    void normalises(String model, String json, String written) {
        assertThat(models.roundTrip(model, json)).isEqualTo(written);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Plan    | {"name":"a","entitlements":{"maxGroups":"3"}} | $.entitlements.maxGroups: expected an integer, got a string
            Plan    | {"name":null}                       | $.name: expected a string, got null
            Plan    | {"name":"a"}                        | $.entitlements: the required property is missing
            Plan    | []                                  | $: expected an object, got an array
            Cat     | {"lives":2147483648}                | $.lives: expected an integer that fits in 32 bits
            Cat     | {"lives":0.5}                       | $.lives: expected an integer, got a number with a fraction
            Cat     | {"lives":1,"lives":2}               | $.lives: the property is given twice
            Cat     | {"skipped":[1,,]}                   | $: malformed JSON
            Cat     | {} x                                | $: malformed JSON
            Cat     | {"lives":                           | $.lives: malformed JSON
            Cat     | ``                                  | $: malformed JSON
            Psp     | "pear"                              | $: expected one of "apple", "google", "none", got "pear"
            Scalars | {"map":{"a b":"x"}}                 | $.map["a b"]: expected an integer, got a string
            Scalars | {"list":["a",1]}                    | $.list[1]: expected a string, got a number
            Scalars | {"date":"2020-02-30"}               | $.date: expected a date such as 2020-01-02, got "2020-02-30"
            Scalars | {"double":1e999}                    | $.double: the number is too large for a double
            Scalars | {"anyObject":1}                     | $.anyObject: expected an object, got a number
            Shape   | {"name":"a","shapeType":"Blob"}     | $.shapeType: expected one of
            Shape   | {"name":"a"}                        | $.shapeType: the required property is missing
            Pet     | {"kind":"dog","kind":"cat"}         | $.kind: the property is given twice
            Pet     | {"kind":"dog" "tricks":[]}          | $: malformed JSON
            Pet     | {"kind":"dog","tricks":1}           | $.tricks: expected an array, got a number
            Mixed   | true                                | $: expected an object or an array or a string or a number, got a boolean
            Ping    | true                                | $: expected a string or a number, got a boolean
            Payment | {"amount":1}                        | $.pan: the required property is missing (and no other choice fits)
            """)
    void refusesWithPathAndCause(String model, String json, String message) {
        assertThat(models.roundTrip(model, json)).startsWith(message);
    }

    @Test
    void aModelThatIsUsedMuchBehavesAsBefore() {
        List<String> inputs = List.of(
                "{\"lives\":1,\"age\":2}",
                "{\"age\":2,\"lives\":null}",
                "{\"lives\":1,\"other\":[],\"age\":2}",
                "{\"lives\":1,\"age\":\"x\"}",
                "{\"lives\":1,\"age\":2,\"lives\":3}",
                "{\"lives\":1 \"age\":2}");
        for (int use = 0; use < 3000; use++) {
            models.roundTrip("OldCat", inputs.get(0));
        }
        assertThat(inputs.stream().map(json -> models.roundTrip("OldCat", json)))
                .containsExactly(
                        inputs.get(0),
                        "{\"age\":2}",
                        inputs.get(0),
                        "$.age: expected an integer, got a string",
                        "$.lives: the property is given twice",
                        "$: malformed JSON: expected ',' or '}'");
    }

    @Test
    void aBranchThatIsUsedMuchStillRefusesASecondDiscriminator() {
        String dog = "{\"kind\":\"dog\",\"tricks\":[]}";
        for (int use = 0; use < 3000; use++) {
            assertThat(models.roundTrip("Pet", dog)).isEqualTo(dog);
        }
        assertThat(models.roundTrip("Pet", "{\"kind\":\"dog\",\"kind\":\"cat\"}"))
                .isEqualTo("$.kind: the property is given twice");
    }

    @Test
    void validationHasNoLimitOnTheViolationsThatItLists() {
        String tags = String.join(",", Collections.nCopies(1500, "\"abcd\""));
        String account = "{\"seat\":null,\"object\":\"account\",\"tags\":[" + tags + "]}";
        assertThat(models.violations("Account", account, Direction.NONE)).hasSize(1500);
    }

    @Test
    void validationListsEveryViolationAndDecodingNone() {
        assertThat(models.violations("Pet", "{\"kind\":\"dog\",\"tricks\":[\"a\",\"a\",\"b\"]}", Direction.NONE))
                .containsExactly("$.tricks: must have at most 2 items, has 3", "$.tricks: must have unique items");
        assertThat(models.violations("Plain", "{\"a\":\"\",\"b\":\"\"}", Direction.NONE))
                .hasSize(1);
        assertThat(models.violations("Plain", "{\"b\":\"\"}", Direction.NONE)).isEmpty();
        assertThat(models.violations("Square", "{\"name\":\"\",\"shapeType\":\"x\",\"side\":1}", Direction.NONE))
                .containsExactly("$.shapeType: must be one of [\"square\"]");
    }

    @Test
    void oneWayPropertiesAreDemandedAndWrittenOnlyOnTheirWay() {
        String bare = "{\"seat\":null,\"object\":\"account\",\"tags\":[\"abc\",\"abcd\"]}";
        String tooLong = "$.tags[1]: must have at most 3 characters, has 4";
        assertThat(models.violations("Account", bare, Direction.NONE)).containsExactly(tooLong);
        assertThat(models.violations("Account", bare, Direction.REQUEST))
                .containsExactly("$.password: the required property is missing", tooLong);
        assertThat(models.violations("Account", bare, Direction.RESPONSE))
                .containsExactly("$.id: the required property is missing", tooLong);
        Object full = Json.read(
                models.codec("Account"), "{\"id\":1,\"password\":\"aa\",\"seat\":null,\"object\":\"account\"}");
        assertThat(Json.write(models.codec("Account"), full, Direction.REQUEST))
                .asString()
                .contains("password")
                .doesNotContain("id");
        assertThat(Json.write(models.codec("Account"), full, Direction.RESPONSE))
                .asString()
                .contains("id")
                .doesNotContain("password");
    }

    @Test
    void aDiagnosisGoesOnAfterTheFirstFault() {
        byte[] json = "{\"entitlements\":{\"maxGroups\":-1,\"maxUsers\":\"x\"}}".getBytes(StandardCharsets.UTF_8);
        assertThat(FaultLister.of(models.codec("Plan"), json, Direction.REQUEST, 10))
                .extracting(violation -> violation.path())
                .containsExactly("$.entitlements.maxGroups", "$.entitlements.maxUsers", "$.name");
    }
}
