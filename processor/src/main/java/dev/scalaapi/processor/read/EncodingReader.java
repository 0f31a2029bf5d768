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
import java.util.stream.Stream;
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
            if (schema != null
                    && offer.ofRequest()
                    && offer.isRaw()
                    && offer.essence().contains("*")
                    && !ownTypeOf(schema).isEmpty()) {
                spec.warn(schema, "the contentMediaType of a whole body is not checked; name it as the media type");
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
        Map<String, String> fileTypes = fileTypesOf(offer, schema, properties);
        names.addAll(fileTypes.keySet());
        List<Encoding> encodings = new ArrayList<>();
        for (String name : names) {
            Node node = written.get(name);
            if (node != null && !properties.containsKey(name) && schemas.isPlainObject(schema)) {
                spec.warn(
                        node,
                        "the body has no such property, so this encoding is ignored"
                                + Suggestions.didYouMean(name, properties.keySet()));
            } else {
                Encoding own = node == null ? Encoding.usual(name) : encoding(name, node, properties.get(name), offer);
                encodings.add(orOfType(own, fileTypes.getOrDefault(name, "")));
            }
        }
        return List.copyOf(encodings);
    }

    /** The {@code contentMediaType} of each property that is sent as a file, and has one. */
    private Map<String, String> fileTypesOf(Offer offer, Node body, Map<String, Node> properties) {
        Map<String, String> types = new LinkedHashMap<>();
        if (offer.format() == Content.Format.MULTIPART) {
            boolean hasFields = offer.ofRequest() && schemas.isPlainObject(body);
            properties.forEach((name, schema) -> {
                Node value = schemas.itemOrSelf(schema);
                if (!ownTypeOf(value).isEmpty() && (hasFields || schemas.isBinary(value))) {
                    types.put(name, ownTypeOf(value));
                } else if (!ownTypeOf(value).isEmpty() && offer.ofRequest()) {
                    spec.warn(
                            value,
                            "beside other rules or further properties this part is text, and its type is not checked; add format: binary");
                }
            });
        }
        return types;
    }

    private String ownTypeOf(Node file) {
        String type = Nodes.textOf(schemas.keywordOf(file, "contentMediaType"));
        return schemas.isRawPart(file) && !type.equals("application/octet-stream") ? type : "";
    }

    /** An encoding's own type wins. */
    private static Encoding orOfType(Encoding own, String type) {
        return own.contentType() != null || type.isEmpty()
                ? own
                : new Encoding(own.name(), type, own.style(), own.explode(), own.allowReserved(), own.headers(), true);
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
        String type = item == null ? "" : ownTypeOf(item);
        List<Encoding> all = new ArrayList<>();
        written.forEach(
                (name, node) -> all.add(orOfType(encoding(name, node, item, offer), name.isEmpty() ? type : "")));
        if (!type.isEmpty() && !written.containsKey("")) {
            all.add(orOfType(Encoding.usual(""), type));
        }
        return List.copyOf(all);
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
        if (isFile && hasParts && offer.ofRequest() && !contentType.isEmpty() && !namesFileTypes(contentType)) {
            spec.warn(node, "this contentType is no list of the media types of a file, so it is not checked");
        }
        if (!hasParts) {
            warnOf(node, List.of("headers"), "only the parts of a multipart body have headers, so this is ignored");
        }
        Map<String, String> headers = new LinkedHashMap<>();
        headersOf(node)
                .forEach((header, described) -> onlyValueOf(described).ifPresent(text -> headers.put(header, text)));
        if (hasParts
                && value != null
                && !schemas.isBase64(value)
                && headers.entrySet().stream().anyMatch(EncodingReader::asksForEncoding)) {
            spec.warn(node, "a part is not encoded as its Content-Transfer-Encoding says, so pass content that is");
        }
        return new Encoding(
                name,
                contentType.isEmpty() ? null : contentType,
                isStyled ? spelling.style() : null,
                !isStyled || spelling.explode(),
                Nodes.isTrue(node.get("allowReserved")),
                hasParts ? Collections.unmodifiableMap(headers) : Map.of());
    }

    private static boolean asksForEncoding(Map.Entry<String, String> header) {
        return header.getKey().equalsIgnoreCase("Content-Transfer-Encoding")
                && header.getValue().matches("(?i)base64|quoted-printable");
    }

    private static boolean namesFileTypes(String list) {
        return Stream.of(list.replaceAll("\"[^\"]*\"", "").split(","))
                .map(MediaTypes::essence)
                .allMatch(type -> (type.equals("*") || type.matches(".*/.+")) && !Offer.isHtmlForm(type));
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
