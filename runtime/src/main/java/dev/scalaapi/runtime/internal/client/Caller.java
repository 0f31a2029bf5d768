package dev.scalaapi.runtime.internal.client;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.client.ClientConfig;
import dev.scalaapi.runtime.client.ClientRequest;
import dev.scalaapi.runtime.client.ClientResponse;
import dev.scalaapi.runtime.client.Transport;
import dev.scalaapi.runtime.internal.http.Failures;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.OperationTable;
import java.io.IOException;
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
import org.jspecify.annotations.Nullable;

/** Makes the calls of one generated client, with Scala values. Thread-safe. */
public final class Caller {
    private final OperationTable table;
    private final Settings settings;
    private final BaseUrls baseUrls;
    private final Keyring keyring;
    private final Headers headers;
    private final Transport transport;
    private final Map<Operation, Plan> plans = new ConcurrentHashMap<>();

    /** Throws {@link IllegalArgumentException} if the configuration does not fit the spec. */
    public Caller(OperationTable table, ClientConfig config) {
        this.table = table;
        settings = config.settings();
        baseUrls = new BaseUrls(table, settings);
        keyring = new Keyring(table.apiInfo().schemes(), settings);
        headers = Headers.of("User-Agent", table.apiInfo().userAgent()).updated(settings.headers());
        transport = Objects.requireNonNullElseGet(settings.transport(), Transport::shared);
    }

    public OperationTable table() {
        return table;
    }

    /** Does all the work on this thread, which an interrupt cancels. */
    public Outcome call(Operation operation, @Nullable Object[] arguments) {
        Call call = new Call(planOf(operation), settings, arguments);
        try {
            return run(call);
        } catch (InterruptedException e) {
            call.abandon();
            throw Faults.interrupted(operation.id(), e);
        } catch (RuntimeException e) {
            call.abandon();
            throw e;
        }
    }

    /** Never throws: every fault is in the future, which can be cancelled. */
    public <R extends @Nullable Object> CompletableFuture<R> callAsync(
            Operation operation, Supplier<@Nullable Object[]> arguments, Function<Outcome, R> present) {
        return Futures.attempt(() ->
                new AsyncCall<>(new Call(planOf(operation), settings, arguments.get()), transport, present).start());
    }

    private Outcome run(Call call) throws InterruptedException {
        while (true) {
            ClientRequest request = call.request(secretsOf(call));
            Duration pause;
            try {
                ClientResponse response = transport.send(request, call.limits());
                pause = call.after(request, response);
                if (pause == null) {
                    return call.outcome(request, response);
                }
            } catch (IOException e) {
                pause = call.after(request, e);
            }
            TimeUnit.NANOSECONDS.sleep(pause.toNanos());
        }
    }

    private static List<String> secretsOf(Call call) throws InterruptedException {
        try {
            return call.secrets().get();
        } catch (ExecutionException e) {
            throw call.withoutToken(Failures.unwrap(e));
        }
    }

    private Plan planOf(Operation operation) {
        Plan known = plans.get(operation);
        return known != null ? known : plans.computeIfAbsent(operation, this::plan);
    }

    private Plan plan(Operation operation) {
        Answers answers = new Answers(operation.responses());
        return new Plan(
                operation,
                new RequestWriter(operation, baseUrls.of(operation), headers),
                answers,
                keyring.select(operation.security()),
                new ExchangeLimits(
                        settings.timeout(),
                        Objects.requireNonNullElse(settings.streamTimeout(), settings.timeout()),
                        settings.maxResponseBytes(),
                        answers::streams));
    }
}
