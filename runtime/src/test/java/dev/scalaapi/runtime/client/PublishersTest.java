package dev.scalaapi.runtime.client;

import static dev.scalaapi.runtime.client.WireServer.reply;
import static dev.scalaapi.runtime.client.WireServer.stall;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Received;
import dev.scalaapi.runtime.ServerSentEvent;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublishersTest extends WireTest {
    private static final String OPEN = "HTTP/1.1 200 X\r\nContent-Length: 9999999999\r\n\r\n";
    private static final Operation LINES = giving(Format.JSON_LINES, "*/*", TestCodecs.stream(TestCodecs.INT, false));
    private static final Operation EVENTS = giving(Format.EVENTS, "*/*", TestCodecs.stream(TestCodecs.INT, true));
    private static final Operation DOWNLOAD = giving(Format.BINARY, "*/*", TestCodecs.BINARY);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void readsEachFormatAsItTricklesIn(boolean zipped) {
        Operation indented = giving(Format.JSON_LINES, "application/json", TestCodecs.stream(TestCodecs.ANY, false));
        server.answers(
                trickle("1\r\n\n\u001e2\n3", zipped),
                trickle("{\n  \"a\": \"}\"\n}\n{}", zipped),
                trickle("\uFEFFdata: 1\r\n\r\n: ping\n\ndata:2\r\r", zipped));

        assertThat(Received.from(open(config, LINES), 9).all()).containsExactly(1, 2, 3);
        assertThat(Received.from(open(config, indented), 9).all()).containsExactly(tree("{\"a\":\"}\"}"), tree("{}"));
        assertThat(Received.from(dataOf(open(config, EVENTS)), 9).all()).containsExactly(1, 2);
    }

    @ParameterizedTest
    @EnumSource
    void failsAsABlockingReadDoes(Reading reading) {
        server.answers(
                stall(OPEN + "1\n"),
                WireServer.hangUp(OPEN + "1\n"),
                stall(OPEN + "123456"),
                stall(OPEN + "event: error\ndata: overloaded\n\n"));

        assertThatThrownBy(() -> drain(reading, config.withStreamTimeout(Duration.ofMillis(100)), LINES))
                .isInstanceOf(TransportException.class)
                .hasMessageContaining("the body stalled for 100 ms");
        assertThatThrownBy(() -> drain(reading, config, LINES)).hasMessageContaining("cut short");
        assertThatThrownBy(() -> drain(reading, config.withMaxResponseBytes(5), LINES))
                .hasMessageContaining("an item is larger than the limit of 5 bytes");
        assertThatThrownBy(() -> drain(reading, config, EVENTS))
                .isInstanceOf(InvalidResponseException.class)
                .hasMessageContaining("the stream ended with an error: overloaded");
    }

    @Test
    void repairsForALenientClient() {
        List<String> repaired = new ArrayList<>();
        server.answers(reply(200, "\"1\"\n2\n"));
        ClientConfig lenient = config.withLenient(true).withDeviationListener(each -> repaired.add(each.path()));

        assertThat(Received.from(open(lenient, LINES), 9).all()).containsExactly(1, 2);
        assertThat(repaired).containsExactly("$");
    }

    @Test
    void quietStreamsHoldNoThread() throws Exception {
        ClientConfig hooked = config.withStreamReconnects(1).withResponseHook((request, response) -> response.body());
        server.answers(stall(OPEN + "data: 1\n\n"));
        List<Received<Object>> all = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            all.add(Received.from(dataOf(open(hooked, EVENTS)), 9));
            assertThat(all.get(i).next()).isEqualTo(1);
        }

        while (threadsInStreams() > 0) {
            Thread.sleep(20);
        }

        for (Socket socket : server.connections) {
            WireServer.write(socket, "data: 2\n\ndata: [DONE]\n\n");
        }
        assertThat(all).allSatisfy(each -> assertThat(each.all()).containsExactly(2));
    }

    @Test
    void aSubscriberThatAsksForNoMoreStallsTheServer() throws Exception {
        long total = 1L << 30;
        AtomicLong written = new AtomicLong();
        byte[] line = ("1" + " ".repeat(65_534) + "\n").getBytes(UTF_8);
        server.answers((request, socket) -> {
            WireServer.write(socket, OPEN);
            while (written.addAndGet(line.length) < total) {
                socket.getOutputStream().write(line);
            }
        });
        Received<Object> received = Received.from(open(config, LINES), 1);
        received.next();

        long before;
        do {
            before = written.get();
            Thread.sleep(300);
        } while (written.get() != before);

        assertThat(before).isLessThan(total / 16);
        assertThat(received.items).isEmpty();
        received.subscription.request(1024);
        for (int i = 0; i < 1024; i++) {
            received.next();
        }
        assertThat(written.get()).isGreaterThan(before);
    }

    @Test
    void cancellingOrClosingHangsUp() throws Exception {
        server.answers(stall(OPEN + "1\n"));
        Received<Object> cancelled = Received.from(open(config, LINES), 9);
        cancelled.next();
        cancelled.subscription.cancel();
        server.awaitHangUp();

        ItemStream<Object> stream = open(config, LINES);
        Received<Object> closed = Received.from(stream, 9);
        closed.next();
        stream.close();
        server.awaitHangUp();

        assertThat(closed.all()).isEmpty();
        assertThat(cancelled.end).isNotDone();
    }

    @Test
    void subscribersThatBlockHoldUpNeitherTheirCallerNorOtherCalls() {
        Semaphore blocked = new Semaphore(0);
        CompletableFuture<Void> release = new CompletableFuture<>();
        server.answers(stall(OPEN + "1\n"));
        for (int i = 0; i < 80; i++) {
            open(config, LINES).subscribe(new Received<>(1) {
                @Override
                public void onNext(Object item) {
                    blocked.release();
                    release.join();
                }
            });
        }
        blocked.acquireUninterruptibly(80);
        server.answers(reply(200, "7"));

        try {
            assertThat(Mode.ASYNC.call(config, GET_NUMBER)).isEqualTo(7);
            assertThat(Received.from(open(config, LINES), 9).all()).containsExactly(7);
        } finally {
            release.complete(null);
        }
    }

    @Test
    void aSubscriberGetsWhatTheIteratorLeft() {
        server.answers(reply(200, "1\n2\n3\n"));
        ItemStream<Object> numbers = open(config, LINES);
        numbers.next();
        assertThat(numbers.hasNext()).isTrue();

        assertThat(Received.from(numbers, 9).all()).containsExactly(2, 3);
        assertThatThrownBy(numbers::hasNext).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void readsWhatAHookHasReadOrAnotherTransportGives() {
        server.answers(reply(200, "1\n2\n"));
        ClientConfig hooked =
                config.withResponseHook((request, response) -> response.body().text());
        ClientConfig own = config.withTransport((request, limits) -> CompletableFuture.completedFuture(
                ClientResponse.of(200, Headers.empty(), Binary.of(new ByteArrayInputStream("3\n".getBytes(UTF_8))))));

        assertThat(Received.from(open(hooked, LINES), 9).all()).containsExactly(1, 2);
        assertThat(Received.from(open(own, LINES), 9).all()).containsExactly(3);
    }

    @Test
    void aDownloadIsAPublisherOfBytes() throws Exception {
        String content = "0123456789".repeat(20_000);
        server.answers(stall(OPEN + "a"), reply(200, content), WireServer.hangUp(OPEN));
        Received<ByteBuffer> quiet = Received.from(download().publisher(), 9);
        assertThat(quiet.next().get()).isEqualTo((byte) 'a');
        while (threadsInStreams() > 0) {
            Thread.sleep(20);
        }
        quiet.subscription.cancel();
        server.awaitHangUp();

        for (Binary each : List.of(download(), Binary.utf8(content))) {
            StringBuilder text = new StringBuilder();
            Received.from(each.publisher(), Long.MAX_VALUE).all().forEach(piece -> text.append(UTF_8.decode(piece)));
            assertThat(text).hasToString(content);
        }
        assertThat(Received.from(download().publisher(), 9).failure()).isInstanceOf(UncheckedIOException.class);
    }

    private static long threadsInStreams() {
        return Thread.getAllStackTraces().values().stream()
                .filter(stack -> Stream.of(stack)
                        .anyMatch(frame -> frame.getClassName().startsWith("dev.scalaapi.runtime.internal.flow.")))
                .count();
    }

    private static WireServer.Reply trickle(String body, boolean zipped) {
        return (request, socket) -> {
            socket.setTcpNoDelay(true);
            WireServer.write(socket, "HTTP/1.1 200 X\r\n" + (zipped ? "Content-Encoding: gzip\r\n" : ""));
            WireServer.write(socket, "Transfer-Encoding: chunked\r\n\r\n");
            OutputStream chunks = new OutputStream() {
                @Override
                public void write(int each) throws IOException {
                    socket.getOutputStream().write(new byte[] {'1', '\r', '\n', (byte) each, '\r', '\n'});
                }
            };
            try (OutputStream out = zipped ? new GZIPOutputStream(chunks) : chunks) {
                out.write(body.getBytes(UTF_8));
            }
            WireServer.write(socket, "0\r\n\r\n");
        };
    }

    private Binary download() {
        return (Binary) Mode.BLOCKING.call(config, DOWNLOAD);
    }

    private static void drain(Reading reading, ClientConfig with, Operation operation) {
        reading.each(open(with, operation), item -> {});
    }

    private static ItemStream<Object> open(ClientConfig with, Operation operation) {
        return Casts.value(Mode.ASYNC.call(with, operation));
    }

    private static ItemStream<Object> dataOf(ItemStream<Object> events) {
        return events.map(event -> ((ServerSentEvent<?>) event).data());
    }

    private static Operation giving(Format format, String type, JsonCodec<?> codec) {
        return operation("GET", "/").responses(Response.success("200").body(format, type, codec));
    }
}
