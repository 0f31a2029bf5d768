package dev.scalaapi.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.Outcome;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What takes the optional validator, and formats. The runtime of these tests always has the library. */
class SchemaChecksTest {
    private static final String SERVER = "server = true, client = false, javaFacades = false";
    private static final String LIBRARY = "com.networknt:json-schema-validator";
    private static final Pattern FAULT = Pattern.compile("\"path\":\"(.*?)\",\"message\":\"(.*?)\"}");
    private static final GeneratedProject NEWEST =
            conditions().elements(SERVER + ", edition = 3").build();
    private static final GeneratedProject OLD = old().elements(SERVER).build();
    private static final List<Engine.Started> SERVERS = new ArrayList<>();
    private static Engine.Started oldServer;

    private static UserProject conditions() {
        String doubling = IntStream.rangeClosed(1, 40)
                .mapToObj(i -> "\"D%d\":{\"allOf\":[{\"$ref\":\"#/D%d\"},{\"$ref\":\"#/D%2$d\"}]}".formatted(i, i - 1))
                .collect(Collectors.joining(",", "{\"D0\":{\"required\":[\"a\"],\"minLength\":2},", "}"));
        return UserProject.withSpec("api.yaml", WireProject.resource("schemas/conditions.yaml"))
                .resource("doubling.json", doubling);
    }

    private static UserProject old() {
        return UserProject.withSpec("api.yaml", WireProject.resource("schemas/old.yaml"));
    }

    static ApiServer.Builder mockOf(GeneratedProject project) throws Throwable {
        ApiServer.Builder mock = (ApiServer.Builder) project.call(WireProject.ALL_TAGS, "mock");
        return mock.host("127.0.0.1").port(0).requestLog(RequestLog.none());
    }

    @BeforeAll
    static void start() throws Throwable {
        for (Engine engine : Engine.values()) {
            SERVERS.add(engine.start(mockOf(NEWEST)));
        }
        oldServer = Engine.JETTY.start(mockOf(OLD));
    }

    @AfterAll
    static void stop() {
        SERVERS.forEach(Engine.Started::close);
        oldServer.close();
    }

    /** The faults as "path: message", or "ok". */
    private static String faultsIn(RawHttp.Answer answer) {
        assertThat(answer.status()).as(answer.body()).isIn(204, 400);
        return answer.status() == 204
                ? "ok"
                : FAULT.matcher(answer.body())
                        .results()
                        .map(fault -> fault.group(1) + ": " + fault.group(2).replace("\\\"", "'"))
                        .collect(Collectors.joining("; "));
    }

    private static String verdict(String line, String body, String... headers) throws IOException {
        List<String> all = new ArrayList<>(List.of(headers));
        all.add("Content-Length: " + body.length());
        List<String> verdicts = new ArrayList<>();
        for (Engine.Started server : SERVERS) {
            verdicts.add(faultsIn(
                    new RawHttp(server.port()).exchange(RawHttp.head(line, all.toArray(String[]::new)) + body)));
        }
        assertThat(verdicts).containsOnly(verdicts.get(0));
        return verdicts.get(0);
    }

