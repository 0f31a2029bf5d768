package dev.scalaapi.tests.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bytes that generated clients send for specs that generators often get wrong; each spec says what is right. */
@ParameterizedClass
@ValueSource(strings = {"ScalaTraps", "JavaTraps"})
class WireTrapsTest {
    private static final Map<String, String> SPECS_BY_PACKAGE = Map.of(
            "dates", "date-time-parameters.yaml",
            "deep", "deep-object-query.yaml",
            "dollars", "dollar-names.yaml",
            "keywords", "keyword-parameters.yaml",
            "files", "multipart-file-list.yaml",
            "headers", "optional-headers.yaml",
            "paths", "path-value-encoding.yaml",
            "formats", "query-collection-formats.yaml",
            "successes", "two-success-bodies.yaml");

    private static GeneratedProject project;

    private final RecordingServer server = new RecordingServer();

    @Parameter
    String program;

    @BeforeAll
    static void build() {
        UserProject user = UserProject.withSpec(
                        "empty.yaml", "{swagger: '2.0', info: {title: t, version: v}, paths: {}}")
                .scala("ScalaTraps", Resources.text("ScalaTraps.scala"))
                .java("JavaTraps", Resources.text("JavaTraps.java"));
        SPECS_BY_PACKAGE.forEach((name, spec) ->
                user.resource(spec, Resources.text(spec)).annotatedPackage(name, "spec = \"" + spec + "\""));
        project = user.build();
    }

    @AfterEach
    void stopServer() {
        server.close();
    }

    @Test
    void dateTimeParameters() throws Throwable {
        server.answer(200, "{\"start\":\"2020-01-02T03:04:00Z\"}");

        assertThat(sent("dateTimeParameters").line())
                .isEqualTo("GET /shifts?since=2020-01-02T03%3A04%3A00%2B02%3A00&day=2020-01-02");
    }

    @Test
    void deepObjectQuery() throws Throwable {
        assertThat(sent("deepObjectQuery").line()).isEqualTo("GET /planks?size%5Bmin%5D=2&size%5Bunit%5D=cm");
    }

    @Test
    void dollarNames() throws Throwable {
        server.answer(200, "{\"$total\":1}");

        assertThat(sent("dollarNames").line()).isEqualTo("GET /rows/$all?$limit=1&limit=a");
    }

    @Test
    void keywordParameters() throws Throwable {
        server.answer(200, "{\"type\":\"t\"}");

        assertThat(sent("keywordParameters").line()).isEqualTo("GET /bins/b1?val=a&given=b");
        assertThat(server.last().headers().all("static")).containsExactly("c");
    }

    @Test
    void multipartFileList() throws Throwable {
        RecordingServer.Request request = sent("multipartFileList");
        String type = request.headers().first("Content-Type").orElseThrow();

        assertThat(type).startsWith("multipart/form-data; boundary=");
        assertThat(request.body().replace(type.substring(type.indexOf('=') + 1), "B"))
                .isEqualTo("""
                --B
                Content-Disposition: form-data; name="album"

                trip
                --B
                Content-Disposition: form-data; name="scans"; filename="a.png"
                Content-Type: application/octet-stream

                \0\377

                --B
                Content-Disposition: form-data; name="scans"; filename="scans"
                Content-Type: application/octet-stream

                second
                --B--
                """.replace("\n", "\r\n"));
    }

    @Test
    void optionalHeaders() throws Throwable {
        assertThat(sent("optionalHeaders").headers().toMap())
                .containsEntry("x-attempt", List.of("3"))
                .doesNotContainKeys("x-label", "x-trace");
    }

    @Test
    void pathValueEncoding() throws Throwable {
        assertThat(sent("pathValueEncoding").line()).isEqualTo("GET /shelves/a%20b%2Fc%3Fd%25/count");
    }

    @Test
    void queryCollectionFormats() throws Throwable {
        assertThat(sent("queryCollectionFormats").line())
                .isEqualTo("GET /samples?plain=a,b&spaced=a%20b&piped=a%7Cb&tabbed=a%09b&repeated=a&repeated=b");
    }

    @ParameterizedTest
    @CsvSource({"200, report 3", "202, ticket q", "201, fault 201 r", "503, fault 503 r"})
    void twoSuccessBodies(int status, String seen) throws Throwable {
        server.answer(status, "{\"pages\":3,\"queue\":\"q\",\"reason\":\"r\"}");

        assertThat(project.call(program, "twoSuccessBodies", server.url())).isEqualTo(seen);
    }

    private RecordingServer.Request sent(String method) throws Throwable {
        project.call(program, method, server.url());
        return server.last();
    }
}
