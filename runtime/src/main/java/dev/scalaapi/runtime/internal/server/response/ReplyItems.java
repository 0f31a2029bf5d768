package dev.scalaapi.runtime.internal.server.response;

import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.streams.ItemPrinter;
import dev.scalaapi.runtime.internal.server.exchange.PreparedReply;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.server.ErrorReply;
import dev.scalaapi.runtime.support.Representation;
import java.nio.charset.StandardCharsets;
import java.util.function.UnaryOperator;

/**
 * The items of a streamed reply. None is taken until the body is read, so the reply can be made again before that.
 *
 * @param onFailure changes the reply whose body becomes the last line, in a layout that has one for failures
 */
public record ReplyItems(
        JsonCodec<Object> codec,
        ItemStream<Object> items,
        Representation representation,
        String contentType,
        UnaryOperator<PreparedReply> onFailure)
        implements PreparedReply.Origin {
    public Shape item() {
        return Shape.StreamOf.of(codec).item();
    }

    PreparedReply reply(int status) {
        ItemPrinter printer = new ItemPrinter(codec, items, representation, Direction.RESPONSE, this::errorOf);
        return PreparedReply.streamed(status, contentType, printer.toBinary()).from(this);
    }

    /** The reply that has these items, with each of them passing the function. */
    public PreparedReply mapped(PreparedReply reply, UnaryOperator<Object> each) {
        return reply.withBodyOf(
                new ReplyItems(codec, items.map(each), representation, contentType, onFailure).reply(reply.status()));
    }

    public PreparedReply failingThrough(PreparedReply reply, UnaryOperator<PreparedReply> change) {
        return reply.withBodyOf(
                new ReplyItems(codec, items, representation, contentType, change).reply(reply.status()));
    }

    /** The status has been sent, so only the body of a reply can follow. Any other failure breaks the stream off. */
    private String errorOf(RuntimeException failure) {
        if (failure instanceof ErrorReply error && error.reply() instanceof PreparedReply thrown) {
            PreparedReply reply = onFailure.apply(thrown);
            if (reply.type() != null && MediaType.parse(reply.type()).isJson()) {
                return new String(reply.bytes(), StandardCharsets.UTF_8);
            }
        }
        throw failure;
    }
}
