package dev.scalaapi.runtime.client;

import static dev.scalaapi.runtime.client.WireServer.json;
import static dev.scalaapi.runtime.client.WireServer.reply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RetriesTest extends WireTest {
    private final ClientConfig retrying =
            config.withRetries(RetryPolicy.attempts(3).withBackoff(Duration.ofMillis(1), Duration.ofSeconds(5)));

    @ParameterizedTest
    @EnumSource
    void triesAgainAfterFaultsAndBusyStatusesAndHooksSeeEachAttempt(Mode mode) {
        List<String> seen = new ArrayList<>();
        server.answers(
                WireServer.hangUp("HTTP/1.1 200 X\r\nContent-Length: 9\r\n\r\n1"),
                reply(429, "", "Retry-After: 0"),
                json(200, "3"));
        ClientConfig watched = retrying.withRequestHook(request -> request.withHeader("X-Op", request.operationId()))
                .withResponseHook((request, response) -> seen.add(request.operationId() + response.status()));

        assertThat(mode.call(watched, GET_NUMBER)).isEqualTo(3);
        assertThat(server.requests)
                .map(each -> each.header("X-Op"))
                .containsExactly("getNumber", "getNumber", "getNumber");
        assertThat(seen).containsExactly("getNumber429", "getNumber200");
    }

    @Test
    void givesUpAfterTheLastAttempt() {
        server.answers(reply(503, ""));

        assertThatThrownBy(() -> Mode.ASYNC.call(retrying, GET_NUMBER)).hasMessageEndingWith("503 (after 3 attempts)");
        assertThat(server.requests).hasSize(3);
    }

    @Test
    void doesNotTryAgainUnlessAskedAndSafe() {
        Operation put = operation("PUT", "/", Argument.body(TestCodecs.BINARY).required())
                .requiresBody(Format.BINARY, "*/*")
                .responses();

        assertOneAttempt(reply(503, ""), config, GET_NUMBER);
        assertOneAttempt(reply(500, ""), retrying, GET_NUMBER);
        assertOneAttempt(reply(503, "", "Retry-After: 6"), retrying, GET_NUMBER);
        assertOneAttempt(reply(503, "", "Retry-After: Fri, 31 Dec 9999 23:59:59 GMT"), retrying, GET_NUMBER);
        assertOneAttempt(reply(503, ""), retrying, operation("POST", "/").responses());
        assertOneAttempt(reply(503, ""), retrying, put, Binary.of(new ByteArrayInputStream(new byte[1])));
    }

    private void assertOneAttempt(WireServer.Reply reply, ClientConfig with, Operation operation, Object... arguments) {
        server.answers(reply);
        assertThatThrownBy(() -> Mode.BLOCKING.call(with, operation, arguments)).isInstanceOf(ApiException.class);
        assertThat(server.requests).hasSize(1);
    }
}
