package dev.scalaapi.runtime.server;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.client.ClientResponse;
import dev.scalaapi.runtime.client.Transport;
import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.api.common.Attributes;
import io.opentelemetry.api.common.AttributesBuilder;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import io.opentelemetry.context.propagation.TextMapGetter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** A span and a duration for each request, by operation id. Copy this class into your project. */
public record Telemetry(OpenTelemetry otel) {
    private static final List<Double> SECONDS = List.of(.005, .01, .025, .05, .1, .25, .5, 1., 2.5, 5., 10.);

    public Transport client(Transport inner) {
        return (request, limits) -> observe(
                SpanKind.CLIENT,
                Context.current(),
                request.operationId(),
                request.method(),
                ClientResponse::status,
                trace -> {
                    Map<String, String> added = new HashMap<>();
                    otel.getPropagators().getTextMapPropagator().inject(trace, added, Map::put);
                    Headers headers = request.headers();
                    for (Map.Entry<String, String> header : added.entrySet()) {
                        headers = headers.updated(header.getKey(), header.getValue());
                    }
                    return inner.sendAsync(request.withHeaders(headers), limits);
                });
    }

    public Middleware server() {
        return (context, next) -> {
            Context parent = otel.getPropagators()
                    .getTextMapPropagator()
                    .extract(Context.root(), context.headers(), new HeaderGetter());
            return observe(SpanKind.SERVER, parent, context.operationId(), context.method(), Reply::status, trace -> {
                Span.fromContext(trace).setAttribute("http.route", context.pathTemplate());
                context.setAttribute("trace", trace);
                return next.proceed();
            });
        };
    }

    /** Gives the work's own future, so that cancelling it still ends the exchange. */
    private <R, F extends CompletionStage<R>> F observe(
            SpanKind kind,
            Context parent,
            String operationId,
            String method,
            ToIntFunction<R> statusOf,
            Function<Context, F> work) {
        Span span = otel.getTracer("scalaapi")
                .spanBuilder(operationId)
                .setSpanKind(kind)
                .setParent(parent)
                .startSpan();
        long start = System.nanoTime();
        F result;
        try (Scope ignored = parent.with(span).makeCurrent()) {
            result = work.apply(Context.current());
        }
        result.whenComplete((response, failure) -> {
            AttributesBuilder labels =
                    Attributes.builder().put("operation.id", operationId).put("http.request.method", method);
            if (failure == null) {
                labels.put("http.response.status_code", statusOf.applyAsInt(response));
            } else {
                Throwable cause = failure.getCause() == null ? failure : failure.getCause();
                labels.put("error.type", cause.getClass().getName());
                span.recordException(cause);
            }
            if (failure != null || statusOf.applyAsInt(response) >= (kind == SpanKind.CLIENT ? 400 : 500)) {
                span.setStatus(StatusCode.ERROR);
            }
            otel.getMeter("scalaapi")
                    .histogramBuilder(
                            kind == SpanKind.CLIENT ? "http.client.request.duration" : "http.server.request.duration")
                    .setUnit("s")
                    .setExplicitBucketBoundariesAdvice(SECONDS)
                    .build()
                    .record((System.nanoTime() - start) / 1e9, labels.build());
            span.setAllAttributes(labels.build()).end();
        });
        return result;
    }

    private static final class HeaderGetter implements TextMapGetter<Headers> {
        @Override
        public Iterable<String> keys(Headers headers) {
            return headers.toMap().keySet();
        }

        @Override
        public String get(Headers headers, String name) {
            return headers.first(name).orElse(null);
        }
    }
}
