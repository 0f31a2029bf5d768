package dev.scalaapi.benchmarks;

import java.util.ArrayList;
import java.util.List;

/**
 * The contenders of one benchmark, which take turns, an iteration each. On a shared machine the speed drifts by more
 * than the contenders differ, so only iterations that lie side by side can be compared.
 */
final class Turns<T> {
    private final List<T> contenders = new ArrayList<>();
    private int taken;

    /** The names in a benchmark's parameter {@code contenders}, ours first. */
    static List<String> names(String contenders) {
        return List.of(contenders.split(" ", -1));
    }

    void add(T contender) {
        contenders.add(contender);
    }

    T next() {
        return contenders.get(taken++ % contenders.size());
    }
}
