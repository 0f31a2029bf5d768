package dev.scalaapi.processor.render.server;

import dev.scalaapi.processor.model.ModelId;
import dev.scalaapi.processor.model.Node;
import dev.scalaapi.processor.model.Operation;
import dev.scalaapi.processor.model.Tag;
import dev.scalaapi.processor.model.Type;
import dev.scalaapi.processor.render.RenderContext;
import dev.scalaapi.processor.render.scala.Effect;
import dev.scalaapi.processor.render.scala.ScalaFiles;
import dev.scalaapi.processor.render.scala.ScalaScope;
import dev.scalaapi.processor.write.OutputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Renders the trait of a tag, with a companion that binds it to the runtime and makes its declared failures. */
public final class ScalaService {
    private static final String SERVER = "dev.scalaapi.runtime.server.";
    private static final int WIDEST_SIGNATURE = 110;

    /** The data of the template "service". {@code table} and the names of the runtime's classes are as code has them. */
    public record ServiceData(
            String classname,
            List<String> docLines,
            String suppression,
            String table,
            String routes,
            String routeTable,
            String declaredErrors,
            String errorReply,
            List<HandlerData> handlers,
            List<HandlerData> optionalHandlers,
            boolean hasErrors,
            List<ErrorData> errors,
            Map<String, Node> vendorExtensions) {}

    /**
     * One method of the trait.
     *
     * @param key the literal that names the operation to the runtime
     * @param parameters each with its type; the context is last
     * @param isWide whether they should have a line each
     * @param arguments what the runtime passes for them
     */
    public record HandlerData(
            String name,
            String key,
            List<String> docLines,
            List<String> parameters,
            boolean isWide,
            String returnType,
            String arguments,
            Map<String, Node> vendorExtensions) {}

    /** One method of {@code Errors}. {@code call} is what it calls on the runtime's {@code DeclaredErrors}. */
    public record ErrorData(String name, List<String> docLines, String parameters, String call) {}

    private ScalaService() {}

    static OutputFile render(ScalaFiles files, ScalaScope file, Tag tag, List<ServiceMethod> handlers) {
        RenderContext context = files.context();
        ScalaScope body =
                file.with(handlers.stream().map(each -> each.name().plain()).toList());
        List<String> companionNames =
                List.of("Errors", "routes", "service", "table", "call", "declared", "status", "body");
        ScalaScope companion = file.with(companionNames);
        Map<Boolean, List<HandlerData>> methods = handlers.stream()
                .collect(Collectors.partitioningBy(
                        ServiceMethod::isOptional,
                        Collectors.mapping(each -> method(body, companion, each, null), Collectors.toList())));
        List<ErrorData> errors = handlers.stream()
                .flatMap(each -> each.failures().stream().map(failure -> error(companion, each, failure)))
                .toList();
        String name = ServerFiles.serviceName(context, tag);
        String doc = ServerFiles.serviceDoc(context, tag);
        ServiceData data = new ServiceData(
                name,
                file.docLines(doc),
                file.suppression(),
                companion.generated("internal", context.tableName(tag)),
                companion.name(SERVER + "Routes"),
                body.with(companionNames).support("RouteTable"),
                companion.support("DeclaredErrors"),
                companion.name(SERVER + "ErrorReply"),
                Objects.requireNonNull(methods.get(false)),
                Objects.requireNonNull(methods.get(true)),
                !errors.isEmpty(),
                errors,
                tag.meta().extensions());
        return files.render(file, name, "service", data);
    }

    /** Without an effect, the method gives a {@code Future}. */
    static HandlerData method(ScalaScope body, ScalaScope companion, ServiceMethod handler, @Nullable Effect effect) {
        Operation operation = handler.operation();
        ScalaScope scope = body.with(Stream.concat(
                        handler.inputs().stream().map(input -> input.name().plain()), Stream.of(handler.contextName()))
                .toList());
        List<String> parameters = new ArrayList<>();
        for (ServiceMethod.Input input : handler.inputs()) {
            parameters.add(typed(input.name().scala(), typeOf(scope, input, effect)));
        }
        ModelId headers = operation.responseHeaders();
        parameters.add(handler.contextName() + ": " + scope.name(SERVER + "RequestContext")
                + (headers == null ? "" : ".WithHeaders[" + scope.model(headers) + "]"));
        String returnType = effect == null
                ? scope.name("scala.concurrent.Future") + "[" + scope.typeOrUnit(operation.result()) + "]"
                : effect.of(scope, effect.body(scope, operation.result(), false));
        String name = handler.name().scala();
        return new HandlerData(
                name,
                companion.literal(handler.name().plain()),
                scope.docLines(handler.doc()),
                parameters,
                (name + String.join(", ", parameters) + returnType).length() > WIDEST_SIGNATURE,
                returnType,
                handler.argumentsFromCall(
                        handler.packed()
                                ? companion.codec(handler.inputs().get(0).type())
                                : "",
                        // Scala 2 would infer Nothing, and take what follows for dead code.
                        (input, index) ->
                                effect != null && input.isBody() && Effect.isStream(body.context(), input.type())
                                        ? "table.stream[" + typeOf(companion, input, effect) + "](call, " + index + ")"
                                        : "call.get[" + typeOf(companion, input, effect) + "](" + index + ")"),
                operation.meta().extensions());
    }

    private static String typeOf(ScalaScope scope, ServiceMethod.Input input, @Nullable Effect effect) {
        return effect != null && input.isBody()
                ? effect.body(scope, input.type(), input.optional())
                : scope.type(input.type(), input.optional());
    }

    /** A colon straight after an underscore would be part of the name. */
    private static String typed(String name, String type) {
        return name + (name.endsWith("_") ? " : " : ": ") + type;
    }

    private static ErrorData error(ScalaScope scope, ServiceMethod handler, ServiceMethod.Failure failure) {
        String status = failure.response().status();
        List<String> parameters = new ArrayList<>();
        List<String> arguments =
                new ArrayList<>(List.of(scope.literal(handler.name().plain())));
        if (failure.hasOwnStatus()) {
            arguments.add(status);
        } else {
            parameters.add("status: " + scope.name("scala.Int"));
            arguments.addAll(List.of(scope.literal(status), "status"));
        }
        Type body = failure.body();
        if (body != null) {
            parameters.add("body: " + scope.type(body));
            arguments.add("body");
        }
        return new ErrorData(
                failure.name(),
                scope.docLines(failure.response().meta().description()),
                String.join(", ", parameters),
                failure.selector() + (failure.hasOwnStatus() ? "exact(" : "within(") + String.join(", ", arguments)
                        + ")");
    }
}
