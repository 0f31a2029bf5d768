package dev.scalaapi.benchmarks;

import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.RequestLog;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import org.eclipse.jetty.server.Server;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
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
        value = 1,
        jvmArgs = {"-Xms512m", "-Xmx512m", "-XX:+UseParallelGC"})
@Threads(8)
@Warmup(iterations = 4, time = 4)
@Measurement(iterations = 5, time = 2)
@SuppressWarnings("NullAway.Init")
public class ServerBenchmark {
    @Param({"generated", "handWritten", "routes10", "routes1000"})
    public String server;

    private AutoCloseable running;
    private int port;
    private byte[] request;

    /** One kept-alive connection. */
    @State(Scope.Thread)
    public static class Connection {
        private final byte[] buffer = new byte[8192];
        private Socket socket;

        @Setup
        public void open(ServerBenchmark target) throws IOException {
            socket = new Socket(InetAddress.getLoopbackAddress(), target.port);
            socket.setTcpNoDelay(true);
        }

        @TearDown
        public void close() throws IOException {
            socket.close();
        }
    }

    @Setup
    public void start() throws Exception {
        String path = "/orders/north";
        if (server.equals("handWritten")) {
            Server jetty = HandWrittenServer.started();
            port = jetty.getURI().getPort();
            running = jetty::stop;
        } else {
            int routes = server.equals("generated") ? 0 : Integer.parseInt(server.substring("routes".length()));
            ApiServer ours = ApiServer.builder()
                    .serve(routes == 0 ? ScalaHttp.echo() : ScalaHttp.echoes(routes))
                    .host("127.0.0.1")
                    .port(0)
                    .requestLog(RequestLog.none())
                    .start();
            path = routes == 0 ? path : "/area" + (routes - 1) / 10 + "/orders" + (routes - 1) + "/north";
            port = ours.port();
            running = ours;
        }
        String body = Payloads.order(1);
        request = ("POST " + path
                        + " HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nAccept: application/json\r\n"
                        + "Content-Length: " + body.length() + "\r\n\r\n" + body)
                .getBytes(StandardCharsets.UTF_8);
    }

    @TearDown
    public void stop() throws Exception {
        running.close();
    }

    @Benchmark
    public int request(Connection connection) throws IOException {
        byte[] buffer = connection.buffer;
        connection.socket.getOutputStream().write(request);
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
