package dev.scalaapi.runtime.internal.http.values;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.PercentEncoding;
import dev.scalaapi.runtime.internal.text.ExactText;
import java.util.Base64;
import java.util.function.LongConsumer;

/** One value of a request, not yet of any type: text, which may still be escaped, or a part of a multipart body. */
public sealed interface RawValue {
    /** Throws {@link IllegalArgumentException} for a broken escape, or bytes that are no text. */
    String text();

    /** How text is escaped where it was found. */
    enum Escaping {
        NONE,
        PERCENT,
        /** Percent escapes, and a plus sign for a space. */
        FORM;

        public String undo(String raw) {
            return switch (this) {
                case NONE -> raw;
                case PERCENT -> PercentEncoding.decode(raw);
                case FORM -> PercentEncoding.decodeForm(raw);
            };
        }
    }

    /** Text as it was sent, so that a delimiter can be told from an escaped one. */
    record Text(String raw, Escaping escaping) implements RawValue {
        @Override
        public String text() {
            return escaping.undo(raw);
        }
    }

    /**
     * A part, or a piece of JSON.
     *
     * @param wasBase64 whether that was its transfer encoding, which has been undone
     * @param onText hears the size before the content is loaded into memory, and may refuse by throwing
     */
    record Part(Binary content, boolean wasBase64, LongConsumer onText) implements RawValue {
        public static Part json(byte[] json) {
            return new Part(Binary.of(json).withContentType(MediaType.JSON), false, size -> {});
        }

        @Override
        public String text() {
            onText.accept(content.length().orElse(0));
            return ExactText.of(content.bytes(), type().charset());
        }

        String base64() {
            onText.accept(content.length().orElse(0));
            return Base64.getEncoder().encodeToString(content.sharedBytes());
        }

        public MediaType type() {
            return MediaType.parse(content.contentType().orElse("text/plain"));
        }
    }
}
