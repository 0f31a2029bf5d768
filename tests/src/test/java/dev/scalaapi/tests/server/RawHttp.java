package dev.scalaapi.tests.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Sends exactly the bytes that a test chooses, to a port on loopback. */
record RawHttp(int port) {
    static final String JSON = "Content-Type: application/json";

    record Answer(int status, String head, String body) {}

    /** {@code line} is a method and a path. */
    Answer send(String line, String... headers) throws IOException {
        return exchange(head(line, headers));
    }

    Answer post(String path, String body, String... headers) throws IOException {
        return exchange(head("POST " + path, with(headers, "Content-Length: " + body.length())) + body);
    }

    Answer exchange(String request) throws IOException {
        try (Socket socket = open(request)) {
            return answerOn(socket);
        }
    }

    Socket open(String sent) throws IOException {
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        try {
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write(sent.getBytes(StandardCharsets.ISO_8859_1));
            return socket;
        } catch (IOException e) {
            socket.close();
            throw e;
        }
    }

    static Answer answerOn(Socket socket) throws IOException {
        String[] halves =
                new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\r\n\r\n", 2);
        if (halves.length < 2) {
            throw new IOException("the connection closed without an answer");
        }
        return new Answer(Integer.parseInt(halves[0].substring(9, 12)), withUsualCapitals(halves[0]), halves[1]);
    }

    /** ZIO HTTP writes the names of headers in lower case. */
    private static String withUsualCapitals(String head) {
        return Pattern.compile("(?m)^[a-z][a-z0-9-]*:")
                .matcher(head)
                .replaceAll(name -> Pattern.compile("^www|\\b[a-z]")
                        .matcher(name.group())
                        .replaceAll(start -> start.group().toUpperCase(Locale.ROOT)));
    }

    static String head(String line, String... headers) {
        return line + " HTTP/1.1\r\nHost: localhost\r\n" + String.join("\r\n", with(headers, "Connection: close"))
                + "\r\n\r\n";
    }

    private static String[] with(String[] headers, String more) {
        return Stream.concat(Stream.of(headers), Stream.of(more)).toArray(String[]::new);
    }
}
