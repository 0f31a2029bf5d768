package dev.scalaapi.runtime.internal.client;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.client.ClientConfig;
import dev.scalaapi.runtime.client.ClientRequest;
import dev.scalaapi.runtime.client.ClientResponse;
import dev.scalaapi.runtime.internal.client.auth.CredentialSelector;
import dev.scalaapi.runtime.internal.client.exchange.ExchangeLimits;
import dev.scalaapi.runtime.internal.client.exchange.Futures;
import dev.scalaapi.runtime.internal.client.exchange.TransportFaults;
import dev.scalaapi.runtime.internal.client.exchange.Urls;
import dev.scalaapi.runtime.internal.client.request.BaseUrls;
import dev.scalaapi.runtime.internal.client.request.IdempotencyKey;
import dev.scalaapi.runtime.internal.client.request.PreferredTypes;
import dev.scalaapi.runtime.internal.client.request.RequestWriter;
import dev.scalaapi.runtime.internal.client.request.RequestWriter.Draft;
import dev.scalaapi.runtime.internal.client.request.TypeChecks;
import dev.scalaapi.runtime.internal.client.response.CallResult;
import dev.scalaapi.runtime.internal.client.response.DeclaredResponses;
import dev.scalaapi.runtime.internal.client.response.ResponseReader;
import dev.scalaapi.runtime.internal.client.settings.ClientSettings;
import dev.scalaapi.runtime.internal.http.Failures;
import dev.scalaapi.runtime.internal.http.PercentEncoding;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.OperationTable;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes the calls of one generated client, with Scala values. Thread-safe. */
public final class Caller {
    private final OperationTable table;
    private final ClientConfig config;
    private final ClientSettings settings;
    private final TypeChecks types;
    private final BaseUrls baseUrls;
    private final CredentialSelector selector;
    private final Headers headers;
    private final Map<Operation, CallPlan> plans = new ConcurrentHashMap<>();

    /** Throws {@link IllegalArgumentException} if the configuration does not fit the spec. */
    public Caller(OperationTable table, ClientConfig config) {
        this.table = table;
        this.config = config;
        settings = config.settings();
        types = new TypeChecks(table, settings);
        baseUrls = new BaseUrls(table, settings);
        selector = new CredentialSelector(table.apiInfo().schemes(), settings.secretsByScheme, settings.secretsForAll);
        headers = Headers.of("User-Agent", table.apiInfo().userAgent()).updated(settings.headers);
    }

    /** A caller with a changed configuration, which still holds the same transport and token providers. */
    public Caller withConfig(Function<ClientConfig, ClientConfig> change) {
        return new Caller(table, Objects.requireNonNull(change.apply(config), "the change gave null"));
    }

    public OperationTable table() {
        return table;
    }

    /** Does all the work on this thread, which an interrupt cancels. */
    public CallResult call(Operation operation, @Nullable Object[] arguments) {
        return call(operation, arguments, UnaryOperator.identity());
    }

    /** The same, with a change to the request that the arguments give. */
    public CallResult call(Operation operation, @Nullable Object[] arguments, UnaryOperator<Draft> change) {
        CallAttempts attempts = new CallAttempts(planOf(operation), settings, arguments, change, this::sendAgain);
        try {
            return run(attempts);
        } catch (InterruptedException e) {
            attempts.abandon();
            throw TransportFaults.interrupted(operation.id(), e);
        } catch (RuntimeException e) {
            attempts.abandon();
            throw e;
        }
    }

    /** Never throws: every fault is in the future, which can be cancelled. */
    public <R extends @Nullable Object> CompletableFuture<R> callAsync(
            Operation operation, Supplier<@Nullable Object[]> arguments, Function<CallResult, R> convert) {
        return callAsync(operation, arguments, UnaryOperator.identity(), convert);
    }

    public <R extends @Nullable Object> CompletableFuture<R> callAsync(
            Operation operation,
            Supplier<@Nullable Object[]> arguments,
            UnaryOperator<Draft> change,
            Function<CallResult, R> convert) {
        return Futures.attempt(() -> new AsyncCall<>(
                        new CallAttempts(planOf(operation), settings, arguments.get(), change, this::sendAgain),
                        convert)
                .start());
    }

    /** Whether a call may carry credentials that are not among its arguments and headers. A transport may have its own. */
    public boolean addsCredentials(Operation operation) {
        return !planOf(operation).credentials().placed().isEmpty()
                || !settings.requestHooks.isEmpty()
                || settings.transport != null
                || !settings.tls.equals(settings.tls.anonymous());
    }

    /** A server that links to the next page copies the query, with any key in it. */
    public URI withoutCredentials(Operation operation, URI link) {
        List<String> starts = planOf(operation).credentials().placed().stream()
                .filter(each -> each.in() == Argument.In.QUERY)
                .map(each -> PercentEncoding.encode(each.name()) + "=")
                .toList();
        return Urls.withoutPairs(link, pair -> starts.stream().anyMatch(pair::startsWith));
    }

    /** The request with another idempotency key, if it has one. */
    public Draft withNewKey(Operation operation, Draft draft) {
        return IdempotencyKey.renewed(operation, settings, draft);
    }

    private CompletableFuture<CallResult> sendAgain(CallAttempts attempts) {
        return new AsyncCall<>(attempts, Function.identity()).start();
    }

    private CallResult run(CallAttempts attempts) throws InterruptedException {
        while (true) {
            ClientRequest request = attempts.request(secretsOf(attempts));
            Duration pause;
            try {
                ClientResponse response =
                        attempts.afterHooks(request, attempts.transport().send(request, attempts.limits()));
                pause = attempts.pauseAfter(request, response);
                if (pause == null) {
                    return attempts.result(request, response);
                }
            } catch (IOException e) {
                pause = attempts.pauseAfter(request, e);
            }
            TimeUnit.NANOSECONDS.sleep(pause.toNanos());
        }
    }

    private static List<String> secretsOf(CallAttempts attempts) throws InterruptedException {
        try {
            return attempts.secrets().get();
        } catch (ExecutionException e) {
            throw attempts.tokenFailure(Failures.unwrap(e));
        }
    }

    private CallPlan planOf(Operation operation) {
        CallPlan known = plans.get(operation);
        return known != null ? known : plans.computeIfAbsent(operation, this::plan);
    }

    private CallPlan plan(Operation operation) {
        List<Operation> siblings = table.operationsByName().values().stream()
                .filter(each -> each.baseName().equals(operation.baseName()) && !each.equals(operation))
                // A flag asks for its stream, and no media type does.
                .filter(each -> !each.setsStreamFlag() && !operation.setsStreamFlag())
                .toList();
        types.checkResponse(operation, siblings);
        List<String> preferred = settings.responseTypes;
        DeclaredResponses responses = new DeclaredResponses(
                operation.responses(),
                siblings,
                PreferredTypes.raw(operation, preferred).orElse(null),
                settings.rawResponses);
        String accept = PreferredTypes.accept(operation, !siblings.isEmpty(), preferred);
        return new CallPlan(
                table.apiInfo(),
                new RequestWriter(operation, baseUrls.of(operation), headers, types.preferredFor(operation), accept),
                types.ofRequest(operation, siblings),
                new ResponseReader.Expected(
                        operation,
                        responses,
                        settings.deviationPolicy,
                        settings.maxResponseBytes,
                        table.apiInfo().errorModels()),
                selector.select(operation.security()),
                new ExchangeLimits(
                        settings.timeout,
                        Objects.requireNonNullElse(settings.streamTimeout, settings.timeout),
                        settings.maxResponseBytes,
                        responses::streams));
    }
}
