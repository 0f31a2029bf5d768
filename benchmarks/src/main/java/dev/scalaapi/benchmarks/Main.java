package dev.scalaapi.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Takes a folder with petstore.json and kubernetes.json, and the parts to run, separated by commas. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        Builds builds = new Builds(Path.of(args[0]).toAbsolutePath());
        for (String part : List.of(args[1].split(",", -1))) {
            System.out.println("\n== " + part);
            switch (part) {
                case "json" -> Throughput.measure(JsonBenchmark.class);
                case "server" -> Throughput.measure(ServerBenchmark.class);
                case "client" -> Throughput.measure(ClientBenchmark.class);
                case "generate" -> builds.generation();
                case "build" -> builds.cleanBuilds();
                case "scale" -> builds.scaling();
                case "edit" -> builds.oneFieldEdit();
                default -> throw new IllegalArgumentException("there is no part " + part);
            }
        }
    }
}
