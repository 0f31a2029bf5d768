package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.server.exchange.ErrorLog;
import dev.scalaapi.runtime.internal.server.exchange.PreparedReply;
import dev.scalaapi.runtime.internal.server.exchange.ProblemJson;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.response.ReplyItems;
import dev.scalaapi.runtime.internal.server.response.ResponseFaults;
import dev.scalaapi.runtime.internal.server.routing.RoutedRequest;
import dev.scalaapi.runtime.server.ErrorReply;
import dev.scalaapi.runtime.server.ResponseValidation;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;

/** Holds a reply to the spec as the last step before it is sent, and logs or fails. */
final class ResponseValidator {
    /** Of the faults in one line, and of the lines for one stream. */
    private static final int MOST_LOGGED = 10;

    private final boolean fails;
    private final int mostBytes;
    private final RefusalHook hook;

    ResponseValidator(ServerSettings settings, RefusalHook hook) {
        this.fails = settings.responseValidation == ResponseValidation.FAIL;
        this.mostBytes = settings.maxBodyBytes;
        this.hook = hook;
    }

    PreparedReply checked(RoutedRequest request, PreparedReply reply) {
        if (request.operation() == null
                || PreparedReply.Origin.UNHANDLED.equals(reply.origin())
                || request.exchange.departure.hasLeft()) {
            return reply;
        }
        ResponseFaults spec = new ResponseFaults(request.variants(), mostBytes);
        // Few specs list every status that a server may refuse with.
        if (reply.status() == request.refusedWith && !spec.declares(reply.status())) {
            return reply;
        }
        List<String> faults;
        try {
            faults = spec.of(reply.withHeaders(OutgoingReply.merged(request.responseHeaders(), reply)));
        } catch (Throwable failure) {
            // Nothing above would answer the request. The message is left out, since it may quote the body.
            faults = List.of("it cannot be read: " + failure.getClass().getName());
        }
        if (!faults.isEmpty()) {
            // A caller's mistake stays one, although the server lacks a hook.
            boolean isOurs = reply.origin() instanceof ProblemJson.Problem problem && problem.isOwn();
            log(request, reply, faults, fails && !isOurs);
            if (fails && !isOurs) {
                request.exchange.closeAtEnd(reply.body());
                request.resetResponseHeaders(Headers.empty());
                return hook.apply(request, broken());
            }
        }
        return reply.origin() instanceof ReplyItems items ? items.mapped(reply, checkOf(request, reply, items)) : reply;
    }

    private UnaryOperator<Object> checkOf(RoutedRequest request, PreparedReply reply, ReplyItems items) {
        AtomicLong index = new AtomicLong();
        AtomicInteger logged = new AtomicInteger();
        return item -> {
            if (logged.get() < MOST_LOGGED) {
                List<String> faults = ResponseFaults.ofItem(items.item(), item, index.getAndIncrement());
                if (!faults.isEmpty()) {
                    logged.incrementAndGet();
                    log(request, reply, faults, fails);
                    if (fails) {
                        throw new ErrorReply(broken());
                    }
                }
            }
            return item;
        };
    }

    private static PreparedReply broken() {
        return ProblemJson.of(500, "The server's answer breaks its spec. Its log says why.");
    }

    private static void log(RoutedRequest request, PreparedReply reply, List<String> faults, boolean isFailure) {
        // The operation's path, since the request's may hold a token.
        String line = "The " + reply.status() + " of " + request.operation() + " breaks the spec: "
                + String.join("; ", faults.subList(0, Math.min(faults.size(), MOST_LOGGED)))
                + (faults.size() > MOST_LOGGED ? " (and " + (faults.size() - MOST_LOGGED) + " more)" : "");
        String printable = ErrorLog.appendPrintable(new StringBuilder(), line).toString();
        if (isFailure) {
            ErrorLog.report(printable, null);
        } else {
            ErrorLog.warn(printable);
        }
    }
}
