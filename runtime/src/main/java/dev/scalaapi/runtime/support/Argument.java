package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.shape.Casts;
import org.jspecify.annotations.Nullable;

/**
 * Describes one argument of an operation. Its value is of the codec's type, inside an {@code Option} unless it is
 * required. An argument starts out optional, but for one in the path, and in OpenAPI 3's default style for its place.
 *
 * @param isNeededInBody for a field of an optional form: whether a form that is sent must hold it
 * @param mediaType of a parameter with {@code content}, or of a part with a declared type
 * @param resourceName of a path parameter that keeps its slashes: its segments, with a star for one and two for several
 */
public record Argument(
        In in,
        String name,
        JsonCodec<Object> codec,
        boolean isRequired,
        boolean isNeededInBody,
        Style style,
        boolean explode,
        boolean allowsReserved,
        @Nullable String mediaType,
        @Nullable String defaultJson,
        @Nullable String resourceName) {
    public Argument(
            In in,
            String name,
            JsonCodec<Object> codec,
            boolean isRequired,
            boolean isNeededInBody,
            Style style,
            boolean explode,
            boolean allowsReserved,
            @Nullable String mediaType,
            @Nullable String defaultJson) {
        this(in, name, codec, isRequired, isNeededInBody, style, explode, allowsReserved, mediaType, defaultJson, null);
    }

    /** Where in the request an argument goes. */
    public enum In {
        PATH,
        QUERY,
        HEADER,
        COOKIE,
        /** A field of a form, or a part of a multipart body. */
        FORM,
        /** The whole body. */
        BODY,
        /** The whole query. */
        QUERYSTRING,
        /** A header of a part. Its name is that of the part, a slash, and that of the header. */
        PART_HEADER
    }

    public static Argument path(String name, JsonCodec<?> codec) {
        return of(In.PATH, name, codec, Style.SIMPLE).required();
    }

    public static Argument query(String name, JsonCodec<?> codec) {
        return of(In.QUERY, name, codec, Style.FORM);
    }

    public static Argument querystring(String name, JsonCodec<?> codec) {
        return of(In.QUERYSTRING, name, codec, Style.FORM);
    }

    public static Argument header(String name, JsonCodec<?> codec) {
        return of(In.HEADER, name, codec, Style.SIMPLE);
    }

    public static Argument cookie(String name, JsonCodec<?> codec) {
        return of(In.COOKIE, name, codec, Style.FORM);
    }

    public static Argument form(String name, JsonCodec<?> codec) {
        return of(In.FORM, name, codec, Style.FORM);
    }

    public static Argument partHeader(String name, JsonCodec<?> codec) {
        return of(In.PART_HEADER, name, codec, Style.SIMPLE);
    }

    public static Argument body(JsonCodec<?> codec) {
        return of(In.BODY, "body", codec, Style.FORM);
    }

    private static Argument of(In in, String name, JsonCodec<?> codec, Style style) {
        return new Argument(in, name, Casts.value(codec), false, false, style, style == Style.FORM, false, null, null);
    }

    public Argument required() {
        return new Argument(
                in,
                name,
                codec,
                true,
                isNeededInBody,
                style,
                explode,
                allowsReserved,
                mediaType,
                defaultJson,
                resourceName);
    }

    public Argument neededInBody() {
        return new Argument(
                in,
                name,
                codec,
                isRequired,
                true,
                style,
                explode,
                allowsReserved,
                mediaType,
                defaultJson,
                resourceName);
    }

    /** In this style, not exploded. */
    public Argument joined(Style other) {
        return new Argument(
                in,
                name,
                codec,
                isRequired,
                isNeededInBody,
                other,
                false,
                allowsReserved,
                mediaType,
                defaultJson,
                resourceName);
    }

    /** In this style, exploded. */
    public Argument exploded(Style other) {
        return new Argument(
                in,
                name,
                codec,
                isRequired,
                isNeededInBody,
                other,
                true,
                allowsReserved,
                mediaType,
                defaultJson,
                resourceName);
    }

    public Argument allowReserved() {
        return new Argument(
                in,
                name,
                codec,
                isRequired,
                isNeededInBody,
                style,
                explode,
                true,
                mediaType,
                defaultJson,
                resourceName);
    }

    public Argument content(String type) {
        return new Argument(
                in,
                name,
                codec,
                isRequired,
                isNeededInBody,
                style,
                explode,
                allowsReserved,
                type,
                defaultJson,
                resourceName);
    }

    public Argument spanning(String segments) {
        return new Argument(
                in,
                name,
                codec,
                isRequired,
                isNeededInBody,
                style,
                explode,
                allowsReserved,
                mediaType,
                defaultJson,
                segments);
    }

    /** What a server passes to the handler, outside any option, when the argument is absent. A client ignores it. */
    public Argument withDefault(String json) {
        return new Argument(
                in,
                name,
                codec,
                isRequired,
                isNeededInBody,
                style,
                explode,
                allowsReserved,
                mediaType,
                json,
                resourceName);
    }

    /** Of a header of a part. */
    public String partName() {
        return name.substring(0, name.lastIndexOf('/'));
    }

    /** Of a header, or a header of a part. */
    public String headerName() {
        return name.substring(name.lastIndexOf('/') + 1);
    }
}