    private static String verdictOn(String property, String json) throws IOException {
        return verdict("POST /v1/values", "{\"" + property + "\":" + json + "}", RawHttp.JSON);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            orders  | [{"card":"1","cvc":"2"},{}]       | ok
            orders  | [{},{"card":"1"}]                 | $.orders[1].cvc: the property is required beside 'card'
            orders  | [{"card":"1","count":10}]         | $.orders[0].cvc: the property is required beside 'card'; $.orders[0].count: must be at most 9
            orders  | [{"card":"1","count":"x"}]        | $.orders[0].cvc: the property is required beside 'card'; $.orders[0].count: expected an integer, got a string
            orders  | [{"kind":"locked","secret":"s"}]  | ok
            orders  | [{"kind":"locked"}]               | $.orders[0].secret: the required property is missing
            sealed  | {"a":"x"}                         | ok
            sealed  | {"a":"x","b":1}                   | $.sealed.b: the property is not allowed
            open    | {"a":"x","b":1}                   | ok
            pet     | {"kind":"Cat","lives":9}          | ok
            pet     | {"kind":"Dog","tag":"t"}          | $.pet.owner: the property is required beside 'tag'
            chosen  | {"kind":"Cat","lives":9}          | ok
            chosen  | {"kind":"Cat","wings":2}          | $.chosen.wings: the property is not allowed
            names   | {"ab":1}                          | ok
            names   | {"a b":1}                         | $.names['a b']: the name of the property is not allowed
            tags    | [1.0,2]                           | ok
            tags    | [2]                               | $.tags: must have at least 1 items that fit 'contains'
            tags    | [1,1,1]                           | $.tags: must have at most 2 items that fit 'contains'
            pair    | ["a"]                             | ok
            pair    | ["a","b"]                         | $.pair[1]: the item is not allowed
            more    | ["a",1,null]                      | ok
            more    | [1]                               | $.more[0]: expected a string, got a number
            range   | 4                                 | ok
            range   | 8                                 | $.range: the value is none of the choices that the spec lists
            neither | 4                                 | ok
            neither | 9                                 | $.neither: must not fit the schema under 'not'
            either  | {"a":"x","b":"y"}                 | ok
            either  | {"a":"z","b":"y"}                 | $.either: must not fit the schema under 'not'
            address | "::1"                             | ok
            address | "1.2.3"                           | $.address: must have the format ipv4
            link    | "urn:a:b"                         | ok
            link    | "/relative"                       | $.link: must have the format uri
            host    | "example.internal"                | ok
            host    | "a_b"                             | $.host: must have the format hostname
            day     | "2024-02-29"                      | ok
            day     | "2023-02-29"                      | $.day: must have the format date
            byId    | {"123E4567-e89b-12d3-a456-426614174000":1} | ok
            byId    | {"a":1}                           | $.byId.a: the name of the property is not allowed
            byRank  | {"1":1}                           | ok
            stamps  | ["2024-01-01T00:00:00.000Z","2024-01-01T00:00:00+00:00"] | ok
            stamps  | ["2024-01-01T00:00:00Z"]          | $.stamps[0]: the value is none of the choices that the spec lists
            parcel  | {"all":[{"kind":"k"}]}            | ok
            parcel  | {"all":[{}]}                      | $.parcel.all[0].kind: the required property is missing
            orders  | [{"kind":"locked","secret":"s","level":"2"}] | $.orders[0].level: expected an integer, got a string
            unique  | [{"a":1,"b":2},{"b":2.0,"a":1}]   | ok
            step    | 1e6000                            | ok
            step    | 3e6000                            | $.step: must not fit the schema under 'not'
            loop    | "x"                               | ok
            doubled | {"a":1}                           | ok
            doubled | {}                                | $.doubled.a: the required property is missing
            doubled | "x"                               | $.doubled: must have at least 2 characters, has 1
            tree    | {"l":1,"next":{"x":1}}            | $.tree: the value is none of the choices that the spec lists; $.tree.l: the property is not allowed; $.tree.next: the property is not allowed
            """)
    void faultsHaveOurPathsAndWords(String property, String json, String expected) throws IOException {
        assertThat(verdictOn(property, json).replace("\\\"", "'")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            POST /v1/orders?size=12 | application/json                  | {}                                      | ok
            POST /v1/orders?size=13 | application/json                  | {}                                      | $: must not fit the schema under 'not'
            POST /v1/orders         | application/xml                   | <Order><card>1</card><cvc>2</cvc></Order> | ok
            POST /v1/orders         | application/xml                   | <Order><card>1</card></Order>           | $.cvc: the property is required beside 'card'
            POST /v1/forms          | application/x-www-form-urlencoded | card=1&cvc=2                            | ok
            POST /v1/forms          | application/x-www-form-urlencoded | card=1                                  | $.cvc: the property is required beside 'card'
            POST /v1/forms          | application/x-www-form-urlencoded | card=1&cvc=2&zip=1234&codes=1           | ok
            POST /v1/forms          | application/x-www-form-urlencoded | card=1&cvc=2&zip=123                    | $.zip: must have at least 4 characters, has 3
            POST /v1/orders         | application/xml                   | <Order><kind>locked</kind><secret>s</secret><level>2</level><gift>true</gift></Order> | ok
            POST /v1/orders         | application/xml                   | <Order><kind>locked</kind><secret>s</secret><level>1</level><gift>1x</gift></Order> | $.level: must be at least 2; $.gift: expected a boolean, got a string
            POST /v1/lines          | application/jsonl                 | {"card":"1"}                            | $[0].cvc: the property is required beside 'card'
            PATCH /v1/orders        | application/merge-patch+json      | {"card":"1","tags":null}                | ok
            PATCH /v1/orders        | application/merge-patch+json      | {"tags":["other"]}                      | $.tags: must have at least 1 items that fit 'contains'
            """)
    void everyPartOfARequestIsChecked(String line, String type, String body, String expected) throws IOException {
        assertThat(verdict(line, body, "Content-Type: " + type)).isEqualTo(expected);
    }

