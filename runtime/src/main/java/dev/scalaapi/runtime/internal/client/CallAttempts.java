package dev.scalaapi.runtime.internal.client;

import dev.scalaapi.runtime.client.ClientException;
import dev.scalaapi.runtime.client.ClientRequest;
import dev.scalaapi.runtime.client.ClientResponse;
import dev.scalaapi.runtime.client.TokenProvider;
import dev.scalaapi.runtime.client.Transport;
import dev.scalaapi.runtime.internal.client.auth.PlacedCredential;
import dev.scalaapi.runtime.internal.client.auth.Secret;
import dev.scalaapi.runtime.internal.client.auth.TokenTransport;
import dev.scalaapi.runtime.internal.client.exchange.Durations;
import dev.scalaapi.runtime.internal.client.exchange.Futures;
import dev.scalaapi.runtime.internal.client.exchange.Redaction;
import dev.scalaapi.runtime.internal.client.exchange.ReplayedBody;
import dev.scalaapi.runtime.internal.client.exchange.RequestPayload;
import dev.scalaapi.runtime.internal.client.exchange.TransportFaults;
import dev.scalaapi.runtime.internal.client.exchange.Urls;
import dev.scalaapi.runtime.internal.client.jdk.ProxyLogin;
import dev.scalaapi.runtime.internal.client.log.WireLog;
import dev.scalaapi.runtime.internal.client.request.IdempotencyKey;
import dev.scalaapi.runtime.internal.client.request.Redirects;
import dev.scalaapi.runtime.internal.client.request.RequestWriter;
import dev.scalaapi.runtime.internal.client.response.CallResult;
import dev.scalaapi.runtime.internal.client.response.Reconnection;
import dev.scalaapi.runtime.internal.client.response.ResponseReader;
import dev.scalaapi.runtime.internal.client.settings.ClientSettings;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The course of one call through its attempts: what to send next, and what each response or fault means. It neither
 * sends nor waits, so that blocking and asynchronous callers share it. One thread uses it at a time.
 */
final class CallAttempts {
    private static final CompletableFuture<List<String>> NO_SECRETS = CompletableFuture.completedFuture(List.of());

    private final CallPlan plan;
    private final ClientSettings settings;
    private final Redaction redaction = new Redaction();
    private final @Nullable RequestPayload payload;
    private final @Nullable IdempotencyKey key;
    private final RetryRule retries;
    private final @Nullable WireLog log;
    private RequestWriter.Draft draft;
    private List<String> secretsSent = List.of();
    private boolean leftOrigin;
    private boolean renewedToken;
    private int attempts = 1;
    private int redirects;
    private String redirectNote = "";

    private final RequestWriter.Draft first;
    private final Function<CallAttempts, CompletableFuture<CallResult>> sendAgain;

    /** Set once the call goes on after its result, to resume a stream of events. */
    private @Nullable String lastEventId;

    CallAttempts(
            CallPlan plan,
            ClientSettings settings,
            @Nullable Object[] arguments,
            UnaryOperator<RequestWriter.Draft> change,
            Function<CallAttempts, CompletableFuture<CallResult>> sendAgain) {
        this.plan = plan;
        this.sendAgain = sendAgain;
        this.settings = settings;
        try {
            draft = plan.typeCheck().apply(plan.writer().write(arguments));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(operationId() + ": " + e.getMessage(), e);
        }
        draft = change.apply(draft);
        first = draft;
        payload = draft.payload();
        key = IdempotencyKey.of(plan.expected().operation(), settings, draft);
        retries = new RetryRule(settings.backoff, key);
        log = WireLog.of(settings, plan.api(), plan.expected().operation(), arguments);
    }

    String operationId() {
        return plan.expected().operation().id();
    }

    Transport.Limits limits() {
        return plan.limits();
    }

    Transport transport() {
        return leftOrigin ? settings.anonymousTransport() : settings.chosenTransport();
    }

