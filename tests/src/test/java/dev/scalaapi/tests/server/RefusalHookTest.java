package dev.scalaapi.tests.server;

import static dev.scalaapi.tests.server.NotesProject.BUILT;
import static dev.scalaapi.tests.server.NotesProject.JAVA;
import static dev.scalaapi.tests.server.NotesProject.SCALA;
import static dev.scalaapi.tests.server.NotesProject.TOKEN;
import static dev.scalaapi.tests.server.RawHttp.JSON;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.internal.server.exchange.ServerThreads;
import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.ErrorReply;
import dev.scalaapi.runtime.server.Refusal;
import dev.scalaapi.runtime.server.Reply;
import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.Contract;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.OperationTable;
import dev.scalaapi.runtime.support.Response;
import dev.scalaapi.runtime.support.RouteTable;
import java.lang.invoke.MethodHandles;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@EnumSource(Engine.class)
class RefusalHookTest {
    private static final String NOTE = "{\"text\":\"hi\"}";
    private static final String VENDORS = "application/vnd.notes+json";

    @Parameter
    Engine engine;

    private static void assertDeclared(RawHttp.Answer answer, int status, String type, String words) {
        assertThat(answer.status()).isEqualTo(status);
        assertThat(answer.head()).containsIgnoringCase("Content-Type: " + type);
        assertThat(answer.body())
                .startsWith("{\"code\":" + status + ",\"message\":\"")
                .contains(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {JAVA, SCALA})
    void everyRefusalHasTheDeclaredBodyAndKeepsItsHeaders(String language) throws Throwable {
        try (Engine.Started server = engine.start(NotesProject.hooked(language).readyWhen(() -> false))) {
            RawHttp http = new RawHttp(server.port());
            RawHttp.Answer anonymous = http.post("/v1/notes", NOTE, JSON);
            RawHttp.Answer wrongMethod = http.send("DELETE /v1/notes");
            RawHttp.Answer handlers = http.send("GET /v1/notes/problem");
            RawHttp.Answer crash = http.send("GET /v1/notes/crash");

            assertDeclared(http.send("GET /v1/notes/a?limit=6"), 400, "application/json", "limit: must be at most 5");
            assertDeclared(anonymous, 401, VENDORS, "Credentials are missing");
            assertThat(anonymous.head()).containsOnlyOnce("WWW-Authenticate: Bearer");
            assertDeclared(http.post("/v1/notes", NOTE, JSON, "Authorization: Bearer bad"), 403, VENDORS, "allow");
            assertDeclared(wrongMethod, 405, "application/json", "This path takes POST");
            assertThat(wrongMethod.head()).containsOnlyOnce("Allow: POST");
            assertDeclared(http.send("GET /v1/notes/a", "Accept: text/csv"), 406, "application/json", "Accept");
            assertDeclared(http.post("/v1/notes", " ".repeat(101), JSON, TOKEN), 413, VENDORS, "100 bytes");
            assertDeclared(http.post("/v1/notes", "a", "Content-Type: text/csv", TOKEN), 415, VENDORS, "json");
            assertDeclared(crash, 500, "application/json", "Its log says why");
            assertThat(crash.body()).doesNotContain("swordfish");
            assertDeclared(http.send("GET /_ready"), 503, "application/json", "not ready");
            assertDeclared(
                    http.post("/v1/feed", NOTE + "\n{}\n", "Content-Type: application/jsonl"),
                    400,
                    "application/json",
                    "$[1].text");
            assertDeclared(handlers, 400, "application/json", "Not today.");
            assertThat(handlers.head()).contains("X-Why: mood");
            assertDeclared(http.send("GET /v1/notes/gone"), 404, "application/json", "no such note");
            assertThat(http.post("/v1/notes", "{}", JSON, TOKEN, "Accept: application/xml")
                            .body())
                    .contains("<code>400</code>");
        }
    }

    @Test
    void aServerOfItsOwnAlsoGivesTheBodyToWhatNoOperationSees() throws Throwable {
        ApiServer.Builder builder = NotesProject.hooked(JAVA).idleTimeout(Duration.ofSeconds(2));
        try (ApiServer server = builder.start()) {
            RawHttp http = new RawHttp(server.port());

            assertDeclared(http.send("GET /v1/nothing"), 404, "application/json", "No operation");
            assertDeclared(
                    http.send("GET /v1/notes/a", "X-Large: " + "a".repeat(66_000)),
                    431,
                    "application/json",
                    "Too Large");
            assertDeclared(http.send("POST /v1/notes", JSON, TOKEN, "Content-Length: 9"), 408, VENDORS, "stalled");
        }
    }

    @Test
    void anOperationThatIsNotImplementedAndAServerThatIsFullHaveTheBodyToo() throws Throwable {
        RouteTable routes = RouteTable.forScala(new OperationTable(ApiInfo.of("Busy", "busy/1"), "busy") {
            @Override
            protected Operation[] declaredOperations() {
                return new Operation[] {
                    Operation.of("later", "GET", "/later").responses(Response.success("204")),
                    Operation.of("busy", "GET", "/busy").responses(Response.success("204"))
                };
            }
        });
        routes.on("later", call -> {
            throw RouteTable.unimplemented();
        });
        routes.on("busy", call -> {
            throw ServerThreads.busy();
        });
        try (Engine.Started server = engine.start(NotesProject.hooked(JAVA).serve(routes))) {
            RawHttp http = new RawHttp(server.port());
            RawHttp.Answer busy = http.send("GET /busy");

            assertDeclared(http.send("GET /later"), 501, "application/json", "does not implement");
            assertDeclared(busy, 503, "application/json", "too many open streams");
            assertThat(busy.head()).containsOnlyOnce("Retry-After: 1");
        }
    }

    @Test
    void errorsServeAsTheHooksReply() throws Throwable {
        try (Engine.Started server =
                engine.start((ApiServer.Builder) BUILT.call(JAVA, "hookWithErrors", NotesProject.server()))) {
            RawHttp http = new RawHttp(server.port());

            assertDeclared(http.post("/v1/notes", "{}", JSON, TOKEN), 400, VENDORS, "Bad Request");
            assertThat(http.send("DELETE /v1/notes", "Accept: application/xml").body())
                    .contains("<code>405</code>");
        }
    }

    @Test
    void theHookIsAskedOnceAndGetsTypedFaults() throws Throwable {
        List<Refusal> asked = new CopyOnWriteArrayList<>();
        List<String> operations = new CopyOnWriteArrayList<>();
        ApiServer.Builder builder = NotesProject.server()
                .middleware((context, next) -> next.proceed())
                .middleware((context, next) -> next.proceed())
                .onRefusal(refusal -> {
                    asked.add(refusal);
                    operations.add(refusal.context().operationId());
                    return Reply.problem(422, "Look again.");
                });
        try (Engine.Started server = engine.start(builder)) {
            RawHttp http = new RawHttp(server.port());

            assertThat(http.send("GET /v1/notes/a?limit=6").status()).isEqualTo(422);
            assertThat(http.post("/v1/notes", "{}", JSON, TOKEN).body()).contains("Look again.");
        }

        assertThat(operations).containsExactly("getNote", "addNote");
        assertThat(asked)
                .flatMap(Refusal::faults)
                .containsExactly(
                        new Refusal.Fault(Refusal.Place.QUERY, "limit", "$", "must be at most 5"),
                        new Refusal.Fault(Refusal.Place.BODY, "", "$.text", "the required property is missing"));
        assertThat(asked).allMatch(refusal -> refusal.faults().get(0).toString().equals(refusal.detail()));
    }

    @Test
    void aMiddlewareReadsTheHooksReplyAndItsOwnProblemGoesThroughIt() throws Throwable {
        List<Reply> seen = new CopyOnWriteArrayList<>();
        ApiServer.Builder builder = NotesProject.hooked(SCALA)
                .middleware((context, next) -> next.proceed().whenComplete((reply, failure) -> seen.add(reply)))
                .middleware((context, next) -> context.headers().contains("X-Eager")
                        ? CompletableFuture.completedFuture(ErrorReply.problem(429, "Slow down."))
                        : next.proceed());
        try (Engine.Started server = engine.start(builder)) {
            RawHttp http = new RawHttp(server.port());
            http.post("/v1/notes", NOTE, JSON, "Accept: application/xml");

            assertDeclared(http.send("GET /v1/notes/a", "X-Eager: 1"), 429, "application/json", "Slow down.");
        }

        assertThat(seen.get(0).contentType()).contains("application/xml");
        assertThat(BUILT.call(JAVA, "messageOf", seen.get(0))).isEqualTo("Credentials are missing.");
        assertThat(seen.get(1).bodyText()).isEqualTo("{\"code\":429,\"message\":\"Slow down.\"}");
    }

    @Test
    void aHookThatFailsLeavesTheUsualReply() throws Throwable {
        Function<Refusal, Reply> hook = refusal -> switch (refusal.status()) {
            case 405 -> throw new AssertionError("broken");
            case 401 -> throw new ErrorReply(Reply.of(418));
            case 400 -> null;
            default -> Reply.of(500, Binary.of(Path.of("no such file")));
        };
        try (ServerLog log = new ServerLog();
                Engine.Started server = engine.start(NotesProject.server().onRefusal(hook))) {
            RawHttp http = new RawHttp(server.port());

            assertThat(http.send("DELETE /v1/notes").head()).contains(" 405", "Allow: POST", "problem+json");
            assertThat(http.send("GET /v1/notes/a?limit=6").body()).contains("\"errors\":[");
            assertThat(http.post("/v1/notes", NOTE, JSON).head()).contains(" 418", "WWW-Authenticate");
            assertThat(http.send("GET /v1/notes/crash").head()).contains(" 500", "problem+json");
            assertThat(log.with("The hook for refusals failed")).hasSize(2);
        }
    }

    @Test
    void theGeneratedClientAndContractTestsTakeTheRefusal() throws Throwable {
        MethodHandles.Lookup lookup = (MethodHandles.Lookup) BUILT.call(JAVA, "lookup");
        Contract.Request request = Contract.of(lookup, "com.acme.demo.internal.NoteOperations", "refusals", false)
                .request("addNote", "/notes")
                .body("application/json", NOTE);
        try (Engine.Started hooked = engine.start(NotesProject.hooked(SCALA));
                Engine.Started plain = engine.start(NotesProject.server())) {
            assertThat(BUILT.call(SCALA, "clientReads", hooked.baseUrl()))
                    .isEqualTo("Optional[ApiError(400,query limit: must be at most 5)]");
            assertThat(BUILT.call(SCALA, "clientReads", plain.baseUrl())).isEqualTo("Optional.empty");

            System.setProperty("refusals.baseUrl", hooked.baseUrl());
            request.check();
            System.setProperty("refusals.baseUrl", plain.baseUrl());
            assertThatThrownBy(request::check).hasMessageContaining("application/problem+json");
        } finally {
            System.clearProperty("refusals.baseUrl");
        }
    }

    @Test
    void theMockSendsTheDeclaredBodyWithTheDetail() throws Throwable {
        String missing = "query n: the required parameter is missing";
        try (Engine.Started server = engine.start(NotesProject.mock())) {
            RawHttp http = new RawHttp(server.port());

            assertDeclared(http.send("GET /v1/notes/a?limit=6"), 400, "application/json", "limit: must be at most 5");
            assertDeclared(http.post("/v1/notes", "a", "Content-Type: text/csv"), 415, VENDORS, "json");
            assertThat(http.send("GET /v1/wrapped").body())
                    .isEqualTo("{\"error\":{\"code\":400,\"message\":\"" + missing + "\"}}");
            assertThat(http.send("GET /v1/listed").body())
                    .isEqualTo("{\"message\":\"failed\",\"errors\":[{\"detail\":\"" + missing + "\"}]}");
            assertThat(http.send("GET /v1/standard?n=x").body()).contains("\"errors\":[{\"in\":\"query\"");
            assertThat(http.send("GET /v1/notes/a", "Accept: text/csv").head()).contains(" 406", "problem+json");
        }
    }

    @Test
    void aServerSaysOnceThatTheHookIsMissing() throws Throwable {
        try (ServerLog log = new ServerLog()) {
            engine.start(NotesProject.hooked(JAVA)).close();
            engine.start(NotesProject.server().onRefusal(Refusal::reply)).close();
            engine.start(NotesProject.mock()).close();
            engine.start(NotesProject.quiet(BUILT.call(SCALA, "standardServer")))
                    .close();
            assertThat(log.with("onRefusal")).isEmpty();

            engine.start(NotesProject.server()).close();
            assertThat(log.with("onRefusal")).singleElement().asString().contains("getNote", "400");
        }
    }
}
