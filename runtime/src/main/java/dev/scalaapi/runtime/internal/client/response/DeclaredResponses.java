package dev.scalaapi.runtime.internal.client.response;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.values.RawBytes;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the declared response that a status and content type stand for. */
public final class DeclaredResponses {
    private static final Set<String> VAGUE_TYPES =
            Set.of(MediaType.JSON, MediaType.OCTETS, "text/plain", "text/html", "/");

    private final List<Answer> all = new ArrayList<>();
    private final boolean anyStreams;
    private final List<Operation> siblings;
    private final @Nullable MediaType rawType;
    private final boolean allRaw;

    /**
     * A declared response.
     *
     * @param index its place among the successful ones
     */
    record Answer(String status, boolean isSuccess, Response.@Nullable Body body, int index) {
        public boolean streams() {
            return body != null
                    && (RawBytes.isFile(body.format(), body.codec())
                            || body.format() == Format.EVENTS
                            || body.format() == Format.JSON_LINES);
        }

        /** 3 for the very status, 2 for its range, 1 for the default, and 0 if it does not apply. */
        private int fit(int code) {
            if (status.equals("default")) {
                return 1;
            } else if (status.charAt(0) - '0' != code / 100) {
                return 0;
            }
            return !Character.isDigit(status.charAt(1)) ? 2 : Integer.parseInt(status) == code ? 3 : 0;
        }

        private int closeness(Headers headers) {
            return closenessOf(body, typeOf(headers));
        }
    }

    /**
     * Prepares the responses of one operation.
     *
     * @param siblings its other variants
     * @param rawType the type that is asked for, if no codec reads it
     * @param allRaw whether the client decodes no success
     */
    public DeclaredResponses(
            List<Response> responses, List<Operation> siblings, @Nullable String rawType, boolean allRaw) {
        this.allRaw = allRaw;
        this.siblings = siblings;
        this.rawType = rawType == null ? null : MediaType.parse(rawType);
        int successes = 0;
        for (Response response : responses) {
            all.add(new Answer(response.status(), response.isSuccess(), response.body(), successes));
            successes += response.isSuccess() ? 1 : 0;
        }
        if (successes == 0) {
            all.add(new Answer("2XX", true, null, 0));
        }
        anyStreams = all.stream().anyMatch(Answer::streams);
    }

    /** What the response is if it is a success, or else null. */
    @Nullable
    public Answer success(int status, Headers headers) {
        Answer answer = find(status, headers);
        // A default response is a success only for a 2xx, even if the spec declares nothing else.
        return answer != null && answer.isSuccess() && (status / 100 == 2 || answer.fit(status) > 1) ? answer : null;
    }

    /** The successes that an undeclared 2xx may be read as. Those come first that have a body if it has one. */
    List<Answer> standIns(Headers headers, boolean isEmpty) {
        return all.stream()
                .filter(Answer::isSuccess)
                .sorted(Comparator.comparing((Answer answer) -> (answer.body() == null) != isEmpty)
                        .thenComparing(answer -> -answer.closeness(headers)))
                .toList();
    }

    public boolean streams(int status, Headers headers) {
        Answer answer = anyStreams ? success(status, headers) : null;
        return (answer != null && answer.streams()) || isLeftRaw(status, headers);
    }

    /** Whether the body is handed over unread. An undeclared 2xx has no type that it could fail to fit. */
    boolean isLeftRaw(int status, Headers headers) {
        return allRaw && (status / 100 == 2 || success(status, headers) != null);
    }

    boolean asksForRawType() {
        return rawType != null;
    }

    @Nullable
    Answer find(int status, Headers headers) {
        Answer best = null;
        int bestFit = 0;
        for (Answer answer : all) {
            int fit = answer.fit(status);
            if (fit > bestFit
                    || (best != null && fit == bestFit && answer.closeness(headers) > best.closeness(headers))) {
                best = answer;
                bestFit = fit;
            }
        }
        return best;
    }

    /** Tells a failure from the others of its operation, as {@code DeclaredFailure.key} says. */
    String keyOf(Answer failure) {
        long earlier = all.subList(0, all.indexOf(failure)).stream()
                .filter(each -> !each.isSuccess() && each.status().equals(failure.status()))
                .count();
        return earlier == 0 ? failure.status() : failure.status() + " " + (earlier + 1);
    }

    /** Whether the body is in the type that was asked for although no codec reads it. */
    boolean isRaw(Headers headers) {
        return rawType != null && rawType.includes(typeOf(headers));
    }

    /** The method that reads a success of this content type, if that is not the one that was called. */
    Optional<String> otherReader(Answer answer, Headers headers) {
        Response.Body own = answer.body();
        if (siblings.isEmpty() || own == null) {
            return Optional.empty();
        }
        MediaType actual = typeOf(headers);
        // Many servers label every dialect of JSON as plain JSON, or as text.
        boolean isVague = VAGUE_TYPES.contains(actual.essence())
                && Set.of("charset").containsAll(actual.parameters().keySet());
        if (own.format() == Format.JSON && isVague) {
            return Optional.empty();
        }
        int closeness = closenessOf(own, actual);
        return siblings.stream()
                .filter(sibling -> sibling.responses().stream()
                        .anyMatch(response -> response.status().equals(answer.status())
                                && closenessOf(response.body(), actual) > closeness))
                .map(Operation::name)
                .findFirst();
    }

    private static int closenessOf(Response.@Nullable Body body, MediaType actual) {
        return body == null
                ? 0
                : body.representations().stream()
                        .mapToInt(each -> MediaType.parse(each.mediaType()).fit(actual))
                        .max()
                        .orElse(0);
    }

    static MediaType typeOf(Headers headers) {
        return MediaType.parse(headers.first("Content-Type").orElse(""));
    }
}
