package dev.scalaapi.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * A property of an object.
 *
 * @param required as the spec says; see {@link #alwaysPresent}
 * @param defaultValue decodes as {@code type}
 */
public record Property(
        String name,
        Type type,
        boolean required,
        Access access,
        @Nullable Node defaultValue,
        Meta meta) {

    /** Which way a property travels. */
    public enum Access {
        READ_WRITE,
        /** In responses only. */
        READ_ONLY,
        /** In requests only. */
        WRITE_ONLY
    }

    /** Whether both requests and responses must hold the property. */
    public boolean alwaysPresent() {
        return required && access == Access.READ_WRITE;
    }
}
