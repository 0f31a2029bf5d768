package dev.scalaapi.runtime.internal.client;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Bytes;
import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.client.ApiException;
import dev.scalaapi.runtime.client.ClientResponse;
import dev.scalaapi.runtime.client.InvalidResponseException;
import dev.scalaapi.runtime.internal.http.ItemReader;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.PlainText;
import dev.scalaapi.runtime.internal.json.ConstrainedCodec;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.JsonKind;
import dev.scalaapi.runtime.internal.json.StreamCodec;
import dev.scalaapi.runtime.internal.json.UnionMachinery;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Response;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Turns the last response of a call into its outcome, or into the exception that says why there is none. */
final class ResponseReader {
    private static final Bytes NOTHING = Bytes.of(new byte[0]);

    private final Plan plan;
    private final URI uri;
    private final ClientResponse response;
    private final Redaction redaction;
    private final int limit;

    ResponseReader(Plan plan, URI uri, ClientResponse response, Redaction redaction) {
        this.plan = plan;
        this.uri = uri;
        this.response = response;
        this.redaction = redaction;
        this.limit = plan.limits().maxResponseBytes();
    }

    /** {@code note} is added to the message if the status is not a success. */
    Outcome read(String note) {
        Answers.Answer answer = plan.answers().success(response.status(), response.headers());
        if (answer == null) {
            throw refusal(note);
        }
        Response.Body body = answer.body();
        Object value = null;
        if (body == null) {
            Payload.giveUp(response.body());
        } else {
            value = answer.streams() ? streamed(body) : whole(body);
        }
        UnionMachinery<Object> union = plan.operation().result();
        if (union == null) {
            return new Outcome(response.status(), response.headers(), value, body == null ? null : body.codec());
        }
        Object branch = union.choices().get(answer.index()).wrap().apply(value == null ? "" : value);
        return new Outcome(response.status(), response.headers(), branch, union);
    }

    private Object whole(Response.Body body) {
        byte[] bytes = bytes();
        if (bytes.length > limit) {
            throw invalid(
                    "the body is larger than the limit of " + limit + " bytes; see ClientConfig.withMaxResponseBytes",
                    bytes,
                    null);
        }
        try {
            return decode(body, bytes);
        } catch (DecodeException e) {
            String problem = bytes.length == 0 ? "the body is empty" : "the body does not decode: " + e.getMessage();
            boolean mistyped = bytes.length > 0 && body.format() == Format.JSON && !type().isJson();
            throw invalid(mistyped ? mismatch(body) + ", and " + problem : problem, bytes, e);
        }
    }

    /** Many servers label JSON wrongly, so the declared format is tried whatever the content type. */
    private Object decode(Response.Body body, byte[] bytes) {
        JsonCodec<Object> codec = body.codec();
        return switch (body.format()) {
            case BINARY -> described(Binary.of(bytes));
            case TEXT -> PlainText.parse(codec, text(bytes));
            case JSON_LINES, EVENTS -> items(body, Binary.of(bytes), false);
            case JSON, FORM, MULTIPART -> json(codec, bytes);
        };
    }

    private Object json(JsonCodec<Object> codec, byte[] bytes) {
        if (bytes.length == 0 && codec.accepts(JsonKind.NULL)) {
            return Json.read(codec, "null");
        }
        try {
            return Json.read(codec, bytes);
        } catch (DecodeException e) {
            if (type().essence().equals("text/plain") && codec.accepts(JsonKind.STRING)) {
                return PlainText.parse(codec, text(bytes));
            } else if (!type().charset().equals(StandardCharsets.UTF_8)) {
                return Json.read(codec, text(bytes));
            }
            throw e;
        }
    }

    private Object streamed(Response.Body body) {
        if (body.format() == Format.BINARY) {
            return described(response.body());
        }
        String actual = type().essence();
        boolean isOther = body.format() == Format.EVENTS
                ? !actual.equals("text/event-stream") && !actual.equals("text/plain") && !actual.equals("/")
                : actual.equals("text/html");
        if (isOther) {
            Payload.giveUp(response.body());
            throw invalid(mismatch(body), new byte[0], null);
        }
        return items(body, response.body(), true);
    }

