package dev.scalaapi.processor.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A body, in its usual media type and in any others that carry the same value.
 *
 * @param mediaType as the spec has it, so possibly a range
 * @param type null only for a form or multipart request whose fields are the operation's FORM parameters
 * @param examples from the media type and its schema; they need not fit
 * @param representations all the ways to write it; the first is what is sent unless another is asked for
 * @param rawTypes further notations of the value, such as CBOR, that no codec reads
 * @param namedExamples those of {@code examples} that have a name, in declared order
 */
public record Content(
        String mediaType,
        Format format,
        @Nullable Type type,
        List<Node> examples,
        List<Representation> representations,
        List<String> rawTypes,
        Map<String, Node> namedExamples) {
    public Content(
            String mediaType, Format format, @Nullable Type type, List<Node> examples, List<Representation> all) {
        this(mediaType, format, type, examples, all, List.of(), Map.of());
    }

    public Content withType(Type other) {
        return new Content(mediaType, format, other, examples, representations, rawTypes, namedExamples);
    }

    /** Internal: what an example in the first representation must fit. */
    public Type typeOfExample() {
        Type whole = type == null ? new Type.FreeForm() : type;
        List<Constraint> lengths = List.copyOf(representations.get(0).lengths());
        return lengths.isEmpty() ? whole : new Type.Constrained(whole, lengths);
    }

    /** How the body is written. */
    public enum Format {
        JSON,
        FORM,
        MULTIPART,
        TEXT,
        BINARY,
        JSON_LINES,
        EVENTS,
        XML
    }
}
