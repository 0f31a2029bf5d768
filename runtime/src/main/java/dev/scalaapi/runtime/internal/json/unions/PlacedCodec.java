package dev.scalaapi.runtime.internal.json.unions;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.BranchRank;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.ChosenBranches;
import dev.scalaapi.runtime.internal.json.DecodeFailure;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.JsonInput;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.JsonOutput;
import dev.scalaapi.runtime.internal.json.OrNullCodec;
import dev.scalaapi.runtime.internal.json.SharedWork;
import dev.scalaapi.runtime.internal.json.Strictness;
import dev.scalaapi.runtime.internal.json.collections.ListCodec;
import dev.scalaapi.runtime.internal.json.collections.MapCodec;
import dev.scalaapi.runtime.internal.json.rules.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.trees.TreeCodec;
import dev.scalaapi.runtime.internal.validation.Direction;
import dev.scalaapi.runtime.internal.validation.Validation;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import scala.Option;
import scala.Some;

/**
 * An item of a tuple, or a value under a key that has a pattern. It is held as the type that all places share, mostly
 * a union, and must fit the types that its own place declares.
 */
public final class PlacedCodec<A> extends JsonCodec<A> {
    private final JsonCodec<A> shared;
    private final List<JsonCodec<?>> declared;
    private final String refusal;
    private final boolean isDecisive;

    private record Reading(JsonCodec<?> codec) {}

    private record Validating(JsonCodec<?> shared, JsonCodec<?> codec, Validation.Terms terms) {}

    /**
     * @param declared none if the place must stay empty, which {@code refusal} then says
     * @param isDecisive whether decoding follows the place, and not validation alone
     */
    public PlacedCodec(JsonCodec<A> shared, List<JsonCodec<?>> declared, String refusal, boolean isDecisive) {
        this.shared = shared;
        this.declared = declared;
        this.refusal = refusal;
        this.isDecisive = isDecisive;
    }

    /** The type of the place. */
    public JsonCodec<?> declared() {
        return declared.isEmpty() ? shared : declared.get(0);
    }

    /** Throws {@link IllegalArgumentException} if the value is of another place's type. */
    public Object asDeclared(A value) {
        try {
            return convert(shared, declared(), value);
        } catch (DecodeException e) {
            throw new IllegalArgumentException("a value does not fit its place: " + e.reason(), e);
        }
    }

    @Override
    public A read(JsonInput in) {
        if (isDecisive && declared.isEmpty() && in.strictness != Strictness.CLIENT) {
            throw new DecodeFailure(refusal);
        }
        JsonCodec<?> own = isDecisive ? declared() : shared;
        return mayNest(own) ? SharedWork.during(() -> readAs(own, in)) : readAs(own, in);
    }

    private A readAs(JsonCodec<?> own, JsonInput in) {
        Object value = ChosenBranches.without(in, () -> own.read(in));
        try {
            return Casts.value(convert(own, shared, value));
        } catch (DecodeException e) {
            throw new DecodeFailure(e.reason());
        }
    }

    @Override
    public void write(A value, JsonOutput out) {
        shared.write(value, out);
    }

    @Override
    public void validate(A value, Validation validation) {
        if (declared.isEmpty()) {
            validation.report(refusal);
            return;
        }
        validateAs(declared.get(0), value, validation);
        // In a model that holds itself, further patterns at every level would take exponential time.
        if (declared.size() > 1 && !validation.isInFurtherPattern) {
            validation.isInFurtherPattern = true;
            declared.subList(1, declared.size()).forEach(codec -> validateAs(codec, value, validation));
            validation.isInFurtherPattern = false;
        }
    }

    private void validateAs(JsonCodec<?> codec, A value, Validation validation) {
        if (!mayNest(codec)) {
            walk(codec, value, validation);
            return;
        }
        Validation.Terms terms = validation.terms();
        validation.reportAll(SharedWork.once(new Validating(shared, codec, terms), new SharedWork.Same(value), () -> {
            Validation own = terms.begin();
            walk(codec, value, own);
            return own.violations();
        }));
    }

    private void walk(JsonCodec<?> codec, A value, Validation validation) {
        try {
            Casts.codec(codec).validate(convert(shared, codec, value), validation);
        } catch (DecodeException e) {
            validation.reportBelow(e.path().substring(1), e.reason());
        }
    }

    private static boolean mayNest(JsonCodec<?> codec) {
        return codec.accepts(JsonKind.OBJECT) || codec.accepts(JsonKind.ARRAY);
    }

    /** By way of JSON only where no case of a union holds the very type, as with enums that were joined into one. */
    private static Object convert(JsonCodec<?> source, JsonCodec<?> target, Object value) {
        JsonCodec<?> from = ConstrainedCodec.bare(source);
        JsonCodec<?> to = ConstrainedCodec.bare(target);
        if (isSameType(from, to)) {
            return value;
        } else if (from instanceof OrNullCodec<?> orNull && value instanceof Some<?> some) {
            return convert(orNull.inner(), to, some.value());
        } else if (to instanceof OrNullCodec<?> orNull) {
            return Option.apply(from instanceof OrNullCodec<?> ? null : convert(from, orNull.inner(), value));
        }
        UnionBranch holder = to instanceof JsonUnionCodec<?> union ? caseFor(source, union) : null;
        if (holder != null) {
            return holder.wrap().apply(value);
        } else if (from instanceof JsonUnionCodec<?> union) {
            UnionBranch own = union.choiceOf(Casts.value(value));
            JsonCodec<?> held = own.codec();
            if (held != null && own.wrapped() && isSameType(held, to)) {
                return own.unwrap(value);
            }
        }
        byte[] json = Json.write(Casts.codec(from), value, Direction.NONE);
        // Reading it as a model converts the places within it again.
        return to instanceof TreeCodec || !mayNest(to)
                ? Json.read(to, json)
                : SharedWork.once(new Reading(to), new SharedWork.Input(json), () -> Json.read(to, json));
    }

    private static @Nullable UnionBranch caseFor(JsonCodec<?> codec, JsonUnionCodec<?> union) {
        // Two cases may differ in their rules alone.
        return union.choices().stream()
                .filter(choice -> choice.isListed() && choice.codec() != null && isSameType(choice.codec(), codec))
                .min(Comparator.comparing(choice -> !codec.equals(choice.codec())))
                .orElse(null);
    }

    private static boolean isSameType(JsonCodec<?> first, JsonCodec<?> second) {
        JsonCodec<?> one = ConstrainedCodec.bare(first);
        JsonCodec<?> other = ConstrainedCodec.bare(second);
        if (one instanceof ListCodec<?> list && other instanceof ListCodec<?> otherList) {
            return isSameType(list.item(), otherList.item());
        } else if (one instanceof MapCodec<?> map && other instanceof MapCodec<?> otherMap) {
            return isSameType(map.member(), otherMap.member());
        } else if (one instanceof OrNullCodec<?> orNull && other instanceof OrNullCodec<?> otherOrNull) {
            return isSameType(orNull.inner(), otherOrNull.inner());
        }
        return one.equals(other);
    }

    @Override
    public boolean accepts(JsonKind kind) {
        return declared().accepts(kind);
    }

    @Override
    public BranchRank rank() {
        return declared().rank();
    }
}
