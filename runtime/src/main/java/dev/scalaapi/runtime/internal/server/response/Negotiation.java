package dev.scalaapi.runtime.internal.server.response;

import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.server.exchange.Exchange;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Representation;
import dev.scalaapi.runtime.support.Response;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Compares a request's Accept header with what an operation answers in. */
public final class Negotiation {
    private final List<Representation> offered;

    /** Whether anything goes: there may be no body, or it is a file of any type. */
    private final boolean isOpen;

    /** Clients repeat themselves, so the last header is not parsed again. */
    private volatile Ranked last = new Ranked("", 0);

    private record Ranked(String header, int rank) {}

    public Negotiation(Operation operation) {
        List<Response> successes =
                operation.responses().stream().filter(Response::isSuccess).toList();
        offered = successes.stream()
                .flatMap(response -> Stream.ofNullable(response.body()))
                .flatMap(body -> body.representations().stream())
                .toList();
        isOpen = offered.isEmpty()
                || successes.stream().anyMatch(response -> response.body() == null)
                || offered.stream().anyMatch(each -> each.mediaType().equals(MediaType.OCTETS));
    }

    public Stream<String> offeredTypes() {
        return offered.stream().map(each -> MediaType.parse(each.mediaType()).essence());
    }

    /** Zero if the request refuses all that is offered, and higher the more it wants the best of it. */
    public int rank(Exchange exchange) {
        String header = offered.isEmpty() ? "*/*" : AcceptHeader.textOf(exchange);
        Ranked known = last;
        if (!known.header().equals(header)) {
            AcceptHeader accept = AcceptHeader.parse(header);
            int best = offered.stream()
                    .mapToInt(each -> accept.rank(MediaType.parse(each.mediaType())))
                    .max()
                    .orElse(0);
            known = new Ranked(header, isOpen ? Math.max(1, best) : best);
            last = known;
        }
        return known.rank();
    }

    /** The offered type that the request wants most, unless that is a range. */
    public Optional<String> chosenType(Exchange exchange) {
        return offered.isEmpty()
                ? Optional.empty()
                : Optional.of(AcceptHeader.of(exchange).choose(offered).mediaType())
                        .filter(type -> !MediaType.parse(type).isRange());
    }
}
