package dev.scalaapi.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The mock of a tag with more examples than one JVM method could declare. */
class ManyExamplesTest {
    private static final Path RESOURCES = Path.of("../processor/src/main/resources/dev/scalaapi/processor");
    private static final String SPEC = """
            openapi: 3.0.3
            info: {title: Many, version: "1"}
            paths:
              /word:
                get:
                  responses:
                    "200": {description: It, content: {application/json: {schema: {type: string}, examples: {%s}}}}
                    "404": {description: None, content: {application/json: {schema: {type: string}, example: gone}}}
            """;

    @ParameterizedTest
    @ValueSource(strings = {"templates/mock.mustache", "released/2/mock.mustache"})
    void eachCanBePreferred(String template) throws Throwable {
        String examples = IntStream.range(0, 3500)
                .mapToObj(i -> "e" + i + ": {value: word" + i + "}")
                .collect(Collectors.joining(", "));
        ApiServer.Builder builder = (ApiServer.Builder) UserProject.withSpec("api.yaml", SPEC.formatted(examples))
                .elements("server = true, templates = \"templates\"")
                .resource("templates/mock.mustache", Folders.read(RESOURCES.resolve(template)))
                .build()
                .call(WireProject.ALL_TAGS, "mock");

        try (ApiServer mock =
                builder.host("127.0.0.1").port(0).requestLog(RequestLog.none()).start()) {
            RawHttp http = new RawHttp(mock.port());
            assertThat(http.send("GET /word", "Prefer: example=e1").body()).isEqualTo("\"word1\"");
            assertThat(http.send("GET /word", "Prefer: example=e3499").body()).isEqualTo("\"word3499\"");
            assertThat(http.send("GET /word", "Prefer: code=404").body()).isEqualTo("\"gone\"");
        }
    }
}
