package dev.scalaapi.runtime.internal.http;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.internal.http.Structure.Value;
import dev.scalaapi.runtime.support.Argument;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers the parts of a multipart body. Files are read only as the body is sent. */
public final class MultipartWriter {
    private final String boundary = UUID.randomUUID().toString().replace("-", "");
    private final List<Binary> pieces = new ArrayList<>();

    public String boundary() {
        return boundary;
    }

    /** A list gives a part per item, unless its style joins it or its type is JSON. An object is a JSON part. */
    public void add(Argument field, Value value) {
        String declared = field.mediaType() == null ? null : firstConcrete(field.mediaType());
        boolean isJson = declared != null && MediaType.parse(declared).isJson();
        Structure structure = value.structure();
        if (!(structure instanceof Structure.Items list)) {
            addOne(field.name(), value, declared);
        } else if (list.items().stream().anyMatch(item -> item.structure() instanceof Structure.File)) {
            list.items().forEach(item -> addOne(field.name(), item, declared));
        } else if (isJson) {
            addOne(field.name(), value, declared);
        } else if (field.explode()) {
            list.items().forEach(item -> addOne(field.name(), item, declared));
        } else {
            addPart(field.name(), null, declared, Binary.utf8(Styles.unencoded(list, field.style())));
        }
    }

    private void addOne(String name, Value value, @Nullable String declared) {
        Structure structure = value.structure();
        if (structure instanceof Structure.File file) {
            Binary content = file.content();
            String type = content.contentType().orElse(declared == null ? MediaType.OCTETS : declared);
            // Without a file name, most servers take a part for text.
            addPart(name, content.fileName().orElse(name), type, content);
        } else if (declared != null && MediaType.parse(declared).isJson()) {
            addPart(name, null, declared, Binary.of(value.json()));
        } else if (structure instanceof Structure.Text scalar) {
            byte[] text = scalar.text()
                    .getBytes(MediaType.parse(declared == null ? "" : declared).charset());
            addPart(name, null, declared, Binary.of(text));
        } else if (structure instanceof Structure.Null) {
            addPart(name, null, null, Binary.utf8(""));
        } else {
            addPart(name, null, MediaType.JSON, Binary.of(value.json()));
        }
    }

    private void addPart(String name, @Nullable String fileName, @Nullable String type, Binary content) {
        StringBuilder head = new StringBuilder("--" + boundary + "\r\n");
        head.append("Content-Disposition: form-data; name=").append(quoted(name));
        if (fileName != null) {
            head.append("; filename=").append(quoted(fileName));
        }
        if (type != null) {
            Headers.of("Content-Type", type).forEach((header, text) -> head.append("\r\n" + header + ": " + text));
        }
        pieces.add(Binary.utf8(head + "\r\n\r\n"));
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
    private static @Nullable String firstConcrete(String types) {
        return Stream.of(types.split(",", -1))
                .map(String::strip)
                .filter(type ->
                        MediaType.isSendable(type) && !MediaType.parse(type).isRange())
                .findFirst()
                .orElse(null);
    }

    /** The body is these, one after the other. */
    public List<Binary> finish() {
        pieces.add(Binary.utf8("--" + boundary + "--\r\n"));
        return List.copyOf(pieces);
    }
}
