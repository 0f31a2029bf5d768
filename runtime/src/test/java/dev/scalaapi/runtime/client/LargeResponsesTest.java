package dev.scalaapi.runtime.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LargeResponsesTest extends WireTest {
    private static final Operation TEXT = LargeResponses.TEXT;

    private final ClientConfig twoMebibytes = config.withMaxResponseBytes(2 << 20);

    @Test
    @Timeout(300)
    @Tag("processes")
    void responsesAroundTheLimitFitInASmallHeap() throws Exception {
        List<String> expected = new ArrayList<>();
        for (String framing : List.of("length", "chunked", "open", "gzip")) {
            expected.addAll(List.of(
                    framing + " 200 over: [too large]",
                    framing + " 200 under: [7]",
                    framing + " 500 over: [1 MiB]",
                    framing + " 500 under: [64 MiB]"));
        }
        expected.addAll(List.of("text under: [true]", "line under: [7]"));
        expected.addAll(List.of("line over: [too large]", "indented over: [too large]", "event over: [too large]"));
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-cp",
                        System.getProperty("java.class.path"),
                        LargeResponses.class.getName())
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).lines())
                    .containsExactlyElementsOf(expected);
        } finally {
            process.destroyForcibly();
        }
    }

    @ParameterizedTest
    @EnumSource
    void aLongBodyArrivesUnchangedWithOrWithoutALength(Mode mode) {
        String text = IntStream.range(0, 500_000).mapToObj(String::valueOf).collect(Collectors.joining(" "));
        server.answers(WireServer.reply(200, text), WireServer.hangUp("HTTP/1.1 200 X\r\n\r\n" + text));

        assertThat(mode.call(config, TEXT).equals(text)).isTrue();
        assertThat(mode.call(config, TEXT).equals(text)).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void aHookSeesTheStartOfAnOversizedBody(Mode mode) {
        List<Integer> lengths = new ArrayList<>();
        server.answers(WireServer.reply(200, "a".repeat(3 << 20)));
        ClientConfig hooked = twoMebibytes.withResponseHook(
                (request, response) -> lengths.add(response.body().bytes().length));

        assertThatThrownBy(() -> mode.call(hooked, TEXT))
                .isInstanceOf(InvalidResponseException.class)
                .hasMessageContaining("larger than the limit of 2097152 bytes");
        assertThat(lengths).containsExactly(1 << 20);
    }

    @Test
    void aTransportThatCopiesBodiesCannotPassTheStartOffAsTheWhole() {
        server.answers(WireServer.reply(200, "a".repeat(3 << 20)));
        Transport copying = (request, limits) -> Transport.shared()
                .sendAsync(request, limits)
                .thenApply(response -> ClientResponse.of(
                        response.status(),
                        response.headers(),
                        Binary.of(response.body().bytes())));

        assertThatThrownBy(() -> Mode.BLOCKING.call(twoMebibytes.withTransport(copying), TEXT))
                .hasMessageContaining("larger than the limit");
    }

    @ParameterizedTest
    @EnumSource
    void emptyGzipMembersTakeNoStack(Reading reading) throws IOException {
        byte[] empty = zipped("");
        byte[] last = zipped("7\n");
        server.answers((request, socket) -> {
            WireServer.write(socket, "HTTP/1.1 200 X\r\nContent-Encoding: gzip\r\n\r\n");
            try (OutputStream out = new BufferedOutputStream(socket.getOutputStream())) {
                for (int i = 0; i < 200_000; i++) {
                    out.write(empty);
                }
                out.write(last);
            }
        });
        Operation lines = operation("GET", "/")
                .responses(Response.success("200")
                        .body(Format.JSON_LINES, "*/*", TestCodecs.stream(TestCodecs.INT, false)));
        List<Object> items = new ArrayList<>();

        reading.each((ItemStream<?>) Mode.BLOCKING.call(config, lines), items::add);

        assertThat(items).containsExactly(7);
        assertThat(Mode.BLOCKING.call(config, GET_NUMBER)).isEqualTo(7);
    }

    private static byte[] zipped(String text) throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(text.getBytes(UTF_8));
        }
        return zipped.toByteArray();
    }
}
