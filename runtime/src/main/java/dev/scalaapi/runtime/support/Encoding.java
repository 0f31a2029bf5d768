package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.Headers;
import org.jspecify.annotations.Nullable;

/**
 * How one field of a form, or one part of a multipart body, is written.
 *
 * @param name of the property. In a body that is a list: the position of the item, or empty for all others
 * @param style null where the spec gives none, so that an object is written as JSON
 * @param headers those of a part that have only one value
 * @param isTypeImplied whether the content type is only that of the file's schema, which a part need not name
 */
public record Encoding(
        String name,
        @Nullable String contentType,
        @Nullable Style style,
        boolean explode,
        boolean allowsReserved,
        Headers headers,
        boolean isTypeImplied) {
    public Encoding(
            String name,
            @Nullable String contentType,
            @Nullable Style style,
            boolean explode,
            boolean allowsReserved,
            Headers headers) {
        this(name, contentType, style, explode, allowsReserved, headers, false);
    }

    public static Encoding of(String name) {
        return new Encoding(name, null, null, true, false, Headers.empty());
    }

    public Encoding content(String type) {
        return new Encoding(name, type, style, explode, allowsReserved, headers);
    }

    public Encoding impliedContent(String type) {
        return new Encoding(name, type, style, explode, allowsReserved, headers, true);
    }

    /** In this style, not exploded. */
    public Encoding joined(Style other) {
        return new Encoding(name, contentType, other, false, allowsReserved, headers, isTypeImplied);
    }

    /** In this style, exploded. */
    public Encoding exploded(Style other) {
        return new Encoding(name, contentType, other, true, allowsReserved, headers, isTypeImplied);
    }

    public Encoding allowReserved() {
        return new Encoding(name, contentType, style, explode, true, headers, isTypeImplied);
    }

    public Encoding header(String header, String value) {
        return new Encoding(
                name, contentType, style, explode, allowsReserved, headers.added(header, value), isTypeImplied);
    }

    /** The field as it is written in this encoding. */
    public Argument appliedTo(Argument field) {
        Argument styled = style == null ? field : explode ? field.exploded(style) : field.joined(style);
        Argument typed = contentType == null ? styled : styled.content(contentType);
        return allowsReserved ? typed.allowReserved() : typed;
    }
}
