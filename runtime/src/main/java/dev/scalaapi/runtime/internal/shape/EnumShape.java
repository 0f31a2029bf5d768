package dev.scalaapi.runtime.internal.shape;

import dev.scalaapi.runtime.internal.text.JsonPaths;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import scala.math.BigInt;

/** Case objects, each of which stands for one value of a scalar. */
public final class EnumShape extends ModelShape implements Shape {
    private static final int MOST_LISTED = 12;

    /** The Java constant of each listed value, once it has been looked up. */
    public final @Nullable Object[] facades;

    private final Shape wire;
    private final List<Object> constants;
    private final Function<Object, Object> valueOf;
    private final @Nullable Function<Object, Object> unrecognized;
    private final @Nullable Further further;
    private final Map<Object, Integer> indexByValue = new HashMap<>();

    /** The values that are right though they are not listed. */
    public interface Further {
        /** The case that stands for the value, or null if the value is wrong. */
        @Nullable
        Object caseOf(Object value);

        /** Whether those are all values, and not only the combinations of flags. */
        boolean isOpen();
    }

    /** {@code unrecognized} keeps a value that is not listed; without it, such a value is refused. */
    public EnumShape(
            Shape wire,
            List<Object> constants,
            Function<Object, Object> valueOf,
            @Nullable Function<Object, Object> unrecognized,
            @Nullable Further further) {
        this.wire = wire;
        this.further = further;
        this.constants = List.copyOf(constants);
        this.valueOf = valueOf;
        this.unrecognized = unrecognized;
        this.facades = new Object[constants.size()];
        for (int i = 0; i < facades.length; i++) {
            indexByValue.putIfAbsent(key(valueOf(this.constants.get(i))), i);
        }
    }

    public Shape wire() {
        return wire;
    }

    public List<Object> constants() {
        return constants;
    }

    public Object valueOf(Object constant) {
        return valueOf.apply(constant);
    }

    /** The index of the constant with this value, or -1. */
    public int indexOf(Object value) {
        return indexByValue.getOrDefault(key(value), -1);
    }

    /** The case with this value, or null if the spec does not allow it. */
    public @Nullable Object find(Object value) {
        int index = indexOf(value);
        return index >= 0 ? constants.get(index) : further == null ? null : further.caseOf(value);
    }

    public @Nullable Further further() {
        return further;
    }

    public boolean isOpen() {
        return further != null && further.isOpen();
    }

    /** Whether a case may have a value that the spec does not allow. */
    public boolean mayHoldFault() {
        return (unrecognized != null || further != null) && !isOpen();
    }

    private static Object key(Object value) {
        if (value instanceof scala.math.BigDecimal number) {
            return number.bigDecimal().stripTrailingZeros();
        }
        return value instanceof BigInt number ? number.bigInteger() : value;
    }

    /** Whether the spec may have a value with this text. The kind does not count, as with a discriminator. */
    public boolean lists(@Nullable String text) {
        return further != null
                || constants.stream().anyMatch(each -> valueOf(each).toString().equals(text));
    }

    /** Makes the case that keeps a value which is not listed; null if the enum has no such case. */
    public @Nullable Function<Object, Object> unrecognized() {
        return unrecognized;
    }

    /** Says that the value is not listed. */
    public String refusal(Object value) {
        String listed = constants.stream()
                .limit(MOST_LISTED)
                .map(constant -> show(valueOf(constant)))
                .collect(Collectors.joining(", "));
        return "expected " + (further != null ? "a combination of " : constants.size() > 1 ? "one of " : "") + listed
                + (constants.size() > MOST_LISTED ? ", ..." : "") + ", got " + show(value);
    }

    private static String show(Object value) {
        return value instanceof String text ? JsonPaths.quote(text) : value.toString();
    }

    @Override
    public <P, R> R visit(Visitor<P, R> visitor, P input) {
        return visitor.enumeration(this, input);
    }

    @Override
    public boolean accepts(JsonKind kind) {
        return wire.accepts(kind);
    }

    @Override
    public BranchRank rank() {
        return isOpen() ? BranchRank.PLAIN : BranchRank.LISTED;
    }
}
