package dev.scalaapi.runtime.internal.client.response;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Bytes;
import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Deviation;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.client.ApiException;
import dev.scalaapi.runtime.client.ClientResponse;
import dev.scalaapi.runtime.client.InvalidResponseException;
import dev.scalaapi.runtime.internal.client.exchange.Redaction;
import dev.scalaapi.runtime.internal.client.exchange.RequestPayload;
import dev.scalaapi.runtime.internal.client.exchange.TransportFaults;
import dev.scalaapi.runtime.internal.client.exchange.Urls;
import dev.scalaapi.runtime.internal.client.settings.DeviationPolicy;
import dev.scalaapi.runtime.internal.flow.Chunks;
import dev.scalaapi.runtime.internal.flow.Feed;
import dev.scalaapi.runtime.internal.flow.FeedReader;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.forms.FormReader;
import dev.scalaapi.runtime.internal.http.streams.Payload;
import dev.scalaapi.runtime.internal.http.values.RawBytes;
import dev.scalaapi.runtime.internal.shape.JsonKind;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.text.ExactText;
import dev.scalaapi.runtime.support.DeclaredFailure;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Representation;
import dev.scalaapi.runtime.support.Response;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the last response of a call into its result, or into the exception that says why there is none. */
public final class ResponseReader {
    private static final Bytes NOTHING = Bytes.of(new byte[0]);

    /** Enough for the actions of an overlay. */
    private static final int LONGEST_PROBLEM = 1000;

    private static final String TAKE_RAW_BODY = "take rawBody() from the method that ends in WithResponse";
    private static final String DOWNLOAD_IT = "set ClientConfig.withRawResponses(true) and " + TAKE_RAW_BODY;

    private final Operation operation;
    private final DeclaredResponses responses;
    private final URI uri;
    private final ClientResponse response;
    private final Redaction redaction;
    private final int limit;
    private final ValueDecoder values;
    private final List<Supplier<JsonCodec<?>>> errorModels;

    /** The body as it was sent, and unzipped, once it has been read into memory. */
    private @Nullable HeldBody sent;

    private @Nullable HeldBody held;

    private @Nullable Reconnection reconnection;
    private boolean isStreamed;

    /** What is known of the responses of an operation before the first. */
    public record Expected(
            Operation operation,
            DeclaredResponses responses,
            DeviationPolicy deviationPolicy,
            int maxBytes,
            List<Supplier<JsonCodec<?>>> errorModels) {}

    public ResponseReader(Expected expected, URI uri, ClientResponse response, Redaction redaction) {
        this.operation = expected.operation();
        this.responses = expected.responses();
        this.uri = uri;
        this.response = response;
        this.redaction = redaction;
        this.values = new ValueDecoder(operation, expected.deviationPolicy());
        this.limit = expected.maxBytes();
        this.errorModels = expected.errorModels();
    }

    /** {@code note} is added to the message if the status is not a success. */
    public CallResult read(String note) {
        CallResult result = resultOrRefusal(note);
        values.report();
        return result;
    }

    /** Lets a stream of events go on where its connection ends. */
    public void reconnectWith(Reconnection policy) {
        reconnection = policy;
    }

    /** Reads the answer to a reconnection. Its value is the bytes of more events, or nothing after a 204. */
    public CallResult readResumed(String note) {
        if (response.status() == 204) {
            RequestPayload.closeQuietly(response.body());
            return result(null, null);
        }
        DeclaredResponses.Answer answer = responses.success(response.status(), response.headers());
        if (answer == null) {
            throw refusal(note);
        }
        Response.Body body = answer.body();
        if (body == null || body.format() != Format.EVENTS) {
            RequestPayload.closeQuietly(response.body());
            throw invalid("that is no event stream, so the stream cannot be resumed", new byte[0], null);
        }
        return result(chunksOf(body), null);
    }

