package dev.scalaapi.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs javac, scalac, Maven and OpenAPI Generator as whole processes, and times them. */
final class Tools {
    static final Path WORK = Path.of("benchmarks/target/work").toAbsolutePath();

    private static final Path JDK = Path.of(System.getProperty("java.home"), "bin");
    private static final String RUNTIME =
            jars("scalaapi-runtime|scalaapi-annotations|scala-library|jsoniter-scala-core|json4s-ast|jspecify"
                    + "|cats-|fs2-core|scodec-bits|zio|izumi-reflect");
    private static final String PROCESSOR =
            jars("scalaapi-processor|scalaapi-annotations|snakeyaml-engine|jmustache|javapoet|jspecify"
                    + "|swagger-(parser|models)|jackson-(core|databind|annotations)|commons-lang3|slf4j-api");
    private static final String PEER_LIBRARIES = jars("scala-library|json4s|jackson|paranamer|(core|model|ws)_2\\.13");
    private static final String SCALAC = jars("scala-(library|reflect|compiler)|java-diff-utils");

    private Tools() {}

    private static String jars(String names) {
        Pattern wanted = Pattern.compile("(" + names + ").*\\.jar");
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> wanted.matcher(new File(entry).getName()).matches())
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** Runs javac with the processor into an empty work folder. */
    static double javac(Path spec, String elements, String... flags) throws IOException, InterruptedException {
        empty(WORK);
        Path info = write(WORK.resolve("src/bench/package-info.java"), packageInfo(spec, elements));
        List<String> command =
                new ArrayList<>(List.of(JDK.resolve("javac").toString(), "-nowarn", "-processorpath", PROCESSOR));
        command.addAll(List.of(flags));
        command.addAll(List.of(
                "-cp", RUNTIME + File.pathSeparator + spec.getParent(), "-s", folder("gen"), "-d", folder("classes")));
        command.add(info.toString());
        return seconds(command);
    }

    static String packageInfo(Path spec, String elements) {
        return "@dev.scalaapi.GenerateScalaApi(spec = \"" + spec.getFileName() + "\"" + elements
                + ")\npackage bench;\n";
    }

    static double scalacOfOurs(String... jvmFlags) throws IOException, InterruptedException {
        return scalac(RUNTIME, jvmFlags);
    }

    /** Runs OpenAPI Generator into an empty work folder. */
    static double peer(Path spec) throws IOException, InterruptedException {
        empty(WORK);
        return seconds(List.of(
                JDK.resolve("java").toString(),
                "-jar",
                WORK.resolveSibling("openapi-generator-cli.jar").toString(),
                "generate",
                "-g",
                "scala-sttp",
                "-i",
                spec.toString(),
                "-o",
                folder("gen")));
    }

    static double scalacOfPeer() throws IOException, InterruptedException {
        Files.copy(
                Path.of("benchmarks/src/main/resources/SttpJson4sApi.scala.txt"),
                WORK.resolve("gen/SttpJson4sApi.scala"));
        return scalac(PEER_LIBRARIES);
    }

    private static double scalac(String libraries, String... jvmFlags) throws IOException, InterruptedException {
        List<String> sources = files(WORK.resolve("gen"), ".scala").stream()
                .map(file -> "\"" + file + "\"")
                .toList();
        List<String> command = new ArrayList<>(List.of(JDK.resolve("java").toString(), "-Xmx4g"));
        command.addAll(List.of(jvmFlags));
        command.addAll(List.of(
                "-cp",
                SCALAC,
                "scala.tools.nsc.Main",
                "-nowarn",
                "-classpath",
                folder("classes") + File.pathSeparator + libraries,
                "-d",
                folder("classes"),
                "@" + Files.write(WORK.resolve("sources"), sources)));
        return seconds(command);
    }

    /** The wall time of a command that must succeed. Its output is in {@link #log}. */
    static double seconds(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder process =
                new ProcessBuilder(command).directory(WORK.toFile()).redirectErrorStream(true);
        long start = System.nanoTime();
        if (process.redirectOutput(log().toFile()).start().waitFor() != 0) {
            throw new IOException(command.get(0) + " failed; see " + log());
        }
        return (System.nanoTime() - start) / 1e9;
    }

    static Path log() {
        return WORK.resolveSibling("last.log");
    }

    static List<Path> files(Path folder, String suffix) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
        }
    }

    static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    static void empty(Path folder) throws IOException {
        List<Path> all = files(Files.createDirectories(folder), "");
        for (int i = all.size() - 1; i > 0; i--) {
            Files.delete(all.get(i));
        }
    }

    private static String folder(String name) throws IOException {
        return Files.createDirectories(WORK.resolve(name)).toString();
    }
}
