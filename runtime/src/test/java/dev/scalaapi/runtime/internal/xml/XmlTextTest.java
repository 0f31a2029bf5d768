package dev.scalaapi.runtime.internal.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.support.Codecs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Parsing and printing, with free-form values. Models are tested with generated code. */
class XmlTextTest {
    private static final XmlLayout ROOT = XmlLayout.parse("{\"name\":\"r\"}", key -> XmlLayout.UNNAMED);

    private static String read(JsonCodec<?> codec, byte[] xml, String charset) {
        JsonCodec<Object> any = Casts.value(codec);
        return Json.writeString(
                any, XmlBody.parse(any, ROOT, xml, charset, Direction.REQUEST).value(Strictness.SERVER));
    }

    private static String read(String xml) {
        return read(TestCodecs.ANY, xml.getBytes(UTF_8), null);
    }

    private static byte[] write(String json, Charset charset) {
        return XmlBody.write(TestCodecs.ANY, ROOT, Json.read(TestCodecs.ANY, json), charset, Direction.NONE);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <r> a&amp;<!-- no -->b<?pi?>&#x1F600; </r>              | " a&b😀 "
            <r> <![CDATA[<]]> <![CDATA[>]]> </r>                    | "< >"
            <r> <a/> <b>1</b> <a>2</a> </r>                         | {"a":["","2"],"b":"1"}
            <r id="1" xmlns:x="urn:x" xsi:type="T">t<x:a/></r>      | {"@id":"1","a":"","#text":"t"}
            <r><a xsi:nil="true"/></r>                              | {"a":null}
            <r xmlns:i="http://www.w3.org/2001/XMLSchema-instance" i:nil="1"/> | null
            <r><a xmlns:xsi="urn:x" xsi:nil="true"/><b xsi:nil="true"/></r> | {"a":{"@nil":"true"},"b":null}
            <!-- <!DOCTYPE r> --><r/>                               | ""
            """)
    void reads(String xml, String json) {
        assertThat(read(xml)).isEqualTo(json);
    }

    @ParameterizedTest
    @CsvSource({"+007, 7", "' 1. ', 1", "-.50, -0.50", "1E2, 1E+2"})
    void readsTheNumbersOfXmlSchema(String text, String json) {
        assertThat(read(Codecs.decimal(), ("<r>" + text + "</r>").getBytes(UTF_8), null))
                .isEqualTo(json);
    }

    @Test
    void takesTheEncodingFromTheMarkThenTheHeaderThenTheDeclaration() {
        String latin = "<?xml version='1.0' encoding='ISO-8859-1'?><r>é</r>";
        assertThat(List.of(
                        read(TestCodecs.ANY, latin.getBytes(ISO_8859_1), null),
                        read(TestCodecs.ANY, latin.getBytes(UTF_8), "utf-8"),
                        read(TestCodecs.ANY, ("\uFEFF" + latin).getBytes(UTF_8), "ISO-8859-1"),
                        read(TestCodecs.ANY, latin.getBytes(UTF_16), null),
                        read(TestCodecs.ANY, latin.getBytes(UTF_16LE), null),
                        read(latin.replace("ISO-8859-1", "utf-16"))))
                .containsOnly("\"é\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<r>",
                "<r/><r/>",
                "<r>&nbsp;</r>",
                "<r a='1' a='2'/>",
                "<r>&#0;</r>",
                "<r>\u00ff</r>",
                "<!DOCTYPE r [<!ENTITY",
                "<r><!DOCTYPE r></r>",
                "<?xml version='1.0' encoding='none'?><r/>"
            })
    void refusesWhatIsMalformedAndPrintsNothing(String xml) {
        PrintStream before = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true, UTF_8));
        try {
            assertThatThrownBy(() -> read(TestCodecs.ANY, xml.getBytes(ISO_8859_1), null))
                    .isInstanceOf(DecodeException.class);
        } finally {
            System.setErr(before);
        }
        assertThat(printed.toString(UTF_8)).isEmpty();
    }

    @Test
    void readsNoFile(@TempDir Path folder) throws IOException {
        String file =
                Files.writeString(folder.resolve("own.txt"), "content").toUri().toString();
        for (String doctype : List.of("[<!ENTITY e SYSTEM '" + file + "'>]", "SYSTEM '" + file + "'")) {
            assertThatThrownBy(() -> read("<?xml version='1.0'?><!-- --><!DOCTYPE r " + doctype + "><r>&e;</r>"))
                    .hasMessage("$: XML with a DOCTYPE is not accepted");
        }
        assertThat(read("<r xmlns:x='http://www.w3.org/2001/XInclude'><x:include parse='text' href='" + file
                        + "'/></r>"))
                .doesNotContain("content");
    }

    @Test
    void hasItsOwnLimitsOnEveryJdk() {
        assertThat(read("<r>".repeat(512) + "</r>".repeat(512))).endsWith("}".repeat(511));
        assertThat(read("<r>" + "&amp;".repeat(200_000) + "</r>")).hasSize(200_002);
        assertThat(read(withAttributes(1_000))).contains("@a999");
        assertThatThrownBy(() -> read("<r>".repeat(513))).hasMessageContaining("more than 512 levels");
        assertThatThrownBy(() -> read(withAttributes(10_001))).isInstanceOf(DecodeException.class);
        for (String number : List.of("1".repeat(1001), "1".repeat(100_000), "1e99999999")) {
            assertThatThrownBy(() -> read(Codecs.decimal(), ("<r>" + number + "</r>").getBytes(UTF_8), null))
                    .isInstanceOf(DecodeException.class);
        }
    }

    private static String withAttributes(int count) {
        return IntStream.range(0, count).mapToObj(i -> " a" + i + "=''").collect(Collectors.joining("", "<r", "/>"));
    }

    @Test
    void anyKeyAndTextComeBack() {
        List<String> pieces = List.of(
                "a", "_x", "0041_", "_", " ", "\\n", "\\r", "\\t", "<", "&", "\\\"", "]]>", ":", "1", "é", "ł", "€",
                "😀");
        Random random = new Random(1);
        for (int run = 0; run < 500; run++) {
            String text = random.ints(random.nextInt(5), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            String json = "{\"@" + text + "\":\"" + text + "\",\"" + text + "\":\"" + text + "\"}";
            assertThat(read(TestCodecs.ANY, write(json, UTF_8), null)).isEqualTo(json);
        }
        assertThat(new String(write("\"é€\"", ISO_8859_1), ISO_8859_1)).endsWith("\"ISO-8859-1\"?><r>é&#8364;</r>");
    }

    @Test
    void refusesToWriteAControlCharacter() {
        assertThatThrownBy(() -> write("\"\\u0001\"", UTF_8))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("cannot write as XML: the character U+0001");
    }
}
