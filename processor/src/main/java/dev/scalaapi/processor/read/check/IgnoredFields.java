package dev.scalaapi.processor.read.check;

import dev.scalaapi.processor.model.MediaTypes;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Pointer;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.document.References;
import dev.scalaapi.processor.read.document.SpecVersion;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Warns of what a spec may say and generated code does not follow, unless a reader warns of it. docs/input.md lists
 * these, and the fields that are only documentation.
 */
final class IgnoredFields {
    private final SpecVersion version;
    private final References references;
    private final MistakeReporter reporter;
    private final Set<String> said = new HashSet<>();

    IgnoredFields(SpecVersion version, References references, MistakeReporter reporter) {
        this.version = version;
        this.references = references;
        this.reporter = reporter;
    }

    /** For an object that code is generated from. */
    void check(ObjectKind kind, Node object) {
        switch (kind) {
            case ROOT, OPERATION -> {
                checkDialect(object.get("jsonSchemaDialect"));
                Nodes.items(object, "schemes").stream()
                        .filter(scheme -> Nodes.textOf(scheme).startsWith("ws"))
                        .forEach(scheme -> warnOnce(scheme, "WebSockets are not supported, so this scheme is ignored"));
            }
            case PARAMETER -> checkParameter(object);
            case MEDIA_TYPE -> checkExamples(object);
            case RESPONSE -> checkResponse(object);
            case SCHEMA -> checkSchema(object);
            default -> {}
        }
    }

    private void checkDialect(@Nullable Node dialect) {
        if (dialect instanceof Node.Text uri
                && !uri.value().matches("https?://(json-schema|spec\\.openapis)\\.org/.*")) {
            warnOnce(
                    dialect,
                    "other dialects of JSON Schema are not supported, so the keywords have their usual meanings");
        }
    }

    private void checkParameter(Node parameter) {
        checkExamples(parameter);
        String in = Nodes.text(parameter, "in");
        Node format = parameter.get("collectionFormat");
        if (format != null && Nodes.textOf(format).equals("multi") && (in.equals("path") || in.equals("header"))) {
            reporter.warning(
                    format, "only a query or a form can repeat a parameter, so the items are joined by commas");
        }
        Nodes.members(parameter, "content").forEach((mediaType, content) -> {
            boolean form =
                    in.equals("querystring") && MediaTypes.essence(mediaType).endsWith("urlencoded");
            if (!form && !MediaTypes.isJson(mediaType) && isOfType(content.get("schema"), "object", "array")) {
                reporter.warning(content, "an object or list is written as JSON here, and not as " + mediaType);
            }
        });
    }

    private void checkExamples(Node owner) {
        for (Node written : Nodes.members(owner, "examples").values()) {
            Node example = references.targetOrSelf(written);
            if (example.get("dataValue") == null) {
                warnOnce(
                        example.get("externalValue"),
                        "\"externalValue\" is not read, so the mock and the generators make up a value");
            }
        }
    }

    private void checkResponse(Node response) {
        if (!Nodes.members(response, "links").isEmpty()) {
            warnOnce(response.get("links"), "no code is generated for links");
        }
        String status = response.location().pointer().token();
        Node body = response.get(version == SpecVersion.SWAGGER_2 ? "schema" : "content");
        if ((status.equals("204") || status.equals("304"))
                && body != null
                && !body.members().isEmpty()) {
            warnOnce(body, "a " + status + " response has no body, so this is ignored");
        }
        Nodes.members(response, "headers").values().forEach(header -> checkHeader(references.targetOrSelf(header)));
    }

    private void checkHeader(Node header) {
        if (Nodes.isTrue(header.get("required"))) {
            warnOnce(header.get("required"), "a response header is optional in generated code, even if it is required");
        }
        if (Nodes.isTrue(header.get("explode")) && isOfType(header.get("schema"), "object")) {
            warnOnce(
                    header.get("explode"),
                    "a client reads an exploded response header, but a server writes it as a,1,b,2");
        }
        if (!Nodes.text(header, "collectionFormat").matches("|csv")) {
            warnOnce(header.get("collectionFormat"), "the items of a response header are always separated by commas");
        }
        if (Nodes.members(header, "content").values().stream()
                .anyMatch(content -> isOfType(content.get("schema"), "object", "array"))) {
            warnOnce(
                    header.get("content"),
                    "a client reads JSON in a response header, but a server writes it in the simple style");
        }
    }

    private void checkSchema(Node schema) {
        checkDialect(schema.get("$schema"));
        warnOnce(
                schema.get("$vocabulary"),
                "\"$vocabulary\" is not supported, so the keywords have their usual meanings");
        if (version != SpecVersion.SWAGGER_2) {
            warnOnce(
                    schema.get("collectionFormat"),
                    "\"collectionFormat\" is ignored in OpenAPI 3; give the parameter a \"style\"");
        }
        Pointer place = schema.location().pointer();
        if (!place.token().equals("data")
                || !(version.isAtLeast(SpecVersion.OPENAPI_3_2)
                        || place.toString().contains("event-stream"))) {
            warnOnce(
                    schema.get("contentSchema"),
                    "\"contentSchema\" only types the data of an event; elsewhere the value stays text");
        }
    }

    private boolean isOfType(@Nullable Node schema, String... types) {
        if (schema == null) {
            return false;
        }
        Node target = references.targetOrSelf(schema);
        return Set.of(types).contains(target.get("properties") != null ? "object" : Nodes.text(target, "type"));
    }

    /** A spec that uses one of these tends to do so everywhere, and its user can do nothing about it. */
    private void warnOnce(@Nullable Node at, String message) {
        if (at != null && said.add(message)) {
            reporter.warning(at, message + " (said only here)");
        }
    }
}
