package dev.scalaapi.runtime.internal.contract;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.json.io.Strictness;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.xml.XmlBody;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the spec demands of an operation's answer. */
record ContractRules(Operation operation, boolean successOnly) {
    boolean readsBody(int status, String contentType) {
        return body(status, contentType)
                .filter(body -> body.format() == Format.JSON || body.format() == Format.XML)
                .isPresent();
    }

    List<String> faults(int status, String contentType, byte[] bytes) {
        List<Response> declared = declared(status);
        boolean silentOnSuccess = operation.responses().stream().noneMatch(Response::isSuccess);
        if (declared.isEmpty()) {
            return silentOnSuccess && status / 100 == 2
                    ? List.of()
                    : List.of("the spec declares only "
                            + operation.responses().stream()
                                    .map(Response::status)
                                    .distinct()
                                    .toList());
        }
        Response first = declared.get(0);
        boolean catchAll = first.status().equals("default");
        boolean success = catchAll ? status / 100 == 2 && (first.isSuccess() || silentOnSuccess) : first.isSuccess();
        if (!success && (successOnly || (catchAll && status >= 500))) {
            return List.of("a valid request failed");
        } else if (catchAll && success && !first.isSuccess()) {
            return List.of();
        }
        List<String> mediaTypes = declared.stream()
                .flatMap(ContractRules::bodiesOf)
                .map(Response.Body::mediaType)
                .toList();
        if (mediaTypes.isEmpty() || operation.method().equals("HEAD") || status == 204 || status == 304) {
            return List.of();
        }
        return body(status, contentType)
                .map(body -> readsBody(status, contentType) ? valueFaults(body, contentType, bytes) : List.<String>of())
                .orElse(List.of("the content type is \"" + contentType + "\", and the spec declares " + mediaTypes));
    }

    private static List<String> valueFaults(Response.Body body, String contentType, byte[] bytes) {
        JsonCodec<Object> codec = body.codec();
        try {
            Object value = body.format() == Format.JSON
                    ? Json.read(codec, bytes, Strictness.SERVER)
                    : XmlBody.parse(
                                    codec,
                                    body.representations().get(0).xmlLayout(),
                                    bytes,
                                    MediaType.parse(contentType).parameters().get("charset"),
                                    Direction.RESPONSE)
                            .value(Strictness.SERVER);
            return Json.validate(codec, value, Direction.RESPONSE).stream()
                    .map(Violation::toString)
                    .toList();
        } catch (DecodeException e) {
            return List.of(e.path() + ": " + e.reason());
        }
    }

    /** The responses with this exact status, else with its range, else the default ones. */
    private List<Response> declared(int status) {
        return Stream.of(Integer.toString(status), status / 100 + "XX", "default")
                .map(key -> operation.responses().stream()
                        .filter(each -> each.status().equalsIgnoreCase(key))
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private Optional<Response.Body> body(int status, String contentType) {
        return declared(status).stream()
                .flatMap(ContractRules::bodiesOf)
                .filter(body -> MediaType.parse(body.mediaType()).includes(MediaType.parse(contentType)))
                .min(Comparator.comparing(body -> body.mediaType().contains("*")));
    }

    /** One for each representation. */
    private static Stream<Response.Body> bodiesOf(Response response) {
        return Stream.ofNullable(response.body())
                .flatMap(body -> body.representations().stream()
                        .map(each -> new Response.Body(each.format(), each.mediaType(), body.codec(), List.of(each))));
    }
}
