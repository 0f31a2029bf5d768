package dev.scalaapi.tests.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** How a program ended, and all that it printed. */
public record Outcome(int exitCode, String output) {
    private static final int LONGEST_MINUTES = 10;

    /** Runs a process to its end. */
    public static Outcome of(ProcessBuilder command) {
        try {
            Path log = Files.createTempFile("scalaapi", ".log");
            Process process = command.redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            try {
                process.getOutputStream().close();
                boolean ended = process.waitFor(LONGEST_MINUTES, TimeUnit.MINUTES);
                String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
                if (!ended) {
                    throw new AssertionError(command.command().get(0) + " did not end:\n" + output);
                }
                return new Outcome(process.exitValue(), output);
            } finally {
                process.destroyForcibly();
                Files.delete(log);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** The output, or a failed test if the exit code is not zero. */
    public String successfulOutput() {
        if (exitCode != 0) {
            throw new AssertionError("exit code " + exitCode + ":\n" + output);
        }
        return output;
    }
}
