package dev.scalaapi.runtime.internal.server.exchange;

import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.support.Argument;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The replies of RFC 9457, {@code application/problem+json}. */
public final class ProblemJson {
    private static final int MOST_FAULTS = 1000;

    private ProblemJson() {}

    /**
     * What a problem says, from which a hook can make another body.
     *
     * @param isOwn whether the server refuses, and not a handler or middleware
     * @param isFinal whether the hook has had its turn
     */
    public record Problem(String detail, List<Fault> faults, boolean isOwn, boolean isFinal)
            implements PreparedReply.Origin {
        public Problem asFinal() {
            return new Problem(detail, faults, isOwn, true);
        }
    }

    /**
     * What is wrong with one argument.
     *
     * @param violation its path is within the argument's value
     */
    public record Fault(Argument argument, Violation violation) {
        private String place() {
            return argument.in().name().toLowerCase(Locale.ROOT);
        }

        private boolean isInBody() {
            return argument.in() == Argument.In.BODY;
        }

        private String toJson() {
            return "{\"in\":\"" + place() + (isInBody() ? "\"" : "\",\"name\":" + quote(argument.name())) + ",\"path\":"
                    + quote(violation.path()) + ",\"message\":" + quote(violation.message()) + "}";
        }

        String toWords() {
            String path = violation.path();
            return place() + " " + (isInBody() ? path : argument.name() + path.substring(1)) + ": "
                    + violation.message();
        }
    }

    public static PreparedReply of(int status, String detail) {
        return of(status, detail, List.of());
    }

    /** For a handler or a middleware. */
    public static PreparedReply ofApplication(int status, String detail) {
        return of(status, new Problem(detail, List.of(), false, false));
    }

    static PreparedReply of(int status, String detail, List<Fault> faults) {
        return of(status, new Problem(detail, faults.stream().limit(MOST_FAULTS).toList(), true, false));
    }

    private static PreparedReply of(int status, Problem problem) {
        StringBuilder json = new StringBuilder("{\"type\":\"about:blank\",\"title\":\"")
                .append(Statuses.title(status))
                .append("\",\"status\":")
                .append(status)
                .append(",\"detail\":")
                .append(quote(problem.detail()));
        if (!problem.faults().isEmpty()) {
            json.append(problem.faults().stream()
                    .map(Fault::toJson)
                    .collect(Collectors.joining(",", ",\"errors\":[", "]")));
        }
        return PreparedReply.of(
                        status,
                        "application/problem+json",
                        json.append('}').toString().getBytes(StandardCharsets.UTF_8))
                .from(problem);
    }

    private static String quote(String text) {
        return Json.writeString(Shape.Scalar.STRING, writable(text));
    }

    /** The round trip replaces half a surrogate pair, which JSON cannot hold. */
    public static String writable(String text) {
        return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
    }
}
