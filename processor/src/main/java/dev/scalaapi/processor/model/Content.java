package dev.scalaapi.processor.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A body in one media type.
 *
 * @param mediaType as the spec has it, so possibly a range
 * @param type null only for a form or multipart request whose fields are the operation's FORM parameters
 * @param examples from the media type and its schema; they need not fit
 */
public record Content(
        String mediaType, Format format, @Nullable Type type, List<Node> examples) {
    /** How the body is written. */
    public enum Format {
        JSON,
        FORM,
        MULTIPART,
        TEXT,
        BINARY,
        JSON_LINES,
        EVENTS
    }
}
