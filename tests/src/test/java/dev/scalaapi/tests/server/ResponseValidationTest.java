package dev.scalaapi.tests.server;

import static dev.scalaapi.tests.server.NotesProject.BUILT;
import static dev.scalaapi.tests.server.NotesProject.JAVA;
import static dev.scalaapi.tests.server.NotesProject.SCALA;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.Reply;
import dev.scalaapi.runtime.server.ResponseValidation;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Engine.class)
class ResponseValidationTest {
    private static final String BREAKS = "breaks the spec";

    @Parameter
    Engine engine;

    private record Breach(String id, String accept, int status, String fault) {
        Breach(String id, int status, String fault) {
            this(id, "*/*", status, fault);
        }
    }

    private static final List<Breach> BREACHES = List.of(
            new Breach("long", 200, "body $.text: must have at most 5 characters, has 9"),
            new Breach("long", "application/xml", 200, "body $.text: must have at most 5 characters, has 9"),
            new Breach("moody", 200, "body $.mood: expected one of \"calm\", \"cross\""),
            new Breach("created", 201, "status: the spec declares only [200, 400, 404, 429]"),
            new Breach("conflict", 409, "status: the spec declares only [200, 400, 404, 429]"),
            new Breach("headless", 200, "header X-Version: the required header is missing"),
            new Breach("version0", 200, "header X-Version: must be at least 1"),
            new Breach("silent", 429, "header Retry-After: the required header is missing"),
            new Breach("soon", 429, "header Retry-After: expected an integer, got a string"),
            new Breach("badError", 404, "body $.code: must be at least 400"),
            new Breach("bare", 404, "body: it is missing, and the spec declares [application/json]"),
            new Breach("problem", 400, "\"application/problem+json\", and the spec declares [application/json]"));

    @ParameterizedTest
    @EnumSource(ResponseValidation.class)
    void aBreachIsPassedOverLoggedOrFailed(ResponseValidation mode) throws Throwable {
        try (Engine.Started server = engine.start(NotesProject.server().validateResponses(mode))) {
            for (Breach breach : BREACHES) {
                try (ServerLog log = new ServerLog()) {
                    RawHttp.Answer answer = new RawHttp(server.port())
                            .send("GET /v1/notes/" + breach.id(), "Accept: " + breach.accept());

                    assertThat(log.with(BREAKS))
                            .as(breach.id())
                            .hasSize(mode == ResponseValidation.OFF ? 0 : 1)
                            .allSatisfy(line -> assertThat(line).endsWith(breach.fault()));
                    assertThat(log.with("swordfish")).isEmpty();
                    assertThat(answer.status()).isEqualTo(mode == ResponseValidation.FAIL ? 500 : breach.status());
                    if (mode == ResponseValidation.FAIL) {
                        assertThat(answer.head()).doesNotContain("X-Version");
                    }
                }
            }
        }
    }

    @Test
    void whatKeepsTheSpecPasses() throws Throwable {
        try (ServerLog log = new ServerLog();
                Engine.Started server =
                        engine.start(NotesProject.hooked(SCALA).validateResponses(ResponseValidation.FAIL))) {
            RawHttp http = new RawHttp(server.port());

            assertThat(List.of(
                            http.send("GET /v1/notes/a"),
                            http.send("HEAD /v1/notes/a"),
                            http.send("GET /v1/notes/a", "Accept: application/xml"),
                            http.send("GET /v1/notes/gone"),
                            http.send("GET /v1/notes/busy"),
                            http.send("GET /v1/notes/problem"),
                            http.send("GET /v1/notes/a?limit=6"),
                            http.send("GET /v1/notes/a", "Accept: text/csv"),
                            http.send("DELETE /v1/notes/a"),
                            http.send("GET /v1/feed?texts=a&texts=b"),
                            http.post("/v1/notes", "{}", RawHttp.JSON),
                            http.post("/v1/notes", "{\"text\":\"a\"}", RawHttp.JSON, NotesProject.TOKEN)))
                    .map(RawHttp.Answer::status)
                    .containsExactly(200, 200, 200, 404, 429, 400, 400, 406, 405, 200, 401, 201);
            assertThat(log.with(BREAKS)).isEmpty();
            assertThat(http.send("GET /v1/notes/long").body()).startsWith("{\"code\":500,");
        }
    }

    @Test
    void aCallersMistakeStaysOneWithoutAHook() throws Throwable {
        try (ServerLog log = new ServerLog();
                Engine.Started server =
                        engine.start(NotesProject.server().validateResponses(ResponseValidation.FAIL))) {
            assertThat(new RawHttp(server.port())
                            .send("GET /v1/notes/a?limit=6")
                            .status())
                    .isEqualTo(400);
            assertThat(log.with(BREAKS)).singleElement().asString().contains("application/problem+json");
        }
    }

    @Test
    void theHookAndMiddlewareAreHeldToTheSpec() throws Throwable {
        Reply tooLow = (Reply) BUILT.call(JAVA, "model", 400, 4);
        Reply raw = Reply.of(404, Binary.utf8("{\"code\":\"swordfish\"}").withContentType("application/json"));
        ApiServer.Builder builder = NotesProject.server()
                .validateResponses(ResponseValidation.FAIL)
                .onRefusal(refusal -> refusal.status() == 400 ? tooLow : refusal.reply())
                .middleware((context, next) ->
                        context.path().endsWith("raw") ? CompletableFuture.completedFuture(raw) : next.proceed());
        try (ServerLog log = new ServerLog();
                Engine.Started server = engine.start(builder)) {
            RawHttp http = new RawHttp(server.port());

            assertThat(http.send("GET /v1/notes/a?limit=6").status()).isEqualTo(500);
            assertThat(http.send("GET /v1/notes/raw").status()).isEqualTo(500);
            assertThat(log.with(BREAKS))
                    .containsExactly(
                            "The 400 of getNote (GET /notes/{id}) breaks the spec: body $.code: must be at least 400",
                            "The 404 of getNote (GET /notes/{id}) breaks the spec: body $.code: expected an integer,"
                                    + " got a string; body $.message: the required property is missing");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LOG", "FAIL"})
    void theItemsOfAStreamAreCheckedAsTheyPass(ResponseValidation mode) throws Throwable {
        try (ServerLog log = new ServerLog();
                Engine.Started server = engine.start(NotesProject.hooked(SCALA).validateResponses(mode));
                Socket socket = new RawHttp(server.port())
                        .open(RawHttp.head("GET /v1/feed?texts=first&texts=swordfish&texts=last"))) {
            String received = untilItEnds(socket);

            assertThat(received.contains("swordfish")).isEqualTo(mode == ResponseValidation.LOG);
            assertThat(received.contains("last")).isEqualTo(mode == ResponseValidation.LOG);
            assertThat(log.with(BREAKS))
                    .singleElement()
                    .asString()
                    .endsWith("body $[1].text: must have at most 5 characters, has 9");
        }
    }

    private static String untilItEnds(Socket socket) {
        try {
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException brokenOff) {
            return "";
        }
    }
}
