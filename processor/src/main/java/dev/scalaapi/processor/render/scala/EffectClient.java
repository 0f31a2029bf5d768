package dev.scalaapi.processor.render.scala;

import dev.scalaapi.processor.methods.ClientMethod;
import dev.scalaapi.processor.methods.ClientMethod.Kind;
import dev.scalaapi.processor.methods.ClientOperation;
import dev.scalaapi.processor.methods.ClientOperation.Input;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.model.UnionModel;
import dev.scalaapi.processor.names.MemberName;
import dev.scalaapi.processor.render.OperationDocs;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Renders the client of a tag in the types of an effect. {@link ScalaMethods} gives all that is the same with futures. */
public final class EffectClient {
    private static final int WIDEST_SIGNATURE = 110;

    /**
     * The data of the template "effectApi".
     *
     * @param typeParameters of the class; {@code boundTypeParameters} are those of a factory. All three may be empty
     * @param clientType the runtime's client
     */
    public record Data(
            String classname,
            List<String> docLines,
            String suppression,
            String typeParameters,
            String boundTypeParameters,
            String typeArguments,
            String clientType,
            String configType,
            String string,
            String table,
            ClientData.Copy withConfig,
            List<Method> methods) {}

    /** One {@code def}. Each parameter has its type and default, and if {@code isWide} a line of its own. */
    public record Method(
            String name,
            List<String> docLines,
            boolean isDeprecated,
            List<String> parameters,
            boolean isWide,
            String resultType,
            String expression) {}

    /**
     * One way to pass an operation's arguments: what a method declares, and what it hands to the runtime.
     *
     * @param takesDefaults only one overload of a name may
     */
    private record Passing(
            String client, List<String> doc, List<String> parameters, List<String> arguments, boolean takesDefaults) {}

    /** What a kind of method gives, and the start of its call on the runtime's client. */
    private record Call(String resultType, String opening) {}

    private final Effect effect;
    private final ClientOperation offered;
    private final Operation operation;
    private final ScalaMethods shared;
    private final ClientData.OfOperation plain;
    private final RenderContext context;
    private final ScalaScope scope;
    private final String contentType;
    private final String contentLength;
    private final String from;

    private EffectClient(Effect effect, ScalaScope body, Tag tag, ClientOperation offered) {
        this.effect = effect;
        this.offered = offered;
        operation = offered.operation();
        context = body.context();
        List<MemberName> inputs = offered.inputs().stream().map(Input::name).toList();
        contentType = MemberName.avoiding("contentType", inputs);
        contentLength = MemberName.avoiding("contentLength", inputs);
        from = MemberName.avoiding("from", inputs);
        ScalaScope method = body.with(List.of(contentType, contentLength, from));
        shared = new ScalaMethods(method, tag, offered);
        plain = shared.data();
        scope = method.with(inputs.stream().map(MemberName::plain).toList());
    }

    public static OutputFile render(ScalaFiles files, ScalaScope file, Effect effect, Tag tag) {
        RenderContext context = files.context();
        String name = context.clientName(tag);
        List<ClientOperation> operations = context.clientOperations(tag);
        List<String> members = new ArrayList<>(List.of("client", "request", "apply", "baseUrl", "config"));
        operations.forEach(each -> members.add(each.name().plain()));
        ScalaScope body = file.with(members);
        String configType = body.name(ScalaMethods.RUNTIME + "ClientConfig");
        String bound = effect.boundTypeParameters(body);
        String clientType = effect.runtime(body, "Client");
        String table = body.generated("internal", context.tableName(tag));
        List<Method> methods = operations.stream()
                .flatMap(each -> new EffectClient(effect, body, tag, each).methods().stream())
                .toList();
        ClientData.Copy copy = new ClientData.Copy(
                context.names().operations().furtherMethod(tag, "withConfig").scala(),
                configType,
                file.docLines(OperationDocs.WITH_CONFIG));
        Data data = new Data(
                name,
                file.docLines(OperationDocs.of(tag)),
                body.suppression(),
                effect.typeParameters(),
                bound,
                effect.typeArguments(),
                clientType,
                configType,
                body.name("java.lang.String"),
                table,
                copy,
                methods);
        return files.render(file, name, "effectApi", data);
    }

