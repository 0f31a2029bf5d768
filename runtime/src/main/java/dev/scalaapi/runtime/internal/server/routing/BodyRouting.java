package dev.scalaapi.runtime.internal.server.routing;

import dev.scalaapi.runtime.internal.server.body.Admission;
import dev.scalaapi.runtime.internal.server.exchange.BodyBuffer;
import dev.scalaapi.runtime.internal.server.exchange.Refusals;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.weight.Weight;
import dev.scalaapi.runtime.server.BodyCheck;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Settles which endpoint takes a request once its body is there: by signatures, and among webhooks at one URL. */
final class BodyRouting {
    private BodyRouting() {}

    /** If the request suits none, it gives the closest, which then refuses the request with its faults. */
    static CompletableFuture<Endpoint> choose(
            List<Endpoint> candidates, RoutedRequest request, BodyBuffer body, ServerSettings settings) {
        // A check gets the bytes, and may make a text or a copy of them.
        return Admission.of(request, settings, body.size(), () -> Weight.NONE.plusScratch(4 * body.size()))
                .thenCompose(unused -> {
                    List<Endpoint> allowed = allowedOf(candidates, request, body);
                    request.storage(settings).keep(0);
                    if (allowed.isEmpty()) {
                        throw Refusals.of(401, "The request's signature is missing or wrong.");
                    }
                    return allowed.size() == 1
                            ? CompletableFuture.completedFuture(allowed.get(0))
                            : Admission.of(request, settings, body.size(), () -> heaviest(allowed, request, body))
                                    .thenApply(weight -> closest(allowed, request, body));
                });
    }

    /** Each reads the body in turn, and writes what it has understood. */
    private static Weight heaviest(List<Endpoint> allowed, RoutedRequest request, BodyBuffer body) {
        long most = 0;
        for (Endpoint each : allowed) {
            most = Math.max(most, each.weightOfMatch(request, body).peak());
        }
        return Weight.NONE.plusScratch(most + 3 * body.size());
    }

    private static Endpoint closest(List<Endpoint> allowed, RoutedRequest request, BodyBuffer body) {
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
        if (request.exchange.isBodyRebuilt()) {
            throw new IllegalStateException(
                    "A filter has read the body or asked for a parameter, so the bytes that were"
                            + " signed are gone. Keep that filter, such as a check against CSRF, off this path.");
        }
        try {
            return check.allows(body.toBytes(), request);
        } catch (Exception e) {
            throw new CompletionException(e);
        }
    }
}
