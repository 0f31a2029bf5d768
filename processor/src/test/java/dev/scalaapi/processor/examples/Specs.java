package dev.scalaapi.processor.examples;

import dev.scalaapi.processor.editions.Editions;
import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.ObjectModel;
import dev.scalaapi.processor.model.Origin;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.read.document.DocumentParser;
import dev.scalaapi.processor.read.document.References;
import dev.scalaapi.processor.report.Problems;
import dev.scalaapi.processor.settings.Edition;
import java.util.Optional;

/** Reads specs whose references are all local. */
public final class Specs {
    private Specs() {}

    public static Api read(String text) {
        return read(text, Edition.FIRST);
    }

    public static Api read(String text, Edition edition) {
        Problems problems = new Problems();
        Node root = parse(text);
        References local = new References() {
            @Override
            public Optional<Node> resolve(Node.Text reference) {
                return follow(root, reference.value());
            }

            @Override
            public Optional<Node> resolveOrWarn(Node.Text reference) {
                return resolve(reference);
            }
        };
        return Editions.read(root, local, false, edition, problems).orElseThrow();
    }

    public static Node parse(String text) {
        return DocumentParser.parse(text, "api.yaml", new Problems()).orElseThrow();
    }

    /** An API whose model {@code Holder} has the schema as its one property, beside the other schemas. */
    public static Api holding(String schema, String others) {
        return read("openapi: 3.1.0\ninfo: {title: t, version: '1'}\ncomponents:\n  schemas:\n"
                + ("Holder: {required: [it], properties: {it: " + schema + "}}\n" + others)
                        .replace("@", "#/components/schemas/")
                        .indent(4));
    }

    public static Type heldType(Api api) {
        return api.models().values().stream()
                .filter(model -> model.origin().equals(new Origin.Declared("Holder")))
                .map(model -> ((ObjectModel) model).properties().get(0).type())
                .findFirst()
                .orElseThrow();
    }

    private static Optional<Node> follow(Node root, String reference) {
        Optional<Node> node = Optional.of(root);
        for (String step : reference.substring("#/".length()).split("/", -1)) {
            node = node.map(parent -> parent.get(step));
        }
        return node;
    }
}
