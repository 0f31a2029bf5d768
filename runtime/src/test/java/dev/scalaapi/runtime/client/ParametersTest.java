package dev.scalaapi.runtime.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Style;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import scala.Option;

class ParametersTest extends WireTest {
    /** The table of style examples in OpenAPI 3.1.1, and Swagger 2.0's tabs; a dash is a case it leaves undefined. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', nullValues = "-", textBlock = """
            MATRIX          | false | ;color | ;color=blue | ;color=blue,black,brown             | ;color=R,100,G,200,B,150
            MATRIX          | true  | ;color | ;color=blue | ;color=blue;color=black;color=brown | ;R=100;G=200;B=150
            LABEL           | false | .      | .blue       | .blue,black,brown                   | .R,100,G,200,B,150
            LABEL           | true  | .      | .blue       | .blue.black.brown                   | .R=100.G=200.B=150
            SIMPLE          | false | ''     | blue        | blue,black,brown                    | R,100,G,200,B,150
            SIMPLE          | true  | ''     | blue        | blue,black,brown                    | R=100,G=200,B=150
            FORM            | false | ?color= | ?color=blue | ?color=blue,black,brown            | ?color=R,100,G,200,B,150
            FORM            | true  | ?color= | ?color=blue | ?color=blue&color=black&color=brown | ?R=100&G=200&B=150
            SPACE_DELIMITED | false | -      | -           | ?color=blue%20black%20brown         | ?color=R%20100%20G%20200%20B%20150
            PIPE_DELIMITED  | false | -      | -           | ?color=blue%7Cblack%7Cbrown         | ?color=R%7C100%7CG%7C200%7CB%7C150
            TAB_DELIMITED   | false | -      | -           | ?color=blue%09black%09brown         | -
            DEEP_OBJECT     | true  | -      | -           | -                                   | ?color%5BR%5D=100&color%5BG%5D=200&color%5BB%5D=150
            """)
    void followsTheStyleTable(Style style, boolean explode, String undefined, String text, String list, String object) {
        boolean inPath = Set.of(Style.MATRIX, Style.LABEL, Style.SIMPLE).contains(style);
        Argument plain = inPath ? Argument.path("color", TestCodecs.ANY) : query("color");
        Argument color = explode ? plain.exploded(style) : plain.joined(style);
        String[] expected = {undefined, text, list, object};
        String[] values = {"null", "\"blue\"", "[\"blue\",\"black\",\"brown\"]", "{\"R\":100,\"G\":200,\"B\":150}"};
        for (int i = 0; i < values.length; i++) {
            if (expected[i] != null) {
                assertThat(send(operation("GET", inPath ? "/x{color}" : "/x", color), tree(values[i]))
                                .target())
                        .isEqualTo("/x" + expected[i]);
            }
        }
    }

    @Test
    void encodesEachValueOnceAndKeepsItApartFromDelimiters() {
        var operation =
                operation("GET", "/a b/%C3%A9/{p}", text("p"), query("q&").joined(Style.FORM));

        assertThat(send(operation, "é/%20+?#", tree("[\"a,b\",\"c&d=+😀\"]")).target())
                .isEqualTo("/a%20b/%C3%A9/%C3%A9%2F%2520%2B%3F%23?q%26=a%2Cb,c%26d%3D%2B%F0%9F%98%80");
    }

    @Test
    void leavesReservedCharactersWhereAllowedButNeverLetsThemEndTheValue() {
        assertThat(send(operation("GET", "/", query("q").allowReserved()), tree("\"a/b:c%2F%&d#e\""))
                        .target())
                .isEqualTo("/?q=a/b:c%2F%25%26d%23e");
    }

    @ParameterizedTest
    @ValueSource(strings = {"..", ".", ""})
    void refusesAPathValueThatWouldNameAnotherPath(String value) {
        assertThatThrownBy(() -> send(operation("DELETE", "/users/{id}/keys", text("id")), value))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("op: the path parameter id cannot be");
        assertThat(server.requests).isEmpty();
    }

    @Test
    void refusesDotsThatAddUpOrHideAmongReservedCharacters() {
        assertThatThrownBy(() -> send(operation("GET", "/{a}.{b}", text("a"), text("b")), ".", ""))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> send(operation("GET", "/x/{a}", text("a").allowReserved()), "b/%2e%2E/c"))
                .isInstanceOf(IllegalArgumentException.class);
        assertThat(send(operation("GET", "/x/{a}", text("a")), "../y").target()).isEqualTo("/x/..%2Fy");
    }

    @Test
    void fillsTemplatesWithSuffixesQueriesAndFragments() {
        assertThat(send(operation("GET", "/{a}-{b}.json:run/", text("a"), text("b")), "1", "2")
                        .target())
                .isEqualTo("/1-2.json:run/");
        assertThat(send(operation("GET", "/o?acl&id={a}&q={q}#Get", text("a"), query("q")), "x&y", tree("1"))
                        .target())
                .isEqualTo("/o?acl&id=x%26y&q=1");
        assertThat(send(operation("GET", "/o?kind=a", query("kind")), tree("\"b\""))
                        .target())
                .isEqualTo("/o?kind=b");
    }

    @Test
    void writesContentAsJsonAndNestsDeepObjects() {
        var operation = operation(
                "GET",
                "/",
                query("f").content("application/json"),
                query("d").exploded(Style.DEEP_OBJECT),
                Argument.header("X-J", TestCodecs.ANY).required().content("application/json"));

        var request = send(operation, tree("{\"a\":[1]}"), tree("{\"a\":{\"b\":[true]}}"), tree("[\"é\"]"));

        assertThat(request.target()).isEqualTo("/?f=%7B%22a%22%3A%5B1%5D%7D&d%5Ba%5D%5Bb%5D%5B0%5D=true");
        assertThat(request.header("X-J")).isEqualTo("[\"\\u00e9\"]");
    }

    @Test
    void writesNumbersWithoutExponents() {
        assertThat(send(operation("GET", "/", Argument.query("n", TestCodecs.DOUBLE)), Option.apply(1e7))
                        .target())
                .isEqualTo("/?n=10000000");
    }

    @Test
    void writesHeadersAndCookies() {
        var operation = operation(
                "GET",
                "/",
                Argument.header("X-List", TestCodecs.ANY),
                Argument.header("X-Absent", TestCodecs.STRING),
                Argument.cookie("id", TestCodecs.STRING),
                Argument.cookie("tag", TestCodecs.ANY));

        var request = send(
                operation,
                Option.apply(tree("[\"a b\",2]")),
                Option.empty(),
                Option.apply("YQ==; x"),
                Option.apply(tree("[1,2]")));

        assertThat(request.header("X-List")).isEqualTo("a b,2");
        assertThat(request.header("X-Absent")).isNull();
        assertThat(request.header("Cookie")).isEqualTo("id=YQ==%3B%20x; tag=1; tag=2");
        assertThat(request.header("User-Agent")).isEqualTo("test-agent/1");
        assertThat(request.header("Upgrade")).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"secret\r\nX-Admin: 1", "secret\n", "secret\0", "secreté", "secret漢"})
    void refusesAHeaderValueThatHttpCannotCarryWithoutShowingIt(String value) {
        assertThatThrownBy(() ->
                        send(operation("GET", "/", Argument.header("X-A", TestCodecs.STRING)), Option.apply(value)))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("op: the header X-A can")
                .hasMessageNotContaining("secret");
        assertThat(server.requests).isEmpty();
    }

    @Test
    void namesAnArgumentThatIsNull() {
        assertThatThrownBy(() -> send(operation("GET", "/{id}", text("id")), (Object) null))
                .hasMessage("op: the argument id is null");
    }

    private static Argument text(String name) {
        return Argument.path(name, TestCodecs.STRING);
    }

    private static Argument query(String name) {
        return Argument.query(name, TestCodecs.ANY).required();
    }
}
