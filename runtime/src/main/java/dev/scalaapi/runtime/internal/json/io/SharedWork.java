package dev.scalaapi.runtime.internal.json.io;

import dev.scalaapi.runtime.internal.shape.Casts;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers what the branches of a union have in common. Each branch leads to the same nested values, so work that is
 * done for each would double with every level. The results belong to the thread, as that work passes through many
 * reads, writes and validations, and are dropped when the outermost piece of it ends.
 */
public final class SharedWork {
    private static final ThreadLocal<@Nullable SharedWork> CURRENT = new ThreadLocal<>();

    private final Map<Object, Map<Object, Supplier<?>>> outcomes = new HashMap<>();

    private SharedWork() {}

    /** A key that is equal for one object only. The {@code equals} of a model would itself walk every branch. */
    public record Same(Object value) {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(@Nullable Object other) {
            return other instanceof Same same && same.value == value;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(value);
        }
    }

    /** A key for a piece of input. {@code HashMap} bears colliding keys only if their own class is comparable. */
    public static final class Input implements Comparable<Input> {
        private final byte[] bytes;

        public Input(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Input input && Arrays.equals(bytes, input.bytes);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(bytes);
        }

        @Override
        public int compareTo(Input other) {
            return Arrays.compare(bytes, other.bytes);
        }
    }

    /** If not, nothing is remembered. */
    public static boolean isUnderWay() {
        return CURRENT.get() != null;
    }

    /** Keeps what is remembered within the work until it ends. */
    public static <R> R during(Supplier<R> work) {
        if (CURRENT.get() != null) {
            return work.get();
        }
        CURRENT.set(new SharedWork());
        try {
            return work.get();
        } finally {
            CURRENT.set(null);
        }
    }

    /**
     * The result of the work, or its exception, from the first time that it was asked for.
     *
     * @param task what is done, with all but the subject that the result depends on
     */
    public static <R> R once(Object task, Object subject, Supplier<R> work) {
        SharedWork shared = CURRENT.get();
        if (shared == null) {
            return during(work);
        }
        Map<Object, Supplier<?>> known = shared.outcomes.computeIfAbsent(task, unused -> new HashMap<>());
        Supplier<?> outcome = known.get(subject);
        if (outcome == null) {
            try {
                R result = work.get();
                outcome = () -> result;
            } catch (RuntimeException e) {
                outcome = () -> {
                    throw e;
                };
            }
            known.put(subject, outcome);
        }
        return Casts.value(outcome.get());
    }
}
