package dev.scalaapi.tests.lenient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Repaired;
import dev.scalaapi.runtime.client.ApiException;
import dev.scalaapi.runtime.client.ClientConfig;
import dev.scalaapi.runtime.client.Credentials;
import dev.scalaapi.runtime.client.InvalidResponseException;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.lenient.LenientJson;
import dev.scalaapi.tests.client.RecordingServer;
import dev.scalaapi.tests.harness.Models;
import dev.scalaapi.tests.harness.UserProject;
import java.lang.reflect.InvocationTargetException;
import java.time.ZoneOffset;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scala.concurrent.Await;
import scala.concurrent.Future;
import scala.concurrent.duration.Duration;

/** What a lenient read must not repair, beside the nearest cases that it must. */
class EvidenceTest {
    private static final String SPEC = Models.resource("lenient/payments.yaml");
    private static Models models;

    private final RecordingServer server = new RecordingServer();
    private ClientConfig config =
            ClientConfig.defaults().withBaseUrl(server.url()).withDeviationListener(deviation -> {});

    @BeforeAll
    static void build() {
        models = new Models(UserProject.withSpec("pay.yaml", SPEC)
                .elements("lenient = true")
                .build());
    }

    @AfterEach
    void stopServer() {
        server.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            charge   | {"error":{"message":"declined"}}
            charge   | {}
            charge   | []
            charge   | null
            charge   | {"id":"not_found","message":"No such charge"}
            charge   | {"detail":"Not found"}
            charge   | {"detail":{"reason":"declined"}}
            charge   | {"detail":{"status":"failed"}}
            charge   | {"due":"never"}
            maybe    | {"error":"declined"}
            charges  | {"error":"declined"}
            charges  | {}
            charges  | [{"errorCode":"DENIED","message":"No"}]
            notes    | {"message":"Not Found"}
            anything | {"error":"declined"}
            totals   | {"message":"Not Found","status":"404"}
            source   | {"error":{"message":"declined"}}
            source   | {}
            count    | null
            cursor   | {"error":"declined"}
            file     | {"error":{"message":"declined"}}
            """)
    void aSuccessThatHoldsSomethingElseFailsAndShowsIt(String operation, String body) {
        server.answer(200, body);

        assertThatThrownBy(() -> inScala(operation))
                .isInstanceOf(InvalidResponseException.class)
                .hasMessageContaining("it sent " + body);
        assertThatThrownBy(() -> inJava(operation))
                .isInstanceOf(InvalidResponseException.class)
                .hasMessageContaining("it sent " + body);
    }

    @ParameterizedTest
    @CsvSource({"charge", "charges", "source", "totals", "count"})
    void nothingIsNoValue(String operation) {
        server.answer(200, "");

        assertThatThrownBy(() -> inScala(operation)).hasMessageContaining("the body is empty");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            charges | null                  | List()
            charges | {"id":"a","amount":1} | List(Charge(a,1,
            totals  | []                    | Map()
            totals  | {"a":"1"}             | Map(a -> 1)
            cursor  | {}                    | CursorResponse(None)
            maybe   | ``                    | None
            source  | {"wallet":"x"}        | Unrecognized
            file    | {"prompt":"hi"}       | {"prompt":"hi"}
            """)
    void whatHasEvidenceIsRepaired(String operation, String body, String start) throws Throwable {
        server.answer(200, body);

        assertThat(String.valueOf(inScala(operation))).startsWith(start);
    }

    @Test
    void anEmptyFileIsAnEmptyString() throws Throwable {
        server.answer(200, "");

        assertThat(inJava("file")).isEqualTo("");
    }

    @Test
    void anObjectIsNoListOfFreeFormObjects() {
        server.answer(200, "{\"items\":[{}]}");

        assertThatThrownBy(() -> inScala("anything")).isInstanceOf(InvalidResponseException.class);
    }

    @Test
    void aStrictClientShowsTheErrorWithoutSecretsAndDoesNotAdviseLeniency() {
        config = config.withLenient(false).withCredentials(Credentials.bearer("open-sesame"));
        server.answer(200, "{\"error\":\"open-sesame has expired\"}");

        assertThatThrownBy(() -> inScala("charge"))
                .hasMessageContaining("*** has expired")
                .hasMessageNotContaining("enient");
    }

