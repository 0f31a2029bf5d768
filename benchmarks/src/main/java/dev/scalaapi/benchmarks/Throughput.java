package dev.scalaapi.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks and prints their ratios. */
final class Throughput {
    private final Map<String, Result<?>> results = new HashMap<>();

    private Throughput(Class<?> benchmark) throws RunnerException {
        OptionsBuilder options = new OptionsBuilder();
        options.include(benchmark.getName()).shouldFailOnError(true).verbosity(VerboseMode.SILENT);
        for (RunResult run : new Runner(options.build()).run()) {
            StringBuilder key = new StringBuilder(run.getPrimaryResult().getLabel());
            run.getParams()
                    .getParamsKeys()
                    .forEach(name -> key.append(' ').append(run.getParams().getParam(name)));
            results.put(key.toString(), run.getPrimaryResult());
        }
    }

    static void json() throws RunnerException {
        Throughput run = new Throughput(JsonBenchmark.class);
        for (List<String> pair :
                List.of(List.of("scala", "jsoniter"), List.of("scala", "circe"), List.of("java", "jackson"))) {
            for (String payload : Payloads.NAMES) {
                for (String way : List.of("decode", "encode")) {
                    run.compare(way + " " + pair.get(0) + " " + payload, way + " " + pair.get(1) + " " + payload);
                }
            }
        }
    }

    static void http() throws RunnerException {
        Throughput server = new Throughput(ServerBenchmark.class);
        server.compare("request generated", "request handWritten");
        server.compare("request routes1000", "request routes10");
        new Throughput(ClientBenchmark.class).compare("call generated", "call handWritten");
    }

    private void compare(String ours, String peer) {
        System.out.printf(
                Locale.ROOT,
                "%-22s %s | %-24s %s | %.2fx%n",
                ours,
                show(ours),
                peer,
                show(peer),
                result(ours).getScore() / result(peer).getScore());
    }

    private String show(String key) {
        Result<?> result = result(key);
        double spread = 100 * result.getStatistics().getStandardDeviation() / result.getScore();
        return String.format(Locale.ROOT, "%,11.0f/s (sd %2.0f%%)", result.getScore(), spread);
    }

    private Result<?> result(String key) {
        return Objects.requireNonNull(results.get(key), key);
    }
}
