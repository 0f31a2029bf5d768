package dev.scalaapi.runtime.internal.server.routing;

import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.json.ValuePaths;
import dev.scalaapi.runtime.internal.server.body.RequestBodyReader;
import dev.scalaapi.runtime.internal.server.exchange.Exchange;
import dev.scalaapi.runtime.internal.server.exchange.Refusals;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.server.ErrorReply;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.RouteTable;
import dev.scalaapi.runtime.support.StreamFlag;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.json4s.JBool;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/** The methods that serve one operation, which differ in their media types, and the choice among them. */
final class MediaVariants {
    final List<Operation> operations;
    private final List<MediaVariant> all;
    private final MediaVariant base;

    /** Those that a flag asks for, by the name of the method whose place they then take. */
    private final Map<String, MediaVariant> streams = new HashMap<>();

    /** {@code operations} begin with the base. */
    MediaVariants(RouteTable routes, List<Operation> operations, PathTemplate template, ServerSettings settings) {
        this.operations = operations;
        List<MediaVariant> served = new ArrayList<>();
        for (Operation operation : operations) {
            if (routes.serves(operation)) {
                MediaVariant variant = MediaVariant.of(routes, operation, template, settings);
                StreamFlag flag = operation.streamFlag();
                if (flag != null && flag.streams()) {
                    streams.put(flag.twin(), variant);
                } else {
                    served.add(variant);
                }
            }
        }
        base = served.get(0);
        // Only a mock serves these. They know more of a body than the base does, so they win a tie with it.
        served.sort(Comparator.comparing(each -> !each.operation().isClientOnly()));
        // No request can ask for lines that have the media type of the base, so they are sent if the service has them.
        served.sort(Comparator.comparing(each -> !hasLinesLabelledJson(each.operation())));
        all = List.copyOf(served);
    }

    boolean takeForm() {
        return all.stream()
                .flatMap(each -> Stream.ofNullable(each.operation().body()))
                .flatMap(body -> body.representations().stream())
                .anyMatch(each -> each.format() == Format.FORM || each.format() == Format.MULTIPART);
    }

    private static boolean hasLinesLabelledJson(Operation operation) {
        return operation.responses().stream()
                .flatMap(response -> Stream.ofNullable(response.body()))
                .anyMatch(body -> body.format() == Format.JSON_LINES
                        && MediaType.parse(body.mediaType()).essence().equals(MediaType.JSON));
    }

    MediaVariant base() {
        return base;
    }

    boolean takesBody(Exchange exchange) {
        return all.stream()
                .anyMatch(each -> each.body() == null
                        ? !RequestBodyReader.isSent(exchange)
                        : each.body().takes(exchange));
    }

    boolean isAcceptable(Exchange exchange) {
        return all.stream().anyMatch(each -> rank(each, exchange) > 0);
    }

    /** The flag is not yet read, so a request may accept either the plain result or the stream. */
    private int rank(MediaVariant variant, Exchange exchange) {
        MediaVariant stream = streams.get(variant.operation().name());
        int own = variant.negotiation().rank(exchange);
        return stream == null || own > 0 ? own : stream.negotiation().rank(exchange);
    }

    /** The method that takes the place of this one, if its arguments ask for a stream. The Accept header has no say. */
    @Nullable
    MediaVariant streamFor(MediaVariant plain, @Nullable Object[] arguments) {
        MediaVariant stream = streams.get(plain.operation().name());
        StreamFlag flag = stream == null ? null : stream.operation().streamFlag();
        if (flag == null) {
            return null;
        }
        Shape holder =
                plain.operation().arguments().get(flag.argument()).codec().shape();
        JValue given = ValuePaths.read(holder, arguments[flag.argument()], flag.path());
        return (given instanceof JBool set ? set.value() : flag.isOnByDefault()) ? stream : null;
    }

    /** Those that read the request's body alike and give an answer that it accepts, the most wanted first. Never empty. */
    List<MediaVariant> candidates(Exchange exchange) {
        if (all.size() == 1 && base.negotiation().rank(exchange) > 0) {
            return all;
        } else if (!isAcceptable(exchange)) {
            throw notAcceptable(all);
        }
        MediaVariant reader = Collections.max(all, Comparator.comparingInt(each -> fitOf(each, exchange)));
        if (fitOf(reader, exchange) == 0 && base.body() != null && RequestBodyReader.isSent(exchange)) {
            throw RequestBodyReader.unsupported(all.stream()
                    .flatMap(each -> Objects.requireNonNull(each.operation().body()).mediaTypes().stream()));
        }
        MediaVariant chosen = fitOf(reader, exchange) == 0 ? base : reader;
        List<MediaVariant> readers = all.stream().filter(chosen::readsAs).toList();
        List<MediaVariant> wanted = readers.stream()
                .filter(each -> rank(each, exchange) > 0)
                .sorted(Comparator.comparingInt(each -> -rank(each, exchange)))
                .toList();
        if (wanted.isEmpty()) {
            throw notAcceptable(readers);
        }
        return wanted;
    }

    private static int fitOf(MediaVariant variant, Exchange exchange) {
        boolean isLabelled = RequestBodyReader.isSent(exchange) || exchange.header("Content-Type") != null;
        return variant.body() == null || !isLabelled ? 0 : variant.body().fit(exchange);
    }

    /** The refusal of a request whose last candidate the service does not implement. */
    ErrorReply unimplemented(MediaVariant last, Exchange exchange) {
        if (last.negotiation().rank(exchange) == 0) {
            return notAcceptable(List.of(last));
        } else if (!last.operation().isVariant()) {
            return Refusals.of(501, "This server does not implement the operation.");
        }
        return last.readsAs(base)
                ? notAcceptable(List.of(base))
                : RequestBodyReader.unsupported(
                        Objects.requireNonNull(base.operation().body()).mediaTypes().stream());
    }

    private static ErrorReply notAcceptable(List<MediaVariant> variants) {
        String types = variants.stream()
                .flatMap(each -> each.negotiation().offeredTypes())
                .distinct()
                .collect(Collectors.joining(" or "));
        return Refusals.of(406, "The answer is " + types + ", which the Accept header does not allow.");
    }

    /** Whether the answer depends on the Accept header, as caches must know. */
    boolean negotiates() {
        return all.stream()
                        .flatMap(each -> each.negotiation().offeredTypes())
                        .distinct()
                        .count()
                > 1;
    }
}
