package dev.scalaapi.runtime.internal.server.response;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.http.JoinedStream;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.forms.FormWriter;
import dev.scalaapi.runtime.internal.http.values.PlainText;
import dev.scalaapi.runtime.internal.http.values.RawBytes;
import dev.scalaapi.runtime.internal.http.values.ValueParts;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.server.exchange.HeaderLines;
import dev.scalaapi.runtime.internal.server.exchange.PreparedReply;
import dev.scalaapi.runtime.internal.shape.Casts;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.xml.XmlBody;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Representation;
import dev.scalaapi.runtime.support.Response;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;

/** Writes the body of one declared response. */
public final class ResponseBodyWriter {
    private final Response.Body body;
    private final Representation usual;
    private final String usualType;

    public ResponseBodyWriter(Response.Body body) {
        this.body = body;
        usual = body.representations().get(0);
        usualType = contentType(usual);
    }

    private static String contentType(Representation representation) {
        String type = MediaType.toSend(representation.format(), List.of(representation.mediaType()));
        return representation.format() == Format.TEXT ? MediaType.parse(type).essence() + "; charset=utf-8" : type;
    }

    JsonCodec<Object> codec() {
        return body.codec();
    }

    /** In the type that the request wants most. The value is Scala's. */
    PreparedReply reply(int status, Object value, HeaderLines exchange) {
        if (body.representations().size() == 1) {
            return write(status, value, usual, usualType);
        }
        Representation chosen = AcceptHeader.of(exchange).choose(body.representations());
        return write(status, value, chosen, contentType(chosen));
    }

    /** For a reply that is made without its request: in the usual type, and written again if another is wanted. */
    public PreparedReply negotiable(int status, Object value) {
        PreparedReply reply = write(status, value, usual, usualType);
        return body.representations().size() == 1
                ? reply
                : reply.rewrittenBy(exchange -> reply(status, value, exchange));
    }

    private PreparedReply write(int status, Object value, Representation representation, String contentType) {
        PreparedReply reply = encode(status, value, representation, contentType);
        // JSON is read back from its bytes.
        return switch (representation.format()) {
            case XML, FORM, MULTIPART -> reply.from(new PreparedReply.Value(body.codec(), value, true));
            case JSON, TEXT, BINARY, JSON_LINES, EVENTS -> reply;
        };
    }

    private PreparedReply encode(int status, Object value, Representation representation, String contentType) {
        JsonCodec<Object> codec = body.codec();
        return switch (representation.format()) {
            case JSON -> PreparedReply.of(status, contentType, Json.write(codec, value, Direction.RESPONSE));
            case XML ->
                PreparedReply.of(
                        status,
                        contentType,
                        XmlBody.write(
                                codec,
                                representation.xmlLayout(),
                                value,
                                MediaType.parse(contentType).charset(),
                                Direction.RESPONSE));
            case TEXT ->
                PreparedReply.of(
                        status, contentType, PlainText.print(codec, value).getBytes(StandardCharsets.UTF_8));
            case JSON_LINES, EVENTS ->
                new ReplyItems(codec, Casts.value(value), representation, contentType, UnaryOperator.identity())
                        .reply(status)
                        .withHeader("Cache-Control", "no-cache");
            case BINARY ->
                value instanceof Binary file
                        ? PreparedReply.streamed(status, file.contentType().orElse(contentType), file)
                        : PreparedReply.of(
                                status,
                                contentType,
                                RawBytes.write(new ValueParts.Value(codec.shape(), value, Direction.RESPONSE)));
            case FORM, MULTIPART -> {
                FormWriter form = new FormWriter(representation, contentType);
                form.addWhole(new ValueParts.Value(codec.shape(), value, Direction.RESPONSE));
                FormWriter.Written written = form.finish();
                yield PreparedReply.streamed(status, written.contentType(), joined(written.pieces()));
            }
        };
    }

    private static Binary joined(List<Binary> pieces) {
        return pieces.size() == 1
                ? pieces.get(0)
                : Binary.of(new JoinedStream(pieces.iterator(), () -> pieces.forEach(Binary::close)));
    }
}
