package dev.scalaapi.tests.wire;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** An operation for every style of parameter and every kind of body, each with a valid and an invalid call. */
final class PrismCases {
    /** {@code operation} is YAML. {@code valid} and {@code invalid} are arguments in Scala. */
    record Case(String name, String path, String operation, String valid, String invalid) {}

    private record Shape(String name, String valid, String invalid) {}

    private static final Shape TEXT = new Shape("Text", "\"a b&c=d/e\"", "\"other\"");
    private static final Shape NUMBERS = new Shape("Numbers", "List(3, 4)", "List(3, 400)");
    private static final Shape POINT = new Shape("Point", "Point(3, \"up\")", "Point(400, \"up\")");

    private static final String SCHEMAS = """
            components:
              schemas:
                Text: {type: string, pattern: '^a b&c=d/e$'}
                Numbers: {type: array, minItems: 2, maxItems: 2, items: {type: integer, minimum: 3, maximum: 4}}
                Point:
                  type: object
                  required: [x, way]
                  properties: {x: {type: integer, maximum: 3}, way: {type: string, pattern: '^up$'}}
                File: {type: string, format: binary}
            """;

    static final List<Case> ALL = all();

    private PrismCases() {}

    private static List<Case> all() {
        List<Case> all = new ArrayList<>();
        for (String place :
                List.of("path simple", "path label", "path matrix", "query form", "header simple", "cookie form")) {
            for (Shape shape : List.of(TEXT, NUMBERS, POINT)) {
                all.add(parameter(place, false, shape));
                all.add(parameter(place, true, shape));
            }
        }
        for (Shape shape : List.of(NUMBERS, POINT)) {
            all.add(parameter("query spaceDelimited", false, shape));
            all.add(parameter("query pipeDelimited", false, shape));
        }
        all.add(parameter("query deepObject", true, POINT));
        for (String in : List.of("query", "header")) {
            String content =
                    "parameters: [{name: p, in: %s, required: true, content: {application/json: {schema: %s}}}]";
            all.add(new Case(in + " json", "", content.formatted(in, schemaOf(POINT)), POINT.valid(), POINT.invalid()));
        }
        all.add(body("json", "application/json", "schema: " + schemaOf(POINT), POINT));
        all.add(body("vendor json", "application/vnd.acme+json", "schema: " + schemaOf(NUMBERS), NUMBERS));
        all.add(body("text", "text/plain", "schema: " + schemaOf(TEXT), TEXT));
        all.add(body(
                "merge patch",
                "application/merge-patch+json",
                "schema: " + schemaOf(POINT),
                new Shape("", "PointPatch(Some(Some(3)), Some(Some(\"up\")))", "PointPatch(Some(Some(400)))")));
        for (String type : List.of("application/x-www-form-urlencoded", "multipart/form-data")) {
            for (Shape shape : List.of(TEXT, NUMBERS, POINT)) {
                all.add(form(type, shape, ""));
            }
        }
        all.add(form("multipart/related", POINT, ""));
        for (String style : List.of("form", "spaceDelimited", "pipeDelimited")) {
            all.add(form("application/x-www-form-urlencoded", NUMBERS, "style: " + style + ", explode: false"));
        }
        all.add(form("application/x-www-form-urlencoded", POINT, "style: deepObject, explode: true"));
        all.add(form("application/x-www-form-urlencoded", TEXT, "allowReserved: true"));
        String file = "Binary.utf8(\"ink\"), ";
        all.add(body(
                "upload",
                "multipart/form-data",
                "schema: {type: object, required: [file, p], properties: {file: {$ref: '#/components/schemas/File'}, p: %s}}"
                        .formatted(schemaOf(TEXT)),
                new Shape("", file + TEXT.valid(), file + TEXT.invalid())));
        all.add(body(
                "file",
                "application/octet-stream",
                "schema: {$ref: '#/components/schemas/File'}",
                new Shape("", "Binary.utf8(\"ink\")", "Binary.utf8(\"\")")));
        return List.copyOf(all);
    }

