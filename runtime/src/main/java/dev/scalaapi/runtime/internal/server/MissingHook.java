package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.contract.ResponseRules;
import dev.scalaapi.runtime.internal.server.exchange.ErrorLog;
import dev.scalaapi.runtime.internal.server.exchange.FailureReplies;
import dev.scalaapi.runtime.internal.server.exchange.PreparedReply;
import dev.scalaapi.runtime.internal.server.exchange.ProblemJson;
import dev.scalaapi.runtime.internal.server.exchange.Refusals;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import dev.scalaapi.runtime.support.RouteTable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Says at start that a server without a hook for refusals will break its spec. */
final class MissingHook {
    private static final List<Integer> STATUSES = List.of(400, 401, 403, 404, 405, 406, 408, 413, 415, 500, 501, 503);

    private MissingHook() {}

    static void warn(List<RouteTable> served) {
        List<PreparedReply> samples = samples();
        Set<List<Response>> judged = new HashSet<>();
        for (RouteTable routes : served) {
            for (Operation operation : routes.operations().operationsByName().values()) {
                List<Response> failures = operation.responses().stream()
                        .filter(response -> !response.isSuccess())
                        .toList();
                if (routes.kind() == RouteTable.Kind.MOCK || !judged.add(failures)) {
                    continue;
                }
                for (PreparedReply sample : samples) {
                    if (!fits(new ResponseRules(failures), sample)) {
                        ErrorLog.warn(ErrorLog.appendPrintable(new StringBuilder(), operation.toString())
                                + " declares a body for the status " + sample.status() + ", but the server's own"
                                + " refusals are application/problem+json that does not fit it. Give them your body"
                                + " with onRefusal on the builder, or keep them with onRefusal(Refusal::reply).");
                        return;
                    }
                }
            }
        }
    }

    private static List<PreparedReply> samples() {
        ProblemJson.Fault fault = new ProblemJson.Fault(
                Argument.query("limit", JsonCodec.of(Shape.Scalar.INT)), new Violation("$", "must be at least 1"));
        List<PreparedReply> samples = new ArrayList<>();
        samples.add(FailureReplies.prepared(Refusals.badRequest(List.of(fault))));
        STATUSES.forEach(status -> samples.add(ProblemJson.of(status, "The request is refused.")));
        return samples;
    }

    /** Whether the spec allows this problem, or says nothing of a body for its status. */
    static boolean fits(ResponseRules rules, PreparedReply problem) {
        String type = problem.contentType().orElse("");
        return rules.mediaTypes(problem.status()).isEmpty()
                || rules.body(problem.status(), type)
                        .filter(body -> body.format() != Format.JSON
                                || ResponseRules.faultsOf(body, type, problem.bytes())
                                        .isEmpty())
                        .isPresent();
    }
}
