package dev.scalaapi.runtime.internal.server;

import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.http.Decoded;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.Piece;
import dev.scalaapi.runtime.internal.http.Received;
import dev.scalaapi.runtime.internal.http.ReceivedDecoder;
import dev.scalaapi.runtime.server.ErrorReply;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Checks the type and size of an operation's body, and then reads it. */
final class BodyReader {
    private static final MediaType UNNAMED = MediaType.parse(MediaType.OCTETS);

    private final Operation.RequestBody declared;
    private final List<MediaType> accepted;

    /** Not among the declared types if the spec has only ranges, or names that are no media types. */
    private final MediaType sentByClients;

    private final @Nullable JsonCodec<Object> codec;
    private final ServerSettings settings;

    BodyReader(Operation operation, Operation.RequestBody declared, ServerSettings settings) {
        this.declared = declared;
        this.settings = settings;
        accepted = declared.mediaTypes().stream().map(MediaType::parse).toList();
        sentByClients = MediaType.parse(MediaType.toSend(declared.format(), declared.mediaTypes()));
        codec = operation.arguments().stream()
                .filter(argument -> argument.in() == Argument.In.BODY)
                .map(Argument::codec)
                .findFirst()
                .orElse(null);
    }

    static boolean isSent(Exchange exchange) {
        long length = exchange.contentLength();
        return length > 0
                || (length < 0
                        && (exchange.header("Transfer-Encoding") != null || exchange.header("Content-Type") != null));
    }

    boolean takes(Exchange exchange) {
        return isSent(exchange) ? accepts(typeOf(exchange)) : !declared.isRequired();
    }

    private MediaType typeOf(Exchange exchange) {
        String header = exchange.header("Content-Type");
        if (header == null) {
            return UNNAMED;
        }
        return header.equals(declared.mediaTypes().get(0)) ? accepted.get(0) : MediaType.parse(header);
    }

    private boolean accepts(MediaType type) {
        for (MediaType each : accepted) {
            // Octet-stream stands for a file of any or unknown type, and plain JSON for any dialect of it.
            if (each.includes(type)
                    || (declared.format() == Format.BINARY && (isOctets(each) || (each.isRange() && isOctets(type))))
                    || (declared.format() == Format.JSON && type.essence().equals(MediaType.JSON))) {
                return true;
            }
        }
        return sentByClients.includes(type);
    }

    private static boolean isOctets(MediaType type) {
        return type.essence().equals(MediaType.OCTETS);
    }

    CompletableFuture<RequestBody> read(ActiveRequest request) {
        Exchange exchange = request.exchange;
        MediaType type = typeOf(exchange);
        boolean isSent = isSent(exchange);
        if (isSent) {
            requireSupported(exchange, type);
        } else if (!standsForEmpty(exchange, type)) {
            return CompletableFuture.completedFuture(RequestBody.ABSENT);
        }
        Format format = declared.format();
        if (format == Format.JSON_LINES || format == Format.EVENTS) {
            Object items = RequestItems.of(exchange, format, Objects.requireNonNull(codec), settings.maxBodyBytes);
            return CompletableFuture.completedFuture(RequestBody.of(new Decoded(items, List.of())));
        }
        boolean hasParts = isSent
                && (format == Format.MULTIPART || format == Format.FORM)
                && type.type().equals("multipart");
        long limit = hasParts || format == Format.BINARY ? settings.maxUploadBytes : settings.maxBodyBytes;
        if (exchange.contentLength() > limit) {
            throw tooLarge("The body", limit);
        } else if (hasParts) {
            PartReader parts = new PartReader(type, request.storage(settings), settings);
            return exchange.readBody(limited(limit, parts))
                    .thenApply(unused -> Storage.decoding(
                            parts.expectedTextBytes(), () -> ofFields(parts.finish(), parts.expectedTextBytes())));
        }
        Spool spool = new Spool(request.storage(settings), exchange.contentLength());
        return exchange.readBody(limited(limit, spool::write)).thenApply(unused -> decode(spool, type, exchange));
    }

    /** Whether a request without content has an empty body, rather than none. A form then lacks its fields. */
    private boolean standsForEmpty(Exchange exchange, MediaType type) {
        boolean isForm = declared.format() == Format.FORM || declared.format() == Format.MULTIPART;
        return (isForm && declared.isRequired()) || (exchange.header("Content-Type") != null && accepts(type));
    }

    private void requireSupported(Exchange exchange, MediaType type) {
        String encoding = exchange.header("Content-Encoding");
        if (!accepts(type)) {
            throw ErrorReply.problem(
                    415, "The Content-Type must be " + String.join(" or ", declared.mediaTypes()) + ".");
        } else if (encoding != null && !encoding.equalsIgnoreCase("identity") && declared.format() != Format.BINARY) {
            throw ErrorReply.problem(415, "The body must have no Content-Encoding.")
                    .withHeader("Accept-Encoding", "identity");
        }
    }

    private RequestBody decode(Spool spool, MediaType type, Exchange exchange) {
        if (declared.format() == Format.BINARY) {
            Object content = spool.toBinary(null, exchange.header("Content-Type"));
            return RequestBody.of(new Decoded(content, List.of()));
        } else if (spool.size() == 0 && declared.format() == Format.JSON) {
            return RequestBody.ABSENT;
        }
        return Storage.decoding(spool.size(), () -> switch (declared.format()) {
            case JSON -> RequestBody.of(Decoded.json(Objects.requireNonNull(codec), spool.toBytes()));
            case TEXT ->
                RequestBody.of(
                        Decoded.text(Objects.requireNonNull(codec), new String(spool.toBytes(), type.charset())));
            default -> ofFields(fieldsOf(new String(spool.toBytes(), StandardCharsets.UTF_8)), spool.size());
        });
    }

    private static Received fieldsOf(String form) {
        if (form.chars().filter(c -> c == '&').count() >= Received.MAX_PIECES) {
            throw ErrorReply.problem(413, "The form has more than " + Received.MAX_PIECES + " fields.");
        }
        return Received.pairs(form, '&', Piece.Escaping.FORM);
    }

    private RequestBody ofFields(Received fields, long textBytes) {
        return codec == null
                ? new RequestBody(Decoded.ABSENT, fields, textBytes)
                : new RequestBody(ReceivedDecoder.decode(codec, fields), fields, 0);
    }

    private static Exchange.Sink limited(long limit, Exchange.Sink sink) {
        long[] seen = {0};
        return bytes -> {
            seen[0] += bytes.remaining();
            if (seen[0] > limit) {
                throw tooLarge("The body", limit);
            }
            sink.accept(bytes);
        };
    }

    static ErrorReply tooLarge(String what, long limit) {
        return ErrorReply.problem(413, what + " is larger than " + limit + " bytes.");
    }
}
