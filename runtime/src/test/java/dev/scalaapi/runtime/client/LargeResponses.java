package dev.scalaapi.runtime.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Meets responses around the default size limit, and prints how each call ended. It runs in a JVM of its own. */
final class LargeResponses {
    private static final int LIMIT = 64 << 20;
    private static final int AT_ONCE = 8;
    static final Operation TEXT = WireTest.operation("GET", "/")
            .responses(Response.success("200").body(Format.TEXT, "text/plain", TestCodecs.STRING));
    private static final Operation LINES = streaming(Format.JSON_LINES, "application/json");
    private static final Operation EVENTS = streaming(Format.EVENTS, "text/event-stream");

    private LargeResponses() {}

    public static void main(String[] arguments) throws IOException {
        for (String framing : List.of("length", "chunked", "open", "gzip")) {
            for (int status : new int[] {200, 500}) {
                run(framing + " " + status + " over", AT_ONCE, WireTest.GET_NUMBER, body(status, framing, " ", 2));
                run(framing + " " + status + " under", 1, WireTest.GET_NUMBER, body(status, framing, " ", 1));
            }
        }
        run("text under", 1, TEXT, body(200, "open", "0123456789abcdef", 1));
        run("line under", 1, LINES, body(200, "open", " ", 1));
        run("line over", AT_ONCE, LINES, body(200, "open", "1", 2));
        run("indented over", AT_ONCE, LINES, body(200, "open", "{" + "1".repeat(1022) + "\n", 2));
        run("event over", AT_ONCE, EVENTS, body(200, "gzip", "data: " + "1".repeat(1017) + "\n", 2));
    }

    private static void run(String name, int calls, Operation operation, WireServer.Reply reply) throws IOException {
        try (WireServer server = new WireServer()) {
            server.answers(reply);
            ClientConfig config = ClientConfig.defaults().withBaseUrl(server.url());
            List<CompletableFuture<String>> outcomes = Stream.generate(() -> CompletableFuture.supplyAsync(
                            () -> outcome(config, operation), task -> WireServer.inBackground(task::run)))
                    .limit(calls)
                    .toList();
            System.out.println(name + ": "
                    + outcomes.stream().map(CompletableFuture::join).distinct().toList());
        }
    }

    private static String outcome(ClientConfig config, Operation operation) {
        try {
            Object value = Mode.BLOCKING.call(config, operation);
            if (value instanceof String text) {
                return String.valueOf(IntStream.range(0, LIMIT - 1)
                        .allMatch(at -> text.charAt(at) == Character.forDigit(at % 16, 16)));
            }
            return String.valueOf(value instanceof ItemStream<?> items ? items.next() : value);
        } catch (ApiException e) {
            return (e.body().length() >> 20) + " MiB";
        } catch (InvalidResponseException e) {
            return e.getMessage().contains("larger than the limit") ? "too large" : e.getMessage();
        }
    }

    /** The filler over and over, and then a 7, to a multiple of the limit. */
    private static WireServer.Reply body(int status, String framing, String filler, int limits) {
        byte[] piece = filler.repeat(65_536 / filler.length()).getBytes(UTF_8);
        long size = (long) LIMIT * limits;
        boolean isChunked = framing.equals("chunked");
        String header = framing.equals("length")
                ? "Content-Length: " + size
                : isChunked
                        ? "Transfer-Encoding: chunked"
                        : "Content-Encoding: " + (framing.equals("gzip") ? "gzip" : "identity");
        return (request, socket) -> {
            WireServer.write(socket, "HTTP/1.1 " + status + " X\r\nConnection: close\r\n" + header + "\r\n\r\n");
            OutputStream plain = socket.getOutputStream();
            try (OutputStream out = framing.equals("gzip") ? new GZIPOutputStream(plain) : plain) {
                for (long left = size - 1; left > 0; left -= piece.length) {
                    int count = (int) Math.min(left, piece.length);
                    WireServer.write(socket, isChunked ? Integer.toHexString(count) + "\r\n" : "");
                    out.write(piece, 0, count);
                    WireServer.write(socket, isChunked ? "\r\n" : "");
                }
                out.write((isChunked ? "1\r\n7\r\n0\r\n\r\n" : "7").getBytes(UTF_8));
            }
        };
    }

    private static Operation streaming(Format format, String type) {
        return WireTest.operation("GET", "/")
                .responses(Response.success("200")
                        .body(format, type, TestCodecs.stream(TestCodecs.INT, format == Format.EVENTS)));
    }
}
