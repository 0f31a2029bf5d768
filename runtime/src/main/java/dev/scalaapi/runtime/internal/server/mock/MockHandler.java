package dev.scalaapi.runtime.internal.server.mock;

import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.Headers;
import dev.scalaapi.runtime.ItemStream;
import dev.scalaapi.runtime.JsonCodec;
import dev.scalaapi.runtime.internal.http.MediaType;
import dev.scalaapi.runtime.internal.http.values.HeaderModels;
import dev.scalaapi.runtime.internal.json.Json;
import dev.scalaapi.runtime.internal.server.exchange.ActiveRequest;
import dev.scalaapi.runtime.internal.server.exchange.PreparedReply;
import dev.scalaapi.runtime.internal.server.response.ResponseBodyWriter;
import dev.scalaapi.runtime.internal.server.response.ResultWriter;
import dev.scalaapi.runtime.internal.shape.UnionShape;
import dev.scalaapi.runtime.internal.text.JsonPaths;
import dev.scalaapi.runtime.server.ErrorReply;
import dev.scalaapi.runtime.support.Argument;
import dev.scalaapi.runtime.support.Call;
import dev.scalaapi.runtime.support.Format;
import dev.scalaapi.runtime.support.Operation;
import dev.scalaapi.runtime.support.Paging;
import dev.scalaapi.runtime.support.Response;
import dev.scalaapi.runtime.support.RouteTable;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.json4s.JValue;
import org.jspecify.annotations.Nullable;
import scala.Option;

/** Answers an operation from the examples that were chosen when the code was generated. */
public final class MockHandler implements RouteTable.Handler {
    /** A made-up value in one of these would break the response. */
    private static final Pattern PROTOCOL_HEADER =
            Pattern.compile("content-(type|length|encoding)|connection|upgrade|trailer|access-control-.*");

    private final Operation operation;
    private final MockAnswers answers;
    private final @Nullable Response usual;

    public MockHandler(Operation operation, MockAnswers answers) {
        this.operation = operation;
        this.answers = answers;
        usual = operation.responses().stream()
                .filter(Response::isSuccess)
                .findFirst()
                .orElse(null);
    }

    @Override
    public @Nullable Object call(Call call) {
        for (int i = 0; i < operation.arguments().size(); i++) {
            // The items of a stream are validated as they are read.
            if (argument(call, i) instanceof ItemStream<?> items) {
                items.foreach(item -> {});
            }
        }
        call.context().addResponseHeader("Vary", "Prefer");
        Preference preference = Preference.of(call.context().headers());
        if (preference.code() != null || preference.example() != null) {
            throw new ErrorReply(preferred(preference, call));
        }
        Headers headers = headers();
        Object body = scala.runtime.BoxedUnit.UNIT;
        if (usual != null && usual.body() != null) {
            TailoredBody tailored = tailored(usual, 200, call);
            Paging paging = operation.paging();
            if (paging != null && paging.success() == 0) {
                Object position = paging.argument() < 0 ? null : argument(call, paging.argument());
                headers = new MockPages(operation, call.context(), position, tailored, headers).turn();
            }
            body = labelled(usual.body(), tailored.value());
        }
        headers.forEach(call.context()::addResponseHeader);
        JsonCodec<Object> union = operation.result();
        return union == null
                ? body
                : UnionShape.of(union).branches().get(0).wrap().apply(body);
    }

    public Operation operation() {
        return operation;
    }

    MockAnswers answers() {
        return answers;
    }

    private PreparedReply preferred(Preference preference, Call call) {
        String code = preference.code();
        String name = preference.example();
        Response response = code == null ? havingExample(Objects.requireNonNull(name)) : declaredFor(code);
        int status = code == null ? ResultWriter.statusOf(operation, response) : Integer.parseInt(code);
        String example = name == null ? null : example(response, name);
        if (response.isSuccess()) {
            headers().forEach(call.context()::addResponseHeader);
        }
        Response.Body body = response.body();
        if (body == null) {
            return PreparedReply.empty(status);
        } else if (example == null) {
            return new ResponseBodyWriter(body).negotiable(status, fitted(response, status, call));
        } else if (body.format() != Format.JSON) {
            return new ResponseBodyWriter(body).negotiable(status, labelled(body, Json.read(body.codec(), example)));
        }
        // As the spec has it, even if it does not fit the schema.
        String type = MediaType.toSend(Format.JSON, List.of(body.mediaType()));
        return PreparedReply.of(status, type, example.getBytes(StandardCharsets.UTF_8));
    }

    private Response declaredFor(String code) {
        if (!code.matches("[2-5]\\d\\d")) {
            throw ErrorReply.problem(400, "The preferred code must be a status from 200 to 599.");
        }
        Response response = ResultWriter.declaredFor(operation, Integer.parseInt(code));
        if (response == null) {
            String declared = operation.responses().stream()
                    .map(Response::status)
                    .distinct()
                    .collect(Collectors.joining(", "));
            throw ErrorReply.problem(404, "The spec gives this operation no " + code + ". It has " + declared + ".");
        }
        return response;
    }

