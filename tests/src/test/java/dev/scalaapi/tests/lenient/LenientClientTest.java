package dev.scalaapi.tests.lenient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.Deviation;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.client.ApiException;
import dev.scalaapi.runtime.client.ClientConfig;
import dev.scalaapi.runtime.client.InvalidResponseException;
import dev.scalaapi.tests.client.RecordingServer;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LenientClientTest {
    private static final String REQUIRED = "'id':1,'name':'Bo','nickname':null,'legs':2,'tags':[]";
    private static GeneratedProject project;

    private final RecordingServer server = new RecordingServer();
    private final List<Deviation> heard = new CopyOnWriteArrayList<>();
    private ClientConfig config =
            ClientConfig.defaults().withBaseUrl(server.url()).withDeviationListener(heard::add);

    @BeforeAll
    static void build() {
        project = UserProject.withSpec("zoo.yaml", resource("zoo.yaml"))
                .elements("client = false, javaFacades = false")
                .annotatedPackage("zoo.lenient", "spec = \"zoo.yaml\", lenient = true")
                .annotatedPackage("zoo.strict", "spec = \"zoo.yaml\", javaFacades = false")
                .scala("ZooCalls", resource("ZooCalls.scala"))
                .java("JavaZooCalls", resource("JavaZooCalls.java.txt"))
                .build();
    }

    @AfterEach
    void stopServer() {
        server.close();
    }

    @Test
    void aConformingResponseHasNoDeviation() throws Throwable {
        answer(200, "{" + REQUIRED + "}");

        assertThat(call("lenientAnimal")).isEqualTo(json("{" + REQUIRED + "}"));
        assertThat(heard).isEmpty();
    }

    @Test
    void aMissingOrNullValueBecomesItsDefaultOrEmpty() throws Throwable {
        answer(200, "{'id':5000000000,'name':null}");

        assertThat(call("lenientAnimal").lines())
                .containsExactly(
                        json("{'id':5000000000,'name':'','nickname':null,'legs':4,'tags':[]}"),
                        "animal: $.name is null, and was given an empty value",
                        "animal: $.legs is missing, and was given its default",
                        "animal: $.tags is missing, and was given an empty value");
        assertThat(heard).extracting(Deviation::path).containsExactly("$.name", "$.legs", "$.tags");
    }

    @Test
    void withoutAnEmptyValueTheNearestOptionalAncestorIsAbsent() throws Throwable {
        answer(200, "{" + REQUIRED + ",'birth':{},'weights':{'may':null,'june':3}}");

        assertThat(call("lenientAnimal").lines())
                .containsExactly(
                        json("{" + REQUIRED + ",'weights':{'june':3}}"),
                        "animal: $.birth was left out, since $.birth.day is missing",
                        "animal: $.weights.may is null, and was left out");
        assertThat(heard).extracting(Deviation::pattern).contains("$.weights.*");
    }

    @Test
    void scalarsConvertOnlyWhereNothingIsLost() throws Throwable {
        answer(200, "{'id':'7','name':12,'nickname':null,'legs':2,'tags':[true]}");
        assertThat(call("lenientAnimal"))
                .startsWith(json("{'id':7,'name':'12','nickname':null,'legs':2,'tags':['true']}"));

        answer(200, "{'id':1.5,'name':'Bo','nickname':null,'legs':2,'tags':[]}");
        assertThatThrownBy(() -> call("lenientAnimal"))
                .isInstanceOf(InvalidResponseException.class)
                .hasMessageContaining("$.id");
    }

    @Test
    void aDateTimeWithoutAnOffsetIsInTheAssumedZone() throws Throwable {
        answer(200, "{" + REQUIRED + ",'seen':'2024-01-02T03:04:05'}");
        assertThat(call("lenientAnimal")).contains("2024-01-02T03:04:05Z", "$.seen has no offset");

        config = config.withAssumedZone(ZoneId.of("Europe/Berlin"));
        assertThat(call("lenientAnimal")).contains("2024-01-02T03:04:05+01:00");
    }

    @Test
    void aUnionTakesTheBranchThatFitsBest() throws Throwable {
        answer(200, "{" + REQUIRED + ",'home':{'depth':3}}");

        assertThat(call("lenientAnimal")).contains(json("'home':{'depth':3,'water':''}"), "$.home.water is missing");
    }

    @Test
    void anUnlistedValueIsKeptAndReported() throws Throwable {
        answer(200, "{" + REQUIRED + ",'diet':'fish'}");

        assertThat(call("lenientAnimal")).contains(json("'diet':'fish'"));
        assertThat(heard).extracting(Deviation::repair).containsExactly(Deviation.Repair.UNRECOGNIZED);
        assertThat(heard.get(0).message()).doesNotContain("fish");
    }

    @Test
    void anUndeclaredSuccessCountsIfItsBodyFits() throws Throwable {
        answer(201, "{" + REQUIRED + "}");
        assertThat(call("lenientAnimal")).contains("undeclared status 201");
        assertThatThrownBy(() -> call("strictAnimal")).hasMessageContaining("lenient = true");

        answer(202, "{'job':'queued'}");
        assertThatThrownBy(() -> call("lenientAnimal"))
                .isInstanceOf(ApiException.class)
                .hasMessageContaining("202");

        answer(204, "");
        assertThat(call("lenientRelease")).isEqualTo("204");
    }

    @Test
    void aFailureStaysAFailure() {
        answer(404, "{'name':'Al'}");

        assertThatThrownBy(() -> call("lenientAnimal"))
                .isInstanceOf(ApiException.class)
                .hasMessageContaining("404");
    }

    @Test
    void bareTextIsTakenForAString() throws Throwable {
        answer(200, "Bo the bear");

        assertThat(call("lenientName")).isEqualTo("Bo the bear");
        assertThat(heard).extracting(Deviation::repair).containsExactly(Deviation.Repair.CONVERTED);
        assertThatThrownBy(() -> call("strictName")).hasMessageContaining("lenient = true");
    }

    @Test
    void theItemsOfAStreamAreRepaired() throws Throwable {
        server.answer(
                200, Headers.of("Content-Type", "application/jsonl"), json("{'name':'a','badge':1}\n{'name':'b'}\n"));

        assertThat(call("lenientKeepers")).isEqualTo("List(1, 0) 1");
        assertThat(heard).hasSize(1);
    }

    @Test
    void everyClientReadsWhatHasOneMeaning() throws Throwable {
        answer(200, "{'id':1,'name':'Bo','legs':2,'tags':[],'seen':'2024-01-02T03:04:05+0100'}");
        assertThat(call("strictAnimal")).isEqualTo(json("{" + REQUIRED + ",'seen':'2024-01-02T03:04:05+01:00'}"));

        server.answer(200, Headers.of("Content-Type", "text/plain"), " 42\n");
        assertThat(call("strictCount")).isEqualTo("42");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'id':1}                                                 | lenient = true
            {'id':5000000000,'name':'Bo','legs':2,'tags':[]}         | edition = 2
            {'id':1,'name':'Bo','legs':2,'tags':[],'diet':'fish'}    | keepUnknownValues = true
            """)
    void aRefusalNamesTheSettingThatCuresIt(String body, String setting) {
        answer(200, body);

        assertThatThrownBy(() -> call("strictAnimal")).hasMessageContaining(setting);
    }

    @Test
    void aRefusalThatNothingCuresNamesNoSetting() {
        answer(200, "<html>");

        assertThatThrownBy(() -> call("strictAnimal")).hasMessageNotContaining("lenient");
    }

    @Test
    void theConfigurationOverrulesTheAnnotation() throws Throwable {
        answer(200, "{'id':1}");
        config = config.withLenient(true);
        assertThat(call("strictAnimal")).contains(json("'legs':4"));

        config = config.withLenient(false);
        assertThatThrownBy(() -> call("lenientAnimal")).hasMessageContaining("ClientConfig.withLenient(true)");
        answer(200, "{" + REQUIRED + ",'diet':'fish'}");
        assertThatThrownBy(() -> call("lenientAnimal")).hasMessageContaining("$.diet");
    }

    @Test
    void theSerializerIsLenientOnlyByName() throws Throwable {
        String stored = json("{'id':1,'name':'Bo','tags':[],'seen':'2024-01-02T03:04:05'}");

        assertThat(project.call("ZooCalls", "stored", stored))
                .isEqualTo("true Right((Some(2024-01-02T03:04:05+09:00),2))");
        assertThat(project.call("JavaZooCalls", "stored", stored)).isEqualTo("4 DEFAULT_VALUE");
    }

    @Test
    void javaSeesTheDeviations() throws Throwable {
        answer(200, "{'id':5000000000}");

        assertThat(project.call("JavaZooCalls", "animal", config)).isEqualTo("5000000000 $.name");
    }

    private String call(String method) throws Throwable {
        return String.valueOf(project.call("ZooCalls", method, config));
    }

    private void answer(int status, String body) {
        server.answer(status, json(body));
    }

    private static String json(String singleQuoted) {
        return singleQuoted.replace('\'', '"');
    }

    private static String resource(String name) {
        return Folders.read(Path.of("src/test/resources/lenient", name));
    }
}
