package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.server.ErrorReply;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares a request's Accept header with what an operation answers in. */
final class Negotiation {
    private static final Pattern ZERO = Pattern.compile("0(\\.0*)?");

    /** Empty if anything goes: there is no body, or it is a file of any type. */
    private final List<MediaType> offered;

    /** Clients repeat themselves, so the last header that passed is not parsed again. */
    private volatile String lastAccepted = "*/*";

    Negotiation(Operation operation) {
        List<Response> successes =
                operation.responses().stream().filter(Response::isSuccess).toList();
        boolean isOpen = successes.stream()
                .map(Response::body)
                .anyMatch(body -> body == null || body.mediaType().equals(MediaType.OCTETS));
        offered = isOpen
                ? List.of()
                : successes.stream()
                        .map(response -> Objects.requireNonNull(response.body()))
                        .map(body -> MediaType.parse(body.mediaType()))
                        .toList();
    }

    void require(Exchange exchange) {
        if (!isAcceptable(exchange)) {
            String types = offered.stream().map(MediaType::essence).distinct().collect(Collectors.joining(" or "));
            throw ErrorReply.problem(406, "The answer is " + types + ", which the Accept header does not allow.");
        }
    }

    boolean isAcceptable(Exchange exchange) {
        String first = offered.isEmpty() ? null : exchange.header("Accept");
        if (first == null || first.equals(lastAccepted) || first.isBlank()) {
            return true;
        }
        String all = String.join(",", exchange.headerLines("Accept"));
        List<MediaType> ranges = Stream.of(all.split(",")).map(MediaType::parse).toList();
        boolean acceptable = offered.stream().anyMatch(type -> allows(ranges, type));
        if (acceptable) {
            lastAccepted = all;
        }
        return acceptable;
    }

    /** The most specific range that fits decides, and a quality of zero refuses. */
    private static boolean allows(List<MediaType> ranges, MediaType type) {
        return ranges.stream()
                .filter(range -> closeness(range, type) > 0)
                .max(Comparator.comparingInt(range -> closeness(range, type)))
                .filter(range ->
                        !ZERO.matcher(range.parameters().getOrDefault("q", "1")).matches())
                .isPresent();
    }

    private static int closeness(MediaType range, MediaType type) {
        if (range.includes(type)) {
            return range.type().equals("*") ? 1 : range.isRange() ? 2 : 4;
        }
        return type.includes(range) || (range.isJson() && type.isJson()) ? 3 : 0;
    }
}