    private List<Method> methods() {
        List<Method> methods = new ArrayList<>();
        for (ClientMethod each : plain.isPositional() ? offered.methods() : List.<ClientMethod>of()) {
            // A pager sends its body for each page, which a stream does not allow.
            methods.add(define(each, positional(each.kind() != Kind.ALL && each.kind() != Kind.PAGES)));
        }
        ClientData.RequestObject request = plain.requestObject();
        if (request != null) {
            Passing passing = new Passing(
                    "client",
                    request.docLines(),
                    List.of("request: " + request.dataType()),
                    List.of(marked("fields", "request, " + request.codec())),
                    !plain.isPositional());
            offered.methods().forEach(each -> methods.add(define(each, passing)));
        }
        return methods;
    }

    private Passing positional(boolean takesStreams) {
        List<String> parameters = new ArrayList<>();
        List<String> arguments = new ArrayList<>();
        boolean sendsBytes = false;
        for (Input input : offered.inputs()) {
            Type type = input.argument().type();
            String name = input.name().scala();
            boolean optional = !input.argument().required();
            boolean isStream = takesStreams && input.argument().parameter() == null && Effect.isStream(context, type);
            String spelt = isStream ? effect.body(scope, type, optional) : scope.type(type, optional);
            parameters.add(name + ": " + spelt + (optional ? " = " + scope.name("scala.None") : ""));
            if (!isStream) {
                arguments.add(name);
            } else if (context.api().resolve(type) instanceof Type.StreamOf) {
                arguments.add(marked("items", name));
            } else {
                sendsBytes = true;
                arguments.add(marked("bytes", String.join(", ", name, contentType, contentLength)));
            }
        }
        if (sendsBytes) {
            parameters.add(optional(contentType, "java.lang.String", true));
            parameters.add(optional(contentLength, "scala.Long", true));
        }
        return new Passing(plain.client(), plain.docLines(), parameters, arguments, true);
    }

    private String marked(String kind, String arguments) {
        return scope.name(Effect.RUNTIME + "EffectArguments") + "." + kind + "(" + arguments + ")";
    }

    private String optional(String name, String type, boolean hasDefault) {
        return name + ": " + scope.name("scala.Option") + "[" + scope.name(type) + "]"
                + (hasDefault ? " = " + scope.name("scala.None") : "");
    }

    private Method define(ClientMethod method, Passing passing) {
        Call call = callOf(method);
        String name = method.name().scala();
        List<String> parameters = new ArrayList<>(passing.parameters());
        if (method.kind() == Kind.PAGES) {
            parameters.add(optional(from, "java.lang.String", passing.takesDefaults()));
        }
        List<String> arguments = new ArrayList<>(List.of(plain.descriptor()));
        arguments.addAll(passing.arguments());
        return new Method(
                name,
                shared.docOf(method, passing.doc()),
                plain.isDeprecated(),
                parameters,
                !parameters.isEmpty()
                        && (name + String.join(", ", parameters) + call.resultType()).length() > WIDEST_SIGNATURE,
                call.resultType(),
                passing.client() + "." + call.opening() + String.join(", ", arguments) + ")");
    }

    private Call callOf(ClientMethod method) {
        String body = effect.body(scope, operation.result(), false);
        return switch (method.kind()) {
            case PLAIN -> Effect.isStream(context, operation.result()) ? new Call(body, "stream(") : giving(body, "(");
            case WITH_RESPONSE -> giving(shared.responseOf(body), "WithResponse(");
            case ALL ->
                new Call(effect.stream(scope, scope.type(offered.pagerTypes().get(0))), "all(");
            case PAGES -> new Call(effect.stream(scope, shared.paged("ScalaPage")), "pages(" + from + ", ");
            case OR_FAILURE -> giving(shared.failureOr(body), "OrFailure(" + shared.failureType() + ", ");
        };
    }

    private Call giving(String value, String ending) {
        return leavesOpen()
                ? new Call(effect.scoped(scope, value), "open" + ending)
                : new Call(effect.of(scope, value), "call" + ending);
    }

    /** Whether the result is, or may be, a body that is still arriving. */
    private boolean leavesOpen() {
        Type result = operation.result();
        Stream<Type> bodies = result != null
                        && operation.resultIsChoice()
                        && context.api().model(result.referencedModel().orElseThrow()) instanceof UnionModel choice
                ? choice.branches().stream().flatMap(branch -> Stream.ofNullable(branch.type()))
                : Stream.ofNullable(result);
        return bodies.anyMatch(body -> Effect.arrivesInPieces(context, body));
    }
}
