package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.server.Routes;
import java.lang.invoke.MethodHandles;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Binds each operation of a tag to a method of a service. */
public final class RouteTable implements Routes {
    private final OperationTable operations;
    private final Kind kind;
    private final Map<String, Handler> handlers = new LinkedHashMap<>();

    /** Whose values the handlers take and give. */
    public enum Kind {
        SCALA,
        JAVA,
        /** Scala's values, and no credentials are asked for. */
        MOCK
    }

    /** Gives the result, or a Scala {@code Future} or a {@code CompletionStage} of it. */
    public interface Handler {
        @Nullable
        Object call(Call call) throws Exception;
    }

    /** For a Java method without a result. */
    public interface VoidHandler {
        void call(Call call) throws Exception;
    }

    RouteTable(OperationTable operations, Kind kind) {
        this.operations = operations;
        this.kind = kind;
    }

    public static RouteTable forScala(OperationTable operations) {
        return new RouteTable(operations, Kind.SCALA);
    }

    public static RouteTable forJava(MethodHandles.Lookup lookup, String tableName) {
        return new RouteTable(OperationTable.find(lookup, tableName), Kind.JAVA);
    }

    /** {@code name} is that of {@link Operation#name}. */
    public void on(String name, Handler handler) {
        handlers.put(name, handler);
    }

    public void onVoid(String name, VoidHandler handler) {
        on(name, call -> {
            handler.call(call);
            return null;
        });
    }

    @Override
    public String tag() {
        return operations.tagName();
    }

    public OperationTable operations() {
        return operations;
    }

    public Kind kind() {
        return kind;
    }

    public Handler handlerOf(Operation operation) {
        return Objects.requireNonNull(handlers.get(operation.name()), () -> "no handler for " + operation);
    }
}
