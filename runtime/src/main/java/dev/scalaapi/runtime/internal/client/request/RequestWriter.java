package dev.scalaapi.runtime.internal.client.request;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.client.exchange.RequestPayload;
import dev.scalaapi.runtime.internal.http.styles.StyleWriter;
import dev.scalaapi.runtime.internal.http.values.ValueParts.Value;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Operation;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import scala.Option;

/** Turns the arguments of one operation into requests. All that does not depend on them is worked out once. */
public final class RequestWriter {
    private static final String CONTENT_TYPE = "Content-Type";
    private static final String COOKIE = "Cookie";

    private final Operation operation;
    private final BaseUrls.Base base;
    private final PathWriter path;
    private final @Nullable RequestBodyWriter body;
    private final Headers usualHeaders;

    /** A request before its credentials and hooks. */
    public record Draft(
            String method,
            URI uri,
            Headers headers,
            @Nullable RequestPayload payload) {}

    public RequestWriter(
            Operation operation, BaseUrls.Base base, Headers clientHeaders, List<String> requestTypes, String accept) {
        this.operation = operation;
        this.base = base;
        this.path = new PathWriter(operation.path(), operation.arguments());
        Operation.RequestBody declared = operation.body();
        this.body = declared == null ? null : new RequestBodyWriter(declared, operation.arguments(), requestTypes);
        this.usualHeaders =
                accept.isEmpty() ? clientHeaders : Headers.of("Accept", accept).updated(clientHeaders);
    }

    /** The arguments are Scala values, optional ones in an {@code Option}. */
    public Draft write(@Nullable Object[] arguments) {
        @Nullable Value[] values = valuesOf(StreamSwitch.apply(operation, arguments));
        StringBuilder url = new StringBuilder(128).append(base.prefix());
        path.appendPath(url, values);
        List<String> query = new ArrayList<>();
        List<String> cookies = new ArrayList<>();
        if (!base.query().isEmpty()) {
            query.add(base.query());
        }
        path.addQuery(query, values);
        RequestPayload payload = body == null ? null : body.write(values);
        Headers headers = payload == null ? usualHeaders : usualHeaders.updated(CONTENT_TYPE, payload.contentType());
        for (int i = 0; i < values.length; i++) {
            Argument argument = operation.arguments().get(i);
            Value value = values[i];
            if (value != null && argument.in() == Argument.In.QUERY) {
                StyleWriter.addToQuery(query, argument, value);
            } else if (value != null && argument.in() == Argument.In.QUERYSTRING) {
                query.add(StyleWriter.asQuery(argument, value));
            } else if (value != null && argument.in() == Argument.In.COOKIE) {
                StyleWriter.addToCookies(cookies, argument, value);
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
        boolean wouldLoseBoundary =
                body != null && body.hasParts() && argument.name().equalsIgnoreCase(CONTENT_TYPE);
        return wouldLoseBoundary || value.content() instanceof scala.None$
                ? headers
                : headers.updated(argument.name(), StyleWriter.inHeader(argument, value));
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
            Value value = new Value(
                    argument.codec().shape(), given, operation.isWebhook() ? Direction.RESPONSE : Direction.REQUEST);
            values[i] = StyleWriter.mustLeaveTrace(argument) ? value.leavingTrace() : value;
        }
        return values;
    }
}
