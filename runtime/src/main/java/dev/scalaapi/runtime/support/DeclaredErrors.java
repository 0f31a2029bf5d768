package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.internal.server.exchange.PreparedReply;
import dev.scalaapi.runtime.internal.server.response.ResponseBodyWriter;
import dev.scalaapi.runtime.internal.server.response.ResultWriter;
import dev.scalaapi.runtime.server.ErrorReply;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the failures that the operations of a tag declare. A response is named by its status as the spec has it. */
public final class DeclaredErrors {
    private final Supplier<OperationTable> operations;
    private final boolean forJava;
    private final @Nullable String mediaType;
    private volatile @Nullable OperationTable found;

    private DeclaredErrors(Supplier<OperationTable> operations, boolean forJava, @Nullable String mediaType) {
        this.operations = operations;
        this.forJava = forJava;
        this.mediaType = mediaType;
    }

    public static DeclaredErrors forScala(OperationTable operations) {
        return new DeclaredErrors(() -> operations, false, null);
    }

    public static DeclaredErrors forJava(MethodHandles.Lookup lookup, String tableName) {
        return new DeclaredErrors(() -> OperationTable.find(lookup, tableName), true, null);
    }

    /** For the body in this media type, where a status has bodies of several types. */
    public DeclaredErrors as(String type) {
        return new DeclaredErrors(this::table, forJava, type);
    }

    public ErrorReply exact(String operation, int status) {
        return within(operation, String.valueOf(status), status);
    }

    public ErrorReply exact(String operation, int status, Object body) {
        return within(operation, String.valueOf(status), status, body);
    }

    /** For a range such as 4XX, or for "default". */
    public ErrorReply within(String operation, String declared, int status) {
        checked(operation, declared, status);
        return new ErrorReply(PreparedReply.empty(status));
    }

    public ErrorReply within(String operation, String declared, int status, Object body) {
        Response.Body shape =
                Objects.requireNonNull(checked(operation, declared, status).body());
        Objects.requireNonNull(body, "body");
        return new ErrorReply(new ResponseBodyWriter(shape)
                .negotiable(status, forJava ? shape.codec().fromJava(body) : body));
    }

    /** A client picks the body's type by the status, so that must lead back to the same response. */
    private Response checked(String name, String declared, int status) {
        Operation operation = Objects.requireNonNull(table().operationsByName().get(name));
        Response response = ResultWriter.declaredFor(operation, status);
        if (response == null || !response.status().equalsIgnoreCase(declared)) {
            throw new IllegalArgumentException(
                    "the status " + status + " does not stand for the response " + declared + " of " + operation);
        }
        return operation.responses().stream()
                .filter(each -> each.status().equals(response.status()))
                .filter(each -> each.body() != null && each.body().mediaType().equals(mediaType))
                .findFirst()
                .orElse(response);
    }

    private OperationTable table() {
        OperationTable known = found;
        if (known == null) {
            known = operations.get();
            found = known;
        }
        return known;
    }
}
