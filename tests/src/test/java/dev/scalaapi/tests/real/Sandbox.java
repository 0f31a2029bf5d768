package dev.scalaapi.tests.real;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.client.ClientConfig;
import dev.scalaapi.runtime.client.ClientRequest;
import dev.scalaapi.runtime.client.ClientResponse;
import dev.scalaapi.runtime.internal.client.exchange.ExchangeLimits;
import dev.scalaapi.tests.harness.Folders;
import dev.scalaapi.tests.harness.Outcome;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** A temporary folder, and the servers that run in it until it is closed. */
final class Sandbox implements AutoCloseable {
    private static final Duration LONGEST_START = Duration.ofMinutes(3);
    private static final ExchangeLimits LIMITS =
            new ExchangeLimits(LONGEST_START, LONGEST_START, 64 << 20, (status, headers) -> false);

    final Path folder = Files.createTempDirectory("scalaapi-server");
    private final Path log = folder.resolve("servers.log");
    private final List<Process> servers = new ArrayList<>();

    Sandbox() throws IOException {}

    /** One that {@code .ci/run} installs. */
    static Path program(String name) {
        Path program = Path.of(System.getProperty("scalaapi.servers"), "bin", name);
        if (!Files.isExecutable(program)) {
            throw new AssertionError(program + " is missing; .ci/run installs it");
        }
        return program;
    }

    /** Each is free, and no two are the same. */
    static int[] freePorts(int count) throws IOException {
        List<ServerSocket> held = new ArrayList<>();
        try {
            while (held.size() < count) {
                held.add(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
            }
            return held.stream().mapToInt(ServerSocket::getLocalPort).toArray();
        } finally {
            for (ServerSocket socket : held) {
                socket.close();
            }
        }
    }

    /** Runs a command to its end, and gives what it printed. */
    String run(String words, Object... values) {
        return Outcome.of(command(words, values)).successfulOutput();
    }

    /** The kernel ends the server with this thread, so it does not outlive a JVM that is killed. */
    void start(String setprivOptions, String words, Object... values) throws IOException {
        servers.add(command("setpriv --pdeathsig KILL " + setprivOptions + " " + words, values)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start());
    }

    /** Each {@code %s} takes the next value, which may have spaces. No proxy or other setting of the user's is passed on. */
    private ProcessBuilder command(String words, Object... values) {
        String line = words.strip().replaceAll("\\s+", "\0").formatted(values);
        ProcessBuilder command = new ProcessBuilder(line.split("\0", -1)).directory(folder.toFile());
        command.environment().keySet().retainAll(List.of("PATH"));
        command.environment().put("HOME", folder.toString());
        return command;
    }

    /** The body of a success, for what a spec does not describe. */
    static String get(ClientConfig config, String url) throws IOException, InterruptedException {
        ClientResponse response = config.settings()
                .chosenTransport()
                .send(ClientRequest.of("get", "GET", URI.create(url), Headers.empty()), LIMITS);
        if (response.status() != 200) {
            throw new IOException(url + " answered " + response.status());
        }
        return response.body().text();
    }

    /** Asks until there is an answer. If a server ends first, the test fails with the log. */
    <T> T await(Callable<T> question) throws InterruptedException {
        long start = System.nanoTime();
        while (true) {
            try {
                return question.call();
            } catch (Exception notYet) {
                if (!servers.stream().allMatch(Process::isAlive)
                        || System.nanoTime() - start > LONGEST_START.toNanos()) {
                    throw new AssertionError("the server did not start:\n" + Folders.read(log), notYet);
                }
            }
            Thread.sleep(200);
        }
    }

    @Override
    public void close() throws IOException {
        for (Process server : servers) {
            server.descendants().forEach(ProcessHandle::destroyForcibly);
            server.destroyForcibly().onExit().join();
        }
        Files.delete(Folders.emptied(folder));
    }
}
