package dev.scalaapi.runtime.support;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The base of the generated builders of an operation's optional arguments. */
public abstract class CallOptions {
    final @Nullable Object[] values;

    protected CallOptions(int count) {
        values = new Object[count];
    }

    /** Sets the optional argument at this index; null leaves it out. */
    protected final void set(int index, @Nullable Object value) {
        values[index] = value;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof CallOptions options
                && getClass() == options.getClass()
                && Arrays.equals(values, options.values);
    }

    @Override
    public final int hashCode() {
        return Arrays.hashCode(values);
    }

    /** Shows no values, since an argument may be a credential. */
    @Override
    public final String toString() {
        return getClass().getSimpleName() + "("
                + Stream.of(values).filter(Objects::nonNull).count() + " set)";
    }
}
