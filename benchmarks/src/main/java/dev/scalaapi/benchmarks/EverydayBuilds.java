package dev.scalaapi.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Times {@code mvn compile} after an edit, with default elements, the first pom of the docs and the installed
 * artifacts. The same project without the annotation gets the same edits and takes turns with it.
 */
final class EverydayBuilds {
    private static final Map<String, String> EDITED_MODELS = Map.of(
            "petstore.json", "/definitions/Tag",
            "kubernetes.json", "/definitions/io.k8s.api.coordination.v1.LeaseSpec",
            "github.json", "/components/schemas/gitignore-template");

    private final Path spec;
    private final ObjectNode document;
    private final Path ours = Tools.WORK.resolve("annotated");
    private final Path plain = Tools.WORK.resolve("plain");
    /** Maven starts no Scala compiler for it, which a project with generated code cannot avoid. */
    private final Path javaOnly = Tools.WORK.resolve("java-only");

    private interface Edit {
        void apply(Path project, int round) throws IOException;
    }

    EverydayBuilds(Path spec) throws IOException {
        this.spec = spec;
        this.document = (ObjectNode) new ObjectMapper().readTree(spec.toFile());
    }

    void measure(int rounds) throws IOException, InterruptedException {
        Tools.empty(Tools.WORK);
        String docs = Files.readString(Path.of("docs/maven.md"));
        String pom = docs.substring(docs.indexOf("<project"), docs.indexOf("</project>")) + "</project>";
        for (Path project : List.of(javaOnly, plain, ours)) {
            Tools.write(project.resolve("pom.xml"), pom);
            Tools.write(
                    project.resolve("src/main/java/bench/package-info.java"),
                    project.equals(ours) ? Tools.packageInfo(spec, "") : "package bench;\n");
            if (!project.equals(javaOnly)) {
                Tools.write(project.resolve("src/main/scala/app/Greeting.scala"), "package app\nobject Greeting\n");
            }
            editJava(project, 0);
            addField(project, 0);
        }
        compile(javaOnly);
        compile(plain);
        System.out.printf(Locale.ROOT, "%s, first build: %.1f s%n", spec.getFileName(), compile(ours));
        compare("nothing changed", rounds, (project, round) -> {});
        compare("one Java file edited", rounds, EverydayBuilds::editJava);
        compare("one field added to the spec", rounds, this::addField);
    }

    private static void editJava(Path project, int round) throws IOException {
        Tools.write(
                project.resolve("src/main/java/app/Main.java"),
                "package app;\npublic class Main { int round() { return " + round + "; } }\n");
    }

    private void addField(Path project, int round) throws IOException {
        document.withObject(EDITED_MODELS.get(spec.getFileName().toString()) + "/properties/added" + round)
                .put("type", "string");
        Tools.write(project.resolve("src/main/resources").resolve(spec.getFileName()), document.toPrettyString());
    }

    private void compare(String what, int rounds, Edit edit) throws IOException, InterruptedException {
        List<Double> with = new ArrayList<>();
        List<Double> without = new ArrayList<>();
        List<Double> withoutScala = new ArrayList<>();
        for (int round = 1; round <= rounds; round++) {
            for (Path project : List.of(javaOnly, plain, ours)) {
                edit.apply(project, round);
            }
            withoutScala.add(compile(javaOnly));
            without.add(compile(plain));
            with.add(compile(ours));
        }
        List<Double> ratios = Quantiles.ratios(with, without);
        System.out.printf(
                Locale.ROOT,
                "%s, %s: %.1f s | without the annotation %.1f s | %.2fx (%d rounds, %.2f to %.2f)"
                        + " | without any Scala %.1f s | %.2fx%n",
                spec.getFileName(),
                what,
                Quantiles.median(with),
                Quantiles.median(without),
                Quantiles.median(ratios),
                rounds,
                Collections.min(ratios),
                Collections.max(ratios),
                Quantiles.median(withoutScala),
                Quantiles.median(Quantiles.ratios(with, withoutScala)));
    }

    private static double compile(Path project) throws IOException, InterruptedException {
        return Tools.seconds(List.of("mvn", "-B", "-f", project.toString(), "compile"));
    }
}