    private static Case parameter(String place, boolean explode, Shape shape) {
        String[] words = place.split(" ", -1);
        return new Case(
                place + (explode ? " exploded " : " ") + shape.name(),
                words[0].equals("path") ? "/{p}" : "",
                "parameters: [{name: p, in: %s, style: %s, explode: %s, required: true, schema: %s}]"
                        .formatted(words[0], words[1], explode, schemaOf(shape)),
                shape.valid(),
                shape.invalid());
    }

    private static Case form(String type, Shape shape, String encoding) {
        return body(
                (type.replaceFirst(".*/(x-www-form-)?", "") + " " + shape.name() + " "
                                + encoding.replaceAll("style: |[,:].*", ""))
                        .strip(),
                type,
                "schema: {type: object, required: [p], properties: {p: %s}}".formatted(schemaOf(shape))
                        + (encoding.isEmpty() ? "" : ", encoding: {p: {" + encoding + "}}"),
                shape);
    }

    private static Case body(String name, String type, String media, Shape shape) {
        String operation = "requestBody: {required: true, content: {'%s': {%s}}}".formatted(type, media);
        return new Case("body " + name, "", operation, shape.valid(), shape.invalid());
    }

    private static String schemaOf(Shape shape) {
        return "{$ref: '#/components/schemas/" + shape.name() + "'}";
    }

    static String spec() {
        String path =
                "  /case%1$d%2$s: {post: {operationId: case%1$d, %3$s, responses: {'204': {description: Valid.}}}}\n";
        return ALL.stream()
                .map(each -> path.formatted(ALL.indexOf(each), each.path(), each.operation()))
                .collect(Collectors.joining(
                        "", "openapi: 3.0.3\ninfo: {title: Styles, version: '1'}\npaths:\n", SCHEMAS));
    }

    /** An object whose {@code answer(url, index, valid)} makes one call. */
    static String scala() {
        String calls = ALL.stream()
                .map(each -> "    case %1$d => if (valid) api.case%1$d(%2$s) else api.case%1$d(%3$s)\n"
                        .formatted(ALL.indexOf(each), each.valid(), each.invalid()))
                .collect(Collectors.joining());
        return """
                import com.acme.demo.api.DefaultApi
                import com.acme.demo.model._
                import dev.scalaapi.runtime.{Binary, Headers}
                import dev.scalaapi.runtime.client.{ApiException, ClientConfig, ClientResponse}
                import java.util.concurrent.CompletableFuture
                import scala.jdk.OptionConverters._
                import scala.concurrent.duration._
                import scala.concurrent.{Await, Future}

                object PrismCalls {
                  def answer(url: String, index: Int, valid: Boolean): String =
                    try { Await.result(call(DefaultApi(url), index, valid), 1.minute); "accepted" }
                    catch { case refusal: ApiException => s"${refusal.status} ${refusal.bodyText}" }

                  /** The valid request from its path on, with its parameter's header and its body. Nothing is sent. */
                  def sent(index: Int): String = {
                    var text = ""
                    val config = ClientConfig.defaults.withTransport { (request, _) =>
                      val headers = List("p", "Cookie").flatMap(request.headers.first(_).toScala)
                      val pieces = request.uri.toString.replaceFirst(".*?/case[0-9]+", "") :: headers ++ request.body.toScala.map(_.text)
                      text = pieces.mkString(" ").replaceAll("--[0-9a-f]{32}(--)?", "").replaceAll("[\\r\\n ]+", " ").trim
                      CompletableFuture.completedFuture(ClientResponse.of(204, Headers.empty, Binary.utf8("")))
                    }
                    Await.result(call(DefaultApi("http://127.0.0.1", config), index, valid = true), 1.minute)
                    text
                  }

                  private def call(api: DefaultApi, index: Int, valid: Boolean): Future[Unit] = index match {
                %s  }
                }
                """.formatted(calls);
    }
}
