package dev.scalaapi.runtime.internal.client;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.internal.http.ItemPrinter;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.MultipartWriter;
import dev.scalaapi.runtime.internal.http.Structure;
import dev.scalaapi.runtime.internal.http.Structure.Value;
import dev.scalaapi.runtime.internal.http.Styles;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.Direction;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the request bodies of one operation. */
final class BodyWriter {
    private final Operation.RequestBody body;
    private final List<Argument> arguments;
    private final String contentType;
    private final int whole;

    BodyWriter(Operation.RequestBody body, List<Argument> arguments) {
        this.body = body;
        this.arguments = arguments;
        this.contentType = contentType(body);
        this.whole = arguments.stream().map(Argument::in).toList().indexOf(Argument.In.BODY);
    }

    private static String contentType(Operation.RequestBody body) {
        String type = MediaType.toSend(body.format(), body.mediaTypes());
        MediaType parsed = MediaType.parse(type);
        if (body.format() == Format.MULTIPART) {
            return parsed.essence();
        }
        boolean needsCharset = body.format() == Format.TEXT
                && parsed.type().equals("text")
                && !parsed.parameters().containsKey("charset");
        return needsCharset ? type + "; charset=UTF-8" : type;
    }

    /** Null if the body is optional and nothing of it is given. */
    @Nullable
    Payload write(@Nullable Value[] values) {
        if (whole < 0) {
            return ofFields(values);
        }
        Value value = values[whole];
        if (value == null) {
            return null;
        }
        return switch (body.format()) {
            case JSON -> payload(Binary.of(value.json()));
            case TEXT ->
                payload(Binary.of(
                        value.text().getBytes(MediaType.parse(contentType).charset())));
            case BINARY -> ofFile(value);
            case FORM, MULTIPART -> ofMembers(value);
            case JSON_LINES, EVENTS -> payload(streamOf(value));
        };
    }

    private Payload ofFile(Value value) {
        Binary content = value.structure() instanceof Structure.File file ? file.content() : Binary.utf8(value.text());
        return new Payload(content.contentType().orElse(contentType), List.of(content));
    }

    private @Nullable Payload ofFields(@Nullable Value[] values) {
        List<Map.Entry<Argument, Value>> fields = new ArrayList<>();
        Argument lacking = null;
        for (int i = 0; i < values.length; i++) {
            Argument argument = arguments.get(i);
            Value value = values[i];
            if (argument.in() == Argument.In.FORM && value != null) {
                fields.add(Map.entry(argument, value));
            } else if (argument.isNeededInBody()) {
                lacking = argument;
            }
        }
        if (fields.isEmpty() && !body.isRequired()) {
            return null;
        } else if (lacking != null) {
            throw new IllegalArgumentException("a form that is sent must hold the field " + lacking.name());
        }
        return form(fields);
    }

    /** A body that is one model, map or union has a field per property. */
    private Payload ofMembers(Value value) {
        Structure structure = value.structure();
        if (structure instanceof Structure.Null) {
            return form(List.of());
        } else if (structure instanceof Structure.Members object) {
            List<Map.Entry<Argument, Value>> fields = new ArrayList<>();
            object.members().forEach((name, member) -> fields.add(Map.entry(fieldFor(name, member), member)));
            return form(fields);
        }
        throw new IllegalArgumentException("only an object can be sent as " + contentType);
    }

    /** Exploding a nested object would lose its name, so it gets brackets. */
    private Argument fieldFor(String name, Value member) {
        Structure structure = member.structure();
        boolean isNested = structure instanceof Structure.Members
                || (structure instanceof Structure.Items list
                        && list.items().stream().anyMatch(item -> item.structure() instanceof Structure.Members));
        Argument field = Argument.form(name, member.codec());
        return isNested && body.format() == Format.FORM ? field.exploded(Style.DEEP_OBJECT) : field;
    }

    private Payload form(List<Map.Entry<Argument, Value>> fields) {
        if (body.format() == Format.MULTIPART) {
            MultipartWriter parts = new MultipartWriter();
            fields.forEach(field -> parts.add(field.getKey(), field.getValue()));
            return new Payload(contentType + "; boundary=" + parts.boundary(), parts.finish());
        }
        List<String> pairs = new ArrayList<>();
        fields.forEach(field -> Styles.addToQuery(pairs, field.getKey(), field.getValue()));
        return payload(Binary.utf8(String.join("&", pairs)));
    }

    private Binary streamOf(Value value) {
        return Binary.of(new ItemPrinter(
                value.codec(), Casts.value(value.content()), MediaType.parse(contentType), Direction.REQUEST));
    }

    private Payload payload(Binary content) {
        return new Payload(contentType, List.of(content));
    }
}
