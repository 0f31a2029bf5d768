package dev.scalaapi.runtime.internal.http.styles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.PercentEncoding;
import dev.scalaapi.runtime.internal.http.values.PlainText;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.stream.Stream;
import org.json4s.JString;
import org.junit.jupiter.api.Test;

class SpellingTest {
    @Test
    void readsMediaTypesAndRanges() {
        MediaType type = MediaType.parse("Application/Problem+JSON; flag; note=\"a;\\\"b\"; Charset=iso-8859-1");

        assertThat(type.essence()).isEqualTo("application/problem+json");
        assertThat(type.isJson()).isTrue();
        assertThat(type.parameters()).containsEntry("note", "a;\"b");
        assertThat(type.charset()).isEqualTo(StandardCharsets.ISO_8859_1);
        assertThat(Stream.of("*/*", "application/*", "application/*+json", "application/json", "text/*", "")
                        .map(range -> MediaType.parse(range).includes(type)))
                .containsExactly(true, true, true, false, false, false);
    }

    @Test
    void percentDecodingUndoesEncoding() {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            int[] codePoints = random.ints(8, 0, i % 2 == 0 ? 128 : 0x20000)
                    .filter(c -> Character.getType(c) != Character.SURROGATE)
                    .toArray();
            String text = new String(codePoints, 0, codePoints.length);
            assertThat(PercentEncoding.encode(text)).matches("[A-Za-z0-9._~%-]*");
            assertThat(PercentEncoding.decodeForm(PercentEncoding.encode(text))).isEqualTo(text);
        }
        assertThatThrownBy(() -> PercentEncoding.decode("a%2")).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> PercentEncoding.decode("%FF")).hasMessageContaining("not UTF-8");
    }

    @Test
    void plainTextIsReadByTheType() {
        assertThat(PlainText.parse(TestCodecs.INT, "-007")).isEqualTo(-7);
        assertThat(PlainText.parse(TestCodecs.BOOLEAN, "True")).isTrue();
        assertThat(PlainText.parse(TestCodecs.orNull(TestCodecs.INT), "").isEmpty())
                .isTrue();
        assertThat(PlainText.parse(TestCodecs.ANY, "007")).isEqualTo(new JString("007"));
        assertThat(PlainText.parse(TestCodecs.ANY, "{broken")).isEqualTo(new JString("{broken"));
        assertThat(PlainText.print(TestCodecs.ANY, new JString("a\"b"))).isEqualTo("a\"b");
        assertThatThrownBy(() -> PlainText.parse(TestCodecs.INT, "1 2")).isInstanceOf(DecodeException.class);
    }

    @Test
    void headersIgnoreTheCaseOfNamesAndShowNoValues() {
        Headers headers = Headers.of("X-A", "1").added("x-a", "2").added("B", "3");

        assertThat(headers.all("X-a")).containsExactly("1", "2");
        assertThat(headers.updated("X-a", "4").removed("b")).isEqualTo(Headers.of("x-A", "4"));
        assertThat(headers).hasToString("Headers(x-a, b)");
        assertThatThrownBy(() -> Headers.of("a: b", "c")).hasMessageContaining("cannot name a header");
    }
}
