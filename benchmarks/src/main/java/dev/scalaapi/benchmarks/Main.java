package dev.scalaapi.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** Takes a folder with petstore.json and kubernetes.json, the parts to run, the APIs to build, and the rounds for each. */
public final class Main {
    private Main() {}

    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        SpecFolder folder = new SpecFolder(Path.of(args[0]).toAbsolutePath());
        List<Path> specs = new ArrayList<>();
        for (String api : args[2].split(",", -1)) {
            specs.add(folder.spec(api));
        }
        Builds builds = new Builds(specs, Integer.parseInt(args[3]));
        for (String part : List.of(args[1].split(",", -1))) {
            System.out.println("\n== " + part);
            switch (part) {
                case "json" -> Throughput.measure(JsonBenchmark.class);
                case "server" -> Throughput.measure(ServerBenchmark.class);
                case "http4s" ->
                    Throughput.measure(
                            ServerBenchmark.class,
                            48,
                            "ember emberCirce",
                            "emberGuarded emberCirce",
                            "emberMiddleware emberCirce");
                case "client" -> Throughput.measure(ClientBenchmark.class);
                case "streams" -> OpenStreams.measure();
                case "generate" -> builds.generation();
                case "build" -> builds.cleanBuilds();
                case "elements" -> builds.furtherCode();
                case "scale" -> Builds.scaling(folder.spec("kubernetes"));
                case "everyday" -> builds.everyday();
                default -> throw new IllegalArgumentException("there is no part " + part);
            }
        }
    }
}
