package dev.scalaapi.processor.paging;

import static dev.scalaapi.processor.paging.SmallSpec.path;
import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.report.Problem;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Edition;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclarationsTest {
    private static final String API = SmallSpec.of(
            path("listBare", "page: int, limit: int", "list", "tags: [one]"),
            path("listWrapped", "page: int", "<ok: bool, data: list>", "tags: [one, two]"),
            path("listShort", "limit: int", "list"),
            path("found", "cursor: str, page: int", "<items: list, next_cursor: str>"),
            path("get /things/{id} thing", "id: str, page: int", "<id: str, tags: texts>"),
            path("post /things make", "page: int", "list"),
            path("odd", "at: str, on: bool", "<a: list, b: list, meta: <end: str, n: int>, any: {}>"));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            *: link                        | listBare=link $; listWrapped=link data; found=cursor items cursor next_cursor
            *: page first=0; found: off    | listBare=page $ page 0; listWrapped=page data page 0
            *: off; tag two: link          | listWrapped=link data
            list*: link; *: off            | listBare=link $; listWrapped=link data
            GET /listB*: link; f*: off     | listBare=link $
            listShort, make: link; *: off  | listShort=link $; make=link $
            found: link; found: page       | found=page items page
            *: off; listBare: offset parameter=page total=header:X-All | listBare=offset $ page header:X-All
            *: off; odd: cursor parameter=at items=b next=meta.end scrolls | odd=cursor b at meta.end SCROLLS
            *: off; odd: cursor parameter=at items=b next=b[-1].id | odd=cursor b at b[-1].id
            *: off; odd: url items=$.a next=any.deep.url repeatsRequest | odd=url a any.deep.url REPEATS_REQUEST
            """)
    void linesApplyToWhatTheyFit(String lines, String expected) {
        assertThat(outcome(API, lines.split("; ", -1)).split("; ", -1))
                .containsExactlyInAnyOrder(expected.split("; ", -1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            listBear: link                  | "listBear" names no operation; did you mean "listBare"?
            two: link                       | did you mean "tag two"?
            nothing*: off                   | "nothing*" names no operation
            listBare:link                   | write the operations, a colon, a space and the kind
            listBare: lnik                  | there is no kind "lnik"; did you mean "link"?
            listBare: page frist=0          | "page" has no setting "frist"; did you mean "first"?
            listBare: page first=one        | "first" must be a whole number
            listBare: page items            | "items" needs a value
            listBare: page first=0 first=1  | "first" is given twice
            listBare: page parameter=pgae   | does not fit listBare: there is no parameter "pgae"; did you mean "page"?
            listShort: page                 | name it with parameter=
            *: page parameter=pgae          | did you mean "page"?
            *: offset                       | "*" fits no operation
            mak*: link                      | it may change things
            odd: link                       | name it with items=
            odd: link items=meta            | "meta" is no list
            odd: page items=a parameter=on  | "on" takes no number
            odd: link items=a hasMore=meta.n | "meta.n" is no boolean
            odd: cursor items=a parameter=at next=meta.edn | "meta" has no property "edn"; did you mean "end"?
            odd: cursor items=a parameter=at next=meta.cursor | add it to the schema with an overlay
            odd: cursor items=a parameter=at | with an overlay if the spec lacks it
            odd: cursor items=a parameter=at next=meta | the type of "meta" does not fit "at"
            """)
    void aLineThatDoesNotFitIsAnError(String line, String message) {
        assertThat(outcome(API, line)).startsWith("ERROR").contains(message);
    }

    @Test
    void theNearestExtensionCountsAndTheAnnotationBeforeAll() {
        String spec = SmallSpec.of(
                        path("a", "page: int", "list"),
                        path("b", "page: int", "list") + "    x-scalaapi-paging: page first=0\n",
                        path("c", "page: int", "list", "x-scalaapi-paging: {kind: page, first: 1}"),
                        path("d", "page: int", "list", "x-scalaapi-paging: false"),
                        path("e", "page: int", "list"))
                + "x-scalaapi-paging: [link, 'e: off']\n";

        assertThat(outcome(spec)).isEqualTo("a=link $; b=page $ page 0; c=page $ page 1");
        assertThat(outcome(spec, "*: page first=7", "d: link"))
                .isEqualTo("a=page $ page 7; b=page $ page 7; c=page $ page 1; d=link $; e=page $ page 7");
        assertThat(outcome(spec, "*: off")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            get  | x-speakeasy-pagination: {type: cursor, inputs: [{name: at, in: parameters, type: cursor}], outputs: {results: $.b, nextCursor: $.meta.end}} | a=cursor b at meta.end
            post | x-speakeasy-pagination: {type: cursor, inputs: [{name: at, in: requestBody, type: cursor}], outputs: {results: '$.b[*]', nextCursor: '$.b[(@.length-1)].id'}} | a=cursor b body.at b[-1].id
            get  | x-speakeasy-pagination: {type: offsetLimit, inputs: [{name: n, in: parameters, type: page}], outputs: {numPages: $.meta.n}} | a=page value n meta.n
            get  | x-speakeasy-pagination: {type: offsetLimit, inputs: [{name: n, in: parameters, type: offset}], outputs: {results: $.b}} | a=offset b n
            post | x-speakeasy-pagination: {type: url, outputs: {nextUrl: "$['meta']['end']"}} | a=url value meta.end REPEATS_REQUEST
            get  | x-speakeasy-pagination: {type: url, outputs: {nextUrl: $..end}} | WARNING the path "$..end" is not supported
            get  | x-speakeasy-pagination: {type: cursor, outputs: {nextCursor: $.meta.end}} | WARNING no input has the type cursor
            get  | x-fern-pagination: {cursor: $request.at, next_cursor: $response.meta.end, results: $response.b} | a=cursor b at meta.end
            post | x-fern-pagination: {offset: $request.p, results: $response.b, has-next-page: $response.on} | a=page b body.p on
            get  | x-fern-pagination: {offset: $request.n, step: $request.size, results: $response.b} | a=offset b n
            get  | x-fern-pagination: true | a=url b meta.end
            get  | x-fern-pagination: {type: custom, results: $response.b} | WARNING is not supported
            get  | x-ms-pageable: {nextLinkName: link} | a=url value link
            post | x-ms-pageable: {nextLinkName: link, itemName: b, operationName: more} | a=url b link
            post | x-ms-pageable: {nextLinkName: link, operationName: next} | a=url value link REPEATS_REQUEST
            get  | x-ms-pageable: {nextLinkName: link, operationName: part} | WARNING with another operation
            get  | x-ms-pageable: {nextLinkName: lnik} | WARNING did you mean "link"?
            get  | x-ms-pageable: {nextLinkName: null} | ~~
            """)
    void readsTheExtensionsOfOtherGeneratorsAndGuessesNothingBesideThem(
            String method, String extension, String expected) {
        String request = "at: str, n: int, cursor: str" + (method.equals("post") ? ", body: <at: str, p: int>" : "");
        String response = "<value: list, b: list, on: bool, link: str, next_cursor: str, meta: <end: str, n: int>>";
        String spec = SmallSpec.of(
                        path(method + " /a a", request, response, extension),
                        path("post /{link} next", "link: str", "str"),
                        path("get /part/{link} part", "link: str", "str"))
                + "x-fern-pagination: {next_uri: $response.meta.end, results: $response.b}\n";

        if (expected.startsWith("WARNING")) {
            assertThat(outcome(spec))
                    .startsWith("WARNING")
                    .contains(expected.substring(8))
                    .doesNotContain("a=");
        } else {
            assertThat(outcome(spec)).isEqualTo(expected);
        }
    }

    /** The problems, and then each operation that pages. */
    private static String outcome(String spec, String... lines) {
        Problems problems = new Problems();
        String pagings = SmallSpec.pagings(spec, Edition.SECOND, problems, lines).entrySet().stream()
                .map(each -> each.getKey() + "=" + SmallSpec.brief(each.getValue()))
                .collect(Collectors.joining("; "));
        StringBuilder text = new StringBuilder();
        for (Problem problem : problems.all()) {
            text.append(problem.severity())
                    .append(' ')
                    .append(problem.message())
                    .append('\n');
        }
        return text + pagings;
    }
}
