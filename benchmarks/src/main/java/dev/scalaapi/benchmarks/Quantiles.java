package dev.scalaapi.benchmarks;

import java.util.List;
import java.util.stream.IntStream;

/** Summaries of measurements that an outlier does not sway. */
final class Quantiles {
    private Quantiles() {}

    /** Of measurements that were made side by side. */
    static List<Double> ratios(List<Double> ours, List<Double> theirs) {
        return IntStream.range(0, ours.size())
                .mapToObj(round -> ours.get(round) / theirs.get(round))
                .toList();
    }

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
