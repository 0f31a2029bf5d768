package dev.scalaapi.runtime.internal.http.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Representation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MultipartParserTest {
    @Test
    void partsSurviveAnyChunking() throws IOException {
        Random random = new Random(5);
        String[] nearMisses = {"\r", "\n", "\r\n", "-", "--", "\r\n--", "\r\n--edg", "x--edge", "\u00ff", "a"};
        for (int round = 0; round < 500; round++) {
            List<String> expected = new ArrayList<>();
            StringBuilder body = new StringBuilder(random.nextBoolean() ? "" : "a preamble\r\n");
            for (int part = random.nextInt(4); part > 0; part--) {
                String content = random.ints(random.nextInt(12), 0, nearMisses.length)
                        .mapToObj(index -> nearMisses[index])
                        .collect(Collectors.joining());
                expected.add("p" + part + "|null|null|" + content);
                // A part without a body needs no blank line, and some senders leave out one more line break.
                String gap = "\r\n".repeat(content.isEmpty() ? random.nextInt(3) : 2);
                body.append("--edge\r\nContent-Disposition: form-data; name=p" + part + gap + content + "\r\n");
            }
            assertThat(parse(body + "--edge--\r\nan epilogue", 1 + random.nextInt(40)))
                    .isEqualTo(expected);
        }
    }

    @Test
    void readsNamesAndTypes() throws IOException {
        String body = "--edge \r\ncontent-type: image/png\r\ncontent-disposition: form-data; name=\"a%22b\";"
                + " filename=x; filename*=UTF-8''na%C3%AFve.png\r\n\r\n1\r\n--edge--";

        assertThat(parse(body, 7)).containsExactly("a\"b|na\u00efve.png|image/png|1");
    }

    @Test
    void linesMayEndAsTheFirstDoes() throws IOException {
        String head = "--edge\nContent-Disposition: form-data;\n name=a\n\n";
        for (int size = 1; size < 20; size++) {
            assertThat(parse("preamble\n" + head + "1\r\n" + head + head + "\n\n--edge--\n", size))
                    .containsExactly("a|null|null|1\r", "a|null|null|", "a|null|null|\n");
            assertThat(parse(head.replace("\n", "\r\n") + "1\n--edge\n\r\n--edge--", size))
                    .containsExactly("a|null|null|1\n--edge\n");
        }
    }

    @Test
    void aHeaderMayBeFolded() throws IOException {
        String body =
                "--edge\r\nContent-Disposition: form-data;\r\n name=a;\r\n\tfilename=\"b:c\"\r\n\r\n1\r\n--edge--";

        assertThat(parse(body, 7)).containsExactly("a|b:c|null|1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            base64           | aGVs~bG8h~             | hello!
            BASE64           | aA==aGk=               | hhi
            base64           | aGk                    | hi
            base64           | ''                     | ''
            quoted-printable | a=3Db=3d =~c=20 ~d e=  | a=b= c ~d e
            quoted-printable | 'a= ~b  '              | ab
            8bit             | a=3D                   | a=3D
            """)
    void undoesATransferEncoding(String encoding, String sent, String content) throws IOException {
        for (int size = 1; size < 12; size++) {
            assertThat(parse(encoded(encoding, sent), size))
                    .containsExactly("a|null|null|" + content.replace("~", "\r\n"), "b|null|null|aGk=");
        }
    }

    @ParameterizedTest
    @CsvSource({"base64,%PDF", "base64,aGVsb", "quoted-printable,a=zz", "quoted-printable,a=3", "x-uuencode,a"})
    void refusesWhatIsNotEncodedAsItSays(String encoding, String sent) {
        assertThatThrownBy(() -> parse(encoded(encoding, sent), 9)).hasMessageContaining("Content-Transfer-Encoding");
    }

    private static String encoded(String encoding, String content) {
        return ("--edge~Content-Disposition: form-data; name=a~Content-Transfer-Encoding: " + encoding + "~~" + content
                        + "~--edge~Content-Disposition: form-data; name=b~~aGk=~--edge--")
                .replace("~", "\r\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "--edge\r\nContent-Disposition: form-data; name=a\r\n\r\ncut short",
                "--edge\r\n\r\nno name\r\n--edge--",
                "--edgy\r\nContent-Disposition: form-data; name=a\r\n\r\n1\r\n--edgy--"
            })
    void refusesWhatIsMalformed(String body) {
        assertThatThrownBy(() -> parse(body, 9)).isInstanceOf(IllegalArgumentException.class);
    }

    private static List<String> parse(String body, int chunkSize) throws IOException {
        List<String> parts = new ArrayList<>();
        PartNames names = new PartNames(
                Representation.of(Format.MULTIPART, "multipart/form-data"),
                null,
                MediaType.parse("multipart/form-data"));
        MultipartParser parser = new MultipartParser("edge", new PartListener() {
            private final ByteArrayOutputStream content = new ByteArrayOutputStream();
            private String head = "";

            @Override
            public void begin(PartHead part) {
                head = names.next(part) + "|" + part.fileName() + "|" + part.contentType() + "|";
                content.reset();
            }

            @Override
            public void content(ByteBuffer bytes) {
                while (bytes.hasRemaining()) {
                    content.write(bytes.get());
                }
            }

            @Override
            public void end() {
                parts.add(head + content.toString(StandardCharsets.ISO_8859_1));
            }
        });
        byte[] bytes = body.getBytes(StandardCharsets.ISO_8859_1);
        for (int at = 0; at < bytes.length; at += chunkSize) {
            parser.feed(ByteBuffer.wrap(bytes, at, Math.min(chunkSize, bytes.length - at)));
        }
        parser.finish();
        return parts;
    }
}
