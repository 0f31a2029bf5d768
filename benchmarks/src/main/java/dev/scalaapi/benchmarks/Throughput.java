package dev.scalaapi.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs a JMH benchmark whose contenders take {@link Turns}, and prints the ratios of the first to the others. */
final class Throughput {
    private Throughput() {}

    static void measure(Class<?> benchmark) throws RunnerException {
        run(benchmark, new OptionsBuilder());
    }

    /** With other contenders than the benchmark names, which take longer to warm up. */
    static void measure(Class<?> benchmark, int warmUps, String... contenders) throws RunnerException {
        run(benchmark, new OptionsBuilder().warmupIterations(warmUps).param("contenders", contenders));
    }

    private static void run(Class<?> benchmark, ChainedOptionsBuilder options) throws RunnerException {
        options.include(benchmark.getName()).shouldFailOnError(true).verbosity(VerboseMode.SILENT);
        new Runner(options.build()).run().forEach(Throughput::print);
    }

    private static void print(RunResult run) {
        List<String> names = Turns.names(run.getParams().getParam("contenders"));
        String payload = Objects.requireNonNullElse(run.getParams().getParam("payload"), "");
        List<Double> ours = scores(run, 0, names.size());
        for (int peer = 1; peer < names.size(); peer++) {
            List<Double> theirs = scores(run, peer, names.size());
            List<Double> ratios = Quantiles.ratios(ours, theirs);
            System.out.printf(
                    Locale.ROOT,
                    "%-7s %-6s %-10s %,11.0f/s | %-11s %,11.0f/s | %.2fx (quartiles %.2f to %.2f)%n",
                    run.getPrimaryResult().getLabel(),
                    payload,
                    names.get(0),
                    Quantiles.median(ours),
                    names.get(peer),
                    Quantiles.median(theirs),
                    Quantiles.median(ratios),
                    Quantiles.of(ratios, 0.25),
                    Quantiles.of(ratios, 0.75));
        }
    }

    /** One contender's score in each round of each fork. */
    private static List<Double> scores(RunResult run, int contender, int contenders) {
        int warmUps = run.getParams().getWarmup().getCount();
        List<Double> scores = new ArrayList<>();
        for (BenchmarkResult fork : run.getBenchmarkResults()) {
            int turn = warmUps;
            for (IterationResult iteration : fork.getIterationResults()) {
                if (turn++ % contenders == contender) {
                    scores.add(iteration.getPrimaryResult().getScore());
                }
            }
        }
        return scores;
    }
}
