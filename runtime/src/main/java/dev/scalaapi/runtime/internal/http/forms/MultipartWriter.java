package dev.scalaapi.runtime.internal.http.forms;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.PercentEncoding;
import dev.scalaapi.runtime.internal.http.styles.StyleWriter;
import dev.scalaapi.runtime.internal.http.values.ValueParts;
import dev.scalaapi.runtime.internal.http.values.ValueParts.Value;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Encoding;
import dev.scalaapi.runtime.support.Style;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the parts of a multipart body. Files are read only as the body is sent. */
final class MultipartWriter {
    private static final String CONTENT_TYPE = "Content-Type";
    private static final String CONTENT_ID = "Content-ID";

    private final String boundary = UUID.randomUUID().toString().replace("-", "");
    private final List<Binary> pieces = new ArrayList<>();
    private final MediaType type;
    private final Set<String> ids = new HashSet<>();
    private String rootType = MediaType.OCTETS;

    /** {@code name} is null for an item of a body that is a list; {@code declared} is the spec's content type. */
    private record Part(@Nullable String name, @Nullable String declared, Headers headers) {}

    MultipartWriter(MediaType type) {
        this.type = type;
    }

    /** Names the boundary, and what RFC 2387 asks of related parts: the type of the first. */
    String contentType() {
        return type.essence() + (isRelated() ? "; type=\"" + rootType + "\"" : "") + "; boundary=" + boundary;
    }

    private boolean isRelated() {
        return type.subtype().equals("related");
    }

    /**
     * A list gives a part per item, unless its style joins it or its type is JSON. An object is a JSON part, unless
     * {@code isStyled}.
     */
    void add(Argument field, Value value, boolean isStyled, Headers headers) {
        Part part = new Part(field.name(), firstConcrete(field.mediaType()), headers);
        ValueParts structure = value.parts();
        if (isStyled
                && (structure instanceof ValueParts.Members || field.style() == Style.DEEP_OBJECT)
                && !holdsFile(structure)) {
            addStyled(field, value, headers);
        } else if (!(structure instanceof ValueParts.Items list) || (isJson(part) && !holdsFile(list))) {
            addOne(part, value);
        } else if (field.explode() || holdsFile(list)) {
            list.items().forEach(item -> addOne(part, item));
        } else {
            addText(part, StyleWriter.unencoded(list, field.style()));
        }
    }

    /** An item of a body that is a list. */
    void addItem(Encoding encoding, Value item) {
        addOne(new Part(null, firstConcrete(encoding.contentType()), encoding.headers()), item);
    }

    /** The pairs that a query would have, but with nothing escaped. */
    private void addStyled(Argument field, Value value, Headers headers) {
        if (!field.explode()) {
            addText(new Part(field.name(), null, headers), StyleWriter.unencoded(value.parts(), field.style()));
            return;
        }
        List<String> pairs = new ArrayList<>();
        StyleWriter.addToQuery(pairs, Argument.form(field.name(), field.codec()).exploded(field.style()), value);
        for (String pair : pairs) {
            String[] halves = pair.split("=", 2);
            addText(new Part(PercentEncoding.decode(halves[0]), null, headers), PercentEncoding.decode(halves[1]));
        }
    }

    private static boolean holdsFile(ValueParts structure) {
        return structure instanceof ValueParts.File
                || (structure instanceof ValueParts.Items list
                        && list.items().stream().anyMatch(item -> item.parts() instanceof ValueParts.File));
    }

    private static boolean isJson(Part part) {
        return part.declared() != null && MediaType.parse(part.declared()).isJson();
    }

    private void addOne(Part part, Value value) {
        ValueParts structure = value.parts();
        if (structure instanceof ValueParts.File file) {
            Binary content = file.content();
            String label = content.contentType().orElse(Objects.requireNonNullElse(part.declared(), MediaType.OCTETS));
            // Without a file name, most servers take a part for text.
            addPart(part, content.fileName().orElse(part.name()), label, content);
        } else if (isJson(part)) {
            addPart(part, null, part.declared(), Binary.of(value.json()));
        } else if (structure instanceof ValueParts.Text scalar) {
            addText(part, scalar.text());
        } else if (structure instanceof ValueParts.Null) {
            addPart(part, null, null, Binary.utf8(""));
        } else {
            addPart(part, null, MediaType.JSON, Binary.of(value.json()));
        }
    }

    /** Outside form data, a part without a type is ASCII. */
    private void addText(Part part, String text) {
        String label = part.declared() != null || type.subtype().equals("form-data")
                ? part.declared()
                : "text/plain; charset=UTF-8";
        addPart(
                part,
                null,
                label,
                Binary.of(text.getBytes(
                        MediaType.parse(label == null ? "" : label).charset())));
    }

    private void addPart(Part part, @Nullable String fileName, @Nullable String label, Binary content) {
        String name = part.name();
        StringBuilder head = new StringBuilder("--" + boundary + "\r\n");
        if ((name != null || fileName != null) && !part.headers().contains("Content-Disposition")) {
            head.append("Content-Disposition: ")
                    .append(name == null ? "attachment" : "form-data; name=" + quoted(name))
                    .append(fileName == null ? "" : "; filename=" + quoted(fileName))
                    .append("\r\n");
        }
        Headers headers = label == null ? part.headers() : part.headers().updated(CONTENT_TYPE, label);
        if (isRelated() && name != null && !headers.contains(CONTENT_ID) && ids.add(name)) {
            headers = headers.added(CONTENT_ID, "<" + PercentEncoding.encode(name) + ">");
        }
        headers.forEach((header, text) -> head.append(header + ": " + text + "\r\n"));
        if (pieces.isEmpty() && label != null) {
            rootType = MediaType.parse(label).essence().replaceAll("[\"\\\\]", "");
        }
        pieces.add(Binary.utf8(head + "\r\n"));
        pieces.add(content);
        pieces.add(Binary.utf8("\r\n"));
    }

    /** As browsers do; but a backslash, which parsers read in two ways, is escaped too. */
    private static String quoted(String text) {
        return '"'
                + text.replace("\"", "%22")
                        .replace("\r", "%0D")
                        .replace("\n", "%0A")
                        .replace("\\", "%5C")
                + '"';
    }

    /** The spec may list several types, or ranges, for a part. */
    private static @Nullable String firstConcrete(@Nullable String types) {
        return Stream.of(Objects.requireNonNullElse(types, "").split(",", -1))
                .map(String::strip)
                .filter(type ->
                        MediaType.isSendable(type) && !MediaType.parse(type).isRange())
                .findFirst()
                .orElse(null);
    }

    /** The body is these, one after the other. */
    List<Binary> finish() {
        pieces.add(Binary.utf8("--" + boundary + "--\r\n"));
        return List.copyOf(pieces);
    }
}
