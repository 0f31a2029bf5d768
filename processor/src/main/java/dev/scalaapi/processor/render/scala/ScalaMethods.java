package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.methods.ClientMethod;
import dev.scalaapi.processor.methods.ClientOperation;
import dev.scalaapi.processor.methods.ClientOperation.Input;
import dev.scalaapi.processor.model.Argument;
import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Parameter;
import dev.scalaapi.processor.model.Parameter.In;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.paging.PagingData;
import dev.scalaapi.processor.render.DocText;
import dev.scalaapi.processor.render.OperationDocs;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The methods of one operation in a Scala client. */
final class ScalaMethods {
    static final String RUNTIME = "dev.scalaapi.runtime.client.";

    private static final int LONGEST_SIGNATURE = 96;

    private final Tag tag;
    private final ClientOperation offered;
    private final Operation operation;
    private final ScalaScope scope;
    private final List<ClientData.Param> params;
    private final String bodyType;
    private final String responseType;
    private final String future;
    private final String client;
    private final String descriptor;

    /** What a kind of method gives, and what it calls on the runtime's client with arguments or a request object. */
    private record Call(String resultType, String positional, String withRequest) {}

    /** {@code body} is the scope of the client's class. */
    ScalaMethods(ScalaScope body, Tag tag, ClientOperation offered) {
        List<String> locals =
                offered.inputs().stream().map(input -> input.name().plain()).toList();
        this.tag = tag;
        this.offered = offered;
        operation = offered.operation();
        scope = body.with(locals);
        params = offered.inputs().stream().map(this::param).toList();
        bodyType = scope.typeOrUnit(operation.result());
        responseType = responseOf(bodyType);
        future = scope.name("scala.concurrent.Future");
        client = locals.contains("client") ? "this.client" : "client";
        descriptor = scope.generated("internal", scope.context().tableName(tag)) + "."
                + offered.name().scala();
    }

    String responseOf(String body) {
        ModelId headers = operation.responseHeaders();
        return headers == null
                ? scope.name(RUNTIME + "ApiResponse") + "[" + body + "]"
                : scope.name(RUNTIME + "ApiResponseWithHeaders") + "[" + body + ", " + scope.model(headers) + "]";
    }

    String failureType() {
        return FailureFiles.typeOf(scope, tag, operation);
    }

    String failureOr(String body) {
        return scope.name("scala.Either") + "[" + failureType() + ", " + body + "]";
    }

    /** The runtime's class of this name, for the operation's items and pages. */
    String paged(String className) {
        String types = offered.pagerTypes().stream().map(scope::type).collect(Collectors.joining(", "));
        return scope.name(RUNTIME + className) + "[" + types + "]";
    }

    List<String> docOf(ClientMethod method, List<String> plainDoc) {
        return method.isPlain() ? plainDoc : scope.docLines(remarkOn(method));
    }

    private Call callOf(ClientMethod method) {
        return switch (method.kind()) {
            case PLAIN -> new Call(future + "[" + bodyType + "]", "call", "send");
            case WITH_RESPONSE -> new Call(future + "[" + responseType + "]", "callWithResponse", "sendWithResponse");
            case ALL -> new Call(paged("ScalaPager"), "pager", "pagerFor");
            case PAGES -> throw new IllegalArgumentException("only an effect's client has " + method.name());
            case OR_FAILURE -> {
                String view = "orFailure(" + failureType() + ").";
                yield new Call(future + "[" + failureOr(bodyType) + "]", view + "call", view + "send");
            }
        };
    }

    ClientData.OfOperation data() {
        boolean isPositional = ClientOperation.fitInSignature(offered.inputs());
        ClientData.RequestObject request = requestObject(isPositional);
        List<String> docLines = docLines();
        List<ClientData.Method> methods = new ArrayList<>();
        if (isPositional) {
            String arguments =
                    params.stream().map(each -> ", " + each.paramName()).collect(Collectors.joining());
            Function<Call, String> body = call -> client + "." + call.positional() + "(" + descriptor + arguments + ")";
            offered.futureMethods().forEach(each -> methods.add(define(each, docLines, "", body)));
        }
        if (request != null) {
            String arguments = ", request, " + request.codec();
            Function<Call, String> body = call -> "client." + call.withRequest() + "(" + descriptor + arguments + ")";
            offered.futureMethods()
                    .forEach(each -> methods.add(define(each, request.docLines(), request.dataType(), body)));
        }
        ClientMethod withResponse = offered.method(ClientMethod.Kind.WITH_RESPONSE);
        return new ClientData.OfOperation(
                offered.name().scala(),
                operation.id(),
                withResponse.name().scala(),
                scope.context().doc(remarkOn(withResponse)),
                operation.method(),
                operation.path(),
                operation.summary(),
                operation.meta().description(),
                docLines,
                operation.meta().deprecated(),
                future,
                bodyType,
                responseType,
                client,
                descriptor,
                params,
                isPositional,
                isLong(),
                request,
                methods,
                scope.context().paging().of(operation).map(PagingData::of).orElse(null),
                operation.meta().extensions());
    }

    private ClientData.Method define(
            ClientMethod method, List<String> plainDoc, String requestType, Function<Call, String> body) {
        Call call = callOf(method);
        List<String> doc = docOf(method, plainDoc);
        return new ClientData.Method(method.name().scala(), doc, requestType, call.resultType(), body.apply(call));
    }

    private String remarkOn(ClientMethod method) {
        return ("As `" + offered.name().plain() + "`, " + method.difference() + ".\n\n" + method.details()).strip();
    }

    private boolean isLong() {
        int length = offered.name().plain().length() + responseType.length();
        for (ClientData.Param param : params) {
            String punctuation = param.required() ? ": , " : ":  = None, ";
            length += (param.paramName() + param.dataType() + punctuation).length();
        }
        return !params.isEmpty() && length > LONGEST_SIGNATURE;
    }

    private ClientData.@Nullable RequestObject requestObject(boolean isOverload) {
        ModelId id = operation.arguments();
        if (id == null) {
            return null;
        }
        Type model = new Type.Ref(id);
        String doc = isOverload ? OperationDocs.brief(operation) : OperationDocs.full(operation);
        return new ClientData.RequestObject(scope.type(model), scope.codec(model), scope.docLines(doc));
    }

    private ClientData.Param param(Input input) {
        Argument argument = input.argument();
        Parameter parameter = argument.parameter();
        In in = parameter == null ? null : parameter.in();
        return new ClientData.Param(
                input.name().scala(),
                argument.name(),
                scope.type(argument.type(), !argument.required()),
                argument.required(),
                argument.required() ? "" : scope.name("scala.None"),
                argument.meta().description(),
                argument.meta().deprecated(),
                in == In.PATH,
                in == In.QUERY,
                in == In.HEADER,
                in == In.COOKIE,
                in == In.FORM,
                in == null,
                argument.meta().extensions());
    }

    private List<String> docLines() {
        Map<String, List<String>> tags = new LinkedHashMap<>();
        for (Input input : offered.inputs()) {
            tags.put(input.name().plain(), scope.docLines(OperationDocs.of(input.argument())));
        }
        return DocText.withParams(scope.docLines(OperationDocs.full(operation)), tags);
    }
}
