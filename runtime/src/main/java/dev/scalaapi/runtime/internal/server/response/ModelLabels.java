package dev.scalaapi.runtime.internal.server.response;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.contract.ResponseRules;
import dev.scalaapi.runtime.internal.server.exchange.PreparedReply;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Representation;
import dev.scalaapi.runtime.support.Response;
import dev.scalaapi.runtime.support.RouteTable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the media types of a reply that was made from a bare model. */
public final class ModelLabels {
    private final List<RouteTable> served;
    private final Map<JsonCodec<Object>, List<Representation>> anywhere = new ConcurrentHashMap<>();

    public ModelLabels(List<RouteTable> served) {
        this.served = served;
    }

    /** Those of the model at this status, else those of other JSON there, else those that it has as any failure. */
    public PreparedReply apply(@Nullable Operation operation, PreparedReply reply, PreparedReply.Value model) {
        List<Response> declared =
                operation == null ? List.of() : new ResponseRules(operation.responses()).declared(reply.status());
        List<Representation> ways = waysOf(model.codec(), declared.stream());
        if (ways.isEmpty()) {
            // The model may be one case of what is declared.
            ways = bodiesOf(declared.stream())
                    .flatMap(body -> body.representations().stream())
                    .filter(each -> each.format() == Format.JSON)
                    .toList();
        }
        if (ways.isEmpty()) {
            ways = anywhere.computeIfAbsent(model.codec(), codec -> waysOf(codec, allFailures()));
        }
        if (ways.isEmpty() || reply.headers().contains("Content-Type")) {
            return reply.from(null);
        }
        Response.Body body = new Response.Body(ways.get(0).format(), ways.get(0).mediaType(), model.codec(), ways);
        return reply.withBodyOf(new ResponseBodyWriter(body).negotiable(reply.status(), model.value()));
    }

    private Stream<Response> allFailures() {
        return served.stream()
                .flatMap(routes -> routes.operations().operationsByName().values().stream())
                .flatMap(operation -> operation.responses().stream())
                .filter(response -> !response.isSuccess());
    }

    private static List<Representation> waysOf(JsonCodec<Object> model, Stream<Response> responses) {
        return bodiesOf(responses)
                .filter(body -> body.codec().shape().core().equals(model.shape().core()))
                .map(Response.Body::representations)
                .findFirst()
                .orElse(List.of());
    }

    private static Stream<Response.Body> bodiesOf(Stream<Response> responses) {
        return responses.flatMap(response -> Stream.ofNullable(response.body()));
    }
}
