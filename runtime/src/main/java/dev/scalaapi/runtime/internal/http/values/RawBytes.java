package dev.scalaapi.runtime.internal.http.values;

import dev.scalaapi.runtime.Bytes;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.rules.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.scalars.ScalarCodecs;
import dev.scalaapi.runtime.support.Format;
import java.io.ByteArrayOutputStream;
import java.util.Base64;

/** Converts between a raw body and a value that is base64 in JSON, or a list of such values. */
public final class RawBytes {
    private RawBytes() {}

    /** Whether a body of this format is a {@link Binary}, which is streamed, rather than such a value. */
    public static boolean isFile(Format format, JsonCodec<?> codec) {
        return format == Format.BINARY && ConstrainedCodec.bare(codec).equals(ScalarCodecs.BINARY);
    }

    public static Object read(JsonCodec<Object> codec, byte[] content) {
        if (ConstrainedCodec.bare(codec).equals(ScalarCodecs.BYTES)) {
            return Bytes.of(content);
        }
        String text = '"' + Base64.getEncoder().encodeToString(content) + '"';
        return Json.read(codec, codec.accepts(JsonKind.STRING) ? text : "[" + text + "]");
    }

    public static byte[] write(ValueShape.Value value) {
        if (value.content() instanceof Bytes bytes) {
            return bytes.toArray();
        }
        if (!(value.structure() instanceof ValueShape.Items list)) {
            return Base64.getDecoder().decode(value.text());
        }
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        list.items().forEach(item -> joined.writeBytes(write(item)));
        return joined.toByteArray();
    }
}
