package dev.scalaapi.runtime.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import scala.Option;

class RequestBodiesTest extends WireTest {
    @Test
    void sendsJsonUnderTheFirstConcreteMediaType() {
        var request =
                send(whole(TestCodecs.ANY, Format.JSON, "application/*+json", "application/x+json"), tree("[\"é\"]"));

        assertThat(request.header("Content-Type")).isEqualTo("application/x+json");
        assertThat(request.text()).isEqualTo("[\"é\"]");
    }

    @Test
    void replacesAMediaTypeThatIsNone() {
        var request = send(whole(TestCodecs.BINARY, Format.BINARY, "файл"), Binary.utf8("x"));

        assertThat(request.header("Content-Type")).isEqualTo("application/octet-stream");
    }

    @Test
    void leavesOutAnOptionalBody() {
        var request = send(
                operation("POST", "/", Argument.body(TestCodecs.ANY)).allowsBody(Format.JSON, "application/json"),
                Option.empty());

        assertThat(request.header("Content-Type")).isNull();
        assertThat(request.header("Content-Length")).isEqualTo("0");
    }

    @Test
    void sendsTextInItsCharset() {
        assertThat(send(whole(TestCodecs.STRING, Format.TEXT, "text/plain"), "é")
                        .header("Content-Type"))
                .isEqualTo("text/plain; charset=UTF-8");
        assertThat(send(whole(TestCodecs.STRING, Format.TEXT, "text/csv; charset=ISO-8859-1"), "é")
                        .body()
                        .toArray())
                .containsExactly(0xE9);
    }

    @Test
    void sendsFormFieldsAndInsistsOnTheNeededOnes() {
        var operation = operation(
                        "POST",
                        "/",
                        Argument.form("a b", TestCodecs.STRING).neededInBody(),
                        Argument.form("n", TestCodecs.ANY))
                .allowsBody(Format.FORM, MediaType.FORM);

        assertThat(send(operation, Option.apply("x+y&"), Option.apply(tree("[1,2]")))
                        .text())
                .isEqualTo("a%20b=x%2By%26&n=1&n=2");
        assertThat(send(operation, Option.empty(), Option.empty()).header("Content-Type"))
                .isNull();
        assertThatThrownBy(() -> send(operation, Option.empty(), Option.apply(tree("1"))))
                .hasMessage("op: a form that is sent must hold the field a b");
    }

    @Test
    void sendsAWholeObjectAsAForm() {
        assertThat(send(whole(TestCodecs.ANY, Format.FORM, MediaType.FORM), tree("{\"a\":[1,2],\"b\":{\"c\":\"d\"}}"))
                        .text())
                .isEqualTo("a=1&a=2&b=%7B%22c%22%3A%22d%22%7D");
    }

    @Test
    void sendsFilesTextAndJsonAsParts(@TempDir Path folder) throws IOException {
        var operation = operation(
                        "POST",
                        "/",
                        Argument.form("note", TestCodecs.STRING).required(),
                        Argument.form("meta", TestCodecs.ANY).required(),
                        Argument.form("files", TestCodecs.list(TestCodecs.BINARY))
                                .required()
                                .content("image/*, image/png"))
                .requiresBody(Format.MULTIPART, "multipart/form-data");
        Binary onDisk = Binary.of(Files.writeString(folder.resolve("a.png"), "A"));
        Binary streamed = Binary.of(new ByteArrayInputStream(new byte[] {'B'}))
                .withFileName("b\"\r\n.gif")
                .withContentType("image/gif");

        var request = send(operation, "é", tree("{\"k\":1}"), listOf(onDisk, streamed));

        assertThat(parts(request)).isEqualTo("""
                --B
                Content-Disposition: form-data; name="note"

                é
                --B
                Content-Disposition: form-data; name="meta"
                Content-Type: application/json

                {"k":1}
                --B
                Content-Disposition: form-data; name="files"; filename="a.png"
                Content-Type: image/png

                A
                --B
                Content-Disposition: form-data; name="files"; filename="b%22%0D%0A.gif"
                Content-Type: image/gif

                B
                --B--
                """.replace("\n", "\r\n"));
    }

    @Test
    void findsTheFilesInAWholeMultipartBody() {
        var files = new scala.collection.immutable.Map.Map1<>("scan", Binary.utf8("S"));

        var request = send(whole(TestCodecs.map(TestCodecs.BINARY), Format.MULTIPART, "multipart/form-data"), files);

        assertThat(parts(request))
                .contains("name=\"scan\"; filename=\"scan\"\r\nContent-Type: application/octet-stream\r\n\r\nS\r\n");
        assertThat(request.header("Content-Length"))
                .isEqualTo(String.valueOf(request.body().length()));
    }

    @Test
    void takesADeclaredContentLengthForAStreamAndClosesIt() {
        AtomicBoolean closed = new AtomicBoolean();
        InputStream stream = new ByteArrayInputStream(new byte[3]) {
            @Override
            public void close() {
                closed.set(true);
            }
        };
        var operation = operation(
                        "PUT",
                        "/",
                        Argument.header("Content-Length", TestCodecs.INT).required(),
                        Argument.body(TestCodecs.BINARY).required())
                .requiresBody(Format.BINARY, "*/*");

        var request = send(operation, 3, Binary.of(stream));

        assertThat(request.header("Content-Length")).isEqualTo("3");
        assertThat(request.header("Content-Type")).isEqualTo("application/octet-stream");
        assertThat(closed).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void failsRatherThanSendPartOfABodyThatCannotBeRead(Mode mode) {
        InputStream failing = new InputStream() {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                return read();
            }

            @Override
            public int read() throws IOException {
                throw new IOException("disk gone");
            }
        };
        Operation upload = whole(TestCodecs.BINARY, Format.BINARY, "*/*").responses();

        assertThatThrownBy(() -> mode.call(config, upload, Binary.of(failing)))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessage("cannot read the body to send: disk gone");
        assertThat(server.requests).isEmpty();
    }

    @Test
    void streamsJsonLines() {
        var operation = whole(TestCodecs.stream(TestCodecs.INT, false), Format.JSON_LINES, "application/x-ndjson");

        List<String> closings = new ArrayList<>();
        var items = ItemStream.of(List.of(1, 2).iterator(), () -> closings.add("closed"));

        assertThat(send(operation, items).text()).isEqualTo("1\n2\n");
        assertThat(closings).containsExactly("closed");
    }

    private static Operation.Builder whole(JsonCodec<?> codec, Format format, String... mediaTypes) {
        return operation("POST", "/", Argument.body(codec).required()).requiresBody(format, mediaTypes);
    }

    private static String parts(WireServer.Request request) {
        String boundary =
                MediaType.parse(request.header("Content-Type")).parameters().get("boundary");
        return request.text().replace(boundary, "B");
    }
}
