package dev.scalaapi.processor.model;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one field of a form, or one part of a multipart body, is written.
 *
 * @param name of the property. In a body that is a list: the position of the item, or empty for all others
 * @param style null where the spec gives none, so that an object is written as JSON
 * @param headers those of a part that can have only one value
 * @param isTypeImplied whether the content type is the {@code contentMediaType} of the file's schema
 */
public record Encoding(
        String name,
        @Nullable String contentType,
        Parameter.@Nullable Style style,
        boolean explode,
        boolean allowReserved,
        Map<String, String> headers,
        boolean isTypeImplied) {
    public Encoding(
            String name,
            @Nullable String contentType,
            Parameter.@Nullable Style style,
            boolean explode,
            boolean allowReserved,
            Map<String, String> headers) {
        this(name, contentType, style, explode, allowReserved, headers, false);
    }

    /** For a property about which the spec says nothing. */
    public static Encoding usual(String name) {
        return new Encoding(name, null, null, true, false, Map.of());
    }
}
