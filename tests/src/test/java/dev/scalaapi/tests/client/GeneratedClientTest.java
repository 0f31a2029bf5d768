package dev.scalaapi.tests.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.tests.harness.DocSnippets;
import dev.scalaapi.tests.harness.GeneratedProject;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratedClientTest {
    private static final String SCALA = "PlanCalls";
    private static final String JAVA = "JavaPlanCalls";

    private static GeneratedProject project;

    private final RecordingServer server = new RecordingServer();

    @BeforeAll
    static void build() {
        project = UserProject.withSpec("plans.yaml", Resources.text("plans.yaml"))
                .elements("client = false, javaFacades = false")
                .annotatedPackage(
                        "com.acme.plans",
                        "spec = \"plans.yaml\", edition = 2, requestObjects = true, sealedFailures = true")
                .scala(SCALA, Resources.text(SCALA + ".scala"))
                .java(JAVA, Resources.text(JAVA + ".java"))
                .build();
    }

    @AfterEach
    void stopServer() {
        server.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {SCALA, JAVA})
    void givesTheStatusAndTypedHeadersAndSendsNoDefault(String program) throws Throwable {
        Headers headers = Headers.of("X-Total", "7")
                .added("X-Tags", "a, b")
                .added("Last-Modified", "Wed, 21 Oct 2015 07:28:00 GMT");
        server.answer(200, headers, "[{\"name\":\"gold\"}]");

        assertThat(call(program, "typedHeaders")).isEqualTo("200 gold 7 b 2015-10-21T07:28Z");
        assertThat(server.last().line()).isEqualTo("GET /plans?owner=ann");
    }

    @ParameterizedTest
    @ValueSource(strings = {SCALA, JAVA})
    void takesARequestObject(String program) throws Throwable {
        server.answer(200, "[{\"name\":\"gold\"}]");

        assertThat(call(program, "requestObject")).isEqualTo("gold");
        assertThat(server.last().line()).isEqualTo("GET /plans?owner=ann&limit=5");
    }

    @ParameterizedTest
    @ValueSource(strings = {SCALA, JAVA})
    void sendsItsKeyItsNameAndNoReadOnlyProperty(String program) throws Throwable {
        assertThat(call(program, "save")).isEqualTo("204");
        assertThat(server.last().body()).isEqualTo("{\"name\":\"gold\"}");
        assertThat(server.last().headers().first("X-Key")).contains("k");
        assertThat(server.last().headers().first("User-Agent")).contains("Plans/2 scalaapi");
    }

    @ParameterizedTest
    @ValueSource(strings = {SCALA, JAVA})
    void readsEventsAsModels(String program) throws Throwable {
        server.answer(
                200,
                Headers.of("Content-Type", "text/event-stream"),
                "data: {\"name\":\"a\"}\n\ndata: {\"name\":\"b\"}\n\n");

        assertThat(call(program, "events")).isEqualTo("a,b");
    }

    @ParameterizedTest
    @ValueSource(strings = {SCALA, JAVA})
    void aBadArgumentFailsTheFuture(String program) throws Throwable {
        assertThat(call(program, "badArgument")).isEqualTo("listPlans: the argument owner is null");
    }

    @Test
    void anErrorWithoutAModelMatchesAsText() throws Throwable {
        server.answer(502, "down");

        assertThat(call(SCALA, "undeclaredError")).isEqualTo("502 down");
    }

    @Test
    void clientsConvertBetweenTheLanguages() throws Throwable {
        server.answer(200, "{\"name\":\"x\"}");

        assertThat(call(SCALA, "thereAndBack")).isEqualTo("xx");
    }

    @Test
    void scalaCancelsACallAndItsExchange() throws Throwable {
        assertThat(call(SCALA, "cancel")).isEqualTo("true CancellationException true false");
    }

    @Test
    void noClientIsGeneratedUnlessWanted() {
        assertThat(project.files().keySet()).noneMatch(path -> path.startsWith("com/acme/demo/api/"));
    }

    @Test
    void theGuidesSnippetsCompile() {
        project.compileScala(guide("scala", "object ScalaGuide {", "}"))
                .compileJava("JavaGuide", guide("java", "class JavaGuide { void all() {", "} }"));

        assertThat(project.classesFolder().resolve("ScalaGuide$.class")).exists();
    }

    /** All of the guide's blocks in one language as one program, with their imports on top. */
    private static String guide(String language, String opening, String closing) {
        // The page on streams has examples from other specs too.
        Stream<String> blocks = Stream.concat(
                Stream.of("client", "retries", "logging")
                        .flatMap(page -> DocSnippets.blocks(Path.of("../docs", page + ".md"), language)),
                DocSnippets.blocks(Path.of("../docs/streams.md"), language).filter(block -> block.contains("Plan")));
        String program = DocSnippets.program(blocks, opening, closing);
        assertThat(program.substring(program.indexOf(opening))).contains("PlanApi");
        return program;
    }

    private Object call(String program, String method) throws Throwable {
        return project.call(program, method, server.url());
    }
}
