package dev.scalaapi.runtime.internal.http;

import dev.scalaapi.runtime.Binary;
import java.util.function.LongConsumer;

/** One value of a request, not yet of any type: text, which may still be escaped, or a part of a multipart body. */
public sealed interface Piece {
    /** Throws {@link IllegalArgumentException} for a broken escape. */
    String text();

    /** How text is escaped where it was found. */
    enum Escaping {
        NONE,
        PERCENT,
        /** Percent escapes, and a plus sign for a space. */
        FORM;

        String undo(String raw) {
            return switch (this) {
                case NONE -> raw;
                case PERCENT -> PercentEncoding.decode(raw);
                case FORM -> PercentEncoding.decodeForm(raw);
            };
        }
    }

    /** Text as it was sent, so that a delimiter can be told from an escaped one. */
    record Text(String raw, Escaping escaping) implements Piece {
        @Override
        public String text() {
            return escaping.undo(raw);
        }
    }

    /** {@code onText} hears the size before the content is loaded into memory, and may refuse by throwing. */
    record Part(Binary content, LongConsumer onText) implements Piece {
        @Override
        public String text() {
            onText.accept(content.length().orElse(0));
            return new String(content.bytes(), type().charset());
        }

        MediaType type() {
            return MediaType.parse(content.contentType().orElse("text/plain"));
        }
    }
}
