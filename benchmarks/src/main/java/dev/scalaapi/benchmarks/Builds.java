package dev.scalaapi.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Times generation and builds. */
final class Builds {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String NO_FACADES = ", javaFacades = false";

    private static final String[] POM_FLAGS = {"-XX:TieredStopAtLevel=1", "-XX:ReservedCodeCacheSize=256m", "-Xss4m"};

    private final List<Path> specs;
    private final int rounds;

    private interface Timed {
        double seconds() throws IOException, InterruptedException;
    }

    private record Contender(String name, Timed work, List<Double> seconds) {
        Contender(String name, Timed work) {
            this(name, work, new ArrayList<>());
        }
    }

    Builds(List<Path> specs, int rounds) {
        this.specs = specs;
        this.rounds = rounds;
    }

    void everyday() throws IOException, InterruptedException {
        for (Path spec : specs) {
            new EverydayBuilds(spec).measure(rounds);
        }
    }

    void generation() throws IOException, InterruptedException {
        for (Path spec : specs) {
            compare(
                    spec,
                    () -> Tools.peer(spec),
                    new Contender(
                            "ours in 512 MB",
                            () -> Tools.javac(spec, "", "-proc:only", "-J-Xmx512m", "-Ascalaapi.procOnly")),
                    new Contender(
                            "with javac reading the facades",
                            () -> Tools.javac(spec, "", "-proc:only", "-J-Xmx512m", "-Ascalaapi.procOnly=false")));
        }
    }

    void cleanBuilds() throws IOException, InterruptedException {
        for (Path spec : specs) {
            compare(
                    spec,
                    () -> Tools.peer(spec) + Tools.scalacOfPeer(),
                    new Contender("ours", () -> Tools.javac(spec, NO_FACADES) + Tools.scalacOfOurs()),
                    new Contender(
                            "with our poms' JVM flags",
                            () -> Tools.javac(spec, NO_FACADES) + Tools.scalacOfOurs(POM_FLAGS)),
                    new Contender(
                            "with those and facades", () -> Tools.javac(spec, "") + Tools.scalacOfOurs(POM_FLAGS)));
        }
    }

    /** What each element for Scala's stacks adds to a clean build. */
    void furtherCode() throws IOException, InterruptedException {
        for (Path spec : specs) {
            compare(
                    spec,
                    () -> scalaOnly(spec, ""),
                    Stream.of("effects = \"cats\"", "effects = \"zio\"", "sealedFailures = true")
                            .map(element -> new Contender(element, () -> scalaOnly(spec, ", " + element)))
                            .toArray(Contender[]::new));
        }
    }

    private static double scalaOnly(Path spec, String elements) throws IOException, InterruptedException {
        return Tools.javac(spec, NO_FACADES + elements) + Tools.scalacOfOurs(POM_FLAGS);
    }

    /** Generates ten copies of the Kubernetes API in one spec, with ten times the heap that one copy gets. */
    static void scaling(Path kubernetes) throws IOException, InterruptedException {
        ObjectNode all = (ObjectNode) JSON.readTree(kubernetes.toFile());
        String text = all.toString();
        for (int copy = 1; copy < 10; copy++) {
            String prefix = "copy" + copy;
            JsonNode renamed = JSON.readTree(text.replace("\"io.k8s.", "\"" + prefix + ".")
                    .replace("/definitions/io.k8s.", "/definitions/" + prefix + ".")
                    .replace("\"operationId\":\"", "\"operationId\":\"" + prefix + "_")
                    .replace("\"tags\":[\"", "\"tags\":[\"" + prefix + "_"));
            all.withObject("/definitions").setAll((ObjectNode) renamed.get("definitions"));
            renamed.get("paths")
                    .properties()
                    .forEach(path -> all.withObject("/paths").set("/" + prefix + path.getKey(), path.getValue()));
        }
        Path large = Tools.write(Tools.WORK.resolveSibling("large/large.json"), all.toString());
        double once = Tools.javac(kubernetes, "", "-proc:only", "-J-Xmx256m", "-Ascalaapi.procOnly");
        double tenfold = Tools.javac(large, "", "-proc:only", "-J-Xmx2560m", "-Ascalaapi.procOnly");
        System.out.printf(
                Locale.ROOT,
                "kubernetes in 256 MB %.1f s | ten times it in 2,560 MB %.1f s | %.1fx%n",
                once,
                tenfold,
                tenfold / once);
        double oneTag = Tools.javac(kubernetes, NO_FACADES + ", tags = \"coordination_v1\"") + Tools.scalacOfOurs();
        System.out.printf(
                Locale.ROOT, "clean build of the tag coordination_v1 alone, without facades %.1f s%n", oneTag);
    }

    /** Runs all in turn, and prints their median times and the median of each round's ratio to the peer. */
    private void compare(Path spec, Timed peer, Contender... ours) throws IOException, InterruptedException {
        List<Double> theirs = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            theirs.add(peer.seconds());
            for (Contender each : ours) {
                each.seconds().add(each.work().seconds());
            }
        }
        for (Contender each : ours) {
            List<Double> ratios = Quantiles.ratios(each.seconds(), theirs);
            System.out.printf(
                    Locale.ROOT,
                    "%s, %s: %.2f s | peer %.2f s | %.2fx (%d rounds, %.2f to %.2f)%n",
                    spec.getFileName(),
                    each.name(),
                    Quantiles.median(each.seconds()),
                    Quantiles.median(theirs),
                    Quantiles.median(ratios),
                    rounds,
                    Collections.min(ratios),
                    Collections.max(ratios));
        }
    }
}
