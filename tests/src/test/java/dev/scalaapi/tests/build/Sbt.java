package dev.scalaapi.tests.build;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs sbt on a project, with this checkout's artifacts. */
public final class Sbt {
    public static final String BUILD = Folders.read(Path.of("src/test/resources/sbt/build.sbt"));
    /** For {@code project/plugins.sbt}. */
    public static final String PLUGINS = Folders.read(Path.of("src/test/resources/sbt/plugins.sbt"));

    public static final String PROPERTIES = "sbt.version=" + System.getProperty("sbt.version");

    private static final Path CACHE = Path.of(System.getProperty("user.home"), ".cache/scalaapi/sbt");

    private final Path repositories;
    private final Path mavenLocal;

    public Sbt(Maven maven) throws IOException {
        maven.installSbtPlugin();
        mavenLocal = maven.ownArtifacts().getParent();
        Path ours = Folders.fresh();
        Files.createSymbolicLink(ours.resolve("dev"), maven.ownArtifacts());
        repositories = Files.writeString(
                ours.resolve("repositories"), "[repositories]\nmaven-central\nours: " + ours.toUri() + "\n");
    }

    /** Finds our artifacts whatever resolvers the build names. */
    public Outcome run(Path project, String... commands) {
        return Outcome.of(command(project, commands));
    }

    public ProcessBuilder command(Path project, String... commands) {
        return command(
                project,
                List.of(
                        "-Dsbt.override.build.repos=true",
                        "-Dsbt.repository.config=" + repositories,
                        "-Dsbt.ivy.home=" + CACHE.resolve("ivy")),
                commands);
    }

    /** Finds them only as a user's build does, through {@code Resolver.mavenLocal}. The rest is from Maven Central. */
    Outcome runWithMavenLocal(Path project, String... commands) throws IOException {
        Files.writeString(project.resolve("project/central-only.sbt"), "sbtResolvers := Nil");
        Path central = Files.writeString(project.resolve("repositories"), "[repositories]\nlocal\nmaven-central\n");
        return Outcome.of(command(
                project,
                List.of(
                        "-Dmaven.repo.local=" + mavenLocal,
                        "-Dsbt.repository.config=" + central,
                        "-Dsbt.ivy.home=" + project.resolve("ivy")),
                commands));
    }

    private static ProcessBuilder command(Path project, List<String> resolution, String... commands) {
        List<String> command = new ArrayList<>(List.of(
                Tools.THIS_JDK.resolve("bin/java").toString(),
                "-Xss4m",
                "-XX:TieredStopAtLevel=1",
                "-XX:ReservedCodeCacheSize=256m",
                "-Dsbt.global.base=" + CACHE,
                "-Dsbt.server.autostart=false",
                "-Dsbt.color=false",
                "-Dsbt.ci=true"));
        command.addAll(resolution);
        command.addAll(List.of(
                "-jar", Path.of("target/sbt/sbt-launch.jar").toAbsolutePath().toString()));
        command.addAll(List.of(commands));
        ProcessBuilder process = new ProcessBuilder(command).directory(project.toFile());
        process.environment().put("COURSIER_CACHE", CACHE.resolve("coursier").toString());
        return process;
    }
}
