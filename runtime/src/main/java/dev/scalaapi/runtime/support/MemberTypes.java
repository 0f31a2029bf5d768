package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.OrNullCodec;
import dev.scalaapi.runtime.internal.json.rules.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.unions.PlacedCodec;
import dev.scalaapi.runtime.internal.validation.BoundedPattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Describes the type of each position of a tuple, or of each pattern of keys. It is built in one expression. The codecs
 * are evaluated on use, since a tuple may hold itself.
 */
public final class MemberTypes {
    private final List<Supplier<JsonCodec<?>>> codecs = new ArrayList<>();
    private final List<BoundedPattern> patterns = new ArrayList<>();
    private @Nullable Supplier<JsonCodec<?>> otherwise;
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
        if (member instanceof ConstrainedCodec<?> constrained) {
            for (Rule rule : constrained.rules()) {
                if (rule.memberTypes != null) {
                    return rule.memberTypes;
                }
            }
        }
        return member instanceof OrNullCodec<?> orNull ? of(orNull.inner()) : null;
    }

    /** Internal. */
    public <A> JsonCodec<A> at(int index, JsonCodec<A> item) {
        return index < codecs.size()
                ? new PlacedCodec<>(item, List.of(codecs.get(index).get()), "", isDecisive)
                : elsewhere(item, "the list must end after " + codecs.size() + " items");
    }

    /** Internal. */
    public <A> JsonCodec<A> at(String key, JsonCodec<A> value) {
        List<JsonCodec<?>> declared = new ArrayList<>();
        for (int i = 0; i < patterns.size(); i++) {
            BoundedPattern.Outcome outcome = patterns.get(i).search(key);
            if (outcome == BoundedPattern.Outcome.GAVE_UP) {
                return new PlacedCodec<>(value, List.of(), "the key takes too long to check", isDecisive);
            } else if (outcome == BoundedPattern.Outcome.FOUND) {
                declared.add(codecs.get(i).get());
            }
        }
        return declared.isEmpty()
                ? elsewhere(value, "the property is not allowed, since its name matches no pattern")
                : new PlacedCodec<>(value, declared, "", isDecisive);
    }

    private <A> JsonCodec<A> elsewhere(JsonCodec<A> member, String refusal) {
        if (otherwise == null && !isClosed) {
            return member;
        }
        return new PlacedCodec<>(member, otherwise == null ? List.of() : List.of(otherwise.get()), refusal, isDecisive);
    }

    /** Work that was done for a codec is found again by its identity. A race makes two equal ones. */
    private static final class Kept implements Supplier<JsonCodec<?>> {
        private final Supplier<JsonCodec<?>> source;
        private volatile @Nullable JsonCodec<?> codec;

        Kept(Supplier<JsonCodec<?>> source) {
            this.source = source;
        }

        @Override
        public JsonCodec<?> get() {
            JsonCodec<?> known = codec;
            if (known == null) {
                known = source.get();
                codec = known;
            }
            return known;
        }
    }
}
