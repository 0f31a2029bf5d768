package dev.scalaapi.runtime.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Tables;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.client.ApiException;
import dev.scalaapi.runtime.client.ClientConfig;
import dev.scalaapi.runtime.internal.client.Caller;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.streams.Events;
import dev.scalaapi.runtime.support.ApiInfo;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.RouteTable;
import dev.scalaapi.runtime.support.StreamLayout;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** Bytes of a request that are no text are refused, and never reach a handler as another string. */
class UnchangedTextTest {
    private static final ApiInfo API = ApiInfo.of("Test", "test/1");
    private static final Argument TEXT = Argument.body(TestCodecs.STRING);
    private static final Argument BYTES = Argument.body(TestCodecs.BINARY);
    private static final Argument TEXT_FIELD = Argument.form("a", TestCodecs.STRING);
    private static final Argument FILE_FIELD = Argument.form("a", TestCodecs.BINARY);
    private static final Binary LATIN = Binary.of("a=caf\u00e9".getBytes(ISO_8859_1));

    private final List<Object> received = new CopyOnWriteArrayList<>();

    @Test
    void textInItsCharsetArrives() {
        send(post(BYTES, Format.BINARY, "text/plain; charset=iso-8859-1"), post(TEXT, Format.TEXT, "text/plain"));

        assertThat(received).containsExactly("a=caf\u00e9");
    }

    @Test
    void aServerRefusesOtherBytesInTextFormsAndParts() {
        assertRefused(post(BYTES, Format.BINARY, "text/plain"), post(TEXT, Format.TEXT, "text/plain"));
        assertRefused(post(BYTES, Format.BINARY, MediaType.FORM), post(TEXT_FIELD, Format.FORM, MediaType.FORM));
        assertRefused(
                post(FILE_FIELD, Format.MULTIPART, "multipart/form-data"),
                post(TEXT_FIELD, Format.MULTIPART, "multipart/form-data"));
    }

    @Test
    void anEventThatIsNotUtf8DoesNotDecode() {
        Events events = new Events(100, TestCodecs.STRING.shape(), StreamLayout.PLAIN);

        assertThatThrownBy(() -> events.next(ByteBuffer.wrap("data: caf\u00e9\n\n".getBytes(ISO_8859_1))))
                .isInstanceOf(DecodeException.class);
    }

    @Test
    void aClientDoesNotSendThemAsText() {
        Operation form = post(FILE_FIELD, Format.FORM, MediaType.FORM);

        assertThatThrownBy(() -> send(form, form))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("not UTF-8");
    }

    private void assertRefused(Operation called, Operation served) {
        assertThatThrownBy(() -> send(called, served))
                .isInstanceOf(ApiException.class)
                .hasMessageContainingAll("with 400", "not UTF-8");
        assertThat(received).isEmpty();
    }

    private static Operation post(Argument argument, Format format, String mediaType) {
        return Operation.of("op", "POST", "/")
                .arguments(argument.required())
                .requiresBody(format, mediaType)
                .responses();
    }

    private void send(Operation called, Operation served) {
        RouteTable routes = RouteTable.forScala(Tables.of(API, served));
        routes.onVoid("op", call -> received.add(call.get(0)));
        try (ApiServer server = ApiServer.builder()
                .serve(routes)
                .requestLog(RequestLog.none())
                .host("127.0.0.1")
                .port(0)
                .start()) {
            new Caller(Tables.of(API, called), ClientConfig.defaults().withBaseUrl(server.baseUrl()))
                    .call(called, new Object[] {LATIN});
        }
    }
}
