package dev.scalaapi.runtime.internal.json.objects;

import com.github.plokhotnyuk.jsoniter_scala.core.JsonWriter;
import dev.scalaapi.runtime.internal.json.io.CodecLookup;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.ModelShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.Some;

/** One field of a model, ready for reading and writing. */
final class FieldSlot {
    final int index;
    final Member member;
    final String name;
    final boolean optional;
    final ValueCodec<Object> codec;
    final boolean nullIsAbsent;

    /** Whether the name can be written without a look at its characters. */
    final boolean plainName;

    FieldSlot(int index, Member member, CodecLookup codecs) {
        this.index = index;
        this.member = member;
        name = member.name();
        optional = member.isOptional();
        codec = codecs.of(member.shape());
        // A generated class is never null itself, and asking a union would load all its branches.
        nullIsAbsent = optional
                && (member.shape().bare() instanceof ModelShape
                        || !member.shape().accepts(JsonKind.NULL));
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
        Object asNull = in.strictness == Strictness.CLIENT ? member.nullValue() : null;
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
