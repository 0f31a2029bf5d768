package dev.scalaapi.processor.read;

import dev.scalaapi.processor.model.Content;
import dev.scalaapi.processor.model.MediaTypes;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.StreamLayout;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One media type of a body, before it is given to a method.
 *
 * @param node the media type object; in 2.0, the parameter or response
 * @param hasPartHeaders whether the sender gives the values of headers of its parts
 * @param layout of a stream, as far as the operation says more of it than the media type object
 */
public record Offer(
        String mediaType,
        Content.Format format,
        @Nullable Node schema,
        List<Node> examples,
        Node node,
        boolean ofRequest,
        boolean isMergePatch,
        boolean hasPartHeaders,
        StreamLayout layout) {
    static final String URL_ENCODED = "application/x-www-form-urlencoded";
    static final String FORM_DATA = "multipart/form-data";

    Offer(
            String mediaType,
            Content.Format format,
            @Nullable Node schema,
            List<Node> examples,
            Node node,
            boolean ofRequest,
            boolean isMergePatch,
            boolean hasPartHeaders) {
        this(mediaType, format, schema, examples, node, ofRequest, isMergePatch, hasPartHeaders, StreamLayout.PLAIN);
    }

    /** A response that the spec has no media type object for. */
    static Offer implied(String mediaType, Content.Format format, Node schema) {
        Node node = new Node.Mapping(Map.of(), schema.location());
        return new Offer(mediaType, format, schema, List.of(), node, false, false, false);
    }

    /** The same for a stream of such items. */
    static Offer ofItems(String mediaType, Content.Format format, Node item, StreamLayout layout) {
        return implied(mediaType, format, item).streaming(format, item, layout);
    }

    static boolean isHtmlForm(String essence) {
        return essence.equals(URL_ENCODED) || essence.equals(FORM_DATA);
    }

    String essence() {
        return MediaTypes.essence(mediaType);
    }

    boolean isForm() {
        return format == Content.Format.FORM || format == Content.Format.MULTIPART;
    }

    boolean isStream() {
        return format == Content.Format.EVENTS || format == Content.Format.JSON_LINES;
    }

    boolean isRaw() {
        return format == Content.Format.TEXT || format == Content.Format.BINARY;
    }

    /** Whether this is JSON under a range of media types, which is how specs derived from code describe every body. */
    boolean isJsonRange() {
        return format == Content.Format.JSON && mediaType.contains("*");
    }

    /** The format by which offers are ranked: XML counts as text, and fields as bytes unless a request's form has them. */
    public Content.Format plainFormat() {
        if (format == Content.Format.XML) {
            return Content.Format.TEXT;
        }
        return isForm() && !(ofRequest && isHtmlForm(essence())) ? Content.Format.BINARY : format;
    }

    /** The same body in another format, and so no patch and without headers of parts. */
    public Offer as(Content.Format other) {
        return new Offer(mediaType, other, schema, examples, node, ofRequest, false, false, layout);
    }

    /** A stream of such items in its place. */
    Offer streaming(Content.Format other, Node item, StreamLayout itsLayout) {
        String type = other == Content.Format.EVENTS ? "text/event-stream" : mediaType;
        return new Offer(type, other, ItemSchemas.listOf(item), List.of(), node, ofRequest, false, false, itsLayout);
    }

    Offer with(StreamLayout other) {
        return new Offer(mediaType, format, schema, examples, node, ofRequest, isMergePatch, hasPartHeaders, other);
    }
}
