package dev.scalaapi.tests.build;

import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.Outcome;
import java.nio.file.Path;

/** Runs Gradle on a project, with this checkout's artifacts. Its daemon lives until the task {@code --stop}. */
public record Gradle(Maven maven) {
    public static final String BUILD = Folders.read(Path.of("src/test/resources/gradle/build.gradle"));

    public Outcome run(Path project, String task) {
        ProcessBuilder process = new ProcessBuilder(
                Path.of(System.getProperty("scalaapi.tools"), "bin/gradle").toString(),
                "--console=plain",
                "--configuration-cache",
                "-Dorg.gradle.jvmargs=-XX:TieredStopAtLevel=1 -Xmx1g",
                // Tests in another JVM may stop their daemons at any time.
                "-Dorg.gradle.daemon.registry.base=" + maven.ownArtifacts().resolveSibling("gradle-daemons"),
                "-Dmaven.repo.local=" + maven.ownArtifacts().getParent(),
                task);
        process.environment().put("JAVA_HOME", Tools.THIS_JDK.toString());
        process.environment().put("GRADLE_USER_HOME", System.getProperty("user.home") + "/.cache/scalaapi/gradle");
        return Outcome.of(process.directory(project.toFile()));
    }
}
