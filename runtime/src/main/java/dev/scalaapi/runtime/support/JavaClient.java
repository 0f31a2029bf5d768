package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.JsonModel;
import dev.scalaapi.runtime.client.ClientConfig;
import dev.scalaapi.runtime.internal.client.Caller;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.Product;

/** The work behind a generated Java client: it converts the values, and has the one client of both languages call. */
public final class JavaClient {
    private final Caller caller;

    JavaClient(Caller caller) {
        this.caller = caller;
    }

    /** For the operations in the Scala object with this name. */
    public static JavaClient of(MethodHandles.Lookup lookup, String table, ClientConfig config) {
        return new JavaClient(new Caller(OperationTable.find(lookup, table), Objects.requireNonNull(config, "config")));
    }

    public JavaClient withConfig(UnaryOperator<ClientConfig> change) {
        return new JavaClient(caller.withConfig(change));
    }

    Caller caller() {
        return caller;
    }

    /** A call with its required arguments, not yet made. */
    public JavaCall call(String name, @Nullable Object... required) {
        Operation operation = operation(name);
        return new JavaCall(caller, operation, () -> toScala(operation, required, null));
    }

    /** The same with optional arguments too. */
    public JavaCall callWith(String name, CallOptions options, @Nullable Object... required) {
        Operation operation = operation(name);
        Objects.requireNonNull(options, "options");
        return new JavaCall(caller, operation, () -> toScala(operation, required, options));
    }

    /** The same with a model that holds all the arguments. */
    public JavaCall callWithAll(String name, JsonModel request) {
        Objects.requireNonNull(request, "request");
        return new JavaCall(
                caller,
                operation(name),
                () -> slotsOf(Binding.codecOf(request.getClass()), Binding.scalaValueOf(request)));
    }

    static Object[] slotsOf(JsonCodec<?> model, Object request) {
        Product slots = ObjectShape.of(model).slotsOf(request);
        return IntStream.range(0, slots.productArity())
                .mapToObj(slots::productElement)
                .toArray();
    }

    private Operation operation(String name) {
        Operation operation = caller.table().operationsByName().get(name);
        if (operation == null) {
            throw new IllegalStateException(
                    "the generated Scala has no operation " + name + "; build again from clean");
        }
        return operation;
    }

    private static @Nullable Object[] toScala(
            Operation operation, @Nullable Object[] required, @Nullable CallOptions options) {
        List<Argument> arguments = operation.arguments();
        @Nullable Object[] values = new Object[arguments.size()];
        for (int i = 0; i < values.length; i++) {
            boolean isRequired = i < required.length;
            Object given = isRequired ? required[i] : options == null ? null : options.values[i - required.length];
            Object value = given == null ? null : arguments.get(i).codec().fromJava(given);
            values[i] = isRequired ? value : Option.apply(value);
        }
        return values;
    }
}
