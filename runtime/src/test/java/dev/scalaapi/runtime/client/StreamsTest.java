package dev.scalaapi.runtime.client;

import static dev.scalaapi.runtime.client.WireServer.reply;
import static dev.scalaapi.runtime.client.WireServer.stall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.ServerSentEvent;
import dev.scalaapi.runtime.Tables;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.server.ApiServer;
import dev.scalaapi.runtime.server.RequestLog;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import dev.scalaapi.runtime.support.RouteTable;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StreamsTest extends WireTest {
    private static final String OPEN_ENDED = "HTTP/1.1 200 X\r\nContent-Length: 1000\r\n\r\n";
    private static final Operation LINES = giving(Format.JSON_LINES, TestCodecs.stream(TestCodecs.INT, false));
    private static final Operation EVENTS = giving(Format.EVENTS, TestCodecs.stream(TestCodecs.STRING, true));
    private static final Operation DOWNLOAD = giving(Format.BINARY, TestCodecs.BINARY);

    @ParameterizedTest
    @EnumSource
    void givesEachLineAsItArrivesAndHangsUpWhenClosed(Mode mode) throws Exception {
        server.answers(stall(OPEN_ENDED + "1\r\n\n"));

        try (ItemStream<?> numbers = (ItemStream<?>) mode.call(config, LINES)) {
            assertThat(numbers.next()).isEqualTo(1);
            WireServer.write(server.connections.get(0), "\u001e2\n");
            assertThat(numbers.next()).isEqualTo(2);
        }
        server.awaitHangUp();
    }

    @Test
    void readsEventsAsTheStandardSays() {
        server.answers(reply(
                200,
                "\uFEFFdata: a\r\ndata:  b\r\n\r\n: ping\n\nevent: lost\n\nid: 7\revent:tick\rdata\r\rretry: 5\ndata:c\n\n",
                "Content-Type: text/event-stream"));

        ItemStream<ServerSentEvent<String>> events = Casts.value(Mode.BLOCKING.call(config, EVENTS));

        assertThat(events.stream()
                        .map(each -> each.name().orElse("-") + each.id().orElse("-") + each.data()))
                .containsExactly("--a\n b", "tick7", "-7c");
    }

    @ParameterizedTest
    @EnumSource
    void discardsAnEventThatLacksItsBlankLineButNotItsError(Reading reading) {
        for (String cut : List.of("data: b", "data: b\n", "data: b\r\nid: 1\r\n")) {
            server.answers(reply(200, "data: a\n\n" + cut));
            List<String> data = new ArrayList<>();
            reading.each(
                    Casts.<ItemStream<ServerSentEvent<String>>>value(Mode.BLOCKING.call(config, EVENTS)),
                    event -> data.add(event.data()));
            assertThat(data).containsExactly("a");
        }

        server.answers(reply(200, "event: error\ndata: overloaded\n"));
        assertThatThrownBy(() -> reading.each((ItemStream<?>) Mode.BLOCKING.call(config, EVENTS), event -> {}))
                .hasMessageContaining("the stream ended with an error: overloaded");
    }

    @Test
    void aServerRefusesAnEventThatLacksItsBlankLine() {
        Operation.Builder served = operation(
                "POST",
                "/",
                Argument.body(TestCodecs.stream(TestCodecs.INT, true)).required());
        Operation raw = operation("POST", "/", Argument.body(TestCodecs.BINARY).required())
                .requiresBody(Format.BINARY, "text/event-stream")
                .responses();
        List<Object> data = new CopyOnWriteArrayList<>();
        RouteTable routes = RouteTable.forScala(Tables.of(
                Mode.API,
                served.requiresBody(Format.EVENTS, "text/event-stream").responses()));
        routes.onVoid("op", call -> call.<ItemStream<ServerSentEvent<?>>>get(0).foreach(each -> data.add(each.data())));

        try (ApiServer api = ApiServer.builder()
                .serve(routes)
                .host("127.0.0.1")
                .port(0)
                .requestLog(RequestLog.none())
                .start()) {
            ClientConfig toApi = config.withBaseUrl(api.baseUrl());
            Mode.BLOCKING.call(toApi, raw, Binary.utf8("data: 1\n\ndata: [DONE]"));
            assertThatThrownBy(() -> Mode.BLOCKING.call(toApi, raw, Binary.utf8("data: 2\n\ndata: 3\n")))
                    .hasMessageContaining("400")
                    .hasMessageContaining("lacks the blank line");
        }

        assertThat(data).containsExactly(1, 2);
    }

    @Test
    void aStreamOfJsonEventsEndsAtDoneButOneOfTextKeepsIt() {
        server.answers(stall(OPEN_ENDED + "data: 1\n\ndata: [DONE]\n\n"));
        ItemStream<ServerSentEvent<Integer>> numbers =
                Casts.value(Mode.BLOCKING.call(config, giving(Format.EVENTS, TestCodecs.stream(TestCodecs.INT, true))));
        assertThat(numbers.stream().map(ServerSentEvent::data)).containsExactly(1);

        server.answers(reply(200, "data: [DONE]\n\n"));
        ItemStream<ServerSentEvent<String>> texts = Casts.value(Mode.BLOCKING.call(config, EVENTS));
        assertThat(texts.stream().map(ServerSentEvent::data)).containsExactly("[DONE]");
    }

    @Test
    void readsEveryGzipMemberAndNoticesACutBetweenTwo() throws IOException {
        server.answers(stall("HTTP/1.1 200 X\r\nContent-Encoding: gzip\r\nContent-Length: 1000\r\n\r\n"));
        ItemStream<?> numbers = (ItemStream<?>) Mode.BLOCKING.call(config, LINES);
        Socket socket = server.connections.get(0);

        for (int number = 1; number <= 3; number++) {
            ByteArrayOutputStream member = new ByteArrayOutputStream();
            try (GZIPOutputStream zip = new GZIPOutputStream(member)) {
                zip.write((number + "\n").getBytes(StandardCharsets.UTF_8));
            }
            member.writeTo(socket.getOutputStream());
            assertThat(numbers.next()).isEqualTo(number);
        }
        socket.close();

        assertThatThrownBy(numbers::hasNext).isInstanceOf(TransportException.class);
    }

    @ParameterizedTest
    @EnumSource
    void sendsEachItemBeforeItAsksForTheNext(Mode mode) {
        Operation upload = operation(
                        "POST",
                        "/",
                        Argument.body(TestCodecs.stream(TestCodecs.INT, false)).required())
                .requiresBody(Format.JSON_LINES, "application/jsonl")
                .responses();
        Semaphore received = new Semaphore(1);
        RouteTable routes = RouteTable.forScala(Tables.of(Mode.API, upload));
        routes.onVoid("op", call -> call.<ItemStream<?>>get(0).foreach(item -> received.release()));
        Iterator<Integer> inLockStep = IntStream.range(0, 20)
                .boxed()
                .peek(next -> received.acquireUninterruptibly())
                .iterator();

        try (ApiServer api = ApiServer.builder()
                .serve(routes)
                .host("127.0.0.1")
                .port(0)
                .requestLog(RequestLog.none())
                .start()) {
            mode.call(
                    config.withBaseUrl(api.baseUrl()).withTimeout(Duration.ofSeconds(10)),
                    upload,
                    ItemStream.of(inLockStep, () -> {}));
        }

        assertThat(inLockStep.hasNext()).isFalse();
    }

    @Test
    void namesTheItemThatIsWrongOrTooLarge() {
        server.answers(reply(200, "1\ntrue\n"), reply(200, "123456"));

        assertThatThrownBy(() -> drain(config, LINES))
                .isInstanceOf(InvalidResponseException.class)
                .hasMessageEndingWith("$[1]: expected an integer, got a boolean");
        assertThatThrownBy(() -> drain(config.withMaxResponseBytes(5), LINES))
                .hasMessageContaining("an item is larger than the limit of 5 bytes");
    }

    @Test
    void refusesAPageInPlaceOfEvents() {
        server.answers(reply(200, "<html>", "Content-Type: text/html"));

        assertThatThrownBy(() -> drain(config, EVENTS)).hasMessageContaining("the content type is text/html");
    }

    @Test
    void aStreamThatStallsOrIsCutShortFails() {
        ClientConfig impatient = config.withStreamTimeout(Duration.ofMillis(100));
        server.answers(stall(OPEN_ENDED + "1\n"));
        assertThatThrownBy(() -> drain(impatient, LINES))
                .isInstanceOf(TransportException.class)
                .hasMessageContaining("the body stalled for 100 ms");
        assertThatThrownBy(((Binary) Mode.ASYNC.call(impatient, DOWNLOAD))::bytes)
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("the body stalled for 100 ms");

        server.answers(WireServer.hangUp(OPEN_ENDED + "1\n"));
        assertThatThrownBy(() -> drain(config, LINES)).isInstanceOf(TransportException.class);
    }

    @Test
    void aDownloadHasItsTypeNameAndLengthAndNoSizeLimit() {
        server.answers(reply(
                200,
                "content",
                "Content-Type: image/png",
                "Content-Disposition: attachment; filename=\"e.png\"; filename*=UTF-8''%C3%A9.png"));

        Binary file = (Binary) Mode.BLOCKING.call(config.withMaxResponseBytes(1), DOWNLOAD);

        assertThat(file.contentType()).contains("image/png");
        assertThat(file.fileName()).contains("é.png");
        assertThat(file.length()).hasValue(7);
        assertThat(file.text()).isEqualTo("content");
    }

    @Test
    @Timeout(300)
    @Tag("processes")
    void passesAGigabyteEachWayThroughASmallHeap() throws Exception {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx64m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-cp",
                        System.getProperty("java.class.path"),
                        GigabyteTransfer.class.getName())
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines())
                    .containsExactly("raw 1073741824", "multipart true", "download 1073741824");
        } finally {
            process.destroyForcibly();
        }
    }

    private static void drain(ClientConfig with, Operation operation) {
        ((ItemStream<?>) Mode.BLOCKING.call(with, operation)).foreach(item -> {});
    }

    private static Operation giving(Format format, JsonCodec<?> codec) {
        return operation("GET", "/").responses(Response.success("200").body(format, "*/*", codec));
    }
}
