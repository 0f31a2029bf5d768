package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.server.RequestContext;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.Some;

/** The valid arguments of one request, on their way into a handler. */
@SuppressWarnings("TypeParameterUnusedInFormals")
public final class Call {
    private final List<Argument> arguments;
    private final @Nullable Object[] values;
    private final RequestContext context;
    private final boolean forJava;

    /** {@code values} are Scala's, with defaults applied, and null where absent. */
    public Call(List<Argument> arguments, @Nullable Object[] values, RequestContext context, boolean forJava) {
        this.arguments = arguments;
        this.values = values;
        this.context = context;
        this.forJava = forJava;
    }

    /** The argument as the handler declares it: in an option if it may be absent. */
    public <T> T get(int index) {
        Argument argument = arguments.get(index);
        Object value = values[index];
        if (value == null) {
            return Casts.value(forJava ? Optional.empty() : Option.empty());
        }
        Object shown = forJava ? argument.codec().toJava(value) : value;
        if (argument.isRequired() || argument.defaultJson() != null) {
            return Casts.value(shown);
        }
        return Casts.value(forJava ? Optional.of(shown) : new Some<>(shown));
    }

    /** All arguments as one Scala model, which has a property for each. */
    public <T> T all(JsonCodec<T> model) {
        Object[] slots = new Object[values.length];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = arguments.get(i).isRequired() ? Objects.requireNonNull(values[i]) : Option.apply(values[i]);
        }
        return Casts.value(ObjectShape.of(model).constructor().apply(slots));
    }

    /** All arguments as one Java model. */
    public <T> T all(Class<T> facade) {
        return facade.cast(Binding.facadeOf(all(Binding.codecOf(facade))));
    }

    public RequestContext context() {
        return context;
    }

    public <H> RequestContext.WithHeaders<H> contextWithHeaders() {
        return Casts.value(context);
    }
}
