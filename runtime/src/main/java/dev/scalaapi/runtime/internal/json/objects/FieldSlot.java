package dev.scalaapi.runtime.internal.json.objects;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonWriter;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.DecodeFailure;
import dev.scalaapi.runtime.internal.json.FacadedCodec;
import dev.scalaapi.runtime.internal.json.JsonInput;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.JsonOutput;
import dev.scalaapi.runtime.internal.json.Strictness;
import dev.scalaapi.runtime.internal.json.rules.ConstrainedCodec;
import dev.scalaapi.runtime.support.Field;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.Some;

/** One field of a model, ready for reading and writing. */
final class FieldSlot {
    final int index;
    final Field field;
    final String name;
    final boolean optional;
    final JsonCodec<Object> codec;
    final boolean nullIsAbsent;

    /** Whether the name can be written without a look at its characters. */
    final boolean plainName;

    FieldSlot(int index, Field field) {
        this.index = index;
        this.field = field;
        name = field.name();
        optional = field.isOptional();
        codec = ConstrainedCodec.bare(field.codec());
        // A model holds null only through OrNullCodec, and asking a union would load all its branches.
        nullIsAbsent = optional && (codec instanceof FacadedCodec<?> || !codec.accepts(JsonKind.NULL));
        plainName = name.chars().allMatch(c -> JsonWriter.isNonEscapedAscii((char) c));
    }

    /** The content of the slot: an option, if it is optional. */
    Object read(JsonInput in) {
        if (nullIsAbsent && in.takeNullAsAbsent()) {
            return Option.empty();
        }
        Object value = codec.read(in);
        return optional ? new Some<>(value) : value;
    }

    /** The content of the slot at the end of its object, given what was read for it. */
    Object settled(@Nullable Object read, @Nullable LeadingTag taken, JsonInput in) {
        if (taken != null && taken.index() == index) {
            if (read != null) {
                throw givenTwice().under(name);
            }
            return taken.content();
        } else if (read == null && !optional) {
            return missing(in);
        }
        return read == null ? Option.empty() : read;
    }

    private Object missing(JsonInput in) {
        Object asNull = in.strictness == Strictness.CLIENT ? field.nullValue() : null;
        if (asNull == null) {
            throw new DecodeFailure("the required property is missing").under(name);
        }
        // A union should prefer a branch that lacks nothing.
        in.lost++;
        return asNull;
    }

    static DecodeFailure givenTwice() {
        return new DecodeFailure("the property is given twice");
    }

    /** Writes the key and the value, unless the slot is empty. */
    void write(@Nullable Object content, JsonOutput out) {
        if (!optional || !(content instanceof scala.None$)) {
            Object value = held(name, optional, content);
            out.writeKey(name, plainName);
            codec.write(value, out);
        }
    }

    /** The value in a slot that is not empty. */
    static Object held(String name, boolean optional, @Nullable Object content) {
        Object value = optional && content != null ? ((Some<?>) content).value() : content;
        if (value == null) {
            throw new IllegalArgumentException("cannot write as JSON: " + name + " is null");
        }
        return value;
    }
}
