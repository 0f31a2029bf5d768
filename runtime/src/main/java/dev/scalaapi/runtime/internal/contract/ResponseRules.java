package dev.scalaapi.runtime.internal.contract;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.values.DecodedValue;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.xml.XmlBody;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What an operation's responses demand, whether a contract test asks or the server itself. */
public record ResponseRules(List<Response> responses) {
    /** The responses with this exact status, else with its range, else the default ones. */
    public List<Response> declared(int status) {
        return Stream.of(Integer.toString(status), status / 100 + "XX", "default")
                .map(key -> responses.stream()
                        .filter(each -> each.status().equalsIgnoreCase(key))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    public boolean isSilentOnSuccess() {
        return responses.stream().noneMatch(Response::isSuccess);
    }

    public String undeclaredStatus() {
        return "the spec declares only "
                + responses.stream().map(Response::status).distinct().toList();
    }

    /** None if the spec says nothing of a body for this status. */
    public List<String> mediaTypes(int status) {
        return bodies(status).map(Response.Body::mediaType).distinct().toList();
    }

    public String undeclaredType(int status, String contentType) {
        return "the content type is \"" + contentType + "\", and the spec declares " + mediaTypes(status);
    }

    /** The body that describes this type most closely, with just that representation. */
    public Optional<Response.Body> body(int status, String contentType) {
        MediaType actual = MediaType.parse(contentType);
        return bodies(status)
                .filter(body -> MediaType.parse(body.mediaType()).includes(actual))
                .max(Comparator.comparingInt(
                        body -> MediaType.parse(body.mediaType()).fit(actual)));
    }

    /** For a body of JSON or XML. */
    public static List<Violation> faultsOf(Response.Body body, String contentType, byte[] bytes) {
        JsonCodec<Object> codec = body.codec();
        if (body.format() == Format.JSON) {
            return DecodedValue.json(codec, bytes, Direction.RESPONSE).faults();
        }
        try {
            Object value = XmlBody.parse(
                            codec,
                            body.representations().get(0).xmlLayout(),
                            bytes,
                            MediaType.parse(contentType).parameters().get("charset"),
                            Direction.RESPONSE)
                    .value(Strictness.SERVER);
            return Json.validate(codec, value, Direction.RESPONSE);
        } catch (DecodeException e) {
            return List.of(new Violation(e.path(), e.reason()));
        }
    }

    /** One for each representation. */
    private Stream<Response.Body> bodies(int status) {
        return declared(status).stream()
                .flatMap(response -> Stream.ofNullable(response.body()))
                .flatMap(body -> body.representations().stream()
                        .map(each -> new Response.Body(each.format(), each.mediaType(), body.codec(), List.of(each))));
    }
}
