package dev.scalaapi.runtime.internal.server.response;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.server.exchange.ActiveRequest;
import dev.scalaapi.runtime.internal.server.exchange.PreparedReply;
import dev.scalaapi.runtime.internal.server.exchange.Statuses;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.shape.UnionShape.UnionBranch;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a handler's result into the successful response that it stands for. */
public final class ResultWriter {
    private final Operation operation;
    private final boolean forJava;
    private final List<Success> successes;

    private record Success(int status, @Nullable ResponseBodyWriter body) {}

    public ResultWriter(Operation operation, boolean forJava) {
        this.operation = operation;
        this.forJava = forJava;
        List<Success> declared = operation.responses().stream()
                .filter(Response::isSuccess)
                .map(response -> new Success(
                        statusOf(operation, response),
                        response.body() == null ? null : new ResponseBodyWriter(response.body())))
                .toList();
        successes = declared.isEmpty() ? List.of(new Success(200, null)) : declared;
    }

    /** The response that the spec gives for a status: its own, that of its range, or the default. */
    public static @Nullable Response declaredFor(Operation operation, int status) {
        return Stream.of(String.valueOf(status), status / 100 + "XX", "default")
                .flatMap(key -> operation.responses().stream()
                        .filter(response -> response.status().equalsIgnoreCase(key)))
                .findFirst()
                .orElse(null);
    }

    /** For a range, its lowest status that has no response of its own. */
    public static int statusOf(Operation operation, Response response) {
        String key = response.status().equals("default") ? "2XX" : response.status();
        if (Character.isDigit(key.charAt(2))) {
            return Integer.parseInt(key);
        }
        int lowest = (key.charAt(0) - '0') * 100;
        return IntStream.range(lowest, lowest + 100)
                .filter(status -> response.equals(declaredFor(operation, status)) && !Statuses.forbidsBody(status))
                .findFirst()
                .orElse(lowest);
    }

    public PreparedReply reply(@Nullable Object result, ActiveRequest request) {
        int chosenStatus = request.chosenStatus();
        JsonCodec<Object> union = operation.result();
        Success success = successes.get(0);
        ResponseBodyWriter body = success.body();
        if (union == null && body == null) {
            return PreparedReply.empty(chosenStatus == 0 ? success.status() : chosenStatus);
        }
        Object value = Objects.requireNonNull(result, "the handler gave null");
        if (union != null) {
            value = forJava ? union.fromJava(value) : value;
            UnionBranch choice = UnionShape.of(union).branchOf(value);
            success = successes.get(UnionShape.of(union).indexOf(choice.type()));
            body = success.body();
            value = body == null ? value : choice.unwrap(value);
        } else if (forJava && body != null) {
            value = body.codec().fromJava(value);
        }
        int status = chosenStatus == 0 ? success.status() : chosenStatus;
        return body == null ? PreparedReply.empty(status) : body.reply(status, value, request.exchange);
    }
}
