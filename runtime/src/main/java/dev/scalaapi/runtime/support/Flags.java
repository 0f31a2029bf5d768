package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.internal.shape.Casts;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import scala.math.BigInt;

/** Combines the values of a flags enum. An integer holds bits, and a string names with commas between them. */
public final class Flags {
    private Flags() {}

    /** The value in its usual spelling if it is a combination of the members, else null. */
    public static <V> @Nullable V usual(List<V> members, V value) {
        if (value instanceof String) {
            Set<String> names = namesIn(value);
            return members.containsAll(names) ? joined(members, names) : null;
        }
        BigInteger all = members.stream().map(Flags::bitsOf).reduce(BigInteger.ZERO, BigInteger::or);
        return bitsOf(value).andNot(all).signum() == 0 ? value : null;
    }

    public static <V> V union(List<V> members, V one, V other) {
        if (one instanceof String) {
            return joined(members, namesIn(one + "," + other));
        }
        BigInteger bits = bitsOf(one).or(bitsOf(other));
        if (one instanceof Integer) {
            return Casts.value(bits.intValue());
        } else if (one instanceof Long) {
            return Casts.value(bits.longValue());
        }
        return Casts.value(one instanceof BigInt ? (Object) BigInt.apply(bits) : bits);
    }

    /** Whether the first has all flags of the second. */
    public static boolean has(Object whole, Object part) {
        return whole instanceof String
                ? namesIn(whole).containsAll(namesIn(part))
                : bitsOf(part).andNot(bitsOf(whole)).signum() == 0;
    }

    private static Set<String> namesIn(Object text) {
        return Stream.of(text.toString().split(",", -1))
                .map(String::strip)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** In declared order, and then those that the spec does not list. */
    private static <V> V joined(List<V> members, Set<String> names) {
        return Casts.value(Stream.concat(members.stream().map(Object::toString).filter(names::contains), names.stream())
                .distinct()
                .collect(Collectors.joining(", ")));
    }

    private static BigInteger bitsOf(Object number) {
        return new BigInteger(number.toString());
    }
}