    private CallResult resultOrRefusal(String note) {
        DeclaredResponses.Answer answer = responses.success(response.status(), response.headers());
        if (responses.isLeftRaw(response.status(), response.headers())) {
            InvalidResponseException advice =
                    invalid("the client is set to decode nothing; " + TAKE_RAW_BODY, new byte[0], null);
            return result(new NoValue(advice, withTypeAndName(response.body())), null);
        } else if (answer == null && response.status() == 304 && operation.mayBeUnmodified()) {
            return result(new NoValue(refusal(note), null), null);
        } else if (answer == null && response.status() / 100 == 2 && values.isLenient()) {
            return readUndeclaredSuccess(note);
        } else if (answer == null) {
            throw refusal(note);
        } else if (responses.isRaw(response.headers())) {
            return raw();
        }
        responses.otherReader(answer, response.headers()).ifPresent(method -> {
            throw invalid("the content type is " + type().essence() + ", which " + method + " reads", bytes(), null);
        });
        return readAs(answer);
    }

    private CallResult readUndeclaredSuccess(String note) {
        values.doubtType();
        for (DeclaredResponses.Answer standIn : responses.standIns(response.headers(), bytes().length == 0)) {
            try {
                CallResult result = readAs(standIn);
                values.note(
                        Deviation.Repair.OTHER_STATUS,
                        "came with the undeclared status " + response.status() + ", and was read as "
                                + standIn.status());
                return result;
            } catch (InvalidResponseException misfit) {
                // Another declared success may fit. If none does, the exception below shows the body.
            }
        }
        throw refusal(note);
    }

    private CallResult readAs(DeclaredResponses.Answer answer) {
        Response.Body body = answer.body();
        Object value = null;
        isStreamed = answer.streams();
        if (body != null) {
            value = isStreamed ? streamed(body) : whole(body);
        } else if (!response.body().isRepeatable()) {
            sent();
        }
        JsonCodec<Object> union = operation.result();
        if (union == null) {
            return result(value, body == null ? null : body.codec());
        }
        Object branch =
                UnionShape.of(union).branches().get(answer.index()).wrap().apply(value == null ? "" : value);
        return result(branch, union);
    }

    private CallResult result(@Nullable Object value, @Nullable JsonCodec<Object> codec) {
        return new CallResult(
                uri, response.status(), response.headers(), value, codec, values::deviations, this::rawBody);
    }

    private Optional<Binary> rawBody() {
        if (responses.asksForRawType()) {
            // Such a caller tells by this which type came.
            return Optional.empty();
        }
        return Optional.of(withTypeAndName(isStreamed ? content() : Binary.sharing(withinLimit())));
    }

    private CallResult raw() {
        byte[] bytes = withinLimit();
        String advice = "no codec reads " + type().essence() + "; " + TAKE_RAW_BODY;
        return result(new NoValue(invalid(advice, bytes, null), withTypeAndName(Binary.sharing(bytes))), null);
    }

    private byte[] withinLimit() {
        byte[] bytes = bytes();
        if (held().isTooLarge()) {
            throw invalid(
                    "the body is larger than the limit of " + limit
                            + " bytes; see ClientConfig.withMaxResponseBytes, or " + DOWNLOAD_IT,
                    bytes,
                    null);
        }
        return bytes;
    }

    private Object whole(Response.Body body) {
        byte[] bytes = withinLimit();
        try {
            return decode(body, bytes);
        } catch (DecodeException e) {
            if ((body.format() == Format.JSON || body.format() == Format.TEXT)
                    && !ExactText.isValid(bytes, type().charset())) {
                values.forgetFailure();
                throw invalid(
                        "the body is not " + type().charset() + " text; its bytes are the body() of this exception, or "
                                + DOWNLOAD_IT,
                        bytes,
                        e);
            }
            String problem = bytes.length == 0 ? "the body is empty" : "the body does not decode: " + e.getMessage();
            boolean mistyped = bytes.length > 0
                    && body.format() == Format.JSON
                    && !type().isJson()
                    && type().closestOf(body.representations())
                            .filter(each -> each.format() == Format.XML)
                            .isEmpty();
            throw invalid(mistyped ? mismatch(body) + ", and " + problem : problem, bytes, e);
        }
    }

    /**
     * Decodes as the content type says. Many servers label a body wrongly, so an undeclared type is read as the first
     * declared one. If decoding fails, it is tried once more: as a declared range, or else as the first type.
     */
    private Object decode(Response.Body body, byte[] bytes) {
        List<Representation> all = body.representations();
        Representation labelled = all.size() == 1
                ? all.get(0)
                : type().closestOf(all).or(() -> type().xmlAmong(all)).orElse(all.get(0));
        try {
            return decode(body, labelled, bytes);
        } catch (DecodeException e) {
            Representation other = all.stream()
                    .filter(each -> MediaType.parse(each.mediaType()).isRange())
                    .findFirst()
                    .orElse(all.get(0));
            if (other.format() == labelled.format()) {
                throw e;
            }
            try {
                return decode(body, other, bytes);
            } catch (DecodeException second) {
                throw e;
            }
        }
    }

