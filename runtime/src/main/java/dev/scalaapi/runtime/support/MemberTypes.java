package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.text.BoundedPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Describes the type of each position of a tuple, or of each pattern of keys. It is built in one expression. The codecs
 * are evaluated on use, since a tuple may hold itself.
 */
public final class MemberTypes implements Shape.Places {
    private final List<Kept> codecs = new ArrayList<>();
    private final List<BoundedPattern> patterns = new ArrayList<>();
    private @Nullable Kept otherwise;
    private boolean isClosed;
    private final boolean isDecisive;

    private MemberTypes(boolean isDecisive) {
        this.isDecisive = isDecisive;
    }

    /** Decoding follows these types. */
    public static MemberTypes decoded() {
        return new MemberTypes(true);
    }

    /** Only validation follows these types. */
    public static MemberTypes validated() {
        return new MemberTypes(false);
    }

    /** The type of the next position. */
    public MemberTypes position(Supplier<JsonCodec<?>> codec) {
        codecs.add(new Kept(codec));
        return this;
    }

    /** Takes the syntax of {@code java.util.regex}. */
    public MemberTypes matching(String regex, Supplier<JsonCodec<?>> codec) {
        patterns.add(new BoundedPattern(regex));
        codecs.add(new Kept(codec));
        return this;
    }

    /** The type of all other places. */
    public MemberTypes otherwise(Supplier<JsonCodec<?>> codec) {
        otherwise = new Kept(codec);
        return this;
    }

    /** There are no other places. */
    public MemberTypes closed() {
        isClosed = true;
        return this;
    }

    /** Internal: those among the rules of a list's item or a map's value, if any. */
    public static @Nullable MemberTypes of(JsonCodec<?> member) {
        return (MemberTypes) member.shape().places();
    }

    /** Internal. */
    public <A> JsonCodec<A> at(int index, JsonCodec<A> item) {
        return JsonCodec.of(at(index, item.shape()));
    }

    /** Internal. */
    public <A> JsonCodec<A> at(String key, JsonCodec<A> value) {
        return JsonCodec.of(at(key, value.shape()));
    }

    @Override
    public int positionCount() {
        return codecs.size();
    }

    @Override
    public Shape at(int index, Shape shared) {
        return index < codecs.size()
                ? new Shape.Placed(shared, List.of(codecs.get(index).get()), "", isDecisive)
                : elsewhere(shared, "the list must end after " + codecs.size() + " items");
    }

    @Override
    public Shape at(String key, Shape shared) {
        List<Shape> declared = new ArrayList<>();
        for (int i = 0; i < patterns.size(); i++) {
            BoundedPattern.Outcome outcome = patterns.get(i).search(key);
            if (outcome == BoundedPattern.Outcome.GAVE_UP) {
                return new Shape.Placed(shared, List.of(), "the key takes too long to check", isDecisive);
            } else if (outcome == BoundedPattern.Outcome.FOUND) {
                declared.add(codecs.get(i).get());
            }
        }
        return declared.isEmpty()
                ? elsewhere(shared, "the property is not allowed, since its name matches no pattern")
                : new Shape.Placed(shared, declared, "", isDecisive);
    }

    private Shape elsewhere(Shape shared, String refusal) {
        if (otherwise == null && !isClosed) {
            return shared;
        }
        return new Shape.Placed(shared, otherwise == null ? List.of() : List.of(otherwise.get()), refusal, isDecisive);
    }

    /** Evaluates a codec once. A race makes two equal ones. */
    private static final class Kept {
        private final Supplier<JsonCodec<?>> source;
        private volatile @Nullable Shape shape;

        Kept(Supplier<JsonCodec<?>> source) {
            this.source = source;
        }

        Shape get() {
            Shape known = shape;
            if (known == null) {
                known = source.get().shape();
                shape = known;
            }
            return known;
        }
    }
}
