package dev.scalaapi.runtime.internal.json.objects;

import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.empty;
import static java.lang.invoke.MethodHandles.filterArguments;
import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodHandles.guardWithTest;
import static java.lang.invoke.MethodHandles.insertArguments;
import static java.lang.invoke.MethodType.methodType;

import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import scala.Product;

/** The writer of an {@link UnrolledCodec} model. */
@SuppressWarnings("UnusedMethod") // The steps are found by name.
final class WriteChain {
    private static final MethodHandle ELEMENT = step("element");
    private static final MethodHandle IS_NONE = step("isNone");
    private static final MethodHandle HELD = step("held");
    private static final MethodHandle KEY = step("key");
    private static final MethodHandle WRITE = step("write");
    private static final MethodHandle CORRECTED = step("corrected");
    private static final MethodHandle CARRIED_TAG = step("carriedTag");

    private WriteChain() {}

    /** Has the parameters of {@link UnrolledCodec#write}. {@code type} is the class of the model's slots. */
    static MethodHandle of(TagSlot[] tags, FieldSlot[] slots, Class<? extends Product> type) {
        MethodHandle chain = empty(methodType(void.class, Product.class, JsonOutput.class));
        for (int i = slots.length - 1; i >= 0; i--) {
            chain = foldArguments(chain, writing(slots[i], contentOf(slots[i])));
        }
        for (int i = tags.length - 1; i >= 0; i--) {
            chain = foldArguments(chain, writing(tags[i]));
        }
        // The cast to the exact class lets the JIT see through productElement.
        return chain.asType(methodType(void.class, type, JsonOutput.class))
                .asType(methodType(void.class, Object.class, JsonOutput.class));
    }

    private static MethodHandle writing(TagSlot tag) {
        FieldSlot slot = tag.slot;
        if (slot == null) {
            return CARRIED_TAG.bindTo(tag);
        }
        MethodHandle content = contentOf(slot);
        if (tag.usual != null) {
            content = filterArguments(insertArguments(CORRECTED, 0, tag, slot, tag.usual), 0, content);
        }
        return writing(slot, content);
    }

    private static MethodHandle writing(FieldSlot slot, MethodHandle content) {
        MethodHandle key = dropArguments(insertArguments(KEY, 0, slot.name, slot.plainName), 0, Object.class);
        MethodHandle member = filterArguments(
                foldArguments(WRITE.bindTo(slot.codec), key), 0, insertArguments(HELD, 0, slot.name, slot.optional));
        if (slot.optional) {
            member = guardWithTest(IS_NONE, empty(member.type()), member);
        }
        return filterArguments(member, 0, content);
    }

    private static MethodHandle contentOf(FieldSlot slot) {
        return insertArguments(ELEMENT, 0, slot.index);
    }

    private static MethodHandle step(String name) {
        return UnrolledCodec.step(MethodHandles.lookup(), name);
    }

    private static Object element(int index, Product content) {
        return content.productElement(index);
    }

    /** The usual tag is a constant here, which makes the comparison cheap. */
    private static Object corrected(TagSlot tag, FieldSlot slot, Object usual, Object content) {
        return usual.equals(content) ? content : tag.corrected(slot, content);
    }

    private static void carriedTag(TagSlot tag, Product content, JsonOutput out) {
        tag.write(content, out);
    }

    private static boolean isNone(Object content) {
        return content instanceof scala.None$;
    }

    private static Object held(String name, boolean optional, Object content) {
        return FieldSlot.held(name, optional, content);
    }

    private static void key(String name, boolean plain, JsonOutput out) {
        out.writeKey(name, plain);
    }

    private static void write(ValueCodec<Object> codec, Object value, JsonOutput out) {
        codec.write(value, out);
    }
}
