package dev.scalaapi.processor.read.jsonpath;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.processor.examples.Specs;
import dev.scalaapi.processor.model.Location;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.Nodes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonPathTest {
    private static final Node DOCUMENT = Specs.parse("""
            list: [0, 1, 2, 3]
            x-pets: [{name: rex, age: 3, toys: [a, b]}, {name: 'a&b', age: 1.0, toys: []}, {name: null}]
            a/b: {"it's": true}
            """);

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            $.list[-1, 0]                                    => [3,0]
            $.list[1:-1]                                     => [1,2]
            $.list[::-2]                                     => [3,1]
            $.list[::0]                                      => []
            $['a/b']['it\\'s']                               => [true]
            $ ["a\\u002Fb"] .*                               => [true]
            $..toys[*]                                       => ["a","b"]
            $.x-pets[?@.age == 1].name                       => ["a&b"]
            $.x-pets[?!@.age].name                           => [null]
            $.x-pets[?@.age == @.missing].name               => [null]
            $.x-pets[?@.age >= $.list[3] || @.name < 'b'].age => [3,1.0]
            $.x-pets[?(@.age > 0 && !(@.age > 1))].name      => ["a&b"]
            $.x-pets[?length(@.toys) == count(@.toys.*)].age => [3,1.0]
            $.x-pets[?value(@..[0]) == 'a'].age              => [3]
            $.x-pets[?match(@.name, 'r.')].age               => []
            $.x-pets[?search(@.name, '^r\\\\p{Ll}')].age     => [3]
            $.x-pets[?match(@.name, '[a&&b]+')].name         => ["a&b"]
            $.x-pets[?search(@.name, '\\\\w')].name          => []
            """)
    void selects(String expression, String json) {
        assertThat(select(expression, DOCUMENT).toJson()).isEqualTo(json);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            paths                  => at character 1, expected "$"
            $.responses.200        => at character 13, expected a name; one that begins with a digit or sign is written ['200']
            $.paths./pets          => at character 9, expected a name
            $['a                   => at its end, expected the closing '
            $[01]                  => at character 4, expected "]"
            $[9007199254740992]    => too large
            $['\\ud800']           => half of a surrogate pair
            $[?@.a = 1]            => at character 8, expected "]"
            $[?@.a == text]        => at character 11, expected
            $[?@.* == 1]           => a single value is needed
            $[?length(@)]          => expected a comparison
            $[?lenght(@) > 1]      => did you mean "length"?
            """)
    void saysWhereAnExpressionIsWrong(String expression, String message) {
        assertThatThrownBy(() -> JsonPath.parse(expression))
                .isInstanceOf(JsonPathException.class)
                .hasMessageContaining(message);
    }

    @Test
    void endsWhatWouldExhaustTheStackOrNeverEnd() {
        Node deep = Specs.parse("[".repeat(200) + "]".repeat(200));
        Node lengthy = Specs.parse("[" + "ab".repeat(100_000) + "]");

        assertThatThrownBy(() -> JsonPath.parse("$" + "[?@".repeat(100_000))).hasMessageContaining("nesting");
        assertThatThrownBy(() -> select("$..[?@..[?@..[?@..[?@..x]]]]", deep)).hasMessageContaining("too many steps");
        assertThatThrownBy(() -> select("$[?match(@, '(a|bc?)*')]", lengthy)).hasMessageContaining("too often");
        assertThatThrownBy(() -> select("$[?search(@, '.*.*c')]", lengthy)).hasMessageContaining("too many steps");
    }

    @Test
    @Tag("shared")
    void passesTheComplianceSuite() throws IOException {
        Node suite = Specs.parse(
                Files.readString(Path.of(System.getProperty("scalaapi.shared"), "suites/jsonpath/cts.json")));
        List<Node> cases = Nodes.items(suite, "tests");

        assertThat(cases).isNotEmpty();
        assertThat(cases.stream().filter(each -> !passes(each)).map(each -> Nodes.text(each, "selector")))
                .isEmpty();
    }

    private static boolean passes(Node example) {
        Node found;
        try {
            found = select(
                    Nodes.text(example, "selector"), Objects.requireNonNullElse(example.get("document"), DOCUMENT));
        } catch (JsonPathException e) {
            return Nodes.isTrue(example.get("invalid_selector"));
        }
        List<Node> allowed =
                example.get("result") == null ? Nodes.items(example, "results") : List.of(example.get("result"));
        return allowed.stream().anyMatch(result -> Nodes.equal(result, found));
    }

    private static Node select(String expression, Node document) {
        return new Node.Sequence(
                JsonPath.parse(expression).select(document, 100_000).stream()
                        .map(Match::node)
                        .toList(),
                Location.NONE);
    }
}
