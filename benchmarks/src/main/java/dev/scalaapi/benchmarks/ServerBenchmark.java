package dev.scalaapi.benchmarks;

import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.runtime.server.Routes;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.jetty.server.Server;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/** Posts an order over plain sockets on loopback, which cost far less than an HTTP client would. */
@State(Scope.Benchmark)
@Fork(
        value = 2,
        jvmArgs = {"-Xms512m", "-Xmx512m", "-XX:+UseParallelGC"})
@Threads(8)
@Warmup(iterations = 24, time = 1)
@Measurement(iterations = 24, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init")
public class ServerBenchmark {
    @Param({"generated handWritten", "routes1000 routes10"})
    public String contenders;

    private final List<AutoCloseable> running = new ArrayList<>();
    private final Turns<Target> turns = new Turns<>();
    private Target target;

    private record Target(int port, String path) {}

    /** One kept-alive connection, to the server whose turn it is. */
    @State(Scope.Thread)
    public static class Connection {
        private final byte[] buffer = new byte[8192];
        private Socket socket;
        private byte[] request;

        @Setup(Level.Iteration)
        public void open(ServerBenchmark benchmark) throws IOException {
            socket = new Socket(InetAddress.getLoopbackAddress(), benchmark.target.port());
            socket.setTcpNoDelay(true);
            String body = Payloads.order(1);
            request = ("POST " + benchmark.target.path()
                            + " HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nAccept: application/json\r\n"
                            + "Content-Length: " + body.length() + "\r\n\r\n" + body)
                    .getBytes(StandardCharsets.UTF_8);
        }

        @TearDown(Level.Iteration)
        public void close() throws IOException {
            socket.close();
        }
    }

    @Setup
    public void start() throws Exception {
        for (String server : Turns.names(contenders)) {
            turns.add(started(server));
        }
    }

    @Setup(Level.Iteration)
    public void takeTurn() {
        target = turns.next();
    }

    @TearDown
    public void stop() throws Exception {
        for (AutoCloseable server : running) {
            server.close();
        }
    }

    private Target started(String server) throws Exception {
        if (server.startsWith("ember")) {
            EmberServer ember = switch (server) {
                case "emberCirce" -> EmberServer.handWritten();
                case "emberGuarded" -> EmberServer.guarded();
                case "emberMiddleware" -> EmberServer.withMiddleware();
                default -> EmberServer.generated();
            };
            running.add(ember);
            return new Target(ember.port(), server.equals("emberGuarded") ? "/guarded/north?key=k" : "/orders/north");
        } else if (server.equals("handWritten")) {
            Server jetty = HandWrittenServer.started();
            running.add(jetty::stop);
            return new Target(jetty.getURI().getPort(), "/orders/north");
        } else if (server.equals("generated")) {
            return new Target(portOf(ScalaHttp.echo()), "/orders/north");
        }
        int routes = Integer.parseInt(server.substring("routes".length()));
        return new Target(
                portOf(ScalaHttp.echoes(routes)), "/area" + (routes - 1) / 10 + "/orders" + (routes - 1) + "/north");
    }

    private int portOf(Routes routes) {
        ApiServer ours = ApiServer.builder()
                .serve(routes)
                .host("127.0.0.1")
                .port(0)
                .requestLog(RequestLog.none())
                .start();
        running.add(ours);
        return ours.port();
    }

    @Benchmark
    public int request(Connection connection) throws IOException {
        byte[] buffer = connection.buffer;
        connection.socket.getOutputStream().write(connection.request);
        int length = 0;
        // The answer is the order, which ends in "]}".
        while (length < 12 || buffer[length - 2] != ']' || buffer[length - 1] != '}') {
            int read = connection.socket.getInputStream().read(buffer, length, buffer.length - length);
            length += read;
            if (read <= 0 || (length >= 12 && buffer[9] != '2')) {
                throw new IOException("unexpected answer: " + new String(buffer, StandardCharsets.ISO_8859_1).strip());
            }
        }
        return length;
    }
}
