package dev.scalaapi.tests.scalars;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.ScalaCompiler;
import dev.scalaapi.tests.harness.ScalaFlags;
import dev.scalaapi.tests.harness.UserProject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Numbers, formats, flags, open enums and sealed objects, as frameworks write them. */
class ScalarDialectsTest {
    private static Models second;
    private static Models third;

    @BeforeAll
    static void build() {
        second = new Models(project("edition = 2").build());
        third = new Models(project("edition = 3")
                .scala("ThirdUse", resource("ThirdUse.scala"))
                .java("JavaThird", resource("JavaThird.java.txt"))
                .build());
    }

    private static UserProject project(String edition) {
        return UserProject.withSpec("values.yaml", resource("values.yaml"))
                .elements(edition + ", server = true")
                .scala("Loopback", Models.resource("wire/Loopback.scala"))
                .scala("Calls", resource("Calls.scala"))
                .scala("FlagsUse", resource("FlagsUse.scala"))
                .java("JavaFlags", resource("JavaFlags.java.txt"));
    }

    private static String resource(String name) {
        return Models.resource("scalars/" + name);
    }

    private static String json(String singleQuoted) {
        return singleQuoted.replace('\'', '"');
    }

    /** Why a server would refuse the JSON; empty if it would not. */
    private static String faultOf(Models models, String model, String json) {
        String written = models.roundTrip(model, json);
        return written.startsWith("$") ? written : String.join("; ", models.violations(model, json, Direction.REQUEST));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Forecast | {"degrees":"-5","rain":"1e2","cost":"0.10"}    | {"degrees":-5,"rain":100.0,"cost":0.10}
            Forecast | {"untyped":"9007199254740993","either":"255"}  | {"untyped":9007199254740993,"either":255}
            Forecast | {"ratio":"2.5","strict":"-Infinity"}           | {"ratio":2.5,"strict":"-Infinity"}
            Forecast | {"rain":null,"ratio":"NaN"}                    |
            Forecast | {"port":"50%","zip":"01234"}                   |
            Plan     | {"big":9007199254740993,"price":1.50}          | {"big":"9007199254740993","price":"1.50"}
            Plan     | {"huge":"18446744073709551615","count":"500"}  |
            Plan     | {"span":"P1Y2M3W4DT5H6M7.5S","pause":"3.500s"} |
            Plan     | {"span":"1.02:03:04.1234567","pause":"1h30m"}  |
            Plan     | {"timeSpan":"-01:02:03","clock":"09:30:00"}    |
            Plan     | {"clock":"23:59:60Z","tiny":255,"code":"007"}  |
            Plan     | {"clock":"09:30:00.1234567+01:00"}             |
            Grant    | {"rights":7,"days":"Wed,Mon"}                  | {"rights":7,"days":"Mon, Wed"}
            Tags     | {"id":"a","more":"b"}                          |
            Labels   | {"id":"a","more":"b"}                          |
            Grant    | {"rights":0}                                   |
            Chat     | {"only":"","model":"new","voice":null}         |
            Chat     | {"only":"one","azure":"c","zalando":"c"}       |
            """)
    void aRightValueIsValidAndKeepsItsMeaning(String model, String json, @Nullable String written) {
        assertThat(third.roundTrip(model, json)).isEqualTo(written == null ? json : written);
        assertThat(faultOf(third, model, json)).isEmpty();
        if (!model.equals("Chat")) {
            assertThat(faultOf(second, model, json)).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Forecast | {"degrees":"-99999999999"}       | fits in 32 bits
            Forecast | {"degrees":"61"}                 | at most 60
            Forecast | {"degrees":"1.5"}                | expected an integer
            Forecast | {"degrees":""}                   | expected
            Forecast | {"rain":"NaN"}                   | expected a number
            Forecast | {"plain":"1"}                    | expected a number
            Forecast | {"either":"256"}                 | at most 255
            Forecast | {"ratio":-1}                     | at least 0
            Forecast | {"strict":"1.5"}                 | expected
            Plan     | {"big":"abc"}                    | expected a number in the string
            Plan     | {"big":"9223372036854775808"}    | fits in 64 bits
            Plan     | {"big":true}                     | got a boolean
            Plan     | {"huge":"-1"}                    | at least 0
            Plan     | {"count":"499"}                  | at least 500
            Plan     | {"count":"901"}                  | at most 900
            Plan     | {"price":"abc"}                  | expected a number in the string
            Plan     | {"price":"1.5"}                  | must match
            Plan     | {"span":"abc"}                   | expected a duration such as PT1H30M
            Plan     | {"span":"P1DT"}                  | expected a duration
            Plan     | {"span":"P99999999999Y"}         | expected a duration
            Plan     | {"timeSpan":"24:00:00"}          | expected a duration such as 01:30:00
            Plan     | {"clock":"abc"}                  | expected a time
            Plan     | {"clock":"12:00:60Z"}            | expected a time
            Plan     | {"tiny":300}                     | at most 255
            Plan     | {"tiny":-1}                      | at least 0
            Plan     | {"short":-32769}                 | at least -32768
            Labels   | {"more":1}                       | expected a string
            Grant    | {"rights":9}                     | a combination of 1, 2, 4
            Grant    | {"rights":-1}                    | a combination of 1, 2, 4
            Grant    | {"days":"Mon, Sun"}              | a combination of
            Grant    | {"days":"Mon,"}                  | a combination of
            Chat     | {"only":1}                       | expected a string
            Chat     | {"only":"a","voice":"willow"}    | at most 5
            Chat     | {"only":"a","narrow":"c"}        | must match
            """)
    void aWrongValueIsRefusedInEveryEdition(String model, String json, String fault) {
        assertThat(faultOf(third, model, json)).contains(fault);
        assertThat(faultOf(second, model, json)).isNotEmpty();
    }

