package dev.scalaapi.runtime.internal.server.body;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.flow.Feed;
import dev.scalaapi.runtime.internal.flow.FeedReader;
import dev.scalaapi.runtime.internal.flow.Parser;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.streams.Events;
import dev.scalaapi.runtime.internal.http.streams.JsonLines;
import dev.scalaapi.runtime.internal.http.streams.Payload;
import dev.scalaapi.runtime.internal.http.streams.RawEvent;
import dev.scalaapi.runtime.internal.http.values.DecodedValue;
import dev.scalaapi.runtime.internal.server.exchange.ActiveRequest;
import dev.scalaapi.runtime.internal.server.exchange.BodyBuffer;
import dev.scalaapi.runtime.internal.server.exchange.BodyStorage;
import dev.scalaapi.runtime.internal.server.exchange.Exchange;
import dev.scalaapi.runtime.internal.server.exchange.ProblemJson;
import dev.scalaapi.runtime.internal.server.exchange.Refusals;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.weight.Scale;
import dev.scalaapi.runtime.internal.server.weight.Weight;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.server.ErrorReply;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Representation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The items of a streamed request, validated as the handler takes them. A bad one throws an {@link ErrorReply}. An item
 * counts against the heap until the next is asked for, and one that is still arriving may wait on disk.
 */
final class RequestItems implements Feed<Object> {
    private static final ByteBuffer NOTHING = ByteBuffer.allocate(0);

    /** The id of an event is kept for the next ones. */
    private static final int LONGEST_ID = 8 << 10;

    /** How often the parsers copy an item's bytes. */
    private static final int COPIES = 3;

    private final Feed<ByteBuffer> body;
    private final Exchange exchange;
    private final BodyStorage storage;
    private final Function<BodyBuffer, Weight> scale;
    private final ItemEnds ends;
    private final BodyBuffer arriving;
    private final Parser<?> parser;
    private final JsonCodec<Object> codec;
    private final int limit;
    private ByteBuffer chunk = NOTHING;

    /** Set from when an item has arrived until it is read. */
    private volatile @Nullable CompletableFuture<Weight> room;

    private boolean bodyHasEnded;
    private int index;

    private RequestItems(
            ActiveRequest request, Representation representation, Shape item, Scale scale, ServerSettings settings) {
        body = request.bodyChunks();
        exchange = request.exchange;
        storage = request.storage(settings);
        limit = settings.maxBodyBytes;
        MediaType type = MediaType.parse(representation.mediaType());
        this.scale = text -> scale.of(text, representation, type).plusScratch(COPIES * text.size());
        ends = new ItemEnds(representation, limit);
        arriving = new BodyBuffer(storage, -1);
        parser = representation.format() == Format.EVENTS
                ? new Events(limit, item, representation.stream())
                : new JsonLines(limit, representation.mediaType());
        codec = JsonCodec.of(item);
    }

    static ItemStream<Object> of(
            ActiveRequest request,
            Representation representation,
            JsonCodec<?> streamCodec,
            Scale scale,
            ServerSettings settings) {
        Shape item = Shape.StreamOf.of(streamCodec).item();
        return ItemStream.reading(new FeedReader<>(
                new RequestItems(request, representation, item, scale, settings), Refusals::unreadable));
    }

    @Override
    public @Nullable Object poll() throws IOException {
        while (!hasEnded()) {
            CompletableFuture<Weight> asked = room;
            if (asked == null) {
                storage.keep(0);
                if (!gather()) {
                    return null;
                }
                asked = Admission.of(storage, arriving.size(), () -> scale.apply(arriving));
                room = asked;
            }
            if (!asked.isDone()) {
                return null;
            }
            room = null;
            Object item = read(granted(asked));
            if (item != null) {
                index++;
                return item;
            }
        }
        return null;
    }

    /** Whether all of an item has come, or all that ever will. */
    private boolean gather() throws IOException {
        while (true) {
            int start = chunk.position();
            boolean isWhole = ends.skipToEnd(chunk);
            try {
                arriving.write(chunk.slice(start, chunk.position() - start));
            } catch (IOException notTheCallers) {
                throw new UncheckedIOException(notTheCallers);
            }
            ByteBuffer more = isWhole ? chunk : body.poll();
            chunk = more == null ? NOTHING : more;
            if (isWhole || more == null) {
                bodyHasEnded = !isWhole && body.hasEnded();
                return isWhole || bodyHasEnded;
            }
        }
    }

    private static Weight granted(CompletableFuture<Weight> room) {
        try {
            return room.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof ErrorReply busy ? busy : e;
        }
    }

    /** Null if what has arrived is no item, as a blank line is not. */
    private @Nullable Object read(Weight weight) throws IOException {
        try {
            Object raw = parser.next(ByteBuffer.wrap(arriving.toBytes()));
            arriving.clear();
            if (raw == null && bodyHasEnded && !parser.hasEnded()) {
                raw = parser.finish();
            }
            if (parser instanceof Events events && events.cutOff().isPresent()) {
                // The standard discards it, and the sender must not believe that it was taken.
                valid(DecodedValue.fault("the event lacks the blank line that ends it"));
            } else if (parser instanceof Events events && events.lastId().length() > LONGEST_ID) {
                throw Refusals.tooLarge("The id of an event", LONGEST_ID);
            }
            Object item = raw == null ? null : typed(raw);
            Admission.decoded(storage, weight);
            return item;
        } catch (DecodeException overTheLimit) {
            throw Refusals.tooLarge("An item", limit);
        }
    }

    @Override
    public boolean hasEnded() {
        return room == null && (bodyHasEnded || parser.hasEnded());
    }

    @Override
    public void await() {
        CompletableFuture<Weight> asked = room;
        if (asked == null) {
            body.await();
        } else if (!exchange.awaitAsReader(asked)) {
            // The wait ends with a 503.
            storage.keep(0);
        }
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The next poll meets the outcome.
    public boolean whenReady(Runnable task) {
        CompletableFuture<Weight> asked = room;
        if (asked == null) {
            return body.whenReady(task);
        }
        asked.whenCompleteAsync((weight, busy) -> task.run(), exchange::resume);
        return true;
    }

    @Override
    public void close() {
        body.close();
        if (room != null) {
            storage.keep(0);
        }
    }

    private Object typed(Object raw) {
        if (raw instanceof RawEvent event && parser instanceof Events events) {
            Payload payload;
            try {
                payload = events.codec().read(event);
            } catch (DecodeException unlisted) {
                return valid(DecodedValue.fault(unlisted.reason()));
            }
            Object item = payload.wrap().apply(decode(payload.shape(), payload.json()));
            return event.holding(() -> item);
        }
        return decode(codec.shape(), (byte[]) raw);
    }

    private Object decode(Shape shape, byte[] json) {
        return valid(DecodedValue.json(shape, json));
    }

    private Object valid(DecodedValue decoded) {
        if (!decoded.isValid()) {
            throw Refusals.badRequest(decoded.faults().stream()
                    .map(fault ->
                            new Violation("$[" + index + "]" + fault.path().substring(1), fault.message()))
                    .map(fault -> new ProblemJson.Fault(Argument.body(codec), fault))
                    .toList());
        }
        return Objects.requireNonNull(decoded.value());
    }
}
