package dev.scalaapi.runtime.internal.contract;

import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.internal.json.Direction;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What the spec demands of an operation's answer. */
record ContractRules(Operation operation, boolean successOnly) {
    boolean readsBody(int status, String contentType) {
        return body(status, contentType)
                .filter(body -> body.format() == Format.JSON)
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
                .flatMap(each -> Stream.ofNullable(each.body()))
                .map(Response.Body::mediaType)
                .toList();
        if (mediaTypes.isEmpty() || operation.method().equals("HEAD") || status == 204 || status == 304) {
            return List.of();
        }
        return body(status, contentType)
                .map(body -> body.format() == Format.JSON ? jsonFaults(body.codec(), bytes) : List.<String>of())
                .orElse(List.of("the content type is \"" + contentType + "\", and the spec declares " + mediaTypes));
    }

    private static List<String> jsonFaults(JsonCodec<Object> codec, byte[] json) {
        try {
            return Json.validate(codec, Json.read(codec, json, true), Direction.RESPONSE).stream()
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
                .flatMap(response -> Stream.ofNullable(response.body()))
                .filter(body -> covers(essence(body.mediaType()), essence(contentType)))
                .findFirst();
    }

    private static boolean covers(String range, String mediaType) {
        int star = range.indexOf('*');
        return star < 0 ? range.equals(mediaType) : mediaType.startsWith(range.substring(0, star));
    }

    private static String essence(String mediaType) {
        return mediaType.replaceFirst("(?s);.*", "").strip().toLowerCase(Locale.ROOT);
    }
}
