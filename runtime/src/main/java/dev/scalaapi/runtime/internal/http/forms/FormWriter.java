package dev.scalaapi.runtime.internal.http.forms;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.styles.StyleWriter;
import dev.scalaapi.runtime.internal.http.values.ValueParts;
import dev.scalaapi.runtime.internal.http.values.ValueParts.Value;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Encoding;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Representation;
import dev.scalaapi.runtime.support.Style;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes one URL-encoded or multipart body. */
public final class FormWriter {
    private final Representation representation;
    private final String contentType;
    private final @Nullable MultipartWriter parts;
    private final List<Map.Entry<Argument, Value>> fields = new ArrayList<>();
    private final Map<String, Headers> partHeaders = new HashMap<>();

    /** A body, which is its pieces one after the other. */
    public record Written(String contentType, List<Binary> pieces) {}

    public FormWriter(Representation representation, String contentType) {
        this.representation = representation;
        this.contentType = contentType;
        this.parts =
                representation.format() == Format.MULTIPART ? new MultipartWriter(MediaType.parse(contentType)) : null;
    }

    public void addField(Argument field, Value value) {
        fields.add(Map.entry(field, value));
    }

    public void addPartHeader(String part, String header, String value) {
        partHeaders.put(part, partHeaders.getOrDefault(part, Headers.empty()).updated(header, value));
    }

    /** A model, map or union has a field per property, and a list has a part per item. */
    public void addWhole(Value value) {
        ValueParts structure = value.parts();
        if (structure instanceof ValueParts.Members object) {
            object.members()
                    .forEach((name, member) -> addField(Argument.form(name, JsonCodec.of(member.shape())), member));
        } else if (structure instanceof ValueParts.Items list && parts != null) {
            for (int i = 0; i < list.items().size(); i++) {
                String position = String.valueOf(i);
                parts.addItem(
                        representation.encodingOf(
                                placeOf(position) < representation.encodings().size() ? position : ""),
                        list.items().get(i));
            }
        } else if (!(structure instanceof ValueParts.Null)) {
            throw new IllegalArgumentException("only an object can be sent as " + contentType);
        }
    }

    public Written finish() {
        if (parts != null && !MediaType.parse(contentType).subtype().equals("form-data")) {
            // A reader may know such parts by their position alone.
            fields.sort(Comparator.comparingInt(field -> placeOf(field.getKey().name())));
        }
        List<String> pairs = new ArrayList<>();
        for (Map.Entry<Argument, Value> each : fields) {
            Encoding encoding = representation.encodingOf(each.getKey().name());
            Argument field = encoding.appliedTo(each.getKey());
            boolean isStyled = encoding.style() != null || field.style() != Style.FORM || !field.explode();
            Value value = each.getValue();
            if (parts != null) {
                Headers given = partHeaders.getOrDefault(field.name(), Headers.empty());
                parts.add(
                        field,
                        value,
                        isStyled && field.mediaType() == null,
                        encoding.headers().updated(given));
            } else {
                boolean isJson = !isStyled && value.parts() instanceof ValueParts.Members;
                StyleWriter.addToQuery(pairs, isJson ? field.content(MediaType.JSON) : field, value);
            }
        }
        return parts == null
                ? new Written(contentType, List.of(Binary.utf8(String.join("&", pairs))))
                : new Written(parts.contentType(), parts.finish());
    }

    /** The index of the encoding with this name, or the number of them all. */
    private int placeOf(String name) {
        List<Encoding> all = representation.encodings();
        return IntStream.range(0, all.size())
                .filter(i -> all.get(i).name().equals(name))
                .findFirst()
                .orElse(all.size());
    }
}
