package dev.scalaapi.runtime.internal.client.request;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.internal.json.ValuePaths;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Operation;
import java.util.List;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.Some;

/** An argument, or a property inside it, that the client sets by itself. Arguments are Scala values, as a caller has them. */
public final class ArgumentPlace {
    private final Argument argument;
    private final int index;
    private final List<String> path;

    public ArgumentPlace(Operation operation, int index, List<String> path) {
        this.argument = operation.arguments().get(index);
        this.index = index;
        this.path = path;
    }

    /** JSON's null if the caller gave none. */
    public JValue read(@Nullable Object[] arguments) {
        return ValuePaths.read(argument.codec().shape(), given(arguments), path);
    }

    /** A copy of the arguments. Throws {@link DecodeException} if the place has no room for the value. */
    public @Nullable Object[] with(@Nullable Object[] arguments, JValue value) {
        Object changed = ValuePaths.with(argument.codec().shape(), given(arguments), path, value);
        @Nullable Object[] copy = arguments.clone();
        copy[index] = argument.isRequired() ? changed : new Some<>(changed);
        return copy;
    }

    private @Nullable Object given(@Nullable Object[] arguments) {
        return argument.isRequired() ? arguments[index] : ValuePaths.contentOf(arguments[index]);
    }

    /** Such as {@code body.page.token}. */
    @Override
    public String toString() {
        return path.isEmpty() ? argument.name() : argument.name() + "." + String.join(".", path);
    }
}
