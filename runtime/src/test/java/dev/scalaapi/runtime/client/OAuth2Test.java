package dev.scalaapi.runtime.client;

import static dev.scalaapi.runtime.client.WireServer.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.internal.client.Caller;
import dev.scalaapi.runtime.internal.client.auth.TokenCache;
import dev.scalaapi.runtime.internal.client.auth.TokenEndpoint;
import dev.scalaapi.runtime.internal.client.response.CallResult;
import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Scheme;
import dev.scalaapi.runtime.support.Security;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OAuth2Test extends WireTest {
    private static final ApiInfo API = Mode.API.securedBy(Scheme.of("oauth", Scheme.Kind.OAUTH2));
    private static final Operation WRITE = operation("POST", "/")
            .security(Security.of("oauth", "write", "read"))
            .responses();

    private static final Duration PATIENT = Duration.ofSeconds(30);

    private final WireServer issuer = new WireServer();

    @AfterEach
    void stopIssuer() throws IOException {
        issuer.close();
    }

    @Test
    void concurrentCallsShareOneTokenRequestThatCancellingOneDoesNotEnd() {
        CountDownLatch allAsked = new CountDownLatch(1);
        issuer.answers((request, socket) -> {
            allAsked.await();
            json(200, "{\"access_token\":\"t1\",\"expires_in\":\"3600\"}").send(request, socket);
        });
        Caller caller = Mode.caller(API, using(OAuth2.clientCredentials(issuer.url(), "id:1", "s")));
        var calls = Stream.generate(() -> caller.callAsync(WRITE, () -> new Object[0], CallResult::status))
                .limit(20)
                .toList();

        calls.get(0).cancel(true);
        allAsked.countDown();

        assertThat(calls.stream().skip(1).map(CompletableFuture::join)).containsOnly(204);
        assertThat(issuer.requests).hasSize(1);
        assertThat(issuer.last().text()).isEqualTo("grant_type=client_credentials&scope=read%20write");
        assertThat(issuer.last().header("Authorization")).isEqualTo("Basic aWQlM0ExOnM=");
        assertThat(server.requests)
                .hasSize(19)
                .allMatch(each -> each.header("Authorization").equals("Bearer t1"));
    }

    @ParameterizedTest
    @EnumSource
    void aRefusedTokenIsRenewedOnceWithTheRotatedRefreshToken(Mode mode) {
        List<String> stored = new ArrayList<>();
        issuer.answers(
                json(200, "{\"access_token\":\"t1\",\"refresh_token\":\"r2\"}"),
                json(200, "{\"access_token\":\"t2\"}"));
        server.answers(json(401, ""));
        ClientConfig with =
                using(OAuth2.refreshToken(issuer.url(), "app", "", "r1").withRefreshTokenListener(stored::add));

        assertThatThrownBy(() -> mode.call(API, with, WRITE)).isInstanceOf(ApiException.class);

        assertThat(server.requests).map(each -> each.header("Authorization")).containsExactly("Bearer t1", "Bearer t2");
        assertThat(issuer.requests)
                .map(WireServer.Request::text)
                .containsExactly(
                        "grant_type=refresh_token&refresh_token=r1&client_id=app",
                        "grant_type=refresh_token&refresh_token=r2&client_id=app");
        assertThat(stored).containsExactly("r2");
    }

    @ParameterizedTest
    @EnumSource
    void aFailureSaysWhyAndIsNotKept(Mode mode) {
        issuer.answers(
                json(401, "{\"error\":\"invalid_client\",\"error_description\":\"hush is wrong\"}"),
                json(200, "{\"access_token\":\"t\"}"));
        ClientConfig with = using(OAuth2.clientCredentials(issuer.url() + "/token", "id", "hush")
                .withSecretInBody()
                .withScopes("all")
                .withParameter("audience", "api"));

        assertThatThrownBy(() -> mode.call(API, with, WRITE))
                .isExactlyInstanceOf(ClientException.class)
                .hasMessageStartingWith("op: no access token")
                .hasMessageEndingWith("/token answered 401 without a token: invalid_client: *** is wrong");
        mode.call(API, with, WRITE);

        assertThat(issuer.last().text())
                .isEqualTo("grant_type=client_credentials&scope=all&audience=api&client_id=id&client_secret=hush");
    }

    @ParameterizedTest
    @EnumSource
    void aProviderThatNeverAnswersTimesOut(Mode mode) {
        ClientConfig with = using(scopes -> new CompletableFuture<>()).withTimeout(Duration.ofMillis(50));

        assertThatThrownBy(() -> mode.call(API, with, WRITE)).hasMessage("op: no access token: none came within 50 ms");
    }

    @ParameterizedTest
    @EnumSource
    void aHungTokenRequestFailsOnlyTheCallThatRanOutOfTime(Mode mode) throws InterruptedException {
        issuer.answers(WireServer.stall(""), json(200, "{\"access_token\":\"t\"}"));
        ClientConfig with = using(OAuth2.clientCredentials(issuer.url(), "id", "s"));
        var patient = Mode.caller(API, with.withTimeout(Duration.ofSeconds(20)), WRITE)
                .callAsync(WRITE, () -> new Object[0], CallResult::status);
        issuer.awaitRequest();

        assertThatThrownBy(() -> mode.call(API, with.withTimeout(Duration.ofMillis(50)), WRITE))
                .isInstanceOf(ClientException.class);

        assertThat(patient.join()).isEqualTo(204);
        mode.call(API, with, WRITE);
        assertThat(issuer.requests).hasSize(2);
    }

    @Test
    void aRefreshTokenIsNotSentAgainForAnImpatientCall() {
        List<CompletableFuture<TokenEndpoint.Grant>> requests = new CopyOnWriteArrayList<>();
        Supplier<CompletableFuture<TokenEndpoint.Grant>> fetch = () -> {
            requests.add(new CompletableFuture<>());
            return requests.get(requests.size() - 1);
        };
        TokenCache shared = new TokenCache(System::nanoTime, true);
        TokenCache deserted = new TokenCache(System::nanoTime, true);
        var patient = shared.token(fetch, PATIENT);

        Stream.of(shared, deserted, deserted)
                .map(cache -> cache.token(fetch, Duration.ofMillis(1)))
                .toList()
                .forEach(call -> assertThatThrownBy(call::join).hasCauseInstanceOf(TimeoutException.class));

        assertThat(requests).hasSize(2);
        requests.get(0).complete(new TokenEndpoint.Grant("slow", Duration.ofHours(1), null));
        assertThat(patient.join()).isEqualTo("slow");
        // A request that all have given up holds up no later call.
        assertThat(deserted.token(() -> requests.get(0), PATIENT)).isCompletedWithValue("slow");
    }

    @Test
    void aLateTokenIsKept() {
        TokenCache cache = new TokenCache(System::nanoTime, false);
        CompletableFuture<TokenEndpoint.Grant> slow = new CompletableFuture<>();
        assertThatThrownBy(cache.token(() -> slow, Duration.ofMillis(1))::join)
                .hasCauseInstanceOf(TimeoutException.class);

        slow.complete(new TokenEndpoint.Grant("late", Duration.ofHours(1), null));

        assertThat(cache.token(CompletableFuture::new, PATIENT)).isCompletedWithValue("late");
    }

    @Test
    void aTokenThatCannotBeSentIsTheEndpointsFault() {
        issuer.answers(json(200, "{\"access_token\":\"a\\nb\"}"));

        assertThatThrownBy(
                        () -> Mode.BLOCKING.call(API, using(OAuth2.clientCredentials(issuer.url(), "i", "s")), WRITE))
                .isExactlyInstanceOf(ClientException.class)
                .hasMessageEndingWith("gave a token that no header can hold");
    }

    @Test
    void aTokenIsRenewedJustBeforeItExpires() {
        AtomicLong seconds = new AtomicLong();
        TokenCache cache = new TokenCache(() -> seconds.get() * 1_000_000_000, false);
        Supplier<CompletableFuture<TokenEndpoint.Grant>> fetch = () ->
                CompletableFuture.completedFuture(new TokenEndpoint.Grant("at " + seconds, Duration.ofHours(1), null));

        assertThat(cache.token(fetch, PATIENT).join()).isEqualTo("at 0");
        seconds.set(3569);
        cache.forget("another");
        assertThat(cache.token(fetch, PATIENT).join()).isEqualTo("at 0");
        seconds.set(3570);
        assertThat(cache.token(fetch, PATIENT).join()).isEqualTo("at 3570");
    }

    private ClientConfig using(TokenProvider provider) {
        return config.withCredentials("oauth", Credentials.tokens(provider));
    }
}
