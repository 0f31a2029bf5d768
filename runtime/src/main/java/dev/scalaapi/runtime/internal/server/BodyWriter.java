package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.http.ItemPrinter;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.PlainText;
import dev.scalaapi.runtime.internal.json.Casts;
import dev.scalaapi.runtime.internal.json.Direction;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Response;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Writes the body of one declared response. */
public final class BodyWriter {
    private final Response.Body body;
    private final MediaType declared;
    private final String contentType;

    public BodyWriter(Response.Body body) {
        this.body = body;
        declared = MediaType.parse(body.mediaType());
        String type = MediaType.toSend(body.format(), List.of(body.mediaType()));
        contentType = body.format() == Format.TEXT ? MediaType.parse(type).essence() + "; charset=utf-8" : type;
    }

    JsonCodec<Object> codec() {
        return body.codec();
    }

    /** The value is Scala's. */
    public Answer answer(int status, Object value) {
        return switch (body.format()) {
            case JSON -> Answer.of(status, contentType, Json.write(body.codec(), value, Direction.RESPONSE));
            case TEXT ->
                Answer.of(
                        status,
                        contentType,
                        PlainText.print(body.codec(), value).getBytes(StandardCharsets.UTF_8));
            case JSON_LINES, EVENTS ->
                Answer.streamed(
                                status,
                                contentType,
                                Binary.of(new ItemPrinter(
                                        body.codec(), Casts.value(value), declared, Direction.RESPONSE)))
                        .withHeader("Cache-Control", "no-cache");
            case BINARY, FORM, MULTIPART ->
                Answer.streamed(status, ((Binary) value).contentType().orElse(contentType), (Binary) value);
        };
    }
}
