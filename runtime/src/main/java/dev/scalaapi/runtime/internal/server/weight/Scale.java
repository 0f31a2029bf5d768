package dev.scalaapi.runtime.internal.server.weight;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.internal.flow.Chunks;
import dev.scalaapi.runtime.internal.flow.Feed;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.server.exchange.BodyBuffer;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Representation;
import dev.scalaapi.runtime.support.Response;
import dev.scalaapi.runtime.support.RouteTable;
import dev.scalaapi.runtime.support.StreamLayout;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Weighs the bodies of one operation. */
public final class Scale {
    /** What a value takes in the trees by way of which XML is written, or the mock repeats what was posted. */
    private static final int REPLY_NODE = 200;

    private final Operation operation;
    private final RouteTable.Kind kind;

    // Made on first use, as it loads models. A race makes two equal ones.
    private volatile @Nullable Prices prices;

    /** Only a reply that has a list or map can repeat any number of values. */
    private record Prices(Price body, boolean mayBeEchoed, boolean mayRepeatValues) {}

    public Scale(Operation operation, RouteTable.Kind kind) {
        this.operation = operation;
        this.kind = kind;
    }

    /** A whole body that is no file, or one item of a stream. */
    public Weight of(BodyBuffer text, Representation representation, MediaType type) {
        Format format = representation.format();
        Price body = prices().body();
        if (format == Format.BINARY) {
            // It may go by way of base64 in JSON.
            return Weight.of(text.size(), 1, text.size(), 8 * text.size(), prices().mayBeEchoed());
        } else if ((format == Format.XML || format == Format.TEXT) && !isLegible(type.charset())) {
            return blindly(text.size());
        }
        long size = text.size();
        return weigh(
                text.chunks(),
                switch (format) {
                    case JSON -> new JsonCounter(body, size, 0);
                    case JSON_LINES -> new JsonCounter(body.item(), size, 0);
                    case EVENTS -> ofEvent(body.item(), representation.stream().kind(), size);
                    case XML -> new XmlCounter(body, size);
                    case FORM, MULTIPART -> new TextCounter(this::ofField, size);
                    case TEXT, BINARY -> new TextCounter(body, size);
                });
    }

    /** With room for a reply of this type that repeats the values. */
    public Weight withReply(Weight body, Optional<String> replyType) {
        boolean isXml = replyType.filter(type -> MediaType.parse(type).isXml()).isPresent();
        int trees = (isXml ? 1 : 0) + (kind == RouteTable.Kind.MOCK ? 2 : 0);
        return prices().mayRepeatValues() ? body.plusKeptPerNode(trees * REPLY_NODE) : body;
    }

    /** An event is read as a tree to see which case it is, or whether its data is all of the item. */
    private static Counter ofEvent(Price item, StreamLayout.Kind kind, long size) {
        boolean isWhole = kind == StreamLayout.Kind.WHOLE_EVENT || kind == StreamLayout.Kind.DATA_OR_WHOLE_EVENT;
        Price data = isWhole ? item.or(Objects.requireNonNullElse(item.member("data"), item)) : item;
        return new EventCounter(new JsonCounter(data, size, isWhole || item.isUnion() ? 1 : 0), data.texts > 0);
    }

    /** Nothing for a part that is passed on as a file, or is passed over. */
    public Weight ofPart(Binary content, String name) {
        MediaType type = MediaType.parse(content.contentType().orElse("text/plain"));
        long size = content.length().orElse(0);
        Price price = ofField(name);
        Price body = prices().body();
        boolean isUndeclared = price.equals(body);
        boolean takesFile = isUndeclared
                ? body.anywhere().isFile || (body.perItem == 0 && body.perEntry == 0)
                : price.anywhere().isFile;
        if (price.holdsOnlyFiles() || (takesFile && content.fileName().isPresent() && !type.isJson())) {
            return Weight.NONE;
        } else if (!isLegible(type.charset())) {
            return blindly(size);
        }
        // Where only JSON can stand, it is followed exactly. It is loaded as text, and made into bytes again.
        boolean isJson = type.isJson()
                && type.charset().equals(StandardCharsets.UTF_8)
                && price.equals(body.member(name))
                && !price.isTypedList()
                && !price.isUnion()
                && (price.texts == 0 || price.isFreeForm());
        try (InputStream in = content.open()) {
            return isJson
                    ? weigh(Chunks.of(in), new JsonCounter(price, size, 0)).plusScratch(3 * size)
                    : weigh(Chunks.of(in), new TextCounter(price, size));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A name that is not declared may be that of a property of any field. */
    private Price ofField(String name) {
        Price body = prices().body();
        Price declared = body.member(name);
        int bracket = name.indexOf('[');
        if (declared == null && bracket > 0) {
            declared = body.member(name.substring(0, bracket));
        }
        return declared == null ? body : declared;
    }

    /** Whether the marks of JSON and XML have their usual bytes, as they do in all but EBCDIC. */
    private static boolean isLegible(Charset charset) {
        return charset.canEncode() && new String("<".getBytes(charset), StandardCharsets.ISO_8859_1).contains("<");
    }

    private static Weight blindly(long size) {
        return Weight.of(size, size, Weight.MOST_PER_BYTE * size, 0, false);
    }

    private Weight weigh(Feed<ByteBuffer> text, Counter counter) {
        try {
            return counter.weigh(text, prices().mayBeEchoed());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Prices prices() {
        Prices known = prices;
        if (known == null) {
            List<Shape> replies = operation.responses().stream()
                    .filter(Response::isSuccess)
                    .flatMap(response -> Stream.ofNullable(response.body()))
                    .map(body -> body.codec().shape())
                    .toList();
            boolean forJava = kind == RouteTable.Kind.JAVA;
            Price reply = new Price.Table(false, false).of(replies, 1).anywhere();
            known = new Prices(
                    new Price.Table(forJava, forJava && reply.isFreeForm()).of(List.of(shape()), 1),
                    !replies.isEmpty(),
                    reply.perItem > 0 || reply.perEntry > 0);
            prices = known;
        }
        return known;
    }

    /** Fields that are arguments of their own are weighed as the members of a model, which is never made. */
    private Shape shape() {
        for (Argument argument : operation.arguments()) {
            if (argument.in() == Argument.In.BODY) {
                return argument.codec().shape();
            }
        }
        List<ObjectShape.Member> fields = operation.arguments().stream()
                .filter(argument -> argument.in() == Argument.In.FORM)
                .map(field -> new ObjectShape.Member(
                        field.name(), field.codec().shape(), ObjectShape.Presence.REQUIRED, Direction.NONE, null, null))
                .toList();
        return new ObjectShape(() -> fields, false, slots -> slots, null);
    }
}
