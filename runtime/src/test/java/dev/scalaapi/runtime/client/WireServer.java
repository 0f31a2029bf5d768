package dev.scalaapi.runtime.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.Bytes;
import dev.scalaapi.runtime.Headers;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.net.ServerSocketFactory;

/** A loopback server that keeps each request as it came, and answers with whatever bytes a test wants. */
final class WireServer implements AutoCloseable {
    final List<Request> requests = new CopyOnWriteArrayList<>();
    final List<Socket> connections = new CopyOnWriteArrayList<>();

    private final ServerSocket listener;
    private final Semaphore hangUps = new Semaphore(0);
    private final Semaphore arrivals = new Semaphore(0);
    private volatile List<Reply> replies = List.of(reply(204, ""));

    record Request(String method, String target, Headers headers, Bytes body) {
        String header(String name) {
            return headers.first(name).orElse(null);
        }

        String text() {
            return new String(body.toArray(), StandardCharsets.UTF_8);
        }
    }

    interface Reply {
        void send(Request request, Socket socket) throws Exception;
    }

    WireServer() {
        this(ServerSocketFactory.getDefault());
    }

    WireServer(ServerSocketFactory sockets) {
        try {
            listener = sockets.createServerSocket(0, 200, InetAddress.getLoopbackAddress());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        inBackground(() -> {
            while (true) {
                Socket socket = listener.accept();
                connections.add(socket);
                inBackground(() -> serve(socket));
            }
        });
    }

    String url() {
        return "http://127.0.0.1:" + listener.getLocalPort();
    }

    /** One reply for each request from now on; the last is repeated. */
    void answers(Reply... inOrder) {
        requests.clear();
        replies = List.of(inOrder);
    }

    Request last() {
        return requests.get(requests.size() - 1);
    }

    void awaitRequest() throws InterruptedException {
        assertThat(arrivals.tryAcquire(20, TimeUnit.SECONDS))
                .as("a request came")
                .isTrue();
    }

    void awaitHangUp() throws InterruptedException {
        assertThat(hangUps.tryAcquire(20, TimeUnit.SECONDS))
                .as("the client hung up")
                .isTrue();
    }

    static Reply reply(int status, String body, String... headers) {
        return (request, socket) -> write(
                socket,
                "HTTP/1.1 " + status + " X\r\n"
                        + Stream.of(headers).map(line -> line + "\r\n").collect(Collectors.joining())
                        + "Content-Length: " + body.getBytes(StandardCharsets.UTF_8).length + "\r\n\r\n" + body);
    }

    static Reply json(int status, String body) {
        return reply(status, body, "Content-Type: application/json");
    }

    /** Sends this and then nothing, with the connection open. */
    static Reply stall(String start) {
        return (request, socket) -> write(socket, start);
    }

    static Reply hangUp(String start) {
        return (request, socket) -> {
            write(socket, start);
            socket.close();
        };
    }

    static Reply reset() {
        return (request, socket) -> {
            socket.setSoLinger(true, 0);
            socket.close();
        };
    }

    static void write(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
    }

    private void serve(Socket socket) throws Exception {
        try (socket) {
            InputStream in = new BufferedInputStream(socket.getInputStream());
            for (String start = line(in); !start.isEmpty(); start = line(in)) {
                Headers headers = Headers.empty();
                for (String header = line(in); !header.isEmpty(); header = line(in)) {
                    String[] halves = header.split(":", 2);
                    headers = headers.added(halves[0], halves[1].strip());
                }
                String[] words = start.split(" ", -1);
                Request request = new Request(words[0], words[1], headers, Bytes.of(body(in, headers)));
                requests.add(request);
                arrivals.release();
                replies.get(Math.min(requests.size(), replies.size()) - 1).send(request, socket);
            }
        } finally {
            hangUps.release();
        }
    }

    private static byte[] body(InputStream in, Headers headers) throws IOException {
        if (!headers.contains("Transfer-Encoding")) {
            return in.readNBytes(
                    Integer.parseInt(headers.first("Content-Length").orElse("0")));
        }
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        int size;
        do {
            size = Integer.parseInt(line(in), 16);
            body.write(in.readNBytes(size));
            line(in);
        } while (size > 0);
        return body.toByteArray();
    }

    private static String line(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = in.read(); c >= 0 && c != '\n'; c = in.read()) {
            line.append((char) c);
        }
        return line.toString().strip();
    }

    interface Work {
        void run() throws Exception;
    }

    static void inBackground(Work work) {
        Thread thread = new Thread(new FutureTask<Void>(() -> {
            work.run();
            return null;
        }));
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        for (Socket socket : connections) {
            socket.close();
        }
    }
}
