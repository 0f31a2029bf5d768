package dev.scalaapi.processor.model;

import java.util.List;

/**
 * One way to write a body. All those of one {@link Content} carry the same value.
 *
 * @param mediaType as the spec has it, so possibly a range
 * @param encodings in the order in which the parts are sent
 * @param xml what the body's schema says in place about the root of an XML document
 * @param stream for events and lines, how the items stand in them
 * @param lengths the bounds on a request that is a file or raw text, which each media type has of its own
 */
public record Representation(
        String mediaType,
        Content.Format format,
        List<Encoding> encodings,
        Xml xml,
        StreamLayout stream,
        List<Constraint.Size> lengths) {
    public Representation(
            String mediaType, Content.Format format, List<Encoding> encodings, Xml xml, StreamLayout stream) {
        this(mediaType, format, encodings, xml, stream, List.of());
    }

    public Representation(String mediaType, Content.Format format, List<Encoding> encodings, Xml xml) {
        this(mediaType, format, encodings, xml, StreamLayout.PLAIN);
    }

    public Representation(String mediaType, Content.Format format) {
        this(mediaType, format, List.of(), Xml.NONE);
    }

    public Encoding encodingOf(String name) {
        return encodings.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElse(Encoding.usual(name));
    }
}
