package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.internal.contract.ResponseRules;
import dev.scalaapi.runtime.internal.server.exchange.ErrorLog;
import dev.scalaapi.runtime.internal.server.exchange.FailureReplies;
import dev.scalaapi.runtime.internal.server.exchange.PreparedReply;
import dev.scalaapi.runtime.internal.server.exchange.ProblemJson;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.exchange.Statuses;
import dev.scalaapi.runtime.internal.server.mock.MockHandler;
import dev.scalaapi.runtime.internal.server.mock.MockRefusals;
import dev.scalaapi.runtime.internal.server.response.ModelLabels;
import dev.scalaapi.runtime.internal.server.response.ReplyItems;
import dev.scalaapi.runtime.internal.server.routing.RoutedRequest;
import dev.scalaapi.runtime.server.ErrorReply;
import dev.scalaapi.runtime.server.Refusal;
import dev.scalaapi.runtime.server.Reply;
import dev.scalaapi.runtime.server.RequestContext;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.RouteTable;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts a reply into the API's own form: a problem goes through the user's hook, and a model gets its media type. */
final class RefusalHook {
    private final @Nullable Function<Refusal, Reply> hook;
    private final List<RouteTable> served;
    private final boolean hasMock;
    private final ModelLabels labels;

    RefusalHook(ServerSettings settings) {
        hook = settings.onRefusal;
        served = settings.routes;
        hasMock = settings.routes.stream().anyMatch(routes -> routes.kind() == RouteTable.Kind.MOCK);
        labels = new ModelLabels(settings.routes);
        if (hook == null) {
            MissingHook.warn(settings.routes);
        }
    }

    /** For a middleware, which sees what the caller will get. */
    CompletionStage<Reply> whenDone(RoutedRequest request, CompletionStage<Reply> inner) {
        return hook == null && !hasMock
                ? inner
                : inner.thenApply(reply -> reply instanceof PreparedReply || reply instanceof ErrorReply
                        ? apply(request, FailureReplies.prepared(reply))
                        : reply);
    }

    /** A reply may pass this several times, and the hook is asked once. */
    PreparedReply apply(RoutedRequest request, PreparedReply reply) {
        if (reply.origin() instanceof ProblemJson.Problem problem && !problem.isFinal()) {
            return answered(request, reply, problem);
        } else if (hook != null && reply.origin() instanceof ReplyItems items) {
            return items.failingThrough(reply, failure -> apply(request, failure));
        }
        return labelled(request, reply);
    }

    private PreparedReply labelled(RoutedRequest request, PreparedReply reply) {
        return reply.origin() instanceof PreparedReply.Value value && !value.isLabelled()
                ? labels.apply(request.operation(), reply, value).negotiated(request.exchange)
                : reply.negotiated(request.exchange);
    }

    private PreparedReply answered(RoutedRequest request, PreparedReply usual, ProblemJson.Problem problem) {
        PreparedReply kept = usual.from(problem.asFinal());
        if (problem.isOwn()) {
            request.refusedWith = usual.status();
        }
        try {
            Reply given = hook == null ? ofMock(request, kept, problem) : ask(hook, new View(request, kept, problem));
            PreparedReply reply = FailureReplies.prepared(Objects.requireNonNull(given, "the hook gave null"));
            return kept.withBodyOf(
                    reply.origin() instanceof ProblemJson.Problem another
                            ? reply.from(another.asFinal())
                            : labelled(request, reply));
        } catch (Throwable failure) {
            ErrorLog.report("The hook for refusals failed on the " + usual.status() + " of " + request, failure);
            return kept;
        }
    }

    private static Reply ask(Function<Refusal, Reply> hook, Refusal refusal) {
        try {
            return hook.apply(refusal);
        } catch (ErrorReply thrown) {
            return thrown;
        }
    }

    private Reply ofMock(RoutedRequest request, PreparedReply usual, ProblemJson.Problem problem) {
        Operation operation = request.operation();
        MockHandler mock = null;
        if (operation != null) {
            mock = request.endpoint().routes().handlerOf(operation) instanceof MockHandler own ? own : null;
        } else if (hasMock
                && (usual.status() == 404 || usual.status() == 405)
                && !request.path().startsWith("/_")) {
            mock = MockRefusals.standIn(served, usual.status());
        }
        // Our own body tells more, so it stays where the spec allows it.
        return mock != null
                        && problem.isOwn()
                        && !MissingHook.fits(new ResponseRules(mock.operation().responses()), usual)
                ? MockRefusals.reply(mock, new View(request, usual, problem))
                : usual;
    }

    private record View(RequestContext context, Reply reply, ProblemJson.Problem problem) implements Refusal {
        @Override
        public int status() {
            return reply.status();
        }

        @Override
        public String title() {
            return Statuses.title(status());
        }

        @Override
        public String detail() {
            return ProblemJson.writable(problem.detail());
        }

        @Override
        public List<Fault> faults() {
            return problem.faults().stream()
                    .map(fault -> new Fault(
                            Place.valueOf(fault.argument().in().name()),
                            fault.argument().in() == Argument.In.BODY
                                    ? ""
                                    : fault.argument().name(),
                            ProblemJson.writable(fault.violation().path()),
                            ProblemJson.writable(fault.violation().message())))
                    .toList();
        }

        @Override
        public String toString() {
            return status() + " " + title() + ": " + detail();
        }
    }
}
