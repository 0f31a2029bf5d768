package dev.scalaapi.runtime.internal.json.collections;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.internal.json.io.CodecLookup;
import dev.scalaapi.runtime.internal.json.io.DecodeFailure;
import dev.scalaapi.runtime.internal.json.io.JsonInput;
import dev.scalaapi.runtime.internal.json.io.JsonOutput;
import dev.scalaapi.runtime.internal.json.io.SharedWork;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.json.io.ValueCodec;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.shape.UnionShape.UnionBranch;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.Some;

/** Reads an item of a tuple, or a value under a key that has a pattern, and holds it as the type that all places share. */
public final class PlacedCodec extends ValueCodec<Object> {
    private final Shape.Placed place;
    private final CodecLookup codecs;

    private record Reading(Shape shape) {}

    public PlacedCodec(Shape.Placed place, CodecLookup codecs) {
        this.place = place;
        this.codecs = codecs;
    }

    @Override
    public Object read(JsonInput in) {
        if (place.isDecisive() && place.declared().isEmpty() && in.strictness != Strictness.CLIENT) {
            throw new DecodeFailure(place.refusal());
        }
        Shape own = place.isDecisive() ? place.own() : place.shared();
        return own.mayNest() ? SharedWork.during(() -> readAs(own, in)) : readAs(own, in);
    }

    private Object readAs(Shape own, JsonInput in) {
        Object value = in.withoutChosenBranches(() -> codecs.of(own).read(in));
        try {
            return convert(codecs, own, place.shared(), value);
        } catch (DecodeException e) {
            throw new DecodeFailure(e.reason());
        }
    }

    @Override
    public void write(Object value, JsonOutput out) {
        codecs.of(place.shared()).write(value, out);
    }

    /**
     * The value as another shape holds it. The way through JSON suits all shapes, and is taken where no case of a union
     * holds the very type, as with enums that were joined into one. Throws {@link DecodeException}.
     */
    public static Object convert(CodecLookup codecs, Shape source, Shape target, Object value) {
        Shape from = source.bare();
        Shape to = target.bare();
        if (isSameType(from, to)) {
            return value;
        } else if (from instanceof Shape.OrNull orNull && value instanceof Some<?> some) {
            return convert(codecs, orNull.inner(), to, some.value());
        } else if (to instanceof Shape.OrNull orNull) {
            return Option.apply(from instanceof Shape.OrNull ? null : convert(codecs, from, orNull.inner(), value));
        }
        UnionBranch holder = to instanceof UnionShape union ? caseFor(source, union) : null;
        UnionBranch own = from instanceof UnionShape union ? union.branchOf(value) : null;
        if (holder != null) {
            return holder.wrap().apply(value);
        } else if (own != null
                && own.shape() != null
                && own.wrapped()
                && own.role() != UnionShape.Role.SEVERAL
                && isSameType(own.held(), to)) {
            return own.unwrap(value);
        }
        byte[] json = JsonOutput.toBytes(codecs.of(from), value, Direction.NONE);
        Supplier<Object> read = () -> JsonInput.decode(codecs.of(to), json, Strictness.SERIALIZER);
        // Reading it as a model converts the places within it again.
        return to instanceof Shape.FreeForm || !to.mayNest()
                ? read.get()
                : SharedWork.once(new Reading(to), new SharedWork.Input(json), read);
    }

    private static @Nullable UnionBranch caseFor(Shape shape, UnionShape union) {
        // Two cases may differ in their rules alone.
        return union.listed().stream()
                .filter(branch -> isSameType(branch.held(), shape))
                .min(Comparator.comparing(branch -> !shape.equals(branch.shape())))
                .orElse(null);
    }

    /** Whether both are the same but for their rules. */
    private static boolean isSameType(Shape first, Shape second) {
        Shape one = first.bare();
        Shape other = second.bare();
        if (one instanceof Shape.ListOf list && other instanceof Shape.ListOf otherList) {
            return isSameType(list.item(), otherList.item());
        } else if (one instanceof Shape.MapOf map && other instanceof Shape.MapOf otherMap) {
            return Objects.equals(map.keys(), otherMap.keys()) && isSameType(map.value(), otherMap.value());
        } else if (one instanceof Shape.OrNull orNull && other instanceof Shape.OrNull otherOrNull) {
            return isSameType(orNull.inner(), otherOrNull.inner());
        }
        return one.equals(other);
    }
}