    private Object decode(Response.Body body, Representation representation, byte[] bytes) {
        JsonCodec<Object> codec = body.codec();
        return switch (representation.format()) {
            case BINARY ->
                RawBytes.isFile(Format.BINARY, codec)
                        ? withTypeAndName(Binary.sharing(bytes))
                        : RawBytes.read(codec, bytes);
            case TEXT -> values.text(codec, text(bytes));
            case JSON_LINES, EVENTS -> items(body, Chunks.of(new ByteArrayInputStream(bytes)), null);
            case JSON -> json(codec, bytes);
            case XML -> values.xml(codec, representation.xmlLayout(), type(), bytes);
            case FORM, MULTIPART -> FormReader.read(codec, representation, type(), bytes);
        };
    }

    private Object json(JsonCodec<Object> codec, byte[] bytes) {

        try {
            return values.json(codec, bytes);
        } catch (DecodeException e) {
            if (type().essence().equals("text/plain") && codec.shape().accepts(JsonKind.STRING)) {
                return values.text(codec, text(bytes));
            } else if (values.isLenient() && ValueDecoder.isBareText(codec, text(bytes))) {
                return values.bareText(codec, text(bytes));
            } else if (!type().charset().equals(StandardCharsets.UTF_8)) {
                return values.json(codec, text(bytes).getBytes(StandardCharsets.UTF_8));
            }
            throw e;
        }
    }

    private Object streamed(Response.Body body) {
        return body.format() == Format.BINARY ? withTypeAndName(content()) : items(body, chunksOf(body), reconnection);
    }

    /** The body as it was sent. One of an undeclared status has been read into memory, to see what it fits. */
    private Binary content() {
        if (sent == null) {
            return response.body();
        }
        withinLimit();
        return Binary.sharing(sent().bytes());
    }

    private Feed<ByteBuffer> chunksOf(Response.Body body) {
        String actual = type().essence();
        boolean isOther = body.format() == Format.EVENTS
                ? !actual.equals("text/event-stream") && !actual.equals("text/plain") && !actual.equals("/")
                : actual.equals("text/html");
        if (isOther) {
            RequestPayload.closeQuietly(response.body());
            throw invalid(mismatch(body), new byte[0], null);
        }
        Binary content = content();
        Feed<ByteBuffer> chunks = new Chunks(content::open, () -> RequestPayload.closeQuietly(content));
        return isZipped() ? new GzipMembers().reading(chunks) : chunks;
    }

    private ItemStream<Object> items(Response.Body body, Feed<ByteBuffer> chunks, @Nullable Reconnection policy) {
        Feed<Object> items = new ItemDecoder(operation, body, values, this::invalid, this::refusalInStream)
                .open(chunks, limit, policy);
        return ItemStream.reading(new FeedReader<>(items, this::broken));
    }

    private ApiException refusal(String note) {
        byte[] bytes = bytes();
        DeclaredResponses.Answer answer = responses.find(response.status(), response.headers());
        Response.Body body = answer == null ? null : answer.body();
        Object error = null;
        DecodeException undecodable = null;
        values.expectError();
        try {
            error = body == null || bytes.length == 0 || held().isTooLarge() ? null : decode(body, bytes);
        } catch (DecodeException e) {
            undecodable = redacted(e);
        }
        values.report();
        String excerpt = redaction.excerpt(new String(held().start(), type().charset()));
        String undeclared = response.status() / 100 == 2
                ? ", which the spec does not declare as a success"
                        + (values.isLenient() ? "" : " (" + values.lenientSetting() + " takes it if its body fits)")
                : "";
        ApiException refusal = new ApiException(
                operation.id(),
                answered() + undeclared + note + (excerpt.isEmpty() ? "" : ": " + excerpt),
                response.status(),
                response.headers(),
                cutToLimit(bytes),
                error,
                body == null ? null : body.codec(),
                body == null && response.status() >= 400 ? errorModels : List.of(),
                declared(answer, response.status(), body != null && bytes.length == 0 ? emptyValue(body) : error));
        Stream.ofNullable(undecodable).forEach(refusal::addSuppressed);
        return refusal;
    }

