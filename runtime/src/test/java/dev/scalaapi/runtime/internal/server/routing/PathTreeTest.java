package dev.scalaapi.runtime.internal.server.routing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.runtime.TestCodecs;
import dev.scalaapi.runtime.support.Argument;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathTreeTest {
    private static final List<String> TEMPLATES = List.of(
            "/",
            "/pets/{id}",
            "/pets/mine",
            "/pets/{id}/toys",
            "/pets/{id}:cancel",
            "/pets/mine/collar",
            "/pets/",
            "/files/{name}.{type}",
            "/compare/{base}...{head}",
            "/Users('{id}')",
            "/caf\u00e9 menu/{id}",
            "/tree/{deep}/raw",
            "/tree/{deep}");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /                      | / []
            /pets/mine             | /pets/mine []
            /pets/m%69ne           | /pets/mine []
            /pets/7                | /pets/{id} [7]
            /pets/                 | /pets/ []
            /pets/mine/toys        | /pets/{id}/toys [mine]
            /pets/a%2Fb            | /pets/{id} [a%2Fb]
            /pets/7:cancel         | /pets/{id}:cancel [7]
            /pets/7%3Acancel       | /pets/{id} [7%3Acancel]
            /files/a.tar.gz        | /files/{name}.{type} [a.tar, gz]
            /compare/v1.0...v2.0   | /compare/{base}...{head} [v1.0, v2.0]
            /Users('x')            | /Users('{id}') [x]
            /caf%C3%A9%20menu/1    | /caf\u00e9 menu/{id} [1]
            /tree/a/b/raw          | /tree/{deep}/raw [a/b]
            /tree/a/b              | /tree/{deep} [a/b]
            /pets//toys            | none
            /pets                  | none
            /files/.gz             | none
            """)
    void findsTheMostLiteralTemplate(String path, String expected) {
        PathTree<String> router = new PathTree<>();
        List<Argument> arguments =
                List.of(Argument.path("deep", TestCodecs.STRING).allowReserved());
        TEMPLATES.forEach(each -> router.add(PathTemplate.parse(each, arguments).segments(), "GET", each));
        List<String> found = new ArrayList<>();

        router.find(path, (byMethod, values) -> found.add(byMethod.get("GET").get(0) + " " + values));

        assertThat(found.isEmpty() ? "none" : found.get(0)).isEqualTo(expected);
    }
}
