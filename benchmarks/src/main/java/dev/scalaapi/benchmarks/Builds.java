package dev.scalaapi.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Times generation and builds. */
final class Builds {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String NO_FACADES = ", javaFacades = false";

    private final Path petstore;
    private final Path kubernetes;

    private interface Timed {
        double seconds() throws IOException, InterruptedException;
    }

    Builds(Path specs) {
        petstore = specs.resolve("petstore.json");
        kubernetes = specs.resolve("kubernetes.json");
    }

    void generation() throws IOException, InterruptedException {
        compare("petstore", 5, () -> Tools.javac(petstore, "", "-proc:only"), () -> Tools.peer(petstore));
        compare(
                "kubernetes, ours in 512 MB",
                3,
                () -> Tools.javac(kubernetes, "", "-proc:only", "-J-Xmx512m"),
                () -> Tools.peer(kubernetes));
    }

    void cleanBuilds() throws IOException, InterruptedException {
        for (Path spec : List.of(petstore, kubernetes)) {
            int runs = spec.equals(petstore) ? 3 : 1;
            Timed ours = () -> Tools.javac(spec, NO_FACADES) + Tools.scalacOfOurs();
            double without =
                    compare(spec.getFileName().toString(), runs, ours, () -> Tools.peer(spec) + Tools.scalacOfPeer());
            double with = Tools.javac(spec, "") + Tools.scalacOfOurs();
            System.out.printf(Locale.ROOT, "  with Java facades %.1f s, %+.1f s%n", with, with - without);
        }
    }

    /** Generates ten copies of the Kubernetes API in one spec, with ten times the heap that one copy gets. */
    void scaling() throws IOException, InterruptedException {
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
        double once = Tools.javac(kubernetes, "", "-proc:only", "-J-Xmx256m");
        double tenfold = Tools.javac(large, "", "-proc:only", "-J-Xmx2560m");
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

    /** Adds a property to one Kubernetes model, under the Java-first pom of the docs and the installed artifacts. */
    void oneFieldEdit() throws IOException, InterruptedException {
        String docs = Files.readString(Path.of("docs/maven.md"));
        Tools.empty(Tools.WORK);
        Tools.write(
                Tools.WORK.resolve("pom.xml"),
                docs.substring(docs.indexOf("<project"), docs.indexOf("</project>")) + "</project>");
        Tools.write(
                Tools.WORK.resolve("src/main/java/bench/package-info.java"), Tools.packageInfo(kubernetes, NO_FACADES));
        ObjectNode spec = (ObjectNode) JSON.readTree(kubernetes.toFile());
        Path file = Tools.write(Tools.WORK.resolve("src/main/resources/kubernetes.json"), spec.toString());
        maven("first mvn compile");
        maven("with no change");
        spec.withObject("/definitions/io.k8s.api.coordination.v1.LeaseSpec/properties/added")
                .put("type", "string");
        Tools.write(file, spec.toString());
        maven("after adding one field");
    }

    private static void maven(String what) throws IOException, InterruptedException {
        double seconds = Tools.seconds(List.of("mvn", "-B", "compile"));
        List<String> rounds = Pattern.compile("(?i)compiling (\\d+) Scala")
                .matcher(Files.readString(Tools.log()))
                .results()
                .map(match -> match.group(1))
                .toList();
        System.out.printf(Locale.ROOT, "%s: %.1f s, Scala files compiled in each round: %s%n", what, seconds, rounds);
    }

    /** Runs the two in turn, prints their median times and the median of their ratios, and gives our time. */
    private static double compare(String what, int runs, Timed ours, Timed peer)
            throws IOException, InterruptedException {
        List<Double> our = new ArrayList<>();
        List<Double> their = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            our.add(ours.seconds());
            their.add(peer.seconds());
            ratios.add(our.get(run) / their.get(run));
        }
        System.out.printf(
                Locale.ROOT,
                "%s: ours %.2f s | peer %.2f s | %.2fx (%d runs, %.2f to %.2f)%n",
                what,
                Quantiles.median(our),
                Quantiles.median(their),
                Quantiles.median(ratios),
                runs,
                Collections.min(ratios),
                Collections.max(ratios));
        return Quantiles.median(our);
    }
}