    @Test
    void whatWasSentIsFoundHoweverItIsSpelt() throws IOException {
        String body = """
                { "other" : [ "]}\\"", 1e3 , {"sealed":{}} ], "n":null, "orders" : [ {"kind":"a\\\\"} , {"x":[true] } ] ,
                  "s\\u0065aled" :\t{ "a" : "{", "b" : 1 } }
                """;

        assertThat(verdict("POST /v1/values", body, RawHttp.JSON)).isEqualTo("$.sealed.b: the property is not allowed");
    }

    @Test
    void aHeaderHasItsFormat() throws IOException {
        assertThat(verdict("POST /v1/orders", "{}", RawHttp.JSON, "X-Contact: a@b.test"))
                .isEqualTo("ok");
        assertThat(verdict("POST /v1/orders", "{}", RawHttp.JSON, "X-Contact: a"))
                .isEqualTo("$: must have the format email");
    }

    @Test
    void aFileIsNotReadForACondition() throws IOException {
        String scan = "--b\r\nContent-Disposition: form-data; name=scan; filename=a\r\n\r\n\u00ff\u00fe\r\n";
        String title = "--b\r\nContent-Disposition: form-data; name=title\r\n\r\nx\r\n";
        String type = "Content-Type: multipart/form-data; boundary=b";

        assertThat(verdict("POST /v1/uploads", scan + title + "--b--", type)).isEqualTo("ok");
        assertThat(verdict("POST /v1/uploads", scan + "--b--", type)).startsWith("$.title: the property is required");
    }

    @Test
    void honestValuesMayBeDeepAndLong() throws IOException {
        String many =
                IntStream.range(0, 50_000).mapToObj(Integer::toString).collect(Collectors.joining(",", "[", ",0]"));

        assertThat(verdictOn("nest", "[".repeat(510) + "]".repeat(510))).isEqualTo("ok");
        assertThat(verdictOn("nest", "[".repeat(510) + "1" + "]".repeat(510)))
                .endsWith("[0]: expected an array, got a number");
        assertThat(verdictOn("tree", "{\"l\":1,\"r\":2,\"next\":".repeat(300) + "{}" + "}".repeat(300)))
                .isEqualTo("ok");
        assertThat(verdictOn("orders", "[" + "{\"card\":\"1\",\"cvc\":\"2\"},".repeat(50_000) + "{\"card\":\"1\"}]"))
                .startsWith("$.orders[50000].cvc: ");
        assertThat(verdictOn("unique", many)).isEqualTo("ok");
        assertThat(verdictOn("link", "\"https://example.com/" + "a%20/".repeat(200_000) + "\""))
                .isEqualTo("ok");
    }

    @Test
    void aCheckThatTakesTooLongRefusesTheValueEvenUnderANot() throws IOException {
        assertThat(verdictOn("slow", "\"" + "a".repeat(60) + "b\""))
                .isEqualTo("$.slow: takes too long to check against its schema");
        assertThat(verdictOn("exploding", "{\"a\":1}"))
                .isEqualTo("$.exploding: takes too long to check against its schema");
    }

