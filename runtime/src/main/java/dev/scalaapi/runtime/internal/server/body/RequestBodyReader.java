package dev.scalaapi.runtime.internal.server.body;

import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.forms.FormReader;
import dev.scalaapi.runtime.internal.http.forms.PartNames;
import dev.scalaapi.runtime.internal.http.values.DecodedValue;
import dev.scalaapi.runtime.internal.http.values.RawBytes;
import dev.scalaapi.runtime.internal.http.values.RawFields;
import dev.scalaapi.runtime.internal.http.values.RawValue;
import dev.scalaapi.runtime.internal.server.exchange.ActiveRequest;
import dev.scalaapi.runtime.internal.server.exchange.BodyBuffer;
import dev.scalaapi.runtime.internal.server.exchange.BodySink;
import dev.scalaapi.runtime.internal.server.exchange.Exchange;
import dev.scalaapi.runtime.internal.server.exchange.Refusals;
import dev.scalaapi.runtime.internal.server.exchange.ServerSettings;
import dev.scalaapi.runtime.internal.server.weight.Scale;
import dev.scalaapi.runtime.internal.server.weight.Weight;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.text.ExactText;
import dev.scalaapi.runtime.server.ErrorReply;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Representation;
import dev.scalaapi.runtime.support.RouteTable;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks the type and size of an operation's body, and then reads it. */
public final class RequestBodyReader {
    private static final MediaType UNNAMED = MediaType.parse(MediaType.OCTETS);

    private final Operation.RequestBody declared;
    private final List<Argument> arguments;
    private final List<MediaType> accepted;

    /** What our clients send. It is none of the declared types if those are all ranges, or malformed. */
    private final MediaType sentByClients;

    private final @Nullable JsonCodec<Object> codec;
    private final boolean nullIsNoBody;
    private final Direction direction;
    private final ServerSettings settings;
    private final Scale scale;

    public RequestBodyReader(
            Operation operation, Operation.RequestBody declared, RouteTable.Kind kind, ServerSettings settings) {
        this.scale = new Scale(operation, kind);
        this.declared = declared;
        this.arguments = operation.arguments();
        this.settings = settings;
        // A webhook comes from the API, so it has no writeOnly property.
        direction = operation.isWebhook() ? Direction.NONE : Direction.REQUEST;
        nullIsNoBody = operation.nullIsNoBody();
        accepted = declared.mediaTypes().stream().map(MediaType::parse).toList();
        sentByClients = MediaType.parse(MediaType.toSend(declared.format(), declared.mediaTypes()));
        codec = operation.arguments().stream()
                .filter(argument -> argument.in() == Argument.In.BODY)
                .map(Argument::codec)
                .findFirst()
                .orElse(null);
    }

    public static boolean isSent(Exchange exchange) {
        return exchange.hasBody();
    }

    public boolean takes(Exchange exchange) {
        return isSent(exchange) ? fit(exchange) > 0 : !declared.isRequired();
    }

    private MediaType typeOf(Exchange exchange) {
        String header = exchange.header("Content-Type");
        if (header == null) {
            return UNNAMED;
        }
        return header.equals(declared.mediaTypes().get(0)) ? accepted.get(0) : MediaType.parse(header);
    }

    /** Zero if the request's content type is refused, and higher the more closely a declared one describes it. */
    public int fit(Exchange exchange) {
        MediaType type = typeOf(exchange);
        int closest = closest(type);
        int fit = accepted.get(closest).fit(type);
        return fit > 0 ? fit : isTolerated(type) ? 1 : 0;
    }

    /** The index of the representation that describes the type most closely; the one for any file, or the first, if none does. */
    private int closest(MediaType type) {
        int best = declared.format() == Format.BINARY && accepted.stream().noneMatch(each -> each.includes(type))
                ? Math.max(0, accepted.indexOf(UNNAMED))
                : 0;
        for (int i = 1; i < accepted.size(); i++) {
            if (accepted.get(i).fit(type) > accepted.get(best).fit(type)) {
                best = i;
            }
        }
        return best;
    }

    /** Octet-stream stands for a file of any or unknown type, and plain JSON for any dialect of it. */
    private boolean isTolerated(MediaType type) {
        return sentByClients.includes(type)
                || (declared.format() == Format.JSON && type.essence().equals(MediaType.JSON))
                || (declared.format() == Format.BINARY
                        && accepted.stream().anyMatch(each -> isOctets(each) || (each.isRange() && isOctets(type))));
    }

    private static boolean isOctets(MediaType type) {
        return type.essence().equals(MediaType.OCTETS);
    }