    @Test
    void theThirdEditionHasTheTypes() throws Throwable {
        GeneratedProject project = third.project();

        assertThat(project.call("com.acme.demo.ThirdUse", "plan"))
                .isEqualTo(
                        json("{'big':'9223372036854775807','huge':'9223372036854775808','price':'1.50','span':'P1Y2M',"
                                + "'timeSpan':'-1.01:00:00.5','pause':'90.5s','clock':'09:00:00','link':'any text'}"));
        assertThat(project.call("com.acme.demo.ThirdUse", "forecast"))
                .isEqualTo(
                        json(
                                "{'degrees':1,'rain':1.5,'cost':1.10,'untyped':2,'either':3,'ratio':'NaN','strict':'Infinity'}"));
        assertThat(project.call("com.acme.demo.ThirdUse", "defaults")).isEqualTo("8 21 3 other");
        assertThat(project.call("com.acme.demo.ThirdUse", "sealedModel")).isEqualTo(5);
        assertThat(project.call(
                        "com.acme.demo.JavaThird",
                        "changed",
                        json("{'big':'1','huge':'2','price':'3.10','span':'1.00:00:01'}")))
                .isEqualTo(json("PT24H1S {'big':'2','huge':'3','price':'4.10'}"));
        assertThat(project.warnings()).isEmpty();
    }

    @Test
    void scala3CompilesItWithoutAWarning() throws Throwable {
        GeneratedProject project = project("edition = 3")
                .scala("ThirdUse", resource("ThirdUse.scala"))
                .scalaCompiler(ScalaCompiler.SCALA_3)
                .build();

        assertThat(project.call("com.acme.demo.ThirdUse", "chat"))
                .isEqualTo(third.project().call("com.acme.demo.ThirdUse", "chat"));
    }

    @Test
    void theModelsCompileWithoutCodecs() {
        GeneratedProject project = UserProject.withSpec("values.yaml", resource("values.yaml"))
                .elements("edition = 3, codecs = false, client = false, javaFacades = false")
                .generate()
                .compileGeneratedScala(ScalaFlags.TPOLECAT);

        assertThat(project.file("model/Rights.scala"))
                .contains("class Combined")
                .doesNotContain("runtime");
    }

