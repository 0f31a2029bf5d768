package dev.scalaapi.tests.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.tests.harness.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A generated main in a JVM of its own, on a free port of loopback. */
public final class MainProcess implements AutoCloseable {
    private final Path log = Folders.fresh().resolve("output.txt");
    private final Process process;

    public MainProcess(ProcessBuilder command, String... jvmOptions) throws IOException {
        command.command().addAll(1, List.of(jvmOptions));
        process = onFreePort(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
    }

    static ProcessBuilder onFreePort(ProcessBuilder command) {
        command.environment().remove("SERVER_HOST");
        command.environment().put("SERVER_PORT", "0");
        return command;
    }

    public int port() throws InterruptedException {
        return Integer.parseInt(
                await("istening on http://127.0.0.1:(\\d+)\\S*\\R").group(1));
    }

    Matcher await(String regex) throws InterruptedException {
        for (int attempt = 0; attempt < 6000 && process.isAlive(); attempt++) {
            Matcher matcher = Pattern.compile(regex).matcher(output());
            if (matcher.find()) {
                return matcher;
            }
            Thread.sleep(50);
        }
        throw new AssertionError("never printed " + regex + ":\n" + output());
    }

    String output() {
        return Folders.read(log);
    }

    void sigterm() {
        process.destroy();
    }

    String outputAtExit() throws InterruptedException {
        assertThat(process.waitFor(60, TimeUnit.SECONDS)).as("ended").isTrue();
        return output();
    }

    /** Waits for the end, since the caller may go on to delete the program's folder. */
    @Override
    public void close() {
        // sbt may have forked the program.
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
