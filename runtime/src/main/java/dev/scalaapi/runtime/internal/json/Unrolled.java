package dev.scalaapi.runtime.internal.json;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReaderException;
import dev.scalaapi.runtime.JsonCodec;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import scala.Option;
import scala.Product;
import scala.Some;

/**
 * The loops of {@link ObjectMachinery}, unrolled for one model that is used much. A loop that all models share sees
 * every name and codec of the program. In a chain of method handles they are constants, so the JIT compiles what
 * generated code would have been, and scalac is spared it. The steps are tiny, or the JIT would not inline them.
 *
 * @param reader takes the length of the key just read, the input and the slots; reads members while they come in
 *     declared order; gives the length of the first key that does not, or {@link JsonInput#NO_KEY}
 * @param writer takes the value and the output, and writes the declared members
 */
@SuppressWarnings("UnusedMethod") // The steps are found by name.
record Unrolled(MethodHandle reader, MethodHandle writer) {
    /** Below this many uses, building the chains costs more than it saves. */
    static final int USES_BEFORE = 2000;

    /** Beyond this, the JIT would not compile a chain as one. */
    static final int MOST_SLOTS = 32;

    private static final MethodHandle IS_KEY = step("isKey", boolean.class, String.class, int.class, JsonInput.class);
    private static final MethodHandle READ = step("read", Object.class, JsonCodec.class, JsonInput.class);
    private static final MethodHandle TAKE_NULL = step("takeNull", boolean.class, JsonInput.class);
    private static final MethodHandle SOME = step("some", Object.class, Object.class);
    private static final MethodHandle FAIL = step("fail", Object.class, String.class, RuntimeException.class);
    private static final MethodHandle STORE =
            step("store", int.class, int.class, Object.class, JsonInput.class, Object[].class);
    private static final MethodHandle ELEMENT = step("element", Object.class, int.class, Product.class);
    private static final MethodHandle IS_NONE = step("isNone", boolean.class, Object.class);
    private static final MethodHandle HELD = step("held", Object.class, String.class, boolean.class, Object.class);
    private static final MethodHandle KEY = step("key", void.class, String.class, boolean.class, JsonOutput.class);
    private static final MethodHandle WRITE =
            step("write", void.class, JsonCodec.class, Object.class, JsonOutput.class);

    /** {@code type} is the class of the model's slots. */
    static Unrolled of(Slot[] slots, Class<? extends Product> type) {
        MethodHandle reader =
                MethodHandles.dropArguments(MethodHandles.identity(int.class), 1, JsonInput.class, Object[].class);
        MethodHandle writer = MethodHandles.empty(MethodType.methodType(void.class, Product.class, JsonOutput.class));
        for (int i = slots.length - 1; i >= 0; i--) {
            reader = MethodHandles.foldArguments(
                    MethodHandles.dropArguments(reader, 1, int.class), reading(slots[i], i));
            writer = MethodHandles.foldArguments(writer, writing(slots[i], i));
        }
        // The cast to the exact class lets the JIT see through productElement.
        MethodType general = writer.type();
        return new Unrolled(
                reader, writer.asType(general.changeParameterType(0, type)).asType(general));
    }

    int read(int keyLength, JsonInput in, Object[] content) {
        try {
            return (int) reader.invokeExact(keyLength, in, content);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    void write(Product content, JsonOutput out) {
        try {
            writer.invokeExact(content, out);
        } catch (Throwable e) {
            throw unchecked(e);
        }
    }

    private static MethodHandle reading(Slot slot, int index) {
        MethodHandle value = READ.bindTo(slot.codec);
        if (slot.optional) {
            value = MethodHandles.filterReturnValue(value, SOME);
        }
        if (slot.nullIsAbsent) {
            MethodHandle absent = MethodHandles.dropArguments(
                    MethodHandles.constant(Object.class, Option.empty()), 0, JsonInput.class);
            value = MethodHandles.guardWithTest(TAKE_NULL, absent, value);
        }
        value = MethodHandles.catchException(value, RuntimeException.class, FAIL.bindTo(slot.name));
        MethodHandle taken = MethodHandles.foldArguments(MethodHandles.insertArguments(STORE, 0, index), value);
        return MethodHandles.guardWithTest(
                IS_KEY.bindTo(slot.name),
                MethodHandles.dropArguments(taken, 0, int.class),
                MethodHandles.dropArguments(MethodHandles.identity(int.class), 1, JsonInput.class, Object[].class));
    }

    private static MethodHandle writing(Slot slot, int index) {
        MethodHandle key = MethodHandles.dropArguments(
                MethodHandles.insertArguments(KEY, 0, slot.name, slot.plainName), 0, Object.class);
        MethodHandle member = MethodHandles.filterArguments(
                MethodHandles.foldArguments(WRITE.bindTo(slot.codec), key),
                0,
                MethodHandles.insertArguments(HELD, 0, slot.name, slot.optional));
        if (slot.optional) {
            member = MethodHandles.guardWithTest(IS_NONE, MethodHandles.empty(member.type()), member);
        }
        return MethodHandles.filterArguments(member, 0, MethodHandles.insertArguments(ELEMENT, 0, index));
    }

    private static boolean isKey(String name, int length, JsonInput in) {
        return length == name.length() && in.reader.isCharBufEqualsTo(length, name);
    }

    private static Object read(JsonCodec<?> codec, JsonInput in) {
        return codec.read(in);
    }

    private static boolean takeNull(JsonInput in) {
        return in.takeNullAsAbsent();
    }

    private static Object some(Object value) {
        return new Some<>(value);
    }

    private static Object fail(String name, RuntimeException fault) {
        throw fault instanceof DecodeFailure || fault instanceof JsonReaderException
                ? DecodeFailure.of(fault).under(name)
                : fault;
    }

    private static int store(int index, Object value, JsonInput in, Object[] content) {
        content[index] = value;
        return in.nextKey();
    }

    private static Object element(int index, Product content) {
        return content.productElement(index);
    }

    private static boolean isNone(Object content) {
        return content instanceof scala.None$;
    }

    private static Object held(String name, boolean optional, Object content) {
        return Slot.held(name, optional, content);
    }

    private static void key(String name, boolean plain, JsonOutput out) {
        out.writeKey(name, plain);
    }

    private static void write(JsonCodec<Object> codec, Object value, JsonOutput out) {
        codec.write(value, out);
    }

    private static MethodHandle step(String name, Class<?> result, Class<?>... parameters) {
        try {
            return MethodHandles.lookup().findStatic(Unrolled.class, name, MethodType.methodType(result, parameters));
        } catch (ReflectiveOperationException e) {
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
