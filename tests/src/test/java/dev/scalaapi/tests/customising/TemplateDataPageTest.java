package dev.scalaapi.tests.customising;

import static org.assertj.core.api.Assertions.assertThat;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.DocumentParser;
import dev.scalaapi.processor.render.template.BuiltInTemplates;
import dev.scalaapi.processor.render.template.TemplateLambdas;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.tests.harness.Libraries;
import dev.scalaapi.tests.harness.UserProject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds docs/template-data.md to what the debug options show. */
class TemplateDataPageTest {
    private static final Pattern CODE = Pattern.compile("`([^`]+)`");

    /** Between them, this and the store use every kind of data. */
    private static final String SHAPES = """
            openapi: 3.0.3
            info: {title: Shapes, version: "1"}
            paths:
              /shape:
                get:
                  responses:
                    "200": {description: It., content: {application/xml: {schema: {$ref: "#/components/schemas/Shape"}}}}
                    "404": {description: None., content: {text/plain: {schema: {type: string}}}}
              /all:
                get:
                  x-scalaapi-paging: link
                  responses:
                    "200": {description: All., content: {application/json: {schema: {$ref: "#/components/schemas/Shapes"}}}}
              /shapes:
                parameters: [{name: page, in: query, schema: {type: integer}}]
                get: {responses: {"204": {description: Done}}}
                put: {responses: {"204": {description: Done}}}
                post: {responses: {"204": {description: Done}}}
            components:
              schemas:
                Shape: {discriminator: {propertyName: kind}, properties: {kind: {type: string}}}
                Circle: {allOf: [{$ref: "#/components/schemas/Shape"}, {properties: {radius: {type: integer, default: 1}}}]}
                ShapeId: {type: string}
                Size: {oneOf: [{type: string}, {type: integer}]}
                Shapes: {type: array, items: {$ref: "#/components/schemas/Shape"}}
            """;

    /** The names in the first column of each table, by the heading above it. */
    private static Map<String, Set<String>> tables() throws IOException {
        Map<String, Set<String>> tables = new TreeMap<>();
        String heading = "";
        for (String line : Files.readAllLines(Path.of("../docs/template-data.md"))) {
            if (line.startsWith("#")) {
                heading = line.replaceFirst("#+ ", "");
            } else if (line.startsWith("| `")) {
                Set<String> names = tables.computeIfAbsent(heading, unused -> new TreeSet<>());
                CODE.matcher(line.substring(0, line.indexOf('|', 1)))
                        .results()
                        .forEach(code -> names.add(code.group(1)));
            }
        }
        return tables;
    }

    @Test
    void hasATableForEachKindOfDataAndNoOther() throws IOException {
        Set<Set<String>> shapes = new HashSet<>();
        UserProject project = Store.with(
                        "server = true, requestObjects = true, generators = {\"http-client\", \"contract-tests\"}")
                .resource("shapes.yaml", SHAPES)
                .annotatedPackage(
                        "com.acme.shapes",
                        "spec = \"shapes.yaml\", server = true, sealedFailures = true, distinctTypes = \"*\", effects = \"zio\"")
                .java("zio.stream.ZStream", "package zio.stream; public class ZStream {}")
                .libraries(Libraries.holding("org.junit.jupiter.api.Test", "org.apiguardian.api.API"))
                .javacOptions(
                        "-Ascalaapi.debugModels", "-Ascalaapi.debugOperations", "-Ascalaapi.debugSupportingFiles");
        Store.files(project).forEach((path, json) -> {
            if (path.contains("/debug/")) {
                Map<String, Node> dump = new HashMap<>(DocumentParser.parse(json, path, new Problems())
                        .orElseThrow()
                        .members());
                dump.remove("builtInTemplates").members().values().forEach(data -> collect(data, shapes));
                dump.values().forEach(data -> data.items().forEach(item -> collect(item, shapes)));
                if (path.endsWith("supportingFiles.json")) {
                    shapes.add(new TreeSet<>(dump.keySet()));
                }
            }
        });
        Map<String, Set<String>> tables = tables();
        tables.keySet().removeAll(Set.of("Lambdas", "Built-in templates"));
        assertThat(new HashSet<>(tables.values())).containsExactlyInAnyOrderElementsOf(shapes);
    }

    @Test
    void listsTheTemplatesAndLambdas() throws IOException {
        assertThat(tables().get("Lambdas"))
                .containsExactlyInAnyOrderElementsOf(TemplateLambdas.builtIn().keySet());
        assertThat(tables().get("Built-in templates"))
                .containsExactlyInAnyOrderElementsOf(BuiltInTemplates.all().keySet());
    }

    private static void collect(Node data, Set<Set<String>> shapes) {
        data.items().forEach(item -> collect(item, shapes));
        if (data instanceof Node.Mapping) {
            shapes.add(new TreeSet<>(data.members().keySet()));
            data.members().forEach((name, member) -> {
                if (!name.equals("vendorExtensions")) {
                    collect(member, shapes);
                }
            });
        }
    }
}
