package dev.scalaapi.runtime.internal.json.objects;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.JsonEnum;
import dev.scalaapi.runtime.internal.json.BranchRank;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.DecodeFailure;
import dev.scalaapi.runtime.internal.json.JsonInput;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.JsonOutput;
import dev.scalaapi.runtime.internal.json.KeyTable;
import dev.scalaapi.runtime.internal.json.scalars.ScalarCodecs;
import dev.scalaapi.runtime.internal.json.trees.Trees;
import dev.scalaapi.runtime.internal.validation.JsonPaths;
import dev.scalaapi.runtime.internal.validation.Validation;
import dev.scalaapi.runtime.support.Binding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.math.BigInt;

/** Reads and writes case objects by their values. */
public abstract class JsonEnumCodec<A, V> extends JsonCodec<A> {
    private static final int MOST_LISTED = 12;

    private final JsonCodec<V> wire;
    private final List<A> constants;
    private final Map<Object, Integer> indexByValue = new HashMap<>();
    private final @Nullable KeyTable strings;
    private final Function<A, V> valueOf;
    private final @Nullable Function<V, A> unrecognized;
    private final @Nullable Object[] facades;

    /** {@code unrecognized} keeps a value that is not listed; without it, such a value is refused. */
    protected JsonEnumCodec(
            JsonCodec<V> wire, List<A> constants, Function<A, V> valueOf, @Nullable Function<V, A> unrecognized) {
        this.wire = wire;
        this.constants = List.copyOf(constants);
        this.valueOf = valueOf;
        this.unrecognized = unrecognized;
        this.facades = new Object[constants.size()];
        List<V> values = constants.stream().map(valueOf).toList();
        for (int i = 0; i < values.size(); i++) {
            indexByValue.putIfAbsent(key(values.get(i)), i);
        }
        strings = wire.equals(ScalarCodecs.STRING) ? new KeyTable(Casts.value(values)) : null;
    }

    public final List<A> constants() {
        return constants;
    }

    /** Whether the spec has this value. A value of another kind counts by its text, as a discriminator does. */
    public final boolean lists(JValue value) {
        String text = Trees.textOf(value);
        return constants.stream()
                .anyMatch(each -> valueOf.apply(each).toString().equals(text));
    }

    /** The constant with this value, or null. */
    public final @Nullable A find(V value) {
        Integer index = indexByValue.get(key(value));
        return index == null ? null : constants.get(index);
    }

    private static Object key(Object value) {
        if (value instanceof scala.math.BigDecimal number) {
            return number.bigDecimal().stripTrailingZeros();
        }
        return value instanceof BigInt number ? number.bigInteger() : value;
    }

    @Override
    public final A read(JsonInput in) {
        if (strings != null && in.peek() == '"') {
            in.reader.setMark();
            int index = strings.find(in.reader, in.reader.readStringAsCharBuf());
            if (index >= 0) {
                return constants.get(index);
            }
            in.reader.rollbackToMark();
        }
        V value = wire.read(in);
        A constant = find(value);
        if (constant != null) {
            return constant;
        } else if (unrecognized == null) {
            throw new DecodeFailure(DecodeFailure.Kind.UNLISTED, refusal(value));
        }
        // Nothing is lost, but a union should prefer a branch that knows the value.
        in.lost++;
        in.unrecognized++;
        return unrecognized.apply(value);
    }

    private String refusal(V value) {
        String listed = constants.stream()
                .limit(MOST_LISTED)
                .map(constant -> show(valueOf.apply(constant)))
                .collect(Collectors.joining(", "));
        return "expected " + (constants.size() > 1 ? "one of " : "") + listed
                + (constants.size() > MOST_LISTED ? ", ..." : "") + ", got " + show(value);
    }

    private static String show(Object value) {
        return value instanceof String text ? JsonPaths.quote(text) : value.toString();
    }

    @Override
    public final void write(A value, JsonOutput out) {
        wire.write(valueOf.apply(value), out);
    }

    @Override
    public final void validate(A value, Validation validation) {
        if (unrecognized != null && find(valueOf.apply(value)) == null) {
            validation.report(refusal(valueOf.apply(value)));
        }
    }

    @Override
    public final boolean accepts(JsonKind kind) {
        return wire.accepts(kind);
    }

    @Override
    public final BranchRank rank() {
        return BranchRank.LISTED;
    }

    @Override
    public final Object toJava(A constant) {
        V value = valueOf.apply(constant);
        Integer index = indexByValue.get(key(value));
        Object facade = index == null ? null : facades[index];
        if (facade == null) {
            facade = Binding.enumFacadeOf(constant.getClass().getSuperclass(), wire.toJava(value));
            if (index != null) {
                facades[index] = facade;
            }
        }
        return facade;
    }

    @Override
    public final A fromJava(Object facade) {
        V value = wire.fromJava(((JsonEnum<?>) facade).getValue());
        A constant = find(value);
        return constant != null
                ? constant
                : Objects.requireNonNull(unrecognized).apply(value);
    }
}
