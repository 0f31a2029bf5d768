package dev.scalaapi.runtime.client;

import static dev.scalaapi.runtime.client.WireServer.hangUp;
import static dev.scalaapi.runtime.client.WireServer.stall;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.client.TransportException.Kind;
import dev.scalaapi.runtime.internal.client.response.CallResult;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FaultsTest extends WireTest {
    private static final String PART_OF_A_BODY = "HTTP/1.1 200 X\r\nContent-Length: 10\r\n\r\n123";

    @ParameterizedTest
    @EnumSource
    void refused(Mode mode) throws IOException {
        // A bound socket that does not listen keeps the port from anyone else.
        try (Socket deaf = new Socket()) {
            deaf.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            String url = "http://127.0.0.1:" + deaf.getLocalPort();

            assertThat(fault(mode, config.withBaseUrl(url), Kind.CONNECT))
                    .isEqualToIgnoringCase("getNumber: cannot connect to " + url + ": connection refused");
        }
    }

    @ParameterizedTest
    @EnumSource
    void reset(Mode mode) {
        server.answers(WireServer.reset());

        assertThat(fault(mode, config, Kind.BROKEN))
                .startsWith("getNumber: the connection to " + server.url() + " broke: no response came");
    }

    @ParameterizedTest
    @EnumSource
    void truncated(Mode mode) {
        server.answers(hangUp(PART_OF_A_BODY));

        assertThat(fault(mode, config, Kind.BROKEN)).contains("the body was cut short after");
    }

    @ParameterizedTest
    @EnumSource
    void aNoContentThatAnnouncesABodyIsStillASuccess(Mode mode) {
        Operation delete = operation("DELETE", "/").responses(Response.success("204"));
        server.answers(stall("HTTP/1.1 204 X\r\nTransfer-Encoding: chunked\r\n\r\n"), WireServer.reply(204, "{}"));

        assertThat(mode.call(config, delete)).isNull();
        assertThat(mode.call(config, delete)).isNull();
        assertThat(server.requests).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource
    void notHttp(Mode mode) {
        server.answers(stall("SSH-2.0-Other\r\n\r\n"));

        assertThat(fault(mode, config, Kind.BROKEN)).contains("SSH-2.0-Other");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "200 X\r\nContent-Length: abc",
                "200 X\r\nContent-Length: -5",
                "200 X\r\nContent-Length: 1, 2",
                "200 X\r\nContent-Length: 99999999999999999999",
                "204 X\r\nContent-Length: abc",
                "200 X\r\nBad Name: x",
                "abc X"
            })
    void aMalformedHeadIsABreakAndOnlyAServersFirstKeepsItsSocket(String head) throws InterruptedException {
        Operation download =
                operation("GET", "/").responses(Response.success("200").body(Format.BINARY, "*/*", TestCodecs.BINARY));
        server.answers(stall("HTTP/1.1 " + head + "\r\n\r\n"));

        fault(Mode.BLOCKING, config, Kind.BROKEN);
        for (Mode mode : Mode.values()) {
            fault(mode, config, Kind.BROKEN);
            server.awaitHangUp();
            assertThatThrownBy(() -> mode.call(config, download)).isInstanceOf(TransportException.class);
            server.awaitHangUp();
        }

        server.answers(WireServer.json(200, "7"), stall(PART_OF_A_BODY));
        assertThat(Mode.BLOCKING.call(config, GET_NUMBER)).isEqualTo(7);
        fault(Mode.BLOCKING, config.withTimeout(Duration.ofMillis(200)), Kind.TIMEOUT);
        server.awaitHangUp();
    }

    @ParameterizedTest
    @EnumSource
    void aPortThatCannotBeIsStillTheCallersMistake(Mode mode) {
        assertThatThrownBy(() -> mode.call(config.withBaseUrl("http://127.0.0.1:99999"), GET_NUMBER))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @EnumSource
    void stalledBeforeOrInTheBody(Mode mode) throws InterruptedException {
        ClientConfig impatient = config.withTimeout(Duration.ofSeconds(1));
        server.answers(stall(""), stall(PART_OF_A_BODY));

        assertThat(fault(mode, impatient, Kind.TIMEOUT)).endsWith("no response came within 1 s");
        server.awaitHangUp();
        assertThat(fault(mode, impatient, Kind.TIMEOUT)).endsWith("the body did not end within 1 s, after 3 bytes");
        server.awaitHangUp();
        assertThat(Thread.interrupted()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", PART_OF_A_BODY})
    void cancellingTheFutureClosesTheConnection(String sent) throws InterruptedException {
        server.answers(stall(sent));
        var call = Mode.caller(Mode.API, config).callAsync(GET_NUMBER, () -> new Object[0], CallResult::value);
        server.awaitRequest();

        assertThat(call.cancel(false)).isTrue();
        server.awaitHangUp();
    }

    @Test
    void anInterruptEndsABlockingCallAndIsKept() throws InterruptedException {
        Thread caller = Thread.currentThread();
        server.answers((request, socket) -> caller.interrupt());

        assertThatThrownBy(() -> Mode.BLOCKING.call(config, GET_NUMBER)).hasMessage("getNumber: interrupted");
        assertThat(Thread.interrupted()).isTrue();
        server.awaitHangUp();
    }

    private static String fault(Mode mode, ClientConfig with, Kind expected) {
        TransportException fault = catchThrowableOfType(TransportException.class, () -> mode.call(with, GET_NUMBER));
        assertThat(fault.kind()).as(fault.getMessage()).isEqualTo(expected);
        return fault.getMessage();
    }
}
