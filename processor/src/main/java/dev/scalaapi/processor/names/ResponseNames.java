package dev.scalaapi.processor.names;

import dev.scalaapi.processor.model.Response;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a failure is called, by the service that makes it and by the client that gets it. */
public final class ResponseNames {
    private static final Map<String, String> REASONS = Stream.of(
                    "301 MovedPermanently, 302 Found, 303 SeeOther, 304 NotModified, 307 TemporaryRedirect",
                    "308 PermanentRedirect, 400 BadRequest, 401 Unauthorized, 402 PaymentRequired, 403 Forbidden",
                    "404 NotFound, 405 MethodNotAllowed, 406 NotAcceptable, 408 RequestTimeout, 409 Conflict, 410 Gone",
                    "412 PreconditionFailed, 413 ContentTooLarge, 415 UnsupportedMediaType, 416 RangeNotSatisfiable",
                    "422 UnprocessableContent, 423 Locked, 429 TooManyRequests, 500 InternalServerError",
                    "501 NotImplemented, 502 BadGateway, 503 ServiceUnavailable, 504 GatewayTimeout",
                    "3XX Redirection, 4XX ClientError, 5XX ServerError, default Default")
            .flatMap(line -> Stream.of(line.split(", ")))
            .map(pair -> pair.split(" "))
            .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));

    private ResponseNames() {}

    /** As in {@code NotFound}, {@code Status418} or {@code NotFoundAsText}. */
    public static String of(Response failure) {
        return REASONS.getOrDefault(failure.status(), "Status" + failure.status())
                + (failure.variant().isEmpty() ? "" : Words.typeName("as " + failure.variant(), "", 60));
    }
}
