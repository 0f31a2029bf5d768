package dev.scalaapi.runtime.internal.client;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Response;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the declared response that a status and content type stand for. */
final class Answers {
    private final List<Answer> all = new ArrayList<>();
    private final boolean anyStreams;

    /**
     * A declared response.
     *
     * @param index its place among the successful ones
     */
    record Answer(String status, boolean isSuccess, Response.@Nullable Body body, int index) {
        boolean streams() {
            return body != null
                    && (body.format() == Format.BINARY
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

        private boolean hasTypeOf(Headers headers) {
            MediaType actual = MediaType.parse(headers.first("Content-Type").orElse(""));
            return body != null && MediaType.parse(body.mediaType()).includes(actual);
        }
    }

    Answers(List<Response> responses) {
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
    Answer success(int status, Headers headers) {
        Answer answer = find(status, headers);
        // Where the default is all that a spec declares, it still does not make 500 a success.
        return answer != null && answer.isSuccess() && (status / 100 == 2 || answer.fit(status) > 1) ? answer : null;
    }

    boolean streams(int status, Headers headers) {
        Answer answer = anyStreams ? success(status, headers) : null;
        return answer != null && answer.streams();
    }

    @Nullable
    Answer find(int status, Headers headers) {
        Answer best = null;
        int bestFit = 0;
        for (Answer answer : all) {
            int fit = answer.fit(status);
            if (fit > bestFit
                    || (best != null && fit == bestFit && answer.hasTypeOf(headers) && !best.hasTypeOf(headers))) {
                best = answer;
                bestFit = fit;
            }
        }
        return best;
    }
}