    private Response havingExample(String name) {
        return operation.responses().stream()
                .min(Comparator.comparing(
                                (Response each) -> !answers.of(each.status()).containsKey(name))
                        .thenComparing(each -> !each.isSuccess()))
                .orElseGet(() -> Response.success("200"));
    }

    private String example(Response response, String name) {
        String json = answers.of(response.status()).get(name);
        if (json == null) {
            List<String> names = answers.of(response.status()).keySet().stream()
                    .filter(each -> !each.equals(MockAnswers.USUAL))
                    .toList();
            throw ErrorReply.problem(
                    404,
                    "The response " + response.status() + " has no example " + JsonPaths.quote(name) + ". It has "
                            + (names.isEmpty() ? "none with a name" : String.join(", ", names)) + ".");
        }
        return json;
    }

    private Object fitted(Response response, int status, Call call) {
        return labelled(
                Objects.requireNonNull(response.body()),
                tailored(response, status, call).value());
    }

    /** The usual body of a response, changed to agree with the request's path, query and body. */
    private TailoredBody tailored(Response response, int status, Call call) {
        Response.Body declared = Objects.requireNonNull(response.body());
        String json = response.equals(usual)
                ? answers.body
                : answers.of(response.status()).get(MockAnswers.USUAL);
        TailoredBody body = new TailoredBody(declared.codec(), Objects.requireNonNull(json, "the mock has no body"));
        if (!response.isSuccess()) {
            body.reportStatus(status);
            return body;
        }
        followParameters(body, call, parameter -> true);
        JValue posted = PostedValue.of(operation, index -> argument(call, index));
        if (posted != null) {
            body.echo(posted);
            // A body may rename what the path names, but it cannot give that another id.
            followParameters(
                    body,
                    call,
                    parameter -> parameter.in() == Argument.In.PATH
                            && parameter.name().matches("(?i).*id"));
        }
        return body;
    }

    private void followParameters(TailoredBody body, Call call, Predicate<Argument> counts) {
        for (int i = 0; i < operation.arguments().size(); i++) {
            Argument parameter = operation.arguments().get(i);
            Object value = counts.test(parameter) ? argument(call, i) : null;
            if (value != null && parameter.in() == Argument.In.QUERY && wasSent(parameter, call) && !isCursor(i)) {
                body.filter(parameter.name(), Json.toTree(parameter.codec(), value));
            } else if (value != null && parameter.in() == Argument.In.PATH && endsPath(parameter)) {
                body.identify(fieldOf(parameter), Json.toTree(parameter.codec(), value));
            } else if (value != null && parameter.in() == Argument.In.PATH) {
                body.belongTo(fieldOf(parameter), Json.toTree(parameter.codec(), value));
            }
        }
    }

    private boolean isCursor(int argumentIndex) {
        Paging paging = operation.paging();
        return paging != null && paging.kind() == Paging.Kind.CURSOR && paging.argument() == argumentIndex;
    }

    private @Nullable Object argument(Call call, int index) {
        Argument declared = operation.arguments().get(index);
        Object value = call.get(index);
        if (!declared.isRequired() && declared.defaultJson() == null && value instanceof Option<?> option) {
            return option.isEmpty() ? null : option.get();
        }
        return value;
    }

    /** Only what the client sent filters the spec's example, and not a parameter's default. */
    private static boolean wasSent(Argument parameter, Call call) {
        return parameter.defaultJson() == null
                || (call.context() instanceof ActiveRequest request
                        && !request.queryPairs().named(parameter.name()).isEmpty());
    }

    private boolean endsPath(Argument parameter) {
        return operation.path().matches(".*\\{" + Pattern.quote(parameter.name()) + "(\\+|=[^{}]*)?}[^/{]*/?");
    }

    /** A gateway numbers the resource names of paths that would look alike: {@code name_1}. */
    private static String fieldOf(Argument parameter) {
        return parameter.resourceName() == null
                ? parameter.name()
                : parameter.name().replaceFirst("=.*|_\\d+$", "");
    }

    /** Bytes would go out as application/octet-stream, which a range such as {@code image/*} does not hold. */
    private Object labelled(Response.Body declared, Object body) {
        if (body instanceof ItemStream<?> items) {
            return MockItems.of(operation, declared, items);
        }
        String range = declared.mediaType();
        return body instanceof Binary bytes && range.matches("(?!application/)\\w+/\\*")
                ? bytes.withContentType(range.replace("*", "example"))
                : body;
    }

    private Headers headers() {
        JsonCodec<Object> model = operation.responseHeaders();
        if (model == null || answers.headers == null) {
            return Headers.empty();
        }
        Headers headers = HeaderModels.write(model, Json.read(model, answers.headers));
        for (String name : headers.toMap().keySet()) {
            headers = PROTOCOL_HEADER.matcher(name).matches() ? headers.removed(name) : headers;
        }
        return headers;
    }
}