    @Test
    void anOlderEditionKeepsItsSignatures() {
        GeneratedProject project = second.project();

        assertThat(project.file("model/Plan.scala"))
                .contains("big: Option[String]", "span: Option[String]", "clock: Option[String]");
        assertThat(project.file("model/Forecast.scala")).contains("degrees: Option[Forecast.Degrees]");
        assertThat(project.file("model/Sealed.scala")).contains("additionalProperties: Map[String, JValue]");
        assertThat(project.file("model/Tags.scala")).contains("Map[String, JValue]");
        assertThat(project.file("model/Shared.scala")).contains("sealed trait Shared");
        assertThat(project.file("javadsl/model/Rights.java")).contains("public enum Rights", "READ_AND_WRITE(3)");
        assertThat(project.warnings()).isEmpty();
    }

    @Test
    void anOpenEnumIsBuiltFromAString() throws Throwable {
        assertThat(third.project().call("com.acme.demo.ThirdUse", "chat"))
                .isEqualTo(json("{'only':'two','model':'small','voice':'oak'}"));
        assertThat(third.project().call("com.acme.demo.JavaThird", "chat"))
                .isEqualTo(json("true false [] {'only':'two','model':'small'}"));
    }

    @Test
    void flagsAreCombinedAndTestedInBothLanguages() throws Throwable {
        for (Models models : List.of(second, third)) {
            assertThat(models.project().call("com.acme.demo.FlagsUse", "combine"))
                    .isEqualTo(json("{'rights':3,'days':'Mon, Wed'}"));
            assertThat(models.project()
                            .call("com.acme.demo.JavaFlags", "addShare", json("{'rights':3,'days':'Wed, Tue'}")))
                    .isEqualTo(json("true false true false {'rights':7,'days':'Mon, Tue, Wed'}"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /days/1?size=50&ids=1,2&rights=3 | json                  | {"big":"1"}                                  | PT1S | 200
            /days/99999999999                | json                  | {}                                           | PT1S | 400
            /days/1?size=51                  | json                  | {}                                           | PT1S | 400
            /days/1?ids=1,b                  | json                  | {}                                           | PT1S | 400
            /days/1?rights=8                 | json                  | {}                                           | PT1S | 400
            /days/1                          | json                  | {}                                           | soon | 400
            /days/1                          | xml                   | <Plan><big>1</big><span>PT1S</span></Plan>   | PT1S | 200
            /days/1                          | xml                   | <Plan><big>b</big></Plan>                    | PT1S | 400
            /days/1                          | x-www-form-urlencoded | big=1&price=1.50&clock=09:30                 | PT1S | 200
            /days/1                          | x-www-form-urlencoded | big=1&clock=noon                             | PT1S | 400
            """)
    void aServerJudgesParametersFormsAndXmlAlike(String path, String type, String body, String wait, int status)
            throws Throwable {
        for (Models models : List.of(second, third)) {
            assertThat(models.project().call("com.acme.demo.Calls", "put", path, "application/" + type, body, wait))
                    .isEqualTo(status);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"id":"a","none":[],"pair":["a"],"empty":{}} | 200
            {"more":1}                                   | 400
            {"never":1}                                  | 400
            {"none":[1]}                                 | 400
            {"pair":["a","b"]}                           | 400
            {"empty":{"a":1}}                            | 400
            """)
    void notOfAnEmptySchemaIsFalse(String body, int status) throws Throwable {
        for (Models models : List.of(second, third)) {
            assertThat(models.project().call("com.acme.demo.Calls", "addSealed", body))
                    .isEqualTo(status);
        }
    }

    @Test
    void theMockMakesUpRightValues() throws Throwable {
        for (Models models : List.of(second, third)) {
            assertThat((String) models.project().call("com.acme.demo.Calls", "madeUp"))
                    .contains(
                            json("'big':'7'"), json("'count':'900'"), json("'timeSpan':'01:30:00'"), json("'price':'"));
        }
    }
}