    public CompletableFuture<RequestBody> read(ActiveRequest request) {
        Exchange exchange = request.exchange;
        MediaType type = typeOf(exchange);
        Representation representation = declared.representations().get(closest(type));
        Format format = representation.format();
        boolean isSent = isSent(exchange);
        if (isSent) {
            requireSupported(exchange, format);
        } else if (!standsForEmpty(exchange)) {
            return CompletableFuture.completedFuture(RequestBody.ABSENT);
        }
        if (format == Format.JSON_LINES || format == Format.EVENTS) {
            Object items = RequestItems.of(request, representation, Objects.requireNonNull(codec), scale, settings);
            return CompletableFuture.completedFuture(RequestBody.of(new DecodedValue(items, List.of())));
        }
        boolean hasParts = isSent
                && (format == Format.MULTIPART || format == Format.FORM)
                && type.type().equals("multipart");
        long limit = hasParts || isFile(format) ? settings.maxUploadBytes : settings.maxBodyBytes;
        if (exchange.contentLength() > limit) {
            throw Refusals.tooLarge("The body", limit);
        } else if (hasParts) {
            PartReader parts = new PartReader(
                    type,
                    new PartNames(representation, codec, type),
                    new FileParts(arguments, representation),
                    request.storage(settings),
                    settings);
            return request.readBody(limited(limit, parts)).thenCompose(unused -> {
                RawFields fields = parts.finish();
                return withRoom(
                        request,
                        parts.size(),
                        () -> parts.weight(scale),
                        () -> ofFields(representation, fields, parts.headers()));
            });
        }
        BodyBuffer replayed = isFile(format) ? null : request.replayed();
        BodyBuffer buffer =
                replayed != null ? replayed : new BodyBuffer(request.storage(settings), exchange.contentLength());
        CompletableFuture<?> arrived = replayed != null
                ? CompletableFuture.completedFuture(replayed)
                : request.readBody(
                        limited(limit, isFile(format) ? fileSink(buffer, representation, exchange) : buffer::write));
        return arrived.thenCompose(unused -> withRoom(
                request,
                isFile(format) ? 0 : buffer.size(),
                () -> scale.of(buffer, representation, type),
                () -> decode(buffer, representation, type, exchange)));
    }

    private CompletableFuture<RequestBody> withRoom(
            ActiveRequest request, long size, Supplier<Weight> weighing, Supplier<RequestBody> decoding) {
        return Admission.of(request, settings, size, () -> scale.withReply(weighing.get(), request.responseType()))
                .thenApply(weight -> {
                    RequestBody body = decoding.get();
                    // Fields that are arguments have yet to be decoded, and faults to be listed.
                    if (codec != null && body.whole().isValid()) {
                        Admission.decoded(request.storage(settings), weight);
                    }
                    return body;
                });
    }

    private BodySink fileSink(BodyBuffer buffer, Representation representation, Exchange exchange) {
        FileRules rules = rulesOf(representation);
        rules.checkStart(exchange.contentLength());
        return bytes -> {
            rules.checkStart(buffer.size() + bytes.remaining());
            buffer.write(bytes);
        };
    }

    private FileRules rulesOf(Representation representation) {
        return FileRules.ofBody(Argument.body(Objects.requireNonNull(codec)), representation);
    }

    /** Reads the bytes alone, and keeps them for the reader that is chosen then. */
    public static CompletableFuture<BodyBuffer> buffer(ActiveRequest request, ServerSettings settings) {
        long length = request.exchange.contentLength();
        if (length > settings.maxBodyBytes) {
            return CompletableFuture.failedFuture(Refusals.tooLarge("The body", settings.maxBodyBytes));
        }
        BodyBuffer buffer = new BodyBuffer(request.storage(settings), length);
        return request.readBody(limited(settings.maxBodyBytes, buffer::write)).thenApply(unused -> {
            request.replay(buffer);
            return buffer;
        });
    }

    /** Decodes a buffered body and leaves it for others. Null for a file, parts or a stream. */
    @Nullable
    public RequestBody preview(Exchange exchange, BodyBuffer body) {
        MediaType type = typeOf(exchange);
        Representation representation = declared.representations().get(closest(type));
        return isOpaque(representation.format(), type) ? null : decode(body, representation, type, exchange);
    }

    /** What a {@link #preview} takes. */
    public Weight weightOfPreview(Exchange exchange, BodyBuffer body) {
        MediaType type = typeOf(exchange);
        Representation representation = declared.representations().get(closest(type));
        return isOpaque(representation.format(), type) ? Weight.NONE : scale.of(body, representation, type);
    }

