package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.server.BodyCheck;
import dev.scalaapi.runtime.server.Routes;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Binds each operation of a tag to a method of a service. */
public final class RouteTable implements Routes {
    private final OperationTable operations;
    private final Kind kind;
    private final Map<String, Handler> handlers = new LinkedHashMap<>();
    private final List<BodyCheck> checks = new ArrayList<>();
    private @Nullable String path;
    private boolean ignoresUnhandled;

    /** Whose values the handlers take and give. */
    public enum Kind {
        SCALA,
        /** Scala's values. A handler only starts an effect, so it never blocks, and the future that it gives may be cancelled. */
        EFFECT,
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

    public static RouteTable forEffects(OperationTable operations) {
        return new RouteTable(operations, Kind.EFFECT);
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

    public @Nullable String path() {
        return path;
    }

    public List<BodyCheck> checks() {
        return List.copyOf(checks);
    }

    public boolean ignoresUnhandled() {
        return ignoresUnhandled;
    }

    public RouteTable withPath(String other) {
        RouteTable copy = copy();
        copy.path = Objects.requireNonNull(other, "path");
        return copy;
    }

    public RouteTable withCheck(BodyCheck check) {
        RouteTable copy = copy();
        copy.checks.add(Objects.requireNonNull(check, "check"));
        return copy;
    }

    public RouteTable withUnhandledIgnored() {
        RouteTable copy = copy();
        copy.ignoresUnhandled = true;
        return copy;
    }

    private RouteTable copy() {
        RouteTable copy = new RouteTable(operations, kind);
        copy.handlers.putAll(handlers);
        copy.checks.addAll(checks);
        copy.path = path;
        copy.ignoresUnhandled = ignoresUnhandled;
        return copy;
    }

    /** What the default method for a variant or webhook throws, so that the server offers only those that are implemented. */
    public static RuntimeException unimplemented() {
        return new Unimplemented();
    }

    /** Says that a service leaves a default method as it is. */
    public static final class Unimplemented extends UnsupportedOperationException {
        private static final long serialVersionUID = 1L;

        private Unimplemented() {
            super("the service does not implement this method");
        }
    }

    /** A variant has no handler if a template of the user's leaves it out. */
    public boolean serves(Operation operation) {
        return !operation.isVariant() || handlers.containsKey(operation.name());
    }

    public Handler handlerOf(Operation operation) {
        return Objects.requireNonNull(handlers.get(operation.name()), () -> "no handler for " + operation);
    }
}
