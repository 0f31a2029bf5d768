package dev.scalaapi.runtime.client;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** Uploads and downloads a gigabyte, and prints how much arrived. It runs in a JVM of its own, with a small heap. */
final class GigabyteTransfer {
    private static final long SIZE = 1L << 30;

    private GigabyteTransfer() {}

    public static void main(String[] arguments) throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", GigabyteTransfer::serve);
        server.start();
        try {
            transfer(ClientConfig.defaults()
                    .withBaseUrl("http://127.0.0.1:" + server.getAddress().getPort()));
        } finally {
            server.stop(0);
        }
    }

    private static void transfer(ClientConfig config) throws IOException {
        Response count = Response.success("200").json(TestCodecs.LONG);
        Operation raw = WireTest.operation(
                        "PUT", "/", Argument.body(TestCodecs.BINARY).required())
                .requiresBody(Format.BINARY, "*/*")
                .responses(count);
        Operation multipart = WireTest.operation(
                        "PUT", "/", Argument.form("file", TestCodecs.BINARY).required())
                .requiresBody(Format.MULTIPART, "multipart/form-data")
                .responses(count);
        Operation download = WireTest.operation("GET", "/")
                .responses(Response.success("200").body(Format.BINARY, "*/*", TestCodecs.BINARY));

        System.out.println("raw " + Mode.BLOCKING.call(config, raw, Binary.of(new Filler())));
        System.out.println(
                "multipart " + ((Long) Mode.ASYNC.call(config, multipart, Binary.of(new Filler(), SIZE)) > SIZE));
        try (InputStream in = ((Binary) Mode.ASYNC.call(config, download)).open()) {
            System.out.println("download " + in.transferTo(OutputStream.nullOutputStream()));
        }
    }

    private static void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            long received = exchange.getRequestBody().transferTo(OutputStream.nullOutputStream());
            exchange.sendResponseHeaders(200, received == 0 ? SIZE : 0);
            (received == 0
                            ? new Filler()
                            : Binary.utf8(String.valueOf(received)).open())
                    .transferTo(exchange.getResponseBody());
        }
    }

    private static final class Filler extends InputStream {
        private long left = SIZE;

        @Override
        public int read() {
            return read(new byte[1], 0, 1) < 0 ? -1 : 0;
        }

        @Override
        public int read(byte[] into, int offset, int length) {
            int count = (int) Math.min(length, left);
            left -= count;
            return count == 0 ? -1 : count;
        }
    }
}