    /** No bytes are no JSON, but they are a text or a file. */
    private @Nullable Object emptyValue(Response.Body body) {
        try {
            return body.format() == Format.TEXT || body.format() == Format.BINARY ? decode(body, new byte[0]) : null;
        } catch (DecodeException e) {
            return null;
        }
    }

    /** A 2xx is never a declared failure, not even by "default", since the server may have done what was asked. */
    private @Nullable DeclaredFailure declared(
            DeclaredResponses.@Nullable Answer answer, int status, @Nullable Object error) {
        return answer == null || answer.isSuccess() || status < 300 || (answer.body() != null && error == null)
                ? null
                : new DeclaredFailure(operation, responses.keyOf(answer), status, error);
    }

    private ApiException refusalInStream(int status, byte[] json) {
        DeclaredResponses.Answer answer = responses.find(status, response.headers());
        Response.Body body = answer == null ? null : answer.body();
        Object error = body == null ? null : new Payload(body.codec().shape(), json).exactValue();
        return new ApiException(
                operation.id(),
                answered() + ", but the stream ended with the error " + status + ": "
                        + redaction.excerpt(new String(json, StandardCharsets.UTF_8)),
                status,
                response.headers(),
                cutToLimit(json),
                error,
                body == null ? null : body.codec(),
                errorModels,
                declared(answer, status, error));
    }

    private InvalidResponseException invalid(String problem, byte[] bytes, @Nullable DecodeException cause) {
        return new InvalidResponseException(
                operation.id(),
                answered() + ", but " + redaction.excerpt(problem, LONGEST_PROBLEM)
                        + (values.foreign().isEmpty() ? "" : "; it sent " + redaction.excerpt(values.foreign()))
                        + values.cure(),
                response.status(),
                response.headers(),
                cutToLimit(bytes),
                cause == null ? null : redacted(cause));
    }

    private DecodeException redacted(DecodeException fault) {
        return redaction.shows(String.valueOf(fault.getMessage()))
                ? new DecodeException(redaction.excerpt(fault.path()), redaction.excerpt(fault.reason()))
                : fault;
    }

    private String answered() {
        return Urls.origin(uri) + " answered " + operation.method() + " " + operation.path() + " with "
                + response.status();
    }

    private String mismatch(Response.Body body) {
        return "the content type is " + response.headers().first("Content-Type").orElse("missing") + " instead of "
                + body.mediaType();
    }

    private Binary withTypeAndName(Binary content) {
        Headers headers = response.headers();
        Binary typed =
                headers.first("Content-Type").map(content::withContentType).orElse(content);
        return headers.first("Content-Disposition")
                .flatMap(FileNames::of)
                .map(typed::withFileName)
                .orElse(typed);
    }

    /** The body, unzipped. Of one that is over the limit, it is only the start. */
    private byte[] bytes() {
        return held().bytes();
    }

    private HeldBody held() {
        try {
            if (held == null) {
                held = isZipped() ? sent().unzipped(limit) : sent();
            }
            return held;
        } catch (IOException e) {
            throw broken(e);
        }
    }

    private HeldBody sent() {
        try {
            if (sent == null) {
                sent = HeldBody.of(response.body(), limit);
            }
            return sent;
        } catch (IOException e) {
            throw broken(e);
        }
    }

    private RuntimeException broken(IOException fault) {
        return TransportFaults.of(operation.id(), uri, fault, "", redaction);
    }

    private Bytes cutToLimit(byte[] bytes) {
        return bytes.length == 0 ? NOTHING : Bytes.of(bytes.length > limit ? Arrays.copyOf(bytes, limit) : bytes);
    }

    private boolean isZipped() {
        return response.headers().first("Content-Encoding").orElse("").equalsIgnoreCase("gzip");
    }

    private String text(byte[] bytes) {
        try {
            return ExactText.of(bytes, type().charset());
        } catch (IllegalArgumentException e) {
            throw new DecodeException("$", String.valueOf(e.getMessage()));
        }
    }

    private MediaType type() {
        return DeclaredResponses.typeOf(response.headers());
    }
}
