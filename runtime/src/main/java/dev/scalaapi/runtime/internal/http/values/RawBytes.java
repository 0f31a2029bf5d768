package dev.scalaapi.runtime.internal.http.values;

import dev.scalaapi.runtime.Bytes;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.internal.shape.Shaped;
import dev.scalaapi.runtime.support.Format;
import java.io.ByteArrayOutputStream;
import java.util.Base64;

/** Converts between a raw body and a value that is base64 in JSON, or a list of such values. */
public final class RawBytes {
    private RawBytes() {}

    /** Whether a body of this format is a {@link Binary}, which is streamed, rather than such a value. */
    public static boolean isFile(Format format, Shaped<?> type) {
        return format == Format.BINARY && type.shape().bare() == Shape.Scalar.BINARY;
    }

    public static Object read(Shaped<?> type, byte[] content) {
        Shape shape = type.shape();
        if (shape.bare() == Shape.Scalar.BYTES) {
            return Bytes.of(content);
        }
        String text = '"' + Base64.getEncoder().encodeToString(content) + '"';
        return Json.read(shape, shape.accepts(JsonKind.STRING) ? text : "[" + text + "]");
    }

    public static byte[] write(ValueParts.Value value) {
        if (value.content() instanceof Bytes bytes) {
            return bytes.toArray();
        }
        if (!(value.parts() instanceof ValueParts.Items list)) {
            return Base64.getDecoder().decode(value.text());
        }
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        list.items().forEach(item -> joined.writeBytes(write(item)));
        return joined.toByteArray();
    }
}
