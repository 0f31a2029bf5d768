package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.internal.json.Choice;
import dev.scalaapi.runtime.internal.json.UnionMachinery;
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

    private record Success(int status, @Nullable BodyWriter body) {}

    ResultWriter(Operation operation, boolean forJava) {
        this.operation = operation;
        this.forJava = forJava;
        List<Success> declared = operation.responses().stream()
                .filter(Response::isSuccess)
                .map(response -> new Success(
                        statusOf(operation, response),
                        response.body() == null ? null : new BodyWriter(response.body())))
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
    private static int statusOf(Operation operation, Response response) {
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

    /** {@code chosenStatus} is zero unless the handler set one. */
    Answer answer(@Nullable Object result, int chosenStatus) {
        UnionMachinery<Object> union = operation.result();
        Success success = successes.get(0);
        BodyWriter body = success.body();
        if (union == null && body == null) {
            return Answer.empty(chosenStatus == 0 ? success.status() : chosenStatus);
        }
        Object value = Objects.requireNonNull(result, "the handler gave null");
        if (union != null) {
            value = forJava ? union.fromJava(value) : value;
            Choice choice = union.choiceOf(value);
            success = successes.get(union.choices().indexOf(choice));
            body = success.body();
            value = body == null ? value : choice.unwrap(value);
        } else if (forJava && body != null) {
            value = body.codec().fromJava(value);
        }
        int status = chosenStatus == 0 ? success.status() : chosenStatus;
        return body == null ? Answer.empty(status) : body.answer(status, value);
    }
}
