package dev.scalaapi.runtime.internal.server.routing;

import dev.scalaapi.runtime.internal.server.exchange.BodyBuffer;
import dev.scalaapi.runtime.internal.server.exchange.BodyStorage;
import dev.scalaapi.runtime.internal.server.exchange.Refusals;
import dev.scalaapi.runtime.server.BodyCheck;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;

/** Settles which endpoint takes a request once its body is there: by signatures, and among webhooks at one URL. */
final class BodyRouting {
    private BodyRouting() {}

    /** If the request suits none, it gives the closest, which then refuses the request with its faults. */
    static Endpoint choose(List<Endpoint> candidates, RoutedRequest request, BodyBuffer body) {
        List<Endpoint> allowed = BodyStorage.decoding(body.size(), () -> allowedOf(candidates, request, body));
        if (allowed.isEmpty()) {
            throw Refusals.of(401, "The request's signature is missing or wrong.");
        } else if (allowed.size() == 1) {
            return allowed.get(0);
        }
        return allowed.stream()
                .map(each -> Map.entry(each, each.match(request, body)))
                .min(Map.Entry.comparingByValue(ArgumentReader.Match.BEST_FIRST))
                .orElseThrow()
                .getKey();
    }

    /** Each check is asked once, as it may record a nonce. */
    private static List<Endpoint> allowedOf(List<Endpoint> candidates, RoutedRequest request, BodyBuffer body) {
        Map<BodyCheck, Boolean> verdicts = new HashMap<>();
        List<Endpoint> allowed = new ArrayList<>(candidates);
        allowed.removeIf(endpoint -> !endpoint.checks().stream()
                .allMatch(check -> verdicts.computeIfAbsent(check, unused -> allows(check, request, body))));
        return allowed;
    }

    private static boolean allows(BodyCheck check, RoutedRequest request, BodyBuffer body) {
        try {
            return check.allows(body.toBytes(), request);
        } catch (Exception e) {
            throw new CompletionException(e);
        }
    }
}
