package dev.scalaapi.runtime.internal.http.forms;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.styles.StyleParser;
import dev.scalaapi.runtime.internal.http.values.DecodedValue;
import dev.scalaapi.runtime.internal.http.values.RawFields;
import dev.scalaapi.runtime.internal.http.values.RawFieldsDecoder;
import dev.scalaapi.runtime.internal.http.values.RawValue;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.ObjectShape.Member;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.Shaped;
import dev.scalaapi.runtime.internal.text.ExactText;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Encoding;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Representation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads a URL-encoded or multipart body that is one value. */
public final class FormReader {
    private FormReader() {}

    /** Reads and validates the fields of a request. */
    public static DecodedValue decode(Shaped<?> body, Representation representation, RawFields fields) {
        Shape shape = body.shape();
        return RawFieldsDecoder.decode(shape, unstyled(shape, representation, fields));
    }

    /** Reads a response, whose constraints are not checked. Throws {@link DecodeException}. */
    public static Object read(Shaped<?> body, Representation representation, MediaType type, byte[] bytes) {
        Shape shape = body.shape();
        try {
            RawFields fields = representation.format() == Format.MULTIPART
                    ? partsOf(new PartNames(representation, shape, type), type, bytes)
                    : pairsOf(ExactText.of(bytes, type.charset()));
            return RawFieldsDecoder.readOrThrow(shape, unstyled(shape, representation, fields));
        } catch (IllegalArgumentException | IOException malformed) {
            throw new DecodeException("$", String.valueOf(malformed.getMessage()));
        }
    }

    private static RawFields pairsOf(String form) {
        if (form.chars().filter(c -> c == '&').count() >= RawFields.MAX_PIECES) {
            throw new IllegalArgumentException("the form has more than " + RawFields.MAX_PIECES + " fields");
        }
        return RawFields.pairs(form, '&', RawValue.Escaping.FORM);
    }

    private static RawFields partsOf(PartNames names, MediaType type, byte[] bytes) throws IOException {
        RawFields parts = new RawFields();
        MultipartParser parser =
                new MultipartParser(type.parameters().getOrDefault("boundary", ""), new PartListener() {
                    private final ByteArrayOutputStream content = new ByteArrayOutputStream();
                    private PartHead head = new PartHead(null, null, Headers.empty());
                    private int count;

                    @Override
                    public void begin(PartHead next) {
                        if (++count > RawFields.MAX_PIECES) {
                            throw new IllegalArgumentException(
                                    "the body has more than " + RawFields.MAX_PIECES + " parts");
                        }
                        head = next;
                        content.reset();
                    }

                    @Override
                    public void content(ByteBuffer more) {
                        byte[] copy = new byte[more.remaining()];
                        more.get(copy);
                        content.writeBytes(copy);
                    }

                    @Override
                    public void end() {
                        Binary named = Binary.of(content.toByteArray()).withFileName(head.fileName());
                        String label = head.contentType();
                        Binary labelled = label == null ? named : named.withContentType(label);
                        names.add(parts, names.next(head), new RawValue.Part(labelled, head.isBase64(), size -> {}));
                    }
                });
        parser.feed(ByteBuffer.wrap(bytes));
        parser.finish();
        names.finish();
        return parts;
    }

    /** Brackets and repeated names explain themselves. A field in any other encoding is read here, and given as JSON. */
    private static RawFields unstyled(Shape shape, Representation representation, RawFields fields) {
        if (representation.encodings().isEmpty() || !(shape.core() instanceof ObjectShape model)) {
            return fields;
        }
        Set<String> declared = model.members().stream().map(Member::name).collect(Collectors.toSet());
        RawFields plain = fields;
        for (Member property : model.members()) {
            Encoding encoding = representation.encodingOf(property.name());
            Argument field = encoding.appliedTo(Argument.form(property.name(), JsonCodec.of(property.shape())));
            List<String> spread = encoding.style() == null ? List.of() : StyleParser.spreadFieldsOf(field);
            boolean isJsonText = representation.format() == Format.FORM && field.mediaType() != null;
            Object value = !field.explode() || !spread.isEmpty() || isJsonText
                    ? new StyleParser(field, declared, Set.of())
                            .fromParts(fields)
                            .value()
                    : null;
            if (value != null && !(value instanceof Binary)) {
                plain = plain.without(
                        name -> name.equals(field.name()) || (spread.contains(name) && !declared.contains(name)));
                plain.add(field.name(), RawValue.Part.json(Json.write(field.codec(), value)));
            }
        }
        return plain;
    }
}
