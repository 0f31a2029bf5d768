package dev.scalaapi.benchmarks;

import java.util.List;

/** Summaries of measurements that an outlier does not sway. */
final class Quantiles {
    private Quantiles() {}

    static double median(List<Double> values) {
        return of(values, 0.5);
    }

    /** Interpolates between the two nearest values. */
    static double of(List<Double> values, double share) {
        List<Double> sorted = values.stream().sorted().toList();
        double place = share * (sorted.size() - 1);
        double below = sorted.get((int) place);
        return below + (sorted.get((int) Math.ceil(place)) - below) * (place - Math.floor(place));
    }
}
