package dev.scalaapi.tests.fuzz;

import static dev.scalaapi.tests.fuzz.FuzzTargets.requireSame;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.read.document.DocumentParser;
import dev.scalaapi.processor.read.jsonpath.JsonPath;
import dev.scalaapi.processor.read.jsonpath.JsonPathException;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.xml.XmlBody;
import dev.scalaapi.runtime.internal.xml.XmlLayout;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.tests.harness.UserProject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The targets that parse whole documents and expressions. */
final class DocumentFuzzTargets {
    private static final Node TREE = parse("""
            {"a": [1, 2.5, "b", null, {"a": {"b": [true, "aaaa"]}}], "b": {"a": "x", "c": []}}""");

    private record XmlType(JsonCodec<Object> codec, XmlLayout layout) {}

    /** Compiled only for the target that needs it. */
    private static final class Generated {
        static final List<XmlType> XML_TYPES = FuzzTargets.operationsOf(
                        UserProject.withSpec(Path.of("src/test/resources/wire/xml.yaml"))
                                .elements("edition = 2, javaFacades = false")
                                .build())
                .flatMap(operation -> operation.responses().stream())
                .flatMap(response -> Stream.ofNullable(response.body()))
                .flatMap(body -> body.representations().stream()
                        .filter(each -> each.format() == Format.XML)
                        .map(each -> new XmlType(body.codec(), each.xmlLayout())))
                .toList();
    }

    private DocumentFuzzTargets() {}

    /** The first byte chooses the type. */
    static void xml(byte[] input) {
        if (input.length > 0) {
            XmlType type = Generated.XML_TYPES.get((input[0] & 0xFF) % Generated.XML_TYPES.size());
            byte[] document = Arrays.copyOfRange(input, 1, input.length);
            try {
                XmlBody.parse(type.codec(), type.layout(), document, null, Direction.RESPONSE)
                        .value(Strictness.CLIENT);
            } catch (DecodeException refusal) {
                requireSame(refusal.path().startsWith("$"), true);
            }
        }
    }

    /** What is read once must read the same when it has been printed. */
    static void jsonSpecs(byte[] input) {
        Problems problems = new Problems();
        DocumentParser.parse("[" + new String(input, UTF_8), "a.json", problems)
                .ifPresentOrElse(
                        tree -> requireSame(parse(tree.toJson()).toJson(), tree.toJson()),
                        () -> requireSame(problems.hasErrors(), true));
    }

    static void jsonPath(byte[] input) {
        try {
            JsonPath path = JsonPath.parse("$" + new String(input, UTF_8));
            if (path.select(TREE).isEmpty()) {
                path.explainMiss(TREE);
            }
        } catch (JsonPathException refusal) {
            requireSame(refusal.getMessage().isBlank(), false);
        }
    }

    private static Node parse(String json) {
        return DocumentParser.parse(json, "a.json", new Problems()).orElseThrow();
    }
}
