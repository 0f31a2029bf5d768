package dev.scalaapi.tests.build;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.Outcome;
import java.nio.file.Path;

/** Runs Gradle on a project, with this checkout's artifacts. Its daemon lives until the task {@code --stop}. */
public record Gradle(Maven maven) {
    public static final String BUILD = Folders.read(Path.of("src/test/resources/gradle/build.gradle"));

    /** Not in a folder that JUnit deletes: a daemon writes here for a second or two after {@code --stop} has ended. */
    private static final Path DAEMONS = Folders.fresh();

    public Outcome run(Path project, String task) {
        // One list of daemons for each repository, so that a test neither uses nor stops those of another.
        Path repository = maven.ownArtifacts().getParent();
        Path daemons = DAEMONS.resolve(repository.getFileName());
        ProcessBuilder process = new ProcessBuilder(
                Path.of(System.getProperty("scalaapi.tools"), "bin/gradle").toString(),
                "--console=plain",
                "--configuration-cache",
                "-Dorg.gradle.jvmargs=-XX:TieredStopAtLevel=1 -Xmx1g",
                "-Dorg.gradle.daemon.registry.base=" + daemons,
                "-Dmaven.repo.local=" + repository,
                task);
        process.environment().put("JAVA_HOME", Tools.THIS_JDK.toString());
        process.environment().put("GRADLE_USER_HOME", System.getProperty("user.home") + "/.cache/scalaapi/gradle");
        return Outcome.of(process.directory(project.toFile()));
    }
}
