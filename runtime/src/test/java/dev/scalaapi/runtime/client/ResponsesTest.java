package dev.scalaapi.runtime.client;

import static dev.scalaapi.runtime.client.WireServer.json;
import static dev.scalaapi.runtime.client.WireServer.reply;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonValue;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ResponsesTest extends WireTest {
    private static final Operation GRADED = operation("GET", "/graded")
            .responses(
                    Response.failure("default").json(TestCodecs.ANY),
                    Response.success("2XX").json(TestCodecs.INT),
                    Response.failure("4XX").json(TestCodecs.list(TestCodecs.STRING)),
                    Response.failure("404").body(Format.TEXT, "text/plain", TestCodecs.STRING));

    @ParameterizedTest
    @EnumSource
    void picksTheVeryStatusThenItsRangeThenTheDefault(Mode mode) {
        server.answers(json(203, "7"), reply(404, "gone"), json(409, "[\"taken\"]"), json(500, "{}"));

        assertThat(mode.call(config, GRADED)).isEqualTo(7);
        assertThat(refusal(mode, GRADED).error(String.class)).contains("gone");
        assertThat((Object) refusal(mode, GRADED).error(List.class).orElseThrow())
                .isEqualTo(List.of("taken"));
        assertThat(refusal(mode, GRADED).error(JsonValue.class)).contains(JsonValue.parse("{}"));
        assertThat(server.last().header("Accept")).isEqualTo("application/json, text/plain");
    }

    @Test
    void aFailureHasAllOfTheResponseEvenIfItsModelDoesNotDecode() {
        server.answers(reply(400, "<b>\nno</b>", "X-Request-Id: 9"));

        ApiException failure = refusal(Mode.BLOCKING, GRADED);

        assertThat(failure).hasMessage("op: " + server.url() + " answered GET /graded with 400: <b> no</b>");
        assertThat(failure.operationId()).isEqualTo("op");
        assertThat(failure.status()).isEqualTo(400);
        assertThat(failure.headers().first("x-request-id")).contains("9");
        assertThat(failure.bodyText()).isEqualTo("<b>\nno</b>");
        assertThat(failure.error(Object.class)).isEmpty();
        assertThat(failure.getSuppressed())
                .hasOnlyElementsOfType(DecodeException.class)
                .hasSize(1);
    }

    @Test
    void anUndeclaredStatusFailsAndADefaultIsASuccessOnlyFor2xx() {
        Operation onlyDefault =
                operation("GET", "/").responses(Response.success("default").json(TestCodecs.INT));
        server.answers(json(201, "1"), json(201, "1"), json(500, "1"));

        assertThat(refusal(Mode.BLOCKING, GET_NUMBER)).hasMessageContaining("201, which the spec does not declare");
        assertThat(Mode.BLOCKING.call(config, onlyDefault)).isEqualTo(1);
        assertThat(refusal(Mode.BLOCKING, onlyDefault).status()).isEqualTo(500);
    }

    @Test
    void saysWhereAndWhyABodyDoesNotDecode() {
        Operation numbers =
                operation("GET", "/").responses(Response.success("200").json(TestCodecs.list(TestCodecs.INT)));
        server.answers(json(200, "[1,\"2\"]"), json(200, ""), reply(200, "<html>", "Content-Type: text/html"));

        assertThatThrownBy(() -> Mode.BLOCKING.call(config, numbers))
                .isInstanceOf(InvalidResponseException.class)
                .hasCauseInstanceOf(DecodeException.class)
                .hasMessageContaining(
                        "the body does not decode: $[1]: expected an integer, got a string; lenient = true");
        assertThatThrownBy(() -> Mode.BLOCKING.call(config, numbers))
                .hasMessageEndingWith("200, but the body is empty");
        assertThatThrownBy(() -> Mode.BLOCKING.call(config, numbers))
                .hasMessageContaining("the content type is text/html instead of application/json");
    }

    @Test
    void takesJsonUnderAnotherLabelAndAStringWithoutQuotes() {
        Operation word = operation("GET", "/").responses(Response.success("200").json(TestCodecs.STRING));
        server.answers(reply(200, "1", "Content-Type: text/html"), reply(200, "OK", "Content-Type: text/plain"));

        assertThat(Mode.BLOCKING.call(config, GET_NUMBER)).isEqualTo(1);
        assertThat(Mode.BLOCKING.call(config, word)).isEqualTo("OK");
    }

    @ParameterizedTest
    @EnumSource
    void stopsReadingAtTheSizeLimit(Mode mode) throws InterruptedException {
        ClientConfig small = config.withMaxResponseBytes(4);
        server.answers(
                json(200, "1234"),
                WireServer.stall("HTTP/1.1 200 X\r\nContent-Length: 9999999999\r\n\r\n12345"),
                json(500, "123456"));

        assertThat(mode.call(small, GET_NUMBER)).isEqualTo(1234);
        assertThatThrownBy(() -> mode.call(small, GET_NUMBER))
                .isInstanceOf(InvalidResponseException.class)
                .hasMessageContaining("larger than the limit of 4 bytes");
        server.awaitHangUp();
        assertThat(catchThrowableOfType(ApiException.class, () -> mode.call(small, GET_NUMBER))
                        .bodyText())
                .isEqualTo("1234");
    }

    @Test
    void unzipsWithinTheLimit() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(("5" + " ".repeat(10_000)).getBytes(StandardCharsets.UTF_8));
        }
        server.answers((request, socket) -> {
            WireServer.write(
                    socket,
                    "HTTP/1.1 200 X\r\nContent-Encoding: gzip\r\nContent-Length: " + zipped.size() + "\r\n\r\n");
            zipped.writeTo(socket.getOutputStream());
        });

        assertThat(Mode.BLOCKING.call(config, GET_NUMBER)).isEqualTo(5);
        assertThatThrownBy(() -> Mode.BLOCKING.call(config.withMaxResponseBytes(1000), GET_NUMBER))
                .hasMessageContaining("larger than the limit");
    }

    private ApiException refusal(Mode mode, Operation operation) {
        return catchThrowableOfType(ApiException.class, () -> mode.call(config, operation));
    }
}
