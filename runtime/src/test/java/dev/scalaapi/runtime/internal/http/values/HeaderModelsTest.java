package dev.scalaapi.runtime.internal.http.values;

import static dev.scalaapi.runtime.TestCodecs.INT;
import static dev.scalaapi.runtime.TestCodecs.STRING;
import static dev.scalaapi.runtime.TestCodecs.list;
import static dev.scalaapi.runtime.TestCodecs.optional;
import static dev.scalaapi.runtime.TestCodecs.pair;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import scala.Tuple2;

class HeaderModelsTest {
    private static final JsonCodec<Tuple2<Object, Object>> HEADERS = pair(
            false,
            optional("Quota", pair(true, optional("left", INT), optional("zones", list(STRING)))),
            optional("Words", list(STRING)));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Quota | left,1                     | {"left":1}
            Quota | left=1, undeclared=2       | {"left":1}
            Quota | {"left":1}                 | {"left":1}
            Quota | zones,["a,]","b"],left,1   | {"left":1,"zones":["a,]","b"]}
            Quota | zones=["a","b"],left=1     | {"left":1,"zones":["a","b"]}
            Words | a, [b, c]                  | ["a","[b","c]"]
            Words | a, {"b":1,"c":2}           | ["a","{\\"b\\":1,\\"c\\":2}"]
            Words | ["a,b"]                    | ["a,b"]
            """)
    void aHeaderIsSplitAtCommasOutsideJson(String name, String line, String json) {
        assertThat(Json.writeString(HEADERS, HeaderModels.read(HEADERS, Headers.of(name, line))))
                .isEqualTo("{\"" + name + "\":" + json + "}");
    }

    @Test
    void aValueOfTheWrongTypeNamesItsHeader() {
        assertThatThrownBy(() -> HeaderModels.read(HEADERS, Headers.of("Quota", "left,many")))
                .isInstanceOf(DecodeException.class)
                .hasMessageStartingWith("Quota: expected an integer");
    }
}
