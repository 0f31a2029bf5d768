package dev.scalaapi.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Holds event streams open to a server with a small heap, and posts orders to it meanwhile. */
final class OpenStreams {
    private static final int STREAMS = 5000;
    private static final int SECONDS = 20;

    private final Process server;
    private final BufferedReader output;
    private final int port;

    private OpenStreams(Process server) throws IOException {
        this.server = server;
        output = server.inputReader(StandardCharsets.UTF_8);
        port = Integer.parseInt(output.readLine());
    }

    static void measure() throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process server = new ProcessBuilder(
                        java, "-Xmx256m", "-cp", System.getProperty("java.class.path"), StreamingServer.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            new OpenStreams(server).run();
        } finally {
            server.destroyForcibly();
        }
    }

    private void run() throws IOException, InterruptedException {
        report("At the start");
        List<Socket> streams = new ArrayList<>();
        for (int i = 0; i < STREAMS; i++) {
            streams.add(open("GET /sales HTTP/1.1\r\nHost: localhost\r\n\r\n"));
        }
        List<Double> millis = new ArrayList<>();
        for (long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(SECONDS); System.nanoTime() < end; ) {
            millis.add(postOrder());
            Thread.sleep(10);
        }
        report("After " + SECONDS + " s");
        System.out.printf(
                "%d orders: median %.1f ms, 99th percentile %.1f ms%n",
                millis.size(), Quantiles.median(millis), Quantiles.of(millis, 0.99));
        IntSummaryStatistics events = new IntSummaryStatistics();
        for (Socket stream : streams) {
            try (stream) {
                byte[] arrived = stream.getInputStream()
                        .readNBytes(stream.getInputStream().available());
                events.accept(new String(arrived, StandardCharsets.UTF_8).split("data:", -1).length - 1);
            }
        }
        System.out.printf("Each stream got from %d to %d events%n", events.getMin(), events.getMax());
        Thread.sleep(3000);
        report("3 s after all have left");
    }

    private double postOrder() throws IOException {
        String body = Payloads.order(1);
        long start = System.nanoTime();
        try (Socket socket = open("POST /orders/north HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n"
                + "Content-Type: application/json\r\nContent-Length: " + body.length() + "\r\n\r\n" + body)) {
            String answer = new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (!answer.startsWith("HTTP/1.1 200")) {
                throw new IOException("unexpected answer: " + answer);
            }
        }
        return (System.nanoTime() - start) / 1e6;
    }

    private Socket open(String request) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
        return socket;
    }

    private void report(String when) throws IOException {
        server.getOutputStream().write('?');
        server.getOutputStream().flush();
        System.out.println(when + ": " + output.readLine());
    }
}