    private ItemStream<Object> items(Response.Body body, Binary content, boolean mayBeZipped) {
        JsonCodec<?> codec = ConstrainedCodec.bare(body.codec());
        JsonCodec<?> item = ((StreamCodec<?>) codec).item();
        ArrivingItems items = new ArrivingItems(
                () -> {
                    InputStream in = mayBeZipped ? unzipped(content.open()) : content.open();
                    return body.format() == Format.EVENTS
                            ? ItemReader.events(in, limit, item)
                            : ItemReader.lines(in, limit, item);
                },
                content,
                fault -> fault instanceof DecodeException decoding
                        ? invalid("the stream does not decode: " + fault.getMessage(), new byte[0], decoding)
                        : Faults.of(plan.operation().id(), uri, fault, "", redaction));
        return ItemStream.of(items, items::close);
    }

    private ApiException refusal(String note) {
        byte[] bytes = bytes();
        Answers.Answer answer = plan.answers().find(response.status(), response.headers());
        Response.Body body = answer == null ? null : answer.body();
        Object error = null;
        DecodeException undecodable = null;
        try {
            error = body == null || bytes.length == 0 ? null : decode(body, bytes);
        } catch (DecodeException e) {
            undecodable = redacted(e);
        }
        String excerpt = redaction.excerpt(text(bytes));
        String undeclared = response.status() / 100 == 2 ? ", which the spec does not declare as a success" : "";
        ApiException refusal = new ApiException(
                plan.operation().id(),
                answered() + undeclared + note + (excerpt.isEmpty() ? "" : ": " + excerpt),
                response.status(),
                response.headers(),
                kept(bytes),
                error,
                body == null ? null : body.codec());
        Stream.ofNullable(undecodable).forEach(refusal::addSuppressed);
        return refusal;
    }

    private InvalidResponseException invalid(String problem, byte[] bytes, @Nullable DecodeException cause) {
        return new InvalidResponseException(
                plan.operation().id(),
                answered() + ", but " + redaction.excerpt(problem),
                response.status(),
                response.headers(),
                kept(bytes),
                cause == null ? null : redacted(cause));
    }

    private DecodeException redacted(DecodeException fault) {
        return redaction.shows(String.valueOf(fault.getMessage()))
                ? new DecodeException(redaction.excerpt(fault.path()), redaction.excerpt(fault.reason()))
                : fault;
    }

    private String answered() {
        return Urls.origin(uri) + " answered " + plan.operation().method() + " "
                + plan.operation().path() + " with " + response.status();
    }

    private String mismatch(Response.Body body) {
        return "the content type is " + response.headers().first("Content-Type").orElse("missing") + " instead of "
                + body.mediaType();
    }

    private Binary described(Binary content) {
        Headers headers = response.headers();
        Binary typed =
                headers.first("Content-Type").map(content::withContentType).orElse(content);
        return headers.first("Content-Disposition")
                .flatMap(FileNames::of)
                .map(typed::withFileName)
                .orElse(typed);
    }

    /** One byte more than the limit if the body is longer. */
    private byte[] bytes() {
        Binary body = response.body();
        if (body.isRepeatable() && !isZipped()) {
            return body.bytes();
        }
        try (InputStream raw = body.open();
                InputStream in = body.length().orElse(1) == 0 ? raw : unzipped(raw)) {
            return in.readNBytes(limit + 1);
        } catch (IOException e) {
            throw Faults.of(plan.operation().id(), uri, e, "", redaction);
        }
    }

    private Bytes kept(byte[] bytes) {
        return bytes.length == 0 ? NOTHING : Bytes.of(bytes.length > limit ? Arrays.copyOf(bytes, limit) : bytes);
    }

    private InputStream unzipped(InputStream in) throws IOException {
        return isZipped() ? new GZIPInputStream(in) : in;
    }

    private boolean isZipped() {
        return response.headers().first("Content-Encoding").orElse("").equalsIgnoreCase("gzip");
    }

    private String text(byte[] bytes) {
        return new String(bytes, type().charset());
    }

    private MediaType type() {
        return MediaType.parse(response.headers().first("Content-Type").orElse(""));
    }
}
