package dev.scalaapi.runtime.internal.json.objects;

import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The loops of {@code ObjectCodec}, unrolled for one model that is used much. A loop that all models share sees
 * every name and codec of the program. In a chain of method handles they are constants, so the JIT compiles what
 * generated code would have been, and scalac is spared it. The steps of a chain are tiny static methods, or the JIT
 * would not inline them.
 */
record UnrolledCodec(MethodHandle reader, MethodHandle writer) {
    /** Below this many uses, building the chains costs more than it saves. */
    static final int USES_BEFORE = 2000;

    /** Beyond this, the JIT would not compile a chain as one. */
    static final int MOST_SLOTS = 32;

    /** Reads from the key that was just read, which has this length, to the end of the object. */
    Object read(int keyLength, JsonInput in, @Nullable String tag, @Nullable LeadingTag taken) {
        try {
            return reader.invokeExact(keyLength, in, tag, taken);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    /** Writes the declared members. */
    void write(Object content, JsonOutput out) {
        try {
            writer.invokeExact(content, out);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    /** The static method of the lookup's class that has this name. */
    static MethodHandle step(MethodHandles.Lookup lookup, String name) {
        Method method = Stream.of(lookup.lookupClass().getDeclaredMethods())
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElseThrow();
        try {
            return lookup.unreflect(method);
        } catch (IllegalAccessException e) {
            throw new LinkageError(name, e);
        }
    }

    private static RuntimeException unchecked(Throwable fault) {
        if (fault instanceof Error error) {
            throw error;
        }
        return fault instanceof RuntimeException known ? known : new IllegalStateException(fault);
    }
}
