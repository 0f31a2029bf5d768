package dev.scalaapi.runtime.internal.http.streams;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.DecodeException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the texts here, ^ is the record separator and ~ a line feed. */
class JsonLinesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^{~  "a": 1~}~^{"a":2}~          | {"a": 1} + {"a":2}
            ^[~1,~[2]~]~^~~3~                | [1,[2]] + 3
            ^{"a":"}]\\"",~"b":"[{"}~^null~  | {"a":"}]\\"","b":"[{"} + null
            ^{"a":1}^^{"a":2}                | {"a":1} + {"a":2}
            ^{"a":~^{"a":2}~                 | {"a": + {"a":2}
            {~"a":1}~                        | { + "a":1}
            """)
    void aRecordMaySpanLinesButALineMayNot(String body, String items) throws IOException {
        for (int size = 1; size <= body.length(); size++) {
            assertThat(String.join(" + ", read(body, size))).isEqualTo(items);
        }
    }

    @Test
    void aRecordIsGivenBeforeTheNextBegins() throws IOException {
        assertThat(parser().next(bytes("^{~}~"))).asString().isEqualTo("{\n}");
    }

    @Test
    void theLinesOfARecordShareTheLimit() {
        assertThatThrownBy(() -> read("^[" + "1,~".repeat(100), 7)).isInstanceOf(DecodeException.class);
    }

    private static JsonLines parser() {
        return new JsonLines(64, "application/json-seq");
    }

    private static List<String> read(String body, int size) throws IOException {
        JsonLines parser = parser();
        List<byte[]> items = new ArrayList<>();
        for (int at = 0; at < body.length(); at += size) {
            ByteBuffer chunk = bytes(body.substring(at, Math.min(body.length(), at + size)));
            for (byte[] item = parser.next(chunk); item != null; item = parser.next(chunk)) {
                items.add(item);
            }
        }
        byte[] last = parser.finish();
        if (last != null) {
            items.add(last);
        }
        return items.stream()
                .map(item -> new String(item, StandardCharsets.UTF_8).replace("\n", ""))
                .toList();
    }

    private static ByteBuffer bytes(String text) {
        return StandardCharsets.UTF_8.encode(text.replace('^', '\u001e').replace('~', '\n'));
    }
}
