package dev.scalaapi.runtime.support;

import dev.scalaapi.runtime.internal.xml.XmlLayout;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One way to write a body. All those of one body carry the same value.
 *
 * @param mediaType as the spec has it, so possibly a range
 * @param encodings in the order in which the parts are sent
 * @param xml for XML, where the value stands in the document
 * @param stream for events and lines, how the items stand in them
 * @param minLength of a request that is a file, in bytes, or that is text which no codec checks, in characters
 * @param maxLength the same
 */
public record Representation(
        Format format,
        String mediaType,
        List<Encoding> encodings,
        @Nullable XmlLayout xml,
        StreamLayout stream,
        long minLength,
        long maxLength) {
    public Representation(
            Format format, String mediaType, List<Encoding> encodings, @Nullable XmlLayout xml, StreamLayout stream) {
        this(format, mediaType, encodings, xml, stream, 0, Long.MAX_VALUE);
    }

    public Representation(Format format, String mediaType, List<Encoding> encodings, @Nullable XmlLayout xml) {
        this(format, mediaType, encodings, xml, StreamLayout.PLAIN);
    }

    public static Representation of(Format format, String mediaType, Encoding... encodings) {
        return new Representation(format, mediaType, List.of(encodings), null);
    }

    /** The same under a type that this range holds. */
    public Representation labelled(String type) {
        return new Representation(format, type, encodings, xml, stream, minLength, maxLength);
    }

    public Representation withMinLength(int bound) {
        return new Representation(format, mediaType, encodings, xml, stream, Math.max(minLength, bound), maxLength);
    }

    public Representation withMaxLength(int bound) {
        return new Representation(format, mediaType, encodings, xml, stream, minLength, Math.min(maxLength, bound));
    }

    /** Says what the items of a stream are, by the name of a {@link StreamLayout.Kind}. */
    public Representation items(String kind) {
        return with(stream.with(StreamLayout.Kind.valueOf(kind)));
    }

    /** Adds a kind of event, as {@link StreamLayout.Event} describes it. */
    public Representation event(String name, int branch, boolean isText) {
        return with(stream.with(new StreamLayout.Event(name, branch, isText)));
    }

    /** An event with this data ends the stream. */
    public Representation endingWith(String data) {
        return with(stream.endingWith(data));
    }

    private Representation with(StreamLayout other) {
        return new Representation(format, mediaType, encodings, xml, other, minLength, maxLength);
    }

    /** Only for XML. */
    public XmlLayout xmlLayout() {
        return Objects.requireNonNull(xml);
    }

    /** The same format under each type; but the type says which of its two formats a form has. */
    static List<Representation> allOf(Format format, List<String> mediaTypes) {
        boolean isForm = format == Format.FORM || format == Format.MULTIPART;
        return mediaTypes.stream()
                .map(type -> !isForm
                        ? of(format, type)
                        : of(type.regionMatches(true, 0, "multipart/", 0, 10) ? Format.MULTIPART : Format.FORM, type))
                .toList();
    }

    public Encoding encodingOf(String name) {
        for (Encoding encoding : encodings) {
            if (encoding.name().equals(name)) {
                return encoding;
            }
        }
        return Encoding.of(name);
    }
}
