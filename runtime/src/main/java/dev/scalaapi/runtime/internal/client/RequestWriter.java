package dev.scalaapi.runtime.internal.client;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.Structure.Value;
import dev.scalaapi.runtime.internal.http.Styles;
import dev.scalaapi.runtime.internal.json.Direction;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import scala.Option;

/** Turns the arguments of one operation into requests. All that does not depend on them is worked out once. */
final class RequestWriter {
    private static final String CONTENT_TYPE = "Content-Type";
    private static final String COOKIE = "Cookie";

    private final Operation operation;
    private final BaseUrls.Base base;
    private final PathTemplate path;
    private final @Nullable BodyWriter body;
    private final Headers usualHeaders;

    /** A request before its credentials and hooks. */
    record Draft(
            String method,
            URI uri,
            Headers headers,
            @Nullable Payload payload) {}

    RequestWriter(Operation operation, BaseUrls.Base base, Headers clientHeaders) {
        this.operation = operation;
        this.base = base;
        this.path = new PathTemplate(operation.path(), operation.arguments());
        Operation.RequestBody declared = operation.body();
        this.body = declared == null ? null : new BodyWriter(declared, operation.arguments());
        String accept = operation.responses().stream()
                .sorted(Comparator.comparing(response -> !response.isSuccess()))
                .map(Response::body)
                .filter(Objects::nonNull)
                .map(body -> MediaType.isSendable(body.mediaType()) ? body.mediaType() : "*/*")
                .distinct()
                .collect(Collectors.joining(", "));
        boolean givesContent =
                operation.responses().stream().anyMatch(response -> response.isSuccess() && response.body() != null);
        // Asking only for the type of an error would have a server refuse a success that the spec does not describe.
        String wanted = givesContent || accept.isEmpty() ? accept : accept + ", */*;q=0.1";
        this.usualHeaders =
                wanted.isEmpty() ? clientHeaders : Headers.of("Accept", wanted).updated(clientHeaders);
    }

    /** The arguments are Scala values, optional ones in an {@code Option}. */
    Draft write(@Nullable Object[] arguments) {
        @Nullable Value[] values = valuesOf(arguments);
        StringBuilder url = new StringBuilder(128).append(base.prefix());
        path.appendPath(url, values);
        List<String> query = new ArrayList<>();
        List<String> cookies = new ArrayList<>();
        if (!base.query().isEmpty()) {
            query.add(base.query());
        }
        path.addQuery(query, values);
        Payload payload = body == null ? null : body.write(values);
        Headers headers = payload == null ? usualHeaders : usualHeaders.updated(CONTENT_TYPE, payload.contentType());
        for (int i = 0; i < values.length; i++) {
            Argument argument = operation.arguments().get(i);
            Value value = values[i];
            if (value != null && argument.in() == Argument.In.QUERY) {
                Styles.addToQuery(query, argument, value);
            } else if (value != null && argument.in() == Argument.In.COOKIE) {
                Styles.addToCookies(cookies, argument, value);
            } else if (value != null && argument.in() == Argument.In.HEADER) {
                headers = withHeader(headers, argument, value);
            }
        }
        if (!query.isEmpty()) {
            url.append('?').append(String.join("&", query));
        }
        if (!cookies.isEmpty()) {
            headers.first(COOKIE).ifPresent(others -> cookies.add(0, others));
            headers = headers.updated(COOKIE, String.join("; ", cookies));
        }
        return new Draft(operation.method(), URI.create(url.toString()), headers, payload);
    }

    private Headers withHeader(Headers headers, Argument argument, Value value) {
        Operation.RequestBody declared = operation.body();
        boolean wouldLoseBoundary = declared != null
                && declared.format() == Format.MULTIPART
                && argument.name().equalsIgnoreCase(CONTENT_TYPE);
        return wouldLoseBoundary || value.content() instanceof scala.None$
                ? headers
                : headers.updated(argument.name(), Styles.inHeader(argument, value));
    }

    private @Nullable Value[] valuesOf(@Nullable Object[] arguments) {
        @Nullable Value[] values = new Value[arguments.length];
        for (int i = 0; i < values.length; i++) {
            Argument argument = operation.arguments().get(i);
            Object given = arguments[i];
            if (!argument.isRequired() && given instanceof Option<?> option) {
                if (option.isEmpty()) {
                    continue;
                }
                given = option.get();
            }
            if (given == null) {
                throw new IllegalArgumentException("the argument " + argument.name() + " is null");
            }
            Value value = new Value(argument.codec(), given, Direction.REQUEST);
            values[i] = Styles.mustLeaveTrace(argument) ? value.leavingTrace() : value;
        }
        return values;
    }
}
