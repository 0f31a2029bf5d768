package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Api;
import dev.scalaapi.processor.model.Meta;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.document.References;
import dev.scalaapi.processor.read.schema.Metas;
import dev.scalaapi.processor.read.schema.SchemaReader;
import dev.scalaapi.processor.report.Problems;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Reads a whole spec. */
public final class ApiReader {
    private static final Set<String> ROOT_KEYS = Set.of(
            "swagger",
            "openapi",
            "info",
            "host",
            "basePath",
            "schemes",
            "consumes",
            "produces",
            "paths",
            "definitions",
            "parameters",
            "responses",
            "securityDefinitions",
            "security",
            "tags",
            "externalDocs",
            "servers",
            "components",
            "webhooks",
            "jsonSchemaDialect",
            "$schema");

    private ApiReader() {}

    /**
     * The API; empty, with an error, if the tree is no spec of a supported version.
     *
     * @param requestObjects whether every operation with arguments gets a model of them
     */
    public static Optional<Api> read(Node root, References references, boolean requestObjects, Problems problems) {
        if (!hasSupportedVersion(root, problems)) {
            return Optional.empty();
        }
        boolean swagger = root.get("openapi") == null;
        Node components = root.get("components");
        Map<String, Node> declared = new LinkedHashMap<>(Nodes.members(root, "definitions"));
        if (components != null) {
            declared.putAll(Nodes.members(components, "schemas"));
        }
        declared.entrySet()
                .removeIf(entry -> entry.getKey().startsWith("x-") && !(entry.getValue() instanceof Node.Mapping));
        Spec spec = new Spec(root, swagger, references, new SchemaReader(declared, references, problems), problems);
        spec.checkKeys(root, "a spec", ROOT_KEYS);
        Node webhooks = root.get("webhooks");
        if (webhooks != null && !webhooks.members().isEmpty()) {
            problems.warning(
                    webhooks.location(), "no client or server is generated for webhooks; their declared schemas are");
        }
        SecurityReader security = new SecurityReader(spec);
        List<Tag> tags = group(new PathsReader(spec, security, requestObjects).read(), root);
        Node info = Objects.requireNonNullElse(root.get("info"), new Node.Mapping(Map.of(), root.location()));
        Meta top = Metas.of(root);
        Map<String, Node> extensions = new LinkedHashMap<>(top.extensions());
        extensions.putAll(Metas.of(info).extensions());
        return Optional.of(new Api(
                Nodes.text(info, "title"),
                Nodes.text(info, "version"),
                new Meta(
                        root.location(),
                        Nodes.text(info, "description"),
                        false,
                        List.of(),
                        Collections.unmodifiableMap(extensions)),
                swagger ? Servers.ofSwagger(root, root) : Servers.listedIn(root),
                security.schemes(),
                spec.schemas().finish(),
                tags));
    }

    private static boolean hasSupportedVersion(Node root, Problems problems) {
        Node version = root.get("openapi") != null ? root.get("openapi") : root.get("swagger");
        if (version == null) {
            problems.error(
                    root.location(), "this is no OpenAPI spec: it has neither \"openapi\" nor \"swagger\" at the top");
            return false;
        }
        String number = Nodes.textOf(version);
        if (number.matches(root.get("openapi") != null ? "3(\\.[01](\\..*)?)?" : "2(\\.0)*")) {
            return true;
        }
        problems.error(
                version.location(),
                "version " + version.toJson() + " is not supported; use swagger: \"2.0\", or openapi: 3.0.x or 3.1.x");
        return false;
    }

    private static List<Tag> group(List<Operation> operations, Node root) {
        Map<String, List<Operation>> byTag = new TreeMap<>();
        operations.forEach(operation -> byTag.computeIfAbsent(operation.tag(), unused -> new ArrayList<>())
                .add(operation));
        Map<String, Meta> described = new HashMap<>();
        Nodes.items(root, "tags").forEach(tag -> described.put(Nodes.text(tag, "name"), Metas.of(tag)));
        List<Tag> tags = new ArrayList<>();
        byTag.forEach((name, all) -> tags.add(new Tag(
                name, described.getOrDefault(name, Meta.at(all.get(0).meta().location())), List.copyOf(all))));
        return List.copyOf(tags);
    }
}
