package dev.scalaapi.runtime.internal.client.request;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.internal.client.exchange.RequestPayload;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.forms.FormWriter;
import dev.scalaapi.runtime.internal.http.streams.ItemPrinter;
import dev.scalaapi.runtime.internal.http.styles.StyleWriter;
import dev.scalaapi.runtime.internal.http.values.RawBytes;
import dev.scalaapi.runtime.internal.http.values.ValueParts;
import dev.scalaapi.runtime.internal.http.values.ValueParts.Value;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.xml.XmlBody;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Representation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the request bodies of one operation. */
final class RequestBodyWriter {
    private final Operation.RequestBody body;
    private final List<Argument> arguments;
    private final Representation representation;
    private final String contentType;
    private final int bodyIndex;

    /** {@code preferred} are the media types that the client would rather send than the first. */
    RequestBodyWriter(Operation.RequestBody body, List<Argument> arguments, List<String> preferred) {
        this.body = body;
        this.arguments = arguments;
        Representation chosen =
                PreferredTypes.among(body.representations(), preferred).orElseGet(() -> usualOf(body));
        this.representation = chosen;
        this.contentType = contentType(chosen);
        this.bodyIndex = arguments.stream().map(Argument::in).toList().indexOf(Argument.In.BODY);
    }

    private static Representation usualOf(Operation.RequestBody body) {
        List<String> types = body.representations().stream()
                .filter(each -> each.format() == body.format())
                .map(Representation::mediaType)
                .toList();
        return body.representations().get(0).labelled(MediaType.toSend(body.format(), types));
    }

    private static String contentType(Representation chosen) {
        MediaType parsed = MediaType.parse(chosen.mediaType());
        boolean needsCharset = chosen.format() == Format.TEXT
                && parsed.type().equals("text")
                && !parsed.parameters().containsKey("charset");
        return needsCharset ? chosen.mediaType() + "; charset=UTF-8" : chosen.mediaType();
    }

    /** Whether the content type names a boundary, so that no argument may replace it. */
    boolean hasParts() {
        return representation.format() == Format.MULTIPART;
    }

    /** Null if the body is optional and nothing of it is given. */
    @Nullable
    RequestPayload write(@Nullable Value[] values) {
        if (bodyIndex < 0) {
            return ofFields(values);
        }
        Value value = values[bodyIndex];
        if (value == null) {
            return null;
        }
        return switch (representation.format()) {
            case JSON -> payload(Binary.of(value.json()));
            case XML ->
                payload(Binary.of(XmlBody.write(
                        value.shape(),
                        representation.xmlLayout(),
                        value.content(),
                        MediaType.parse(contentType).charset(),
                        Direction.REQUEST)));
            case TEXT ->
                payload(Binary.of(
                        value.text().getBytes(MediaType.parse(contentType).charset())));
            case BINARY ->
                RawBytes.isFile(Format.BINARY, value.shape())
                        ? ofFile(value)
                        : payload(Binary.of(RawBytes.write(value)));
            case FORM, MULTIPART -> {
                FormWriter form = form(values);
                form.addWhole(value);
                yield finish(form);
            }
            case JSON_LINES, EVENTS -> payload(streamOf(value));
        };
    }

    private RequestPayload ofFile(Value value) {
        Binary content = value.parts() instanceof ValueParts.File file ? file.content() : Binary.utf8(value.text());
        return new RequestPayload(content.contentType().orElse(contentType), List.of(content));
    }

    private @Nullable RequestPayload ofFields(@Nullable Value[] values) {
        FormWriter form = form(values);
        boolean any = false;
        Argument missing = null;
        for (int i = 0; i < values.length; i++) {
            Argument argument = arguments.get(i);
            Value value = values[i];
            if (argument.in() == Argument.In.FORM && value != null) {
                form.addField(argument, value);
                any = true;
            } else if (argument.isNeededInBody()) {
                missing = argument;
            }
        }
        if (!any && !body.isRequired()) {
            return null;
        } else if (missing != null) {
            throw new IllegalArgumentException("a form that is sent must hold the field " + missing.name());
        }
        return finish(form);
    }

    /** A form that has the headers of its parts, and nothing else yet. */
    private FormWriter form(@Nullable Value[] values) {
        FormWriter form = new FormWriter(representation, contentType);
        for (int i = 0; i < values.length; i++) {
            Argument argument = arguments.get(i);
            Value value = values[i];
            if (value != null && argument.in() == Argument.In.PART_HEADER) {
                form.addPartHeader(argument.partName(), argument.headerName(), StyleWriter.inHeader(argument, value));
            }
        }
        return form;
    }

    private static RequestPayload finish(FormWriter form) {
        FormWriter.Written written = form.finish();
        return new RequestPayload(written.contentType(), written.pieces());
    }

    private Binary streamOf(Value value) {
        return new ItemPrinter(
                        value.shape(), Casts.value(value.content()), representation, Direction.REQUEST, failure -> {
                            throw failure;
                        })
                .toBinary();
    }

    private RequestPayload payload(Binary content) {
        return new RequestPayload(contentType, List.of(content));
    }
}
