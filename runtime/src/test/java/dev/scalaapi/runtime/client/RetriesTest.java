package dev.scalaapi.runtime.client;

import static dev.scalaapi.runtime.client.WireServer.json;
import static dev.scalaapi.runtime.client.WireServer.reply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Rule;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import scala.Option;

class RetriesTest extends WireTest {
    private static final String KEY = "Idempotency-Key";
    private static final Operation POST = operation("POST", "/").responses();
    private static final RetryPolicy QUICK =
            RetryPolicy.attempts(3).withBackoff(Duration.ofMillis(1), Duration.ofSeconds(5));

    private final ClientConfig retrying = config.withRetries(QUICK);
    private final ClientConfig keyed = config.withRetries(QUICK.withIdempotencyKey());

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

    @ParameterizedTest
    @EnumSource
    void aPostIsTriedAgainIfTheServerDidNothing(Mode mode) {
        for (WireServer.Reply refusal :
                List.of(reply(429, ""), reply(408, ""), reply(425, ""), reply(503, "", "Retry-After: 0"))) {
            server.answers(refusal, reply(204, ""));
            mode.call(retrying, POST);
            assertThat(keys()).containsExactly(null, null);
        }
    }

    @Test
    void aPostIsNotTriedAgainIfTheServerMayHaveActed() {
        assertOneAttempt(reply(502, "", "Retry-After: 0"), retrying, POST);
        assertOneAttempt(reply(504, ""), retrying, POST);
        assertOneAttempt(reply(503, "", "Retry-After: soon"), retrying, POST);
        assertOneAttempt(reply(429, ""), config, POST);
        assertOneAttempt(reply(429, ""), config.withRetries(QUICK.withStatuses(500)), POST);
        assertOneAttempt(reply(500, ""), config.withRetries(QUICK.withStatuses(500)), POST);
        assertOneAttempt(
                reply(502, ""),
                keyed.withRequestHook(r -> r.withHeaders(r.headers().removed(KEY))),
                POST);
        for (WireServer.Reply fault : List.of(WireServer.reset(), WireServer.stall(""))) {
            server.answers(fault);
            assertThatThrownBy(() -> Mode.BLOCKING.call(retrying.withTimeout(Duration.ofMillis(200)), POST))
                    .isInstanceOf(TransportException.class)
                    .hasMessageNotContaining("attempts");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aPostThatFoundNoConnectionIsTriedAgain(Mode mode) throws IOException {
        // It holds a port, and listens to nobody.
        try (Socket deaf = new Socket()) {
            deaf.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            ClientConfig with = retrying.withBaseUrl("http://127.0.0.1:" + deaf.getLocalPort());

            assertThatThrownBy(() -> mode.call(with, POST)).hasMessageEndingWith("(after 3 attempts)");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aKeyIsTheSameInAllAttemptsAndNewInEachCall(Mode mode) throws IOException {
        TokenProvider tokens = new TokenProvider() {
            @Override
            public CompletionStage<String> token(List<String> scopes) {
                return CompletableFuture.completedFuture("t");
            }

            @Override
            public boolean invalidate(String token) {
                return true;
            }
        };
        try (WireServer other = new WireServer()) {
            server.answers(
                    WireServer.reset(), reply(409, ""), reply(401, ""), reply(307, "", "Location: " + other.url()));
            mode.call(keyed.withCredentials(Credentials.tokens(tokens)), POST);
            String key = other.last().header(KEY);
            assertThat(keys()).containsExactly(key, key, key, key);

            server.answers(reply(303, "", "Location: /done"), reply(204, ""));
            mode.call(keyed, POST);
            assertThat(keys().get(0)).hasSize(36).isNotEqualTo(key);
            assertThat(keys().get(1)).isNull();
        }
    }

    @Test
    void aConflictIsFinalUnlessAnEarlierAttemptMayStillRun() {
        assertOneAttempt(reply(409, ""), keyed, POST);
        server.answers(reply(429, ""), reply(409, ""));
        assertThatThrownBy(() -> Mode.BLOCKING.call(keyed, POST)).hasMessageEndingWith("409 (after 2 attempts)");
    }

    @Test
    void aKeyTakesTheDeclaredHeaderAndFitsItsSchema() {
        assertThat(declaredKey(TestCodecs.STRING, false, Option.apply("mine"))).isEqualTo("mine");
        assertThat(declaredKey(TestCodecs.STRING.where(Rule.maxLength(25)), false, Option.empty()))
                .hasSize(25);
        assertThat(declaredKey(TestCodecs.STRING.where(Rule.minLength(40)), false, Option.empty()))
                .hasSize(40);
        assertThat(UUID.fromString(declaredKey(TestCodecs.STRING, true, Option.empty()))
                        .version())
                .isEqualTo(7);
        assertThatThrownBy(() -> declaredKey(TestCodecs.INT, false, Option.empty()))
                .hasMessageContaining("no random key fits the schema of Once");
    }

    private String declaredKey(JsonCodec<?> codec, boolean isOrdered, Object argument) {
        server.answers(reply(502, ""), reply(204, ""));
        Operation patch = operation("PATCH", "/", Argument.header("Once", codec))
                .keyedBy("Once", isOrdered)
                .responses();
        Mode.BLOCKING.call(keyed, patch, argument);
        assertThat(keys()).containsExactly(null, null);
        assertThat(server.requests.get(0).header("Once"))
                .isEqualTo(server.last().header("Once"));
        return server.last().header("Once");
    }

    @Test
    void aRepeatableRequestSaysWhenItWasFirstSent() {
        Mode.BLOCKING.call(config.withRetries(QUICK.withIdempotencyKey("Repeatability-Request-ID")), POST);

        assertThat(server.last().header("Repeatability-Request-ID")).hasSize(36);
        assertThat(server.last().header("Repeatability-First-Sent")).endsWith(" GMT");
    }

    @Test
    void aKeyFromTheConfigurationServesOneCall() {
        ClientConfig fixed = keyed.withHeader("idempotency-key", "k");
        Mode.BLOCKING.call(fixed, POST);

        assertThatThrownBy(() -> Mode.ASYNC.call(fixed.withHeader("X-Other", "1"), POST))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("already the key");
        Mode.BLOCKING.call(fixed.withHeader(KEY, "k"), POST);
        assertThat(keys()).containsExactly("k", "k");
    }

    @Test
    void aHookChoosesTheKeyOnlyOnce() {
        server.answers(reply(502, ""), reply(204, ""));
        Mode.BLOCKING.call(keyed.withRequestHook(r -> r.withHeader(KEY, "k" + server.requests.size())), POST);

        assertThat(keys()).containsExactly("k0", "k0");
    }

    private List<String> keys() {
        return server.requests.stream().map(each -> each.header(KEY)).toList();
    }

    private void assertOneAttempt(WireServer.Reply reply, ClientConfig with, Operation operation, Object... arguments) {
        server.answers(reply);
        assertThatThrownBy(() -> Mode.BLOCKING.call(with, operation, arguments)).isInstanceOf(ApiException.class);
        assertThat(server.requests).hasSize(1);
    }
}