    private boolean isOpaque(Format format, MediaType type) {
        return isFile(format)
                || format == Format.JSON_LINES
                || format == Format.EVENTS
                || type.type().equals("multipart");
    }

    /** Whether a request without content has an empty body, rather than none. A form then lacks its fields. */
    private boolean standsForEmpty(Exchange exchange) {
        boolean isForm = declared.format() == Format.FORM || declared.format() == Format.MULTIPART;
        return (isForm && declared.isRequired()) || (exchange.header("Content-Type") != null && fit(exchange) > 0);
    }

    private void requireSupported(Exchange exchange, Format format) {
        String encoding = exchange.header("Content-Encoding");
        if (fit(exchange) == 0) {
            throw unsupported(declared.mediaTypes().stream());
        } else if (encoding != null && !encoding.equalsIgnoreCase("identity") && !isFile(format)) {
            throw Refusals.of(415, "The body must have no Content-Encoding.").withHeader("Accept-Encoding", "identity");
        }
    }

    public static ErrorReply unsupported(Stream<String> supported) {
        return Refusals.of(
                415, supported.distinct().collect(Collectors.joining(" or ", "The Content-Type must be ", ".")));
    }

    private boolean isFile(Format format) {
        return codec != null && RawBytes.isFile(format, codec);
    }

    private RequestBody decode(BodyBuffer buffer, Representation representation, MediaType type, Exchange exchange) {
        Format format = representation.format();
        if (isFile(format)) {
            rulesOf(representation).checkWhole(buffer.size());
            Object content = buffer.toBinary(null, exchange.header("Content-Type"));
            return RequestBody.of(new DecodedValue(content, List.of()));
        } else if (buffer.size() == 0 && (format == Format.JSON || format == Format.XML)) {
            return RequestBody.ABSENT;
        }
        return switch (format) {
            case XML ->
                RequestBody.of(DecodedValue.xml(
                        Objects.requireNonNull(codec), representation.xmlLayout(), type, buffer.toBytes()));
            case JSON -> ofJson(buffer.toBytes(), representation);
            case TEXT ->
                RequestBody.of(DecodedValue.text(
                        Objects.requireNonNull(codec),
                        rulesOf(representation).checkedText(textOf(buffer, type.charset()))));
            case BINARY ->
                RequestBody.of(
                        DecodedValue.validated(Objects.requireNonNull(codec), RawBytes.read(codec, buffer.toBytes())));
            case FORM, MULTIPART ->
                ofFields(representation, fieldsOf(textOf(buffer, StandardCharsets.UTF_8)), Map.of());
            case JSON_LINES, EVENTS -> throw new IllegalStateException("a stream is not buffered");
        };
    }

    private RequestBody ofJson(byte[] json, Representation representation) {
        boolean isMergePatch = representation.mediaType().contains("merge-patch");
        DecodedValue decoded = DecodedValue.json(Objects.requireNonNull(codec), json, direction, isMergePatch);
        boolean isNull = nullIsNoBody
                && !decoded.isValid()
                && new String(json, StandardCharsets.UTF_8).strip().equals("null");
        return isNull ? RequestBody.ABSENT : RequestBody.of(decoded);
    }

    private static String textOf(BodyBuffer buffer, Charset charset) {
        try {
            return ExactText.of(buffer.toBytes(), charset);
        } catch (IllegalArgumentException notText) {
            throw Refusals.of(400, "The body is not " + charset.name() + " text.");
        }
    }

    private static RawFields fieldsOf(String form) {
        if (form.chars().filter(c -> c == '&').count() >= RawFields.MAX_PIECES) {
            throw Refusals.of(413, "The form has more than " + RawFields.MAX_PIECES + " fields.");
        }
        return RawFields.pairs(form, '&', RawValue.Escaping.FORM);
    }

    private RequestBody ofFields(Representation representation, RawFields fields, Map<String, Headers> partHeaders) {
        return codec == null
                ? new RequestBody(DecodedValue.ABSENT, fields, representation, partHeaders)
                : new RequestBody(
                        FormReader.decode(codec, representation, fields), fields, representation, partHeaders);
    }

    private static BodySink limited(long limit, BodySink sink) {
        long[] seen = {0};
        return bytes -> {
            seen[0] += bytes.remaining();
            if (seen[0] > limit) {
                throw Refusals.tooLarge("The body", limit);
            }
            sink.accept(bytes);
        };
    }
}
