package dev.scalaapi.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * An argument of an operation other than a whole body. The fields of a form or multipart body are parameters too.
 *
 * @param required for a form field, whether a body that is sent must hold it
 * @param mediaType set for a parameter with {@code content}, and for a part with a declared content type
 * @param defaultValue decodes as {@code type}
 * @param resourceName of a path parameter that keeps its slashes: its segments, with a star for one and two for several
 */
public record Parameter(
        String name,
        In in,
        Type type,
        boolean required,
        Style style,
        boolean explode,
        boolean allowReserved,
        @Nullable String mediaType,
        @Nullable Node defaultValue,
        Meta meta,
        boolean allowEmptyValue,
        @Nullable String resourceName) {
    public Parameter(
            String name,
            In in,
            Type type,
            boolean required,
            Style style,
            boolean explode,
            boolean allowReserved,
            @Nullable String mediaType,
            @Nullable Node defaultValue,
            Meta meta,
            boolean allowEmptyValue) {
        this(
                name,
                in,
                type,
                required,
                style,
                explode,
                allowReserved,
                mediaType,
                defaultValue,
                meta,
                allowEmptyValue,
                null);
    }

    /** Whether this is the path parameter for a placeholder, which may go on with its form: {@code name=**}. */
    public boolean fills(String placeholder) {
        return in == In.PATH
                && (name.equals(placeholder) || (resourceName != null && placeholder.startsWith(name + "=")));
    }
    /** In the usual style of its place, without a media type or a default. */
    public static Parameter plain(String name, In in, Type type, boolean required, boolean explode, Meta meta) {
        return new Parameter(name, in, type, required, Style.usualIn(in), explode, false, null, null, meta, false);
    }

    /** Where in the request a parameter goes. */
    public enum In {
        PATH,
        QUERY,
        HEADER,
        COOKIE,
        FORM,
        /** The whole query, as one value in the parameter's media type. A form's fields are QUERY parameters instead. */
        QUERYSTRING,
        /** A header of one part of a multipart body. Its name is that of the part, a slash, and that of the header. */
        PART_HEADER
    }

    /** OpenAPI 3's styles, and the tab-separated format of 2.0. */
    public enum Style {
        SIMPLE,
        LABEL,
        MATRIX,
        FORM,
        SPACE_DELIMITED,
        PIPE_DELIMITED,
        TAB_DELIMITED,
        DEEP_OBJECT,
        /** As FORM, but nothing is percent-encoded. */
        COOKIE;

        public static Style usualIn(In in) {
            return in == In.PATH || in == In.HEADER || in == In.PART_HEADER ? SIMPLE : FORM;
        }
    }
}