    /** None once a redirect has led to another origin. */
    private List<PlacedCredential> credentials() {
        return leftOrigin ? List.of() : plan.credentials().placed();
    }

    /** The secret of each credential. The future is complete at once, unless a token must be fetched. */
    CompletableFuture<List<String>> secrets() {
        CompletableFuture<List<String>> all = NO_SECRETS;
        for (PlacedCredential credential : credentials()) {
            all = all.thenCombine(secretOf(credential), (known, secret) -> {
                List<String> more = new ArrayList<>(known);
                more.add(Objects.requireNonNull(secret, "the token provider gave null"));
                return more;
            });
        }
        return all.isDone() ? all : Futures.within(settings.timeout, all);
    }

    private CompletableFuture<String> secretOf(PlacedCredential credential) {
        TokenProvider provider = credential.secret().provider();
        return provider == null
                ? CompletableFuture.completedFuture(credential.secret().value())
                : Futures.attempt(() ->
                        provider.token(credential.scopes(), tokenTransport()).toCompletableFuture());
    }

    private Transport tokenTransport() {
        return new TokenTransport(
                settings.chosenTransport(), settings.timeout, log == null ? UnaryOperator.identity() : log::ofTokens);
    }

    ClientException tokenFailure(Throwable fault) {
        String reason = fault instanceof TimeoutException
                ? "none came within " + Durations.words(settings.timeout)
                : TransportFaults.messageOf(fault);
        return new ClientException(operationId(), "no access token: " + reason, fault);
    }

    ClientRequest request(List<String> secrets) {
        ClientRequest request = ClientRequest.of(operationId(), draft.method(), draft.uri(), draft.headers());
        RequestPayload body = draft.payload();
        if (body != null) {
            request = request.withBody(body.content());
        }
        if (lastEventId != null && !lastEventId.isEmpty()) {
            request = request.withHeader("Last-Event-ID", lastEventId);
        }
        secretsSent = secrets;
        for (int i = 0; i < secrets.size(); i++) {
            PlacedCredential credential = credentials().get(i);
            if (credential.secret().kind() == Secret.Kind.BASIC) {
                redaction.hideBasic(secrets.get(i));
            } else {
                redaction.hide(secrets.get(i));
            }
            request = credential.addTo(request, secrets.get(i));
        }
        request = key == null ? request : key.addTo(request);
        if (!leftOrigin) {
            for (UnaryOperator<ClientRequest> hook : settings.requestHooks) {
                request = Objects.requireNonNull(hook.apply(request), "a request hook gave null");
            }
        }
        request.headers()
                .first("Authorization")
                .ifPresent(value -> redaction.hide(value.substring(value.indexOf(' ') + 1)));
        request = key == null ? request : key.afterHooks(request);
        if (log != null) {
            log.request(request, credentials(), secrets);
        }
        return request;
    }

    /** Shows the response to the hooks, and gives it with its whole body, whatever they read. */
    ClientResponse afterHooks(ClientRequest request, ClientResponse response) {
        if (log != null) {
            log.response(response);
        }
        if (response.body().isRepeatable() || settings.responseHooks.isEmpty()) {
            settings.responseHooks.forEach(hook -> hook.accept(request, response));
            return response;
        }
        ReplayedBody body = new ReplayedBody(response.body());
        try {
            settings.responseHooks.forEach(hook ->
                    hook.accept(request, ClientResponse.of(response.status(), response.headers(), body.lend())));
        } catch (Throwable e) {
            RequestPayload.closeQuietly(body.handOver());
            throw e;
        }
        return ClientResponse.of(response.status(), response.headers(), body.handOver());
    }

