package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.internal.http.HeaderModels;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.ObjectMachinery;
import dev.scalaapi.runtime.internal.json.UnionMachinery;
import dev.scalaapi.runtime.support.Call;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import dev.scalaapi.runtime.support.RouteTable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import scala.Some;

/** Answers an operation with the example that was chosen when the code was generated. */
public final class MockHandler implements RouteTable.Handler {
    /** A made-up value in one of these would break the response. */
    private static final List<String> FRAMING =
            List.of("Content-Type", "Content-Length", "Content-Encoding", "Connection", "Upgrade", "Trailer");

    private final Operation operation;
    private final @Nullable String bodyJson;
    private final @Nullable String headersJson;

    public MockHandler(Operation operation, @Nullable String bodyJson, @Nullable String headersJson) {
        this.operation = operation;
        this.bodyJson = bodyJson;
        this.headersJson = headersJson;
    }

    @Override
    public @Nullable Object call(Call call) {
        for (int i = 0; i < operation.arguments().size(); i++) {
            Object argument = call.get(i);
            // The items of a stream are validated as they are read.
            if ((argument instanceof Some<?> some ? some.value() : argument) instanceof ItemStream<?> items) {
                items.foreach(item -> {});
            }
        }
        headers().forEach(call.context()::addResponseHeader);
        Object body = operation.responses().stream()
                .filter(Response::isSuccess)
                .findFirst()
                .map(Response::body)
                .map(this::body)
                .orElse(scala.runtime.BoxedUnit.UNIT);
        UnionMachinery<Object> union = operation.result();
        return union == null ? body : union.choices().get(0).wrap().apply(body);
    }

    /** Bytes would go out as application/octet-stream, which a range such as {@code image/*} does not hold. */
    private Object body(Response.Body declared) {
        Object body = Json.read(declared.codec(), Objects.requireNonNull(bodyJson));
        String range = declared.mediaType();
        return body instanceof Binary bytes && range.matches("(?!application/)\\w+/\\*")
                ? bytes.withContentType(range.replace("*", "example"))
                : body;
    }

    private Headers headers() {
        ObjectMachinery<Object> model = operation.responseHeaders();
        if (model == null || headersJson == null) {
            return Headers.empty();
        }
        Headers headers = HeaderModels.write(model, Json.read(model, headersJson));
        for (String name : FRAMING) {
            headers = headers.removed(name);
        }
        return headers;
    }
}
