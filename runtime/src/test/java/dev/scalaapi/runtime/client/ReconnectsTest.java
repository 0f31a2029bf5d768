package dev.scalaapi.runtime.client;

import static dev.scalaapi.runtime.client.WireServer.hangUp;
import static dev.scalaapi.runtime.client.WireServer.reply;
import static dev.scalaapi.runtime.client.WireServer.stall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.Received;
import dev.scalaapi.runtime.ServerSentEvent;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReconnectsTest extends WireTest {
    private static final String OPEN = "HTTP/1.1 200 X\r\nContent-Length: 9999\r\n\r\n";
    private static final Response EVENTS =
            Response.success("200").body(Format.EVENTS, "text/event-stream", TestCodecs.stream(TestCodecs.INT, true));
    private static final Operation GET = operation("GET", "/").responses(EVENTS);
    private static final Operation POST = operation(
                    "POST", "/", Argument.body(TestCodecs.INT).required())
            .requiresBody(Format.JSON, "application/json")
            .responses(EVENTS);
    private static final WireServer.Reply OVER = reply(204, "");
    private static final WireServer.Reply NO_ANSWER = hangUp("no HTTP\r\n\r\n");

    private final ClientConfig reconnecting = config.withStreamReconnects(2)
            .withRetries(RetryPolicy.attempts(1).withBackoff(Duration.ofMillis(1), Duration.ofMillis(5)));
    private final List<String> seen = new CopyOnWriteArrayList<>();

    @ParameterizedTest
    @EnumSource
    void goesOnFromTheLastWholeEventUntilA204(Reading reading) {
        server.answers(
                breaksAfter("id: a\ndata: 1\n\nid: lost\ndata: 9\n"),
                reply(200, "data: 2\n\nid: b\n\nid: lost\ndata: 9"),
                NO_ANSWER,
                reply(200, "id: c\ndata: 3\n\nid: \0\n\n"),
                OVER);

        read(reading, reconnecting, GET);

        assertThat(seen).containsExactly("a=1", "a=2", "c=3");
        assertThat(idsSent()).containsExactly(null, "a", "b", "b", "c");
    }

    @ParameterizedTest
    @EnumSource
    void isOffUnlessSet(Reading reading) {
        server.answers(breaksAfter("id: a\ndata: 1\n\n"));

        assertThatThrownBy(() -> read(reading, config, GET)).isInstanceOf(TransportException.class);
        assertThat(server.requests).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource
    void resumesAStreamThatStalls(Reading reading) {
        server.answers(stall(OPEN + "id: a\ndata: 1\n\n"), OVER);

        read(reading, reconnecting.withStreamTimeout(Duration.ofSeconds(1)), GET);

        assertThat(idsSent()).containsExactly(null, "a");
    }

    @ParameterizedTest
    @EnumSource
    void givesUpWithoutProgressAndEndsAsTheLastConnectionDid(Reading reading) {
        server.answers(reply(200, "id: a\ndata: 1\n\n"), NO_ANSWER);
        assertThatThrownBy(() -> read(reading, reconnecting, GET)).isInstanceOf(TransportException.class);
        assertThat(idsSent()).containsExactly(null, "a", "a");

        server.answers(reply(200, "id: a\ndata: 1\n\n"), reply(200, ": nothing new\n\n"));
        read(reading, reconnecting, GET);
        assertThat(idsSent()).containsExactly(null, "a", "a");
    }

    @ParameterizedTest
    @EnumSource
    void neverReplaysItemsWithoutAnIdToResumeFrom(Reading reading) {
        for (String events : List.of("data: 1\n\n", "id: a\n\nid\ndata: 1\n\n", "id: \u00e9\ndata: 1\n\n")) {
            server.answers(breaksAfter(events));
            assertThatThrownBy(() -> read(reading, reconnecting, GET)).isInstanceOf(TransportException.class);
            assertThat(server.requests).hasSize(1);
        }

        server.answers(hangUp(OPEN), reply(200, "data: 1\n\n"));
        read(reading, reconnecting, GET);
        assertThat(idsSent()).containsExactly(null, null);
    }

    @ParameterizedTest
    @EnumSource
    void repeatsAPostOnlyAfterABreakAndWithAnId(Reading reading) {
        server.answers(hangUp(OPEN));
        assertThatThrownBy(() -> read(reading, reconnecting, POST, 7)).isInstanceOf(TransportException.class);
        assertThat(server.requests).hasSize(1);

        server.answers(breaksAfter("id: a\ndata: 1\n\n"), reply(200, "id: b\ndata: 2\n\n"));
        read(reading, reconnecting, POST, 7);
        assertThat(idsSent()).containsExactly(null, "a");
        assertThat(server.last().text()).isEqualTo("7");
    }

    @Test
    void startsFromItsOwnUrlButNotFromAPostThatLedToAGet() {
        server.answers(reply(307, "", "Location: /moved"), reply(200, "id: a\ndata: 1\n\n"), OVER);
        read(Reading.ITERATOR, reconnecting, GET);
        assertThat(server.requests).extracting(WireServer.Request::target).containsExactly("/", "/moved", "/");

        server.answers(reply(303, "", "Location: /job"), reply(200, "id: a\ndata: 1\n\n"), OVER);
        read(Reading.ITERATOR, reconnecting, POST, 7);
        assertThat(server.requests).extracting(WireServer.Request::method).containsExactly("POST", "GET", "GET");
    }

    @ParameterizedTest
    @EnumSource
    void neverReconnectsAfterTheEndOrAnError(Reading reading) {
        for (String end : List.of("data: [DONE]\n\n", "data: [DONE]\n", "data: [DONE]")) {
            server.answers(reply(200, "id: a\ndata: 1\n\n" + end));
            read(reading, reconnecting, GET);
            assertThat(server.requests).hasSize(1);
        }

        server.answers(reply(200, "id: a\nevent: error\ndata: no\n\n"));
        assertThatThrownBy(() -> read(reading, reconnecting, GET)).isInstanceOf(InvalidResponseException.class);
        assertThat(server.requests).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource
    void failsAtAnotherStatusOrType(Reading reading) {
        server.answers(reply(200, "id: a\n\n"), reply(410, "too old"));
        assertThatThrownBy(() -> read(reading, reconnecting, GET))
                .isInstanceOf(ApiException.class)
                .hasMessageContaining("410: too old");

        server.answers(reply(200, "id: a\n\n"), reply(200, "<html>", "Content-Type: text/html"));
        assertThatThrownBy(() -> read(reading, reconnecting, GET))
                .hasMessageContaining("the content type is text/html");
    }

    @ParameterizedTest
    @EnumSource
    void asksForFreshCredentialsAndFollowsTheRetryPolicy(Reading reading) {
        AtomicInteger issued = new AtomicInteger();
        TokenProvider tokens = scopes -> CompletableFuture.completedFuture("token" + issued.incrementAndGet());
        server.answers(reply(200, "id: a\n\n"), reply(503, "", "Retry-After: 0"), OVER);

        read(
                reading,
                reconnecting.withCredentials(Credentials.tokens(tokens)).withRetries(RetryPolicy.attempts(2)),
                GET);

        assertThat(server.requests)
                .extracting(request -> request.header("Authorization"))
                .containsExactly("Bearer token1", "Bearer token2", "Bearer token3");
    }

    /** With the client's own pause, this would take an hour. */
    @ParameterizedTest
    @EnumSource
    void pausesAsLongAsTheServerLastSaid(Reading reading) {
        RetryPolicy slow = RetryPolicy.attempts(1).withBackoff(Duration.ofHours(1), Duration.ofHours(1));
        server.answers(reply(200, "retry: 01\nretry: x\nid: a\n\n"), reply(200, "id: b\n\nretry: 9999999"), OVER);

        read(reading, reconnecting.withRetries(slow), GET);

        assertThat(idsSent()).containsExactly(null, "a", "b");
    }

    @Test
    void closingOrAnInterruptEndsAPauseOrAnAttempt() throws InterruptedException {
        server.answers(reply(200, "id: a\n\n", "Connection: close"), stall(""));
        ItemStream<ServerSentEvent<Integer>> attempting = Casts.value(Mode.BLOCKING.call(reconnecting, GET));
        Received<?> received = Received.from(attempting, 9);
        server.awaitRequest();
        server.awaitRequest();
        attempting.close();
        assertThat(received.all()).isEmpty();
        server.awaitHangUp();
        server.awaitHangUp();

        server.answers(reply(200, "retry: 999999999999999999\nid: a\ndata: 1\n\n"));
        ItemStream<?> pausing = Casts.value(Mode.BLOCKING.call(reconnecting, GET));
        pausing.next();
        Thread reader = Thread.currentThread();
        WireServer.inBackground(reader::interrupt);
        assertThatThrownBy(pausing::hasNext).hasMessageContaining("interrupted");
        assertThat(Thread.interrupted()).isTrue();
        assertThat(server.requests).hasSize(1);
    }

    private static WireServer.Reply breaksAfter(String events) {
        return hangUp(OPEN + events);
    }

    private void read(Reading reading, ClientConfig with, Operation operation, Object... arguments) {
        ItemStream<ServerSentEvent<Integer>> events = Casts.value(Mode.BLOCKING.call(with, operation, arguments));
        reading.each(events, event -> seen.add(event.id().orElse("") + "=" + event.data()));
    }

    private List<String> idsSent() {
        return server.requests.stream()
                .map(request -> request.header("Last-Event-ID"))
                .toList();
    }
}
