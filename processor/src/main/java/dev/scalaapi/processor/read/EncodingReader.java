package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.Encoding;
import dev.scalaapi.processor.model.MediaTypes;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.read.document.HttpTokens;
import dev.scalaapi.processor.read.document.Nodes;
import dev.scalaapi.processor.read.document.SpecVersion;
import dev.scalaapi.processor.read.schema.SchemaReader;
import dev.scalaapi.processor.report.Suggestions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads how the fields of a form and the parts of a multipart body are written. */
final class EncodingReader {
    private static final List<String> STYLE_KEYS = List.of("style", "explode", "allowReserved");
    private static final List<String> KEYS = List.of("encoding", "prefixEncoding", "itemEncoding");

    private final SpecContext spec;
    private final SchemaReader schemas;

    /** A header of a part whose value the sender gives. */
    record VariableHeader(String part, String name, Node node) {}

    EncodingReader(SpecContext spec) {
        this.spec = spec;
        this.schemas = spec.schemas();
    }

    List<Encoding> of(Offer offer) {
        Node schema = offer.schema();
        if (schema == null || !offer.isForm()) {
            boolean isRaw =
                    offer.essence().startsWith("multipart/") || offer.essence().endsWith("urlencoded");
            if (!isRaw) {
                warnOf(offer.node(), KEYS, "only a form or a multipart body has encodings, so this is ignored");
            }
            return List.of();
        } else if (schemas.isList(schema)) {
            return ofItems(offer, schema);
        }
        warnOf(offer.node(), KEYS.subList(1, 3), "the schema is not of a list, so this is ignored");
        Map<String, Node> written = Nodes.members(offer.node(), "encoding");
        Map<String, Node> properties = schemas.propertySchemas(schema);
        // Outside form data, the order of the parts tells which is which.
        boolean listsAll =
                offer.format() == Content.Format.MULTIPART && !offer.essence().endsWith("form-data");
        Set<String> names = new LinkedHashSet<>(listsAll ? properties.keySet() : Set.of());
        names.addAll(written.keySet());
        List<Encoding> encodings = new ArrayList<>();
        for (String name : names) {
            Node node = written.get(name);
            if (node != null && !properties.containsKey(name) && schemas.isPlainObject(schema)) {
                spec.warn(
                        node,
                        "the body has no such property, so this encoding is ignored"
                                + Suggestions.didYouMean(name, properties.keySet()));
            } else {
                encodings.add(node == null ? Encoding.usual(name) : encoding(name, node, properties.get(name), offer));
            }
        }
        return List.copyOf(encodings);
    }

    private List<Encoding> ofItems(Offer offer, Node list) {
        warnOf(offer.node(), List.of("encoding"), "the parts of a list have no names, so this is ignored");
        Map<String, Node> written = new LinkedHashMap<>();
        Nodes.items(offer.node(), "prefixEncoding").forEach(node -> written.put(String.valueOf(written.size()), node));
        Optional.ofNullable(offer.node().get("itemEncoding")).ifPresent(node -> written.put("", node));
        Node item = schemas.itemsOf(list).orElse(null);
        written.forEach((name, node) -> variableHeaders(name, node)
                .forEach(header -> spec.warn(
                        header.node(), "the items of a list have only headers with one value, so this is not sent")));
        return written.entrySet().stream()
                .map(each -> encoding(each.getKey(), each.getValue(), item, offer))
                .toList();
    }

    private Encoding encoding(String name, Node node, @Nullable Node schema, Offer offer) {
        warnOf(node, KEYS, "a part with parts of its own is not supported, so this is ignored");
        boolean hasParts = offer.format() == Content.Format.MULTIPART;
        boolean since31 = spec.version().isAtLeast(SpecVersion.OPENAPI_3_1);
        StyleReader.Spelling spelling = StyleReader.of(node, Parameter.In.FORM, spec.problems());
        Node value = schema == null ? null : schemas.itemOrSelf(schema);
        boolean isFile = schema != null && schemas.holdsFiles(schema);
        // 3.0 has no styles in multipart, but specs of that time do join lists there.
        boolean isStyled = STYLE_KEYS.stream().anyMatch(key -> node.get(key) != null)
                && (!hasParts || since31 || (schema != null && schemas.isList(schema) && !spelling.explode()));
        String contentType = isStyled && since31 && !isFile ? "" : Nodes.text(node, "contentType");
        boolean isModel = value != null && !isFile && !schemas.isScalar(value) && !schemas.isFreeForm(value);
        if (isModel && !contentType.isEmpty() && !MediaTypes.isJson(contentType) && !contentType.contains("*")) {
            spec.warn(node, "an object is written as JSON here, and not as " + contentType);
        }
        if (!hasParts) {
            warnOf(node, List.of("headers"), "only the parts of a multipart body have headers, so this is ignored");
        }
        Map<String, String> headers = new LinkedHashMap<>();
        headersOf(node)
                .forEach((header, described) -> onlyValueOf(described).ifPresent(text -> headers.put(header, text)));
        return new Encoding(
                name,
                contentType.isEmpty() ? null : contentType,
                isStyled ? spelling.style() : null,
                !isStyled || spelling.explode(),
                Nodes.isTrue(node.get("allowReserved")),
                hasParts ? Collections.unmodifiableMap(headers) : Map.of());
    }

    List<VariableHeader> variableHeaders(Node mediaType) {
        List<VariableHeader> all = new ArrayList<>();
        Nodes.members(mediaType, "encoding").forEach((part, node) -> all.addAll(variableHeaders(part, node)));
        return all;
    }

    private List<VariableHeader> variableHeaders(String part, Node encoding) {
        return headersOf(encoding).entrySet().stream()
                .filter(header -> onlyValueOf(header.getValue()).isEmpty())
                .map(header -> new VariableHeader(part, header.getKey(), header.getValue()))
                .toList();
    }

    private Map<String, Node> headersOf(Node encoding) {
        Map<String, Node> headers = new LinkedHashMap<>();
        Nodes.members(encoding, "headers").forEach((name, written) -> {
            if (!HttpTokens.isToken(name)) {
                spec.warn(written, "no header can have this name, so it is left out");
            } else if (!name.equalsIgnoreCase("Content-Type")) {
                spec.references().followed(written).ifPresent(node -> headers.put(name, node));
            }
        });
        return headers;
    }

    private Optional<String> onlyValueOf(Node header) {
        return Optional.ofNullable(header.get("schema"))
                .flatMap(schemas::onlyValueOf)
                .map(Node::asText)
                .filter(text -> text.matches("[ -~]*"));
    }

    private void warnOf(Node owner, List<String> keys, String message) {
        keys.stream().map(owner::get).filter(Objects::nonNull).forEach(node -> spec.warn(node, message));
    }
}
