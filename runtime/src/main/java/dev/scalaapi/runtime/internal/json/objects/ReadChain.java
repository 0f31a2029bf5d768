package dev.scalaapi.runtime.internal.json.objects;

import static java.lang.invoke.MethodHandles.catchException;
import static java.lang.invoke.MethodHandles.collectArguments;
import static java.lang.invoke.MethodHandles.constant;
import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.filterReturnValue;
import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodHandles.guardWithTest;
import static java.lang.invoke.MethodHandles.identity;
import static java.lang.invoke.MethodHandles.insertArguments;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonReaderException;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.Some;

/** The reader of an {@link UnrolledCodec} model. It takes members in declared order, and leaves any others to the loop. */
@SuppressWarnings("UnusedMethod") // The steps are found by name.
final class ReadChain {
    private static final MethodHandle NEW_CONTENT = step("newContent");
    private static final MethodHandle IS_KEY = step("isKey");
    private static final MethodHandle READ = step("read");
    private static final MethodHandle TAKE_NULL = step("takeNull");
    private static final MethodHandle SOME = step("some");
    private static final MethodHandle FAIL = step("fail");
    private static final MethodHandle STORE = step("store");
    private static final MethodHandle IS_END = step("isEnd");
    private static final MethodHandle SETTLE = step("settle");
    private static final MethodHandle NO_OTHERS = step("noOthers");
    private static final MethodHandle MAKE = step("make");
    private static final MethodHandle READ_REST = step("readRest");

    /** Passes the length of the key on, and reads nothing. */
    private static final MethodHandle PASS = dropArguments(identity(int.class), 1, JsonInput.class, Object[].class);

    /** Reads the members in any order, from the key that was just read to the end of the object. */
    interface Loop {
        Object readRest(
                int keyLength, JsonInput in, Object[] content, @Nullable String tag, @Nullable LeadingTag taken);
    }

    private ReadChain() {}

    /** Has the parameters of {@link UnrolledCodec#read}. */
    static MethodHandle of(ObjectShape model, FieldSlot[] slots, Loop loop) {
        MethodHandle chain = guardWithTest(IS_END, making(model, slots), READ_REST.bindTo(loop));
        for (int i = slots.length - 1; i >= 0; i--) {
            chain = foldArguments(dropArguments(chain, 1, int.class), reading(slots[i], i));
        }
        return collectArguments(chain, 2, insertArguments(NEW_CONTENT, 0, model.slotCount()));
    }

    /** Reads the member if the key is its own. Gives the length of the key that comes next. */
    private static MethodHandle reading(FieldSlot slot, int index) {
        MethodHandle value = READ.bindTo(slot.codec);
        if (slot.optional) {
            value = filterReturnValue(value, SOME);
        }
        if (slot.nullIsAbsent) {
            value = guardWithTest(
                    TAKE_NULL, dropArguments(constant(Object.class, Option.empty()), 0, JsonInput.class), value);
        }
        value = catchException(value, RuntimeException.class, FAIL.bindTo(slot.name));
        MethodHandle taken = foldArguments(insertArguments(STORE, 0, index), value);
        return guardWithTest(IS_KEY.bindTo(slot.name), dropArguments(taken, 0, int.class), PASS);
    }

    /** Makes the value. With constant indexes alone, the JIT need not allocate the array. */
    private static MethodHandle making(ObjectShape model, FieldSlot[] slots) {
        MethodHandle make = MAKE.bindTo(model.constructor());
        if (model.others() != null) {
            make = foldArguments(make, insertArguments(NO_OTHERS, 0, slots.length));
        }
        MethodHandle chain = dropArguments(dropArguments(make, 1, LeadingTag.class), 0, JsonInput.class);
        for (int i = slots.length - 1; i >= 0; i--) {
            chain = foldArguments(chain, insertArguments(SETTLE, 0, slots[i], i));
        }
        return dropArguments(dropArguments(chain, 2, String.class), 0, int.class);
    }

    private static MethodHandle step(String name) {
        return UnrolledCodec.step(MethodHandles.lookup(), name);
    }

    private static Object[] newContent(int count) {
        return new Object[count];
    }

    private static boolean isKey(String name, int length, JsonInput in) {
        return length == name.length() && in.reader.isCharBufEqualsTo(length, name);
    }

    private static Object read(ValueCodec<?> codec, JsonInput in) {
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

    private static boolean isEnd(int keyLength) {
        return keyLength == JsonInput.NO_KEY;
    }

    private static void settle(FieldSlot slot, int index, JsonInput in, Object[] content, @Nullable LeadingTag taken) {
        content[index] = slot.settled(content[index], taken, in);
    }

    private static void noOthers(int index, Object[] content) {
        content[index] = scala.collection.immutable.Map$.MODULE$.empty();
    }

    private static Object make(Function<Object[], ?> constructor, Object[] content) {
        return constructor.apply(content);
    }

    private static Object readRest(
            Loop loop,
            int keyLength,
            JsonInput in,
            Object[] content,
            @Nullable String tag,
            @Nullable LeadingTag taken) {
        return loop.readRest(keyLength, in, content, tag, taken);
    }
}