    @Test
    void validateFindsTheSameFaults() {
        assertThat(NEWEST.runScala("""
                import com.acme.demo._, com.acme.demo.model._
                val values = Values(orders = Some(List(Order(kind = Some("locked")), Order(card = Some("1")))), link = Some("x"))
                Codec.validate(values).foreach(fault => println(fault.path))
                println(Serializer.deserialize[Order]("{\\"card\\":\\"1\\"}").isRight)
                """).lines()).containsExactly("$.orders[1].cvc", "$.link", "true");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"mail":"none"}          | ok
            {"low":5}                | ok
            {"low":5.5}              | $.low: must not fit the schema under 'not'
            {"beside":"x"}           | ok
            {"named":1}              | ok
            {"named":null}           | $.named: must not fit the schema under 'not'
            {"login":"me"}           | ok
            {"login":"a@b.test"}     | $.login: must not fit the schema under 'not'
            {"loose":null}           | ok
            {"loose":{"a":1}}        | $.loose: must not fit the schema under 'not'
            {"misspelt":{}}          | ok
            {"twins":"a"}            | ok
            {"card":"1","cvc":"2"}   | ok
            {"card":"1"}             | $.cvc: the property is required beside 'card'
            {"note":null}            | ok
            {"note":1}               | $.note: expected a string, got a number; $.note: must be one of ['short']
            """)
    void anOlderEditionAndOpenApiKeepTheirMeaning(String body, String expected) throws IOException {
        assertThat(faultsIn(new RawHttp(oldServer.port()).post("/v1/values", body, RawHttp.JSON)))
                .isEqualTo(expected);
    }

    @Test
    void theBuildNamesTheLibraryUnlessItIsThereAndGeneratesTheSame() {
        GeneratedProject with = conditions()
                .elements(SERVER + ", edition = 3")
                .libraries(Libraries.holding("com.networknt.schema.Schema"))
                .generate();

        assertThat(NEWEST.warnings())
                .anyMatch(warning -> warning.contains("\"dependentRequired\"") && warning.contains(LIBRARY))
                .anyMatch(warning -> warning.contains("\"hostname\"") && warning.contains(LIBRARY))
                .anyMatch(warning -> warning.contains("\"unevaluatedProperties\"") && warning.contains(LIBRARY));
        assertThat(with.warnings())
                .filteredOn(warning -> warning.contains("not checked"))
                .singleElement()
                .asString()
                .contains("/byRank/propertyNames", "not understood");
        assertThat(with.file("model/Values.scala")).isEqualTo(NEWEST.file("model/Values.scala"));
    }

    @Test
    void whatTheLibraryCannotHelpKeepsItsWarning() {
        GeneratedProject with = old().elements(SERVER)
                .libraries(Libraries.holding("com.networknt.schema.Schema"))
                .generate();

        assertThat(with.warnings())
                .filteredOn(warning -> warning.contains("not checked"))
                .noneMatch(warning -> warning.contains(LIBRARY))
                .satisfiesExactly(
                        form -> assertThat(form).contains("separate arguments before edition 3"),
                        sibling -> assertThat(sibling).contains("beside a $ref"),
                        twin -> assertThat(twin).contains("/twins/anyOf/0/not"),
                        twin -> assertThat(twin).contains("/twins/anyOf/1/not"),
                        mistake -> assertThat(mistake).contains("not understood"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            edition = 3                       | true
            edition = 3, ignoreFormats = true | false
            edition = 3, lenient = true       | false
            edition = 2                       | false
            """)
    void formatsHaveASwitch(String elements, boolean checks) {
        String values =
                conditions().elements(SERVER + ", " + elements).generate().file("model/Values.scala");

        assertThat(values.contains("Rule.format(\"uri\")")).isEqualTo(checks);
        assertThat(values.contains("hostname")).isEqualTo(checks);
    }

    @Test
    @Tag("processes")
    void withoutTheLibraryTheRuntimeSaysOnceThatItSkipsChecks() {
        NEWEST.compileScala("""
                import com.acme.demo._, com.acme.demo.model._
                object Without {
                  def main(arguments: Array[String]): Unit =
                    for (_ <- 1 to 2) println(Codec.validate(Order(card = Some("1"), count = Some(10))).map(_.path))
                }
                """);

        assertThat(Outcome.of(NEWEST.process("Without")).output())
                .containsOnlyOnce(LIBRARY)
                .contains("List($.count)");
    }

    @Test
    @Tag("processes")
    void withoutTheLibraryAServerSaysSoAtStart() {
        NEWEST.compileScala("""
                object Idle {
                  def main(arguments: Array[String]): Unit = %s.mock().host("127.0.0.1").port(0).start().close()
                }
                """.formatted(WireProject.ALL_TAGS));

        assertThat(Outcome.of(NEWEST.process("Idle")).output()).containsOnlyOnce(LIBRARY);
    }
}
