package dev.scalaapi.tests.build;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs Maven on a project outside the reactor. Its local repository holds this checkout's modules, and links to the
 * usual repository for all else, so nothing of ours is installed and nothing installed earlier is used.
 */
public final class Maven {
    public static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    public static final String VERSION = System.getProperty("scalaapi.version");

    private final Path repository;

    public Maven(Path repository) throws IOException {
        this.repository = repository;
        try (Stream<Path> groups = Files.list(Path.of(System.getProperty("scalaapi.localRepository")))) {
            for (Path group : groups.filter(each -> Files.isDirectory(each) && !each.endsWith("dev"))
                    .toList()) {
                Files.createSymbolicLink(repository.resolve(group.getFileName()), group);
            }
        }
        Files.copy(CHECKOUT.resolve("pom.xml"), artifact("scalaapi-parent", "pom"));
        Files.copy(CHECKOUT.resolve("starter-parent/pom.xml"), artifact("scalaapi-starter-parent", "pom"));
        install("annotations", "scalaapi-annotations", "dev.scalaapi.GenerateScalaApi", "dev.scalaapi");
        install("runtime", "scalaapi-runtime_2.13", "dev.scalaapi.runtime.JsonCodec", "dev.scalaapi.runtime");
        install(
                "integrations/runtime-scala3",
                "scalaapi-runtime_3",
                "dev.scalaapi.runtime.JsonCodec",
                "dev.scalaapi.runtime");
        install(
                "processor",
                "scalaapi-processor",
                "dev.scalaapi.processor.pipeline.Pipeline",
                "dev.scalaapi.processor");
    }

    /** Adds the module of a stack. */
    public Maven with(Stack stack) throws IOException {
        Files.copy(
                CHECKOUT.resolve("integrations/stack-parent/pom.xml"),
                artifact("scalaapi-stack-parent", "pom"),
                StandardCopyOption.REPLACE_EXISTING);
        Files.copy(stack.module().resolve("pom.xml"), artifact(stack.artifactId, "pom"));
        Jars.pack(stack.classes(), artifact(stack.artifactId, "jar"), "");
        return this;
    }

    /** Gives the log, or fails the test with it. */
    public String run(Path project, String... arguments) {
        return attempt(project, arguments).successfulOutput();
    }

    public Outcome attempt(Path project, String... arguments) {
        return Outcome.of(command(project, arguments));
    }

    public ProcessBuilder command(Path project, String... arguments) {
        String script = File.separatorChar == '/' ? "mvn" : "mvn.cmd";
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("maven.home"), "bin", script).toString()));
        command.addAll(
                List.of("-B", "--no-transfer-progress", "--no-snapshot-updates", "-Dmaven.repo.local=" + repository));
        command.addAll(List.of(arguments));
        ProcessBuilder process = new ProcessBuilder(command).directory(project.toFile());
        process.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
        return process;
    }

    /** One of the poms, or parts of one, that the manual shows. With a number and a slash first, that of a release. */
    public static String snippet(String name) {
        return Folders.read(
                name.contains("/")
                        ? Path.of("src/test/release", name.replace("/", "/poms/"))
                        : Path.of("src/test/resources/maven", name));
    }

    /** The pom of a dozen lines, with these elements added. */
    public static String withParent(String elements) {
        return snippet("with-parent.xml").replace("</project>", elements + "</project>");
    }

    public static String plugins(String plugins) {
        return "<build><plugins>" + plugins + "</plugins></build>";
    }

    public Path ownArtifacts() {
        return repository.resolve("dev");
    }

    Path runtimeJar() {
        return artifact("scalaapi-runtime_2.13", "jar");
    }

    /** For a module that is built after these tests. Its jar is empty, so it serves only to resolve dependencies. */
    void installPomOf(String module, String artifactId) throws IOException {
        Files.copy(CHECKOUT.resolve(module).resolve("pom.xml"), artifact(artifactId, "pom"));
        Files.createFile(artifact(artifactId, "jar"));
    }

    /** Only the profile tools builds it before these tests. */
    void installSbtPlugin() throws IOException {
        Path module = CHECKOUT.resolve("integrations/sbt-plugin");
        String artifactId = "sbt-scalaapi_2.12_1.0";
        if (!Files.exists(artifact(artifactId, "pom"))) {
            Files.copy(module.resolve("pom.xml"), artifact(artifactId, "pom"));
            Jars.pack(module.resolve("target/classes"), artifact(artifactId, "jar"), "");
        }
    }

    private void install(String module, String artifactId, String someClass, String moduleName) throws IOException {
        Files.copy(CHECKOUT.resolve(module).resolve("pom.xml"), artifact(artifactId, "pom"));
        Jars.pack(Libraries.holding(someClass).get(0), artifact(artifactId, "jar"), moduleName);
    }

    private Path artifact(String artifactId, String extension) {
        return Folders.create(repository.resolve("dev/scalaapi/" + artifactId + "/" + VERSION))
                .resolve(artifactId + "-" + VERSION + "." + extension);
    }
}
