package dev.scalaapi.runtime.internal.server.response;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.DecodeException;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.ServerSentEvent;
import dev.scalaapi.runtime.Violation;
import dev.scalaapi.runtime.Watched;
import dev.scalaapi.runtime.internal.contract.ResponseRules;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.values.DecodedValue;
import dev.scalaapi.runtime.internal.http.values.HeaderModels;
import dev.scalaapi.runtime.internal.http.values.PlainText;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.server.exchange.PreparedReply;
import dev.scalaapi.runtime.internal.server.exchange.Statuses;
import dev.scalaapi.runtime.internal.shape.Direction;
import dev.scalaapi.runtime.internal.shape.ObjectShape;
import dev.scalaapi.runtime.internal.shape.Shape;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Lists where one response breaks the spec. The list is for a log, so it has places and rules, and no values. */
public final class ResponseFaults {
    /** These are added after the reply has left us. */
    private static final Pattern ADDED_LATER =
            Pattern.compile("(?i)content-length|transfer-encoding|connection|date|access-control-.*");

    /** Where a message turns from the rule to the value. A kind, as in "got a string", tells nothing. */
    private static final Pattern VALUE = Pattern.compile("(?s), got (?!an? \\w+$|null$).*|(:| for| called) \".*");

    private final List<Operation> variants;
    private final ResponseRules rules;
    private final int mostBytes;

    /** {@code variants} begin with the one that served the request. A file of over {@code mostBytes} is not read. */
    public ResponseFaults(List<Operation> variants, int mostBytes) {
        this.variants = variants;
        this.mostBytes = mostBytes;
        rules = new ResponseRules(
                variants.stream().flatMap(each -> each.responses().stream()).toList());
    }

    public boolean declares(int status) {
        return !rules.declared(status).isEmpty();
    }

    /** The reply has all the headers that will be sent. */
    public List<String> of(PreparedReply reply) {
        int status = reply.status();
        List<Response> declared = rules.declared(status);
        if (status / 100 == 2
                && rules.isSilentOnSuccess()
                && declared.stream().allMatch(each -> each.status().equals("default"))) {
            return List.of();
        } else if (declared.isEmpty()) {
            return List.of("status: " + rules.undeclaredStatus());
        }
        List<String> faults = new ArrayList<>();
        addHeaders(declared.get(0), reply.headers(), faults);
        if (!Statuses.forbidsBody(status) && !rules.mediaTypes(status).isEmpty()) {
            addBody(declared.get(0), reply, faults);
        }
        return faults;
    }

    private void addHeaders(Response response, Headers headers, List<String> faults) {
        for (Response.Header header : response.headers()) {
            if (header.codec() != null) {
                addHeader(header.name(), header.codec().shape(), headers, faults);
            } else if (!headers.contains(header.name())
                    && !ADDED_LATER.matcher(header.name()).matches()) {
                faults.add("header " + header.name() + ": the required header is missing");
            }
        }
        JsonCodec<Object> model = variants.get(0).responseHeaders();
        if (model != null && response.isSuccess()) {
            ObjectShape.of(model).members().forEach(each -> addHeader(each.name(), each.shape(), headers, faults));
        }
    }

    private static void addHeader(String name, Shape shape, Headers headers, List<String> faults) {
        if (headers.contains(name)) {
            faults.addAll(inWords("header " + name, HeaderModels.faultsOf(name, shape, headers.all(name))));
        }
    }

    private void addBody(Response response, PreparedReply reply, List<String> faults) {
        String type = reply.contentType().orElse(null);
        Response.Body body =
                type == null ? null : rules.body(reply.status(), type).orElse(null);
        if (type == null) {
            faults.add("body: it is missing, and the spec declares " + rules.mediaTypes(reply.status()));
        } else if (body == null && !isUntyped(response, reply.status(), type)) {
            faults.add("body: "
                    + rules.undeclaredType(reply.status(), MediaType.parse(type).essence()));
        } else if (body != null && !reply.headers().contains("Content-Encoding")) {
            faults.addAll(inWords("body $", valueFaults(body, type, reply)));
        }
    }

    /** Whether it is a file where the spec takes one of any type, or has a declared type that no codec writes. */
    private boolean isUntyped(Response response, int status, String type) {
        return rules.mediaTypes(status).contains(MediaType.OCTETS)
                || (response.isSuccess()
                        && variants.stream()
                                .flatMap(each -> each.rawTypes().stream())
                                .anyMatch(raw -> MediaType.parse(raw).includes(MediaType.parse(type))));
    }

    private List<Violation> valueFaults(Response.Body body, String type, PreparedReply reply) {
        Binary file = reply.stream();
        if (body.format() != Format.JSON
                && reply.origin() instanceof PreparedReply.Value value
                && value.codec() == body.codec()) {
            return Json.validate(body.codec(), value.value(), Direction.RESPONSE);
        } else if (file != null && (!file.isRepeatable() || file.length().orElse(0) > mostBytes)) {
            return List.of();
        }
        return switch (body.format()) {
            case JSON, XML -> ResponseRules.faultsOf(body, type, reply.body().sharedBytes());
            case TEXT -> textFaults(body.codec(), reply.bodyText());
            case FORM, MULTIPART, BINARY, JSON_LINES, EVENTS -> List.of();
        };
    }

    private static List<Violation> textFaults(JsonCodec<Object> codec, String text) {
        try {
            return Json.validate(codec, PlainText.parse(codec, text), Direction.RESPONSE);
        } catch (DecodeException e) {
            return List.of(new Violation(e.path(), e.reason()));
        }
    }

    /** For one item of a stream, as the handler gives it. */
    public static List<String> ofItem(Shape shape, Object item, long index) {
        List<Violation> faults;
        try {
            Object data = item instanceof ServerSentEvent<?> event
                    ? event.data()
                    : item instanceof Watched<?> change ? change.getObject() : item;
            faults = DecodedValue.json(shape, Json.write(shape, data, Direction.RESPONSE), Direction.RESPONSE)
                    .faults();
        } catch (DecodeException passedOn) {
            faults = List.of(new Violation(passedOn.path(), passedOn.reason()));
        }
        return inWords("body $[" + index + "]", faults);
    }

    private static List<String> inWords(String place, List<Violation> faults) {
        return faults.stream()
                .map(fault -> place + fault.path().substring(1) + ": "
                        + VALUE.matcher(fault.message()).replaceFirst(""))
                .toList();
    }
}
