package dev.scalaapi.processor.names;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Hands out names that differ from each other. Who gets a contested name depends only on the contestants, never on
 * their order in the spec, and the losers are served last, so that they take no name that another wanted first.
 */
final class Namespace {
    private final Function<String, List<String>> footprint;
    private final Set<String> taken = new HashSet<>();

    /**
     * A wish for a name.
     *
     * @param rank a lower one wins
     * @param source the spec's spelling; one that needed no change wins next
     * @param alternatives asked for only if the name is taken
     */
    record Wish(int rank, String source, String name, Supplier<List<String>> alternatives) {}

    /** {@code footprint} gives the keys that a name occupies; two names collide if they share one. */
    Namespace(Function<String, List<String>> footprint) {
        this.footprint = footprint;
    }

    /** For classes, which are files, and file systems may be blind to case. */
    static Namespace caseBlind() {
        return new Namespace(name -> List.of(name.toLowerCase(Locale.ROOT)));
    }

    static Namespace exact() {
        return new Namespace(List::of);
    }

    /** One that starts with the names that are taken here. */
    Namespace copy() {
        Namespace copy = new Namespace(footprint);
        copy.taken.addAll(taken);
        return copy;
    }

    Namespace reserve(Collection<String> names) {
        names.forEach(name -> taken.addAll(footprint.apply(name)));
        return this;
    }

    /** A name for each wish, in their order. */
    List<String> grant(List<Wish> wishes) {
        String[] granted = new String[wishes.size()];
        Integer[] order = new Integer[wishes.size()];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
        Arrays.sort(order, (one, other) -> precedence(wishes.get(one), wishes.get(other)));
        for (int index : order) {
            if (take(wishes.get(index).name())) {
                granted[index] = wishes.get(index).name();
            }
        }
        for (int index : order) {
            if (granted[index] == null) {
                granted[index] = next(
                        wishes.get(index).name(),
                        wishes.get(index).alternatives().get());
            }
        }
        return List.of(granted);
    }

    /** The name if it is free, else the name with a number. */
    String grant(String name) {
        return next(name, List.of(name));
    }

    /** What {@link #grant(String)} would give, without taking it. */
    String peek(String name) {
        String free = name;
        for (int number = 2; !Collections.disjoint(taken, footprint.apply(free)); number++) {
            free = name + "_" + number;
        }
        return free;
    }

    private static int precedence(Wish one, Wish other) {
        int order = Integer.compare(one.rank(), other.rank());
        if (order == 0) {
            order = Boolean.compare(
                    !one.source().equals(one.name()), !other.source().equals(other.name()));
        }
        if (order == 0) {
            order = Integer.compare(one.source().length(), other.source().length());
        }
        return order != 0 ? order : one.source().compareTo(other.source());
    }

    private String next(String name, List<String> alternatives) {
        for (String alternative : alternatives) {
            if (take(alternative)) {
                return alternative;
            }
        }
        int number = 2;
        while (!take(name + "_" + number)) {
            number++;
        }
        return name + "_" + number;
    }

    private boolean take(String name) {
        List<String> keys = footprint.apply(name);
        return Collections.disjoint(taken, keys) && taken.addAll(keys);
    }
}
