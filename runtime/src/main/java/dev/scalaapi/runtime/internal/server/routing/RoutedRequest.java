package dev.scalaapi.runtime.internal.server.routing;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.http.values.HeaderModels;
import dev.scalaapi.runtime.internal.server.exchange.ActiveRequest;
import dev.scalaapi.runtime.internal.server.exchange.Exchange;
import dev.scalaapi.runtime.support.Facade;
import dev.scalaapi.runtime.support.Operation;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A request, with the endpoint that serves it once that is known. */
public final class RoutedRequest extends ActiveRequest {
    /** The status with which the server itself refused the request, or zero. */
    public int refusedWith;

    private @Nullable Endpoint endpoint;
    private List<Endpoint> candidates = List.of();
    private @Nullable MediaVariant variant;
    private List<String> pathValues = List.of();

    public RoutedRequest(Exchange exchange) {
        super(exchange);
    }

    void bind(Endpoint chosen, List<String> rawPathValues) {
        endpoint = chosen;
        pathValues = rawPathValues;
        candidates = List.of();
    }

    public void unbind() {
        endpoint = null;
        pathValues = List.of();
        candidates = List.of();
    }

    /** Leaves the choice among webhooks at one URL until the body is there. */
    void bindAll(List<Endpoint> webhooks, List<String> rawPathValues) {
        bind(webhooks.get(0), rawPathValues);
        candidates = webhooks;
    }

    /** The webhooks that the body has yet to choose among; empty once the endpoint is settled. */
    List<Endpoint> candidates() {
        return candidates;
    }

    public Endpoint endpoint() {
        return Objects.requireNonNull(endpoint);
    }

    void choose(MediaVariant chosen) {
        variant = chosen;
    }

    /** The variant that serves the request, or the base variant until one is chosen. */
    MediaVariant variant() {
        return variant != null ? variant : endpoint().variants().base();
    }

    /** That of the variant; null if the request has none, or its body has yet to choose among webhooks. */
    public @Nullable Operation operation() {
        return endpoint == null || !candidates.isEmpty() ? null : variant().operation();
    }

    /** The operation in all its media types, beginning with the variant that serves the request. */
    public List<Operation> variants() {
        return Stream.concat(Stream.of(variant().operation()), endpoint().variants().operations.stream())
                .distinct()
                .toList();
    }

    @Override
    public List<String> pathValues() {
        return pathValues;
    }

    @Override
    public String operationId() {
        return endpoint == null
                ? "-"
                : candidates.isEmpty()
                        ? endpoint.operation().id()
                        : endpoint.routes().tag();
    }

    @Override
    public String pathTemplate() {
        return endpoint == null ? "-" : endpoint.operation().path();
    }

    @Override
    public Optional<String> responseType() {
        return endpoint == null ? Optional.empty() : variant().negotiation().chosenType(exchange);
    }

    @Override
    public void setResponseHeaders(Object model) {
        JsonCodec<Object> codec = Objects.requireNonNull(variant().operation().responseHeaders());
        resetResponseHeaders(responseHeaders()
                .updated(HeaderModels.write(codec, model instanceof Facade ? codec.fromJava(model) : model)));
    }
}