    @Test
    void aDeclaredErrorIsStillRepaired() throws ClassNotFoundException {
        server.answer(402, "{\"message\":\"declined\"}");
        Class<?> fault = models.project().classLoader().loadClass(UserProject.PACKAGE + ".model.Fault");

        assertThat(catchThrowableOfType(ApiException.class, () -> inScala("charge"))
                        .error(fault))
                .isPresent();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Charge   | {"wallet":"x"}                                   | $: the value has none of the properties of its type: "{
            Charge   | {"due":null}                                     | $: the value has too little
            Commit   | {"url":"u","a":1,"b":2}                          | $: the value has too little
            Commit   | {"message":"Not Found"}                          | $: the value looks like the report of an error
            Commit   | {"message":"Moved","url":"u"}                    | $: the value looks like the report of an error
            Commit   | {"status":404}                                   | $: the value looks like the report of an error
            Detail   | {"status":"failed","message":"No"}               | $: the value looks like the report of an error
            Pod      | {"kind":"Status","status":"Failure","code":404}  | $: the value looks like the report of an error
            Refund   | {"object":"file"}                                | $: the value says that it is of another type
            Envelope | {"data":null}                                    | $: the value has too little
            Envelope | {"data":{"error":"x"}}                           | $.data: the value has none
            Event    | {"type":"error","error":{"message":"x"}}         | $: the value looks like the report of an error
            Queue    | {"jobs":[{"name":"a"},{"name":"b"}]}             | $.jobs: the value has no item that can be read
            Queue    | {"jobs":[null]}                                  | $.jobs: the value has no item that can be read
            Queue    | {"byName":{"a":{"name":"a"}}}                    | $.byName: the value has no item that can be read
            Queue    | {"days":["soon"]}                                | $.days: the value has no item that can be read
            Queue    | {"next":{"more":[{},{"jobs":[{"name":"a"}]}]}}   | $.next.more[1].jobs: the value has no item
            """)
    void storedJsonIsRefusedAlike(String model, String json, String start) {
        assertThatThrownBy(() -> repaired(models, model, json))
                .isInstanceOf(DecodeException.class)
                .hasMessageStartingWith(start);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Charge  | {"id":"a","new":1,"newer":2}                      | {"id":"a","amount":0}                   | $.amount EMPTY_VALUE
            Charge  | {"id":"a","amount":"1","message":"Paid"}          | {"id":"a","amount":1}                   | $.amount CONVERTED
            Charge  | {"id":"a","amount":1,"detail":{"error":"x"}}      | {"id":"a","amount":1}                   | $.detail LEFT_OUT
            Charge  | {"id":"a","amount":1,"failure":{"message":"x"}}   | {"id":"a","amount":1,"failure":{"code":"","message":"x"}} | $.failure.code EMPTY_VALUE
            Commit  | {"sha":"s","message":"Fix"}                       | {"sha":"s","message":"Fix","url":""}    | $.url EMPTY_VALUE
            Detail  | {"status":"failed","source":{"wallet":"x"}}       | {"status":"failed","source":{"wallet":"x"}} | $.source UNRECOGNIZED
            Refund  | {"object":"refund.v2","amount":1}                 | {"object":"refund.v2","amount":1}       | $.object UNRECOGNIZED
            Event   | {"type":"start"}                                  | {"type":"start","run":""}               | $.run EMPTY_VALUE
            Event   | {"type":"notice","message":"Hi"}                  | {"type":"notice","message":"Hi"}        | $ UNRECOGNIZED
            Queue   | {"days":["soon","2026-01-02"]}                    | {"days":[null,"2026-01-02"]}            | $.days[0] LEFT_OUT
            Queue   | {"byName":{"a":null}}                             | {"byName":{}}                           | $.byName.a LEFT_OUT
            Profile | {"nick":"Bo","bio":""}                            | {"nick":"Bo","bio":""}                  | $.nick UNRECOGNIZED, $.bio UNRECOGNIZED
            Profile | {"nick":null,"pick":"7"}                          | {"nick":null,"pick":7}                  | $.pick CONVERTED
            """)
    void storedJsonWithEvidenceIsRepaired(String model, String json, String written, String deviations) {
        assertThat(repaired(models, model, json)).isEqualTo(written + " " + deviations);
    }

    @Test
    void theOverlayThatAFailureNamesCuresIt() {
        String jobs = "{\"jobs\":[{\"name\":\"a\"},{\"name\":\"b\",\"due\":\"soon\"}]}";
        server.answer(200, jobs);
        String message = String.valueOf(catchThrowable(() -> inScala("queue")).getMessage());
        assertThat(message).contains("$.jobs[*].due is missing");

        String actions = message.substring(message.indexOf("[{target"));
        Models mended = new Models(UserProject.withSpec("pay.yaml", SPEC)
                .resource("fix.yaml", "overlay: 1.0.0\ninfo: {title: Fix, version: '1'}\nactions: " + actions)
                .elements("lenient = true, client = false, javaFacades = false, overlays = \"fix.yaml\"")
                .build());

        assertThat(mended.project().warnings()).isEmpty();
        assertThat(repaired(mended, "Queue", jobs))
                .isEqualTo("{\"jobs\":[{\"name\":\"a\"},{\"name\":\"b\"}]} $.jobs[1].due LEFT_OUT");
    }

    private static String repaired(Models from, String model, String json) {
        Repaired<Object> read = LenientJson.readStored(from.codec(model), json, ZoneOffset.UTC);
        return Json.writeString(from.codec(model), read.value()) + " "
                + read.deviations().stream()
                        .map(each -> each.path() + " " + each.repair())
                        .collect(Collectors.joining(", "));
    }

    private Object inScala(String operation) throws Throwable {
        return Await.result((Future<?>) call(".api.DefaultApi", "apply", operation), Duration.Inf());
    }

    private Object inJava(String operation) throws Throwable {
        return call(".javadsl.api.DefaultApi", "create", operation);
    }

    private Object call(String className, String factory, String operation) throws Throwable {
        Class<?> api = models.project().classLoader().loadClass(UserProject.PACKAGE + className);
        try {
            return api.getMethod(operation)
                    .invoke(api.getMethod(factory, ClientConfig.class).invoke(null, config));
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}