    /** The pause before the next attempt, or null if this response is the last. */
    @Nullable
    Duration pauseAfter(ClientRequest request, ClientResponse response) {
        boolean isLast = false;
        try {
            Duration pause = plan.expected().responses().success(response.status(), response.headers()) == null
                    ? pauseAfterRefusal(request.uri(), response)
                    : null;
            isLast = pause == null;
            return pause;
        } finally {
            if (!isLast) {
                RequestPayload.closeQuietly(response.body());
            }
        }
    }

    private @Nullable Duration pauseAfterRefusal(URI sent, ClientResponse response) {
        if (Redirects.isRedirect(response)) {
            return follow(sent, response) ? Duration.ZERO : null;
        } else if (response.status() == 401 && !renewedToken && invalidateTokens() && canResend()) {
            renewedToken = true;
            return Duration.ZERO;
        }
        return countIfRetried(canResend() ? retries.pause(attempts, draft.method(), response) : null);
    }

    /** The pause before the next attempt; throws if there is to be none. */
    Duration pauseAfter(ClientRequest request, IOException fault) {
        if (log != null) {
            log.failure(TransportFaults.describe(request.uri(), fault, redaction));
        }
        Duration pause =
                countIfRetried(canResend() ? retries.pause(attempts, draft.method(), request.uri(), fault) : null);
        if (pause == null) {
            throw TransportFaults.of(operationId(), request.uri(), fault, attemptsNote(), redaction);
        }
        return pause;
    }

    CallResult result(ClientRequest request, ClientResponse response) {
        String missing = plan.credentials().missingSchemes();
        boolean denied = response.status() == 401 || response.status() == 403;
        String hint = denied && !missing.isEmpty() ? " (no credentials are set for " + missing + ")" : "";
        hint += response.status() == 407 ? ProxyLogin.hint(request.uri()) : "";
        String note = redirectNote + hint + attemptsNote();
        ResponseReader reader = new ResponseReader(plan.expected(), request.uri(), response, redaction);
        if (lastEventId != null) {
            return reader.readResumed(note);
        } else if (settings.reconnects > 0 && canResend()) {
            reader.reconnectWith(new Reconnection(settings, draft.method(), this::resume));
        }
        return reader.read(note).from(draft.uri());
    }

    /** Starts anew, since a redirect may have expired. But a POST that led to a GET is not repeated. */
    private CompletableFuture<CallResult> resume(String id) {
        if (draft.method().equals(first.method())) {
            draft = first;
            leftOrigin = false;
        }
        lastEventId = id;
        attempts = 1;
        redirects = 0;
        renewedToken = false;
        return sendAgain.apply(this);
    }

    /** Closes what the caller gave as a stream, for a call that failed, perhaps before it was read. */
    void abandon() {
        if (log != null) {
            log.failure("the call was cancelled, or its request could not be sent");
        }
        if (payload != null) {
            payload.close();
        }
    }

    private boolean follow(URI sent, ClientResponse response) {
        try {
            if (redirects++ >= settings.maxRedirects) {
                throw new Redirects.Refused("the limit is " + settings.maxRedirects);
            }
            draft = Redirects.follow(draft, sent, response, redaction);
            leftOrigin |= !Urls.origin(draft.uri()).equals(Urls.origin(sent));
            return true;
        } catch (Redirects.Refused e) {
            redirectNote = " (the redirect was not followed: " + e.getMessage() + ")";
            return false;
        }
    }

    private boolean invalidateTokens() {
        boolean anyRenews = false;
        for (int i = 0; i < secretsSent.size(); i++) {
            TokenProvider provider = credentials().get(i).secret().provider();
            anyRenews |= provider != null && provider.invalidate(secretsSent.get(i));
        }
        return anyRenews;
    }

    private boolean canResend() {
        RequestPayload body = draft.payload();
        return body == null || body.isRepeatable();
    }

    private @Nullable Duration countIfRetried(@Nullable Duration pause) {
        attempts += pause == null ? 0 : 1;
        return pause;
    }

    private String attemptsNote() {
        return attempts == 1 ? "" : " (after " + attempts + " attempts)";
    }
}
