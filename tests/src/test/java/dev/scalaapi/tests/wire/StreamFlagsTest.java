package dev.scalaapi.tests.wire;

import static dev.scalaapi.tests.wire.ScalaChecks.resource;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.DocSnippets;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Responses that a flag switches to a stream, in edition 3 and an older one. */
class StreamFlagsTest {
    private static final Path PAGE = Path.of("../docs/streams.md");
    private static final String SCALA_GUIDE = """
            package com.acme.demo
            import scala.concurrent.ExecutionContext.Implicits.global
            import com.acme.demo.model.Question
            object Guide {
              def run(api: com.acme.demo.api.DefaultApi): scala.concurrent.Future[Unit] = %s
            }
            """;
    private static final String JAVA_GUIDE = """
            package com.acme.demo;
            import com.acme.demo.javadsl.api.DefaultApi;
            import com.acme.demo.javadsl.model.Pod;
            import dev.scalaapi.runtime.Watched;
            import dev.scalaapi.runtime.client.ApiException;
            public final class JavaGuide {
                public static String run(DefaultApi api, String version) {
                    %s
                    return version;
                }
            }
            """;

    @TestFactory
    Stream<DynamicTest> clientsServicesAndMocks() throws ReflectiveOperationException {
        GeneratedProject project = UserProject.withSpec("flags.yaml", resource("flags.yaml"))
                .elements("server = true, edition = 3, requestObjects = true")
                .annotatedPackage("com.acme.demo.older", "spec = \"flags.yaml\", server = true")
                .resource("rare.yaml", resource("rare-flags.yaml"))
                .annotatedPackage("com.acme.demo.rare", "spec = \"rare.yaml\", server = true, edition = 3")
                .annotatedPackage("com.acme.demo.rare2", "spec = \"rare.yaml\", server = true, edition = 2")
                .scala("Loopback", resource("Loopback.scala"))
                .scala("Canned", resource("Canned.scala"))
                .scala("FlagChecks", resource("FlagChecks.scala"))
                .java("com.acme.demo.JavaFlags", resource("JavaFlags.java.txt"))
                .scala("Guide", SCALA_GUIDE.formatted(DocSnippets.with(PAGE, "chatStreaming")))
                .java("com.acme.demo.JavaGuide", JAVA_GUIDE.formatted(DocSnippets.with(PAGE, "listPodsStreaming")))
                .build();
        assertThat(project.warnings()).isEmpty();
        return ScalaChecks.of(project, "FlagChecks");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            post | stream: {type: boolean}                                                | text/event-stream    | ServerSentEvent[Piece]
            post | enable_streaming: {type: boolean}                                      | application/x-ndjson | Piece
            post | stream: {type: boolean, description: Sends server-sent events.}        | text/csv             | ServerSentEvent[JValue]
            post | stream: {type: boolean, description: A stream of JSON objects.}        | text/csv             | Answer
            post | stream: {type: boolean, default: true, description: Streams progress.} | text/csv             | Answer
            post | stream: {type: boolean}                                                | text/csv             |
            post | stream: {type: boolean, default: true, description: Goes on air.}      | text/csv             |
            post | stream: {type: string}                                                 | text/event-stream    |
            post | stream: {type: boolean, const: true}                                   | text/event-stream    |
            post | stream: {type: boolean, readOnly: true}                                | text/event-stream    |
            post | upstream: {type: boolean}                                              | text/event-stream    |
            post | watch: {type: boolean}                                                 | text/csv             |
            post | sse: {type: boolean, description: Uses server-sent events.}            | text/csv             |
            post | stream: {type: boolean, description: Gives a URL for server-sent events.} | text/csv          |
            put  | stream: {type: boolean, description: Uses server-sent events.}         | text/csv             |
            """)
    void onlyAFlagWithEvidenceGivesAMethod(String method, String property, String mediaType, @Nullable String item) {
        String client = generate(spec(method, property, mediaType, ""), 3).file("api/DefaultApi.scala");

        if (item == null) {
            assertThat(client).doesNotContain("askStreaming");
        } else {
            assertThat(client)
                    .contains("askStreaming(body: AskRequest): Future[ItemStream[" + item + "]]")
                    .contains("ask(body: AskRequest): Future[Answer]");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sends SSE if stream is set.               | true
            Read the SSE from GET /events afterwards. | false
            Sends SSE or NDJSON.                      | false
            """)
    void theOperationMayTellTheFormat(String description, boolean streams) {
        String spec = spec("post", "stream: {type: boolean}", "text/csv", "description: " + description);

        assertThat(generate(spec, 3).file("api/DefaultApi.scala").contains("askStreaming"))
                .isEqualTo(streams);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {type: object}                       | true
            {type: array, items: {type: object}} | false
            """)
    void aQueryMayStreamByDefault(String result, boolean streams) {
        String spec = """
                swagger: "2.0"
                info: {title: Figures, version: "1"}
                paths:
                  /stats:
                    get:
                      operationId: stats
                      produces: [application/json]
                      parameters: [{name: stream, in: query, type: boolean, default: true, description: Stream the output.}]
                      responses: {200: {description: ok, schema: %s}}
                """.formatted(result);

        assertThat(generate(spec, 3).file("api/DefaultApi.scala").contains("statsStreaming"))
                .isEqualTo(streams);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AnswerStreamEvent | Other: {type: object}                                      | AnswerStreamEvent
            AnswerChunk       | Other: {type: object}                                      | AnswerChunk
            AnswerStreamEvent | All: {oneOf: [{$ref: "@AnswerStreamEvent"}, {$ref: "@Piece"}]} | All
            AnswerStreamEvent | Log: {properties: {last: {$ref: "@AnswerStreamEvent"}}}    | JValue
            AnswerStreamEvent | AnswerChunk: {type: object}                                | JValue
            AnswerStreamOptions | Other: {type: object}                                    | JValue
            """)
    void eventsHaveTheUnusedModelThatIsNamedAfterTheResult(String name, String other, String item) {
        String spec = spec("post", "stream: {type: boolean, description: Sends SSE.}", "text/csv", "")
                + "    " + name + ": {type: object, required: [n], properties: {n: {type: integer}}}\n"
                + "    " + other.replace("@", "#/components/schemas/") + "\n";

        assertThat(generate(spec, 2).file("api/DefaultApi.scala"))
                .contains("askStreaming(body: AskRequest): Future[ItemStream[ServerSentEvent[" + item + "]]]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x-speakeasy-sse-overload: true                       | needs a boolean "stream"
            x-fern-streaming: {stream-condition: $request.live}  | has no boolean "live"
            x-fern-streaming: {stream-condition: $request.other} | "response-stream"
            """)
    void aDeclarationThatDoesNotFitIsReported(String extension, String words) {
        String spec = spec("post", "other: {type: boolean}", "text/csv", extension);

        assertThat(generate(spec, 3).warnings()).singleElement().asString().contains(words, "api.yaml:");
        GeneratedProject older = generate(spec, 2);
        assertThat(older.warnings()).isEmpty();
        assertThat(older.notes()).anyMatch(each -> each.contains(words));
    }

    @Test
    void anExtensionTurnsItOff() {
        String spec = spec("post", "stream: {type: boolean}", "text/event-stream", "x-fern-streaming: false");

        assertThat(generate(spec, 3).file("api/DefaultApi.scala"))
                .contains("Future[AskResult]")
                .doesNotContain("askStreaming");
    }

    @Test
    void anOperationKeepsItsName() {
        String spec = spec("post", "stream: {type: boolean}", "text/event-stream", "")
                .replace(
                        "paths:",
                        "paths:\n  /b: {get: {operationId: askStreaming, responses: {204: {description: ok}}}}");

        assertThat(generate(spec, 2).file("api/DefaultApi.scala"))
                .contains("askStreaming(): Future[Unit]")
                .containsPattern("askStreaming_?2\\(body");
    }

    @Test
    void exampleRequestsAskForThePlainResult() {
        GeneratedProject project = UserProject.withSpec("flags.yaml", resource("flags.yaml"))
                .elements("edition = 3, javaFacades = false, generators = \"http-client\"")
                .generate()
                .assertCompiled();

        assertThat(project.files().entrySet())
                .filteredOn(file -> file.getKey().endsWith(".http"))
                .singleElement()
                .extracting(Map.Entry::getValue, InstanceOfAssertFactories.STRING)
                .contains("\"stream\": false")
                .doesNotContain("\"stream\": true", "\"live\": true");
    }

    @TestFactory
    @Tag("shared")
    Stream<DynamicTest> publishedSpecs() throws ReflectiveOperationException {
        Path corpus = Folders.shared("corpus").orElseThrow();
        String chat = "spec = \"openai.yaml\", javaFacades = false, operations = {\"createChatCompletion\","
                + " \"createResponse\", \"createTranscription\", \"createRun\", \"createCompletion\"}, edition = ";
        String cluster = "javaFacades = false, operations = {\"listCoreV1NamespacedPod\","
                + " \"watchCoreV1NamespacedPod\"}, models = \"io.k8s.apimachinery.pkg.apis.meta.v1.Status\", edition = ";
        GeneratedProject project = UserProject.withSpec(
                        "kubernetes.json", Folders.read(corpus.resolve("kubernetes.json")))
                .elements(cluster + 3)
                .resource("openai.yaml", Folders.read(corpus.resolve("openai.yaml")))
                .annotatedPackage("com.acme.demo.older", "spec = \"kubernetes.json\", " + cluster + 2)
                .annotatedPackage("com.acme.demo.chat2", chat + 2)
                .annotatedPackage("com.acme.demo.chat3", chat + 3)
                .scala("Loopback", resource("Loopback.scala"))
                .scala("Canned", resource("Canned.scala"))
                .scala("PublishedFlagChecks", resource("PublishedFlagChecks.scala"))
                .build();
        assertThat(project.file("api/CoreV1Api.scala"))
                .doesNotContain("StreamingAll", "watchCoreV1NamespacedPodStreaming");
        return ScalaChecks.of(project, "PublishedFlagChecks");
    }

    private static GeneratedProject generate(String spec, int edition) {
        return UserProject.withSpec("api.yaml", spec)
                .elements("javaFacades = false, edition = " + edition)
                .generate()
                .assertCompiled();
    }

    private static String spec(String method, String property, String mediaType, String extension) {
        return """
                openapi: 3.1.0
                info: {title: Asking, version: "1"}
                paths:
                  /a:
                    %s:
                      operationId: ask
                      %s
                      requestBody:
                        required: true
                        content: {application/json: {schema: {type: object, properties: {text: {type: string}, %s}}}}
                      responses:
                        200:
                          description: ok
                          content:
                            application/json: {schema: {$ref: "#/components/schemas/Answer"}}
                            %s: {schema: {$ref: "#/components/schemas/Piece"}}
                components:
                  schemas:
                    Answer: {type: object, properties: {text: {type: string}, sse: {type: boolean}}}
                    Piece: {type: object, properties: {delta: {type: string}}}
                """.formatted(method, extension, property, mediaType);
    }
}
