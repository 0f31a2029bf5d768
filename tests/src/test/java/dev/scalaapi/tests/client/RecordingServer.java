package dev.scalaapi.tests.client;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.scalaapi.runtime.Headers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;

/** A loopback server that keeps the last request, and gives the answer that a test has set. */
public final class RecordingServer implements AutoCloseable {
    private final HttpServer server;
    private volatile Answer answer = new Answer(204, Headers.empty(), "");
    private volatile Request last;

    /** {@code line} is the method and the target as sent; {@code body} has a character per byte. */
    record Request(String line, Headers headers, String body) {}

    private record Answer(int status, Headers headers, String body) {}

    public RecordingServer() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::handle);
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    public void answer(int status, String json) {
        answer(status, Headers.of("Content-Type", "application/json"), json);
    }

    public void answer(int status, Headers headers, String body) {
        answer = new Answer(status, headers, body);
    }

    Request last() {
        return last;
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            last = new Request(
                    exchange.getRequestMethod() + " " + exchange.getRequestURI(),
                    Headers.copyOf(exchange.getRequestHeaders()),
                    new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.ISO_8859_1));
            byte[] body = answer.body().getBytes(StandardCharsets.UTF_8);
            answer.headers().forEach(exchange.getResponseHeaders()::add);
            exchange.sendResponseHeaders(answer.status(), body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
