package dev.scalaapi.runtime.internal.json;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.json.collections.PlacedCodec;
import dev.scalaapi.runtime.internal.json.io.CodecLookup;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.json.objects.ObjectCodec;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.Shaped;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.validation.Validator;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;

/** The ways in and out of JSON, for a value of any shape. Reading throws only {@link DecodeException}. */
public final class Json {
    public static final CodecLookup CODECS = new CodecCompiler();

    private Json() {}

    public static <A> A read(Shaped<A> type, String json) {
        return read(type, json.getBytes(StandardCharsets.UTF_8));
    }

    public static <A> A read(Shaped<A> type, byte[] json) {
        return read(type, json, Strictness.SERIALIZER);
    }

    public static <A> A read(Shaped<A> type, byte[] json, Strictness strictness) {
        return JsonInput.decode(codecOf(type), json, strictness);
    }

    /** Throws {@link IllegalArgumentException} for a value that JSON cannot hold, such as NaN. */
    public static <A> byte[] write(Shaped<A> type, A value, Direction direction) {
        return JsonOutput.toBytes(codecOf(type), value, direction);
    }

    public static <A> byte[] write(Shaped<A> type, A value) {
        return write(type, value, Direction.NONE);
    }

    public static <A> String writeString(Shaped<A> type, A value) {
        return JsonOutput.toText(codecOf(type), value);
    }

    public static <A> ValueCodec<A> codecOf(Shaped<A> type) {
        return Casts.value(CODECS.of(type.shape()));
    }

    public static <A> JValue toTree(Shaped<A> type, A value) {
        return TreeCodec.treeOf(codecOf(type), value, Direction.NONE);
    }

    public static <A> A fromTree(Shaped<A> type, JValue tree) {
        byte[] json;
        try {
            json = TreeCodec.print(tree);
        } catch (IllegalArgumentException e) {
            throw new DecodeException("$", String.valueOf(e.getMessage()));
        }
        return read(type, json);
    }

    public static @Nullable Object defaultOf(Member member) {
        return member.defaultJson() == null ? null : read(member.shape(), member.defaultJson());
    }

    /** For other formats: the value with the tags that its JSON would have. */
    public static Object withTags(ObjectShape model, Object value) {
        return ((ObjectCodec) CODECS.of(model)).withTags(value);
    }

    /** The same for what a value of the branch holds. */
    public static Object heldWithTags(UnionShape union, UnionShape.UnionBranch branch, Object value) {
        ObjectShape model = branch.object();
        String name = union.discriminator();
        return model == null || name == null
                ? branch.unwrap(value)
                : ((ObjectCodec) CODECS.of(model))
                        .under(union.tagOf(branch, name))
                        .withTags(branch.unwrap(value));
    }

    /** The value of a place as the list or map holds it. Throws {@link DecodeException} if that has no room for it. */
    public static Object asShared(Shape.Placed place, Object own) {
        return PlacedCodec.convert(CODECS, place.own(), place.shared(), own);
    }

    /** The reverse. Throws {@link IllegalArgumentException} if the value is of another place's type. */
    public static Object asOwn(Shape.Placed place, Object shared) {
        try {
            return PlacedCodec.convert(CODECS, place.shared(), place.own(), shared);
        } catch (DecodeException e) {
            throw new IllegalArgumentException("a value does not fit its place: " + e.reason(), e);
        }
    }

    public static <A> List<Violation> validate(Shaped<A> type, A value, Direction direction) {
        return validate(type, value, direction, Integer.MAX_VALUE);
    }

    /** The first violations, up to this many. */
    public static <A> List<Violation> validate(Shaped<A> type, A value, Direction direction, int most) {
        return new Validator(CODECS, direction, most).check(type.shape(), value).violations();
    }
}
